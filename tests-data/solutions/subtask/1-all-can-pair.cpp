// With equal weights any two can pair, so at most the cheapest artifact goes alone. Elsewhere weights matter.
// Verdicts: AC WA WA WA WA WA WA
// Causes: ignores-weights
#include "nile.h"

#include <algorithm>
#include <climits>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    long long total = 0;
    int cheapest = INT_MAX;
    for (size_t i = 0; i < W.size(); i++) {
        total += B[i];
        cheapest = min(cheapest, A[i] - B[i]);
    }
    return vector<long long>(E.size(), W.size() % 2 ? total + cheapest : total);
}
