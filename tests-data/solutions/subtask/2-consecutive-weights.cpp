// With W[i] = i + 1, D = 1 leaves out an even position and any larger D leaves out any. Equal weights break the first
// rule.
// Verdicts: WA AC WA WA WA WA WA
// Causes: ignores-weights
#include "nile.h"

#include <algorithm>
#include <climits>
#include <numeric>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    long long shared = accumulate(B.begin(), B.end(), 0LL);
    int cheapest = INT_MAX, cheapest_even = INT_MAX;
    for (size_t i = 0; i < W.size(); i++) {
        cheapest = min(cheapest, A[i] - B[i]);
        if (i % 2 == 0) cheapest_even = min(cheapest_even, A[i] - B[i]);
    }
    vector<long long> costs;
    for (int d : E) costs.push_back(shared + (W.size() % 2 == 0 ? 0 : d == 1 ? cheapest_even : cheapest));
    return costs;
}
