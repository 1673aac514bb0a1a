// Never sorts by weight, which subtasks 1 and 2 forgive.
// Verdicts: AC AC WA WA WA WA WA
// Causes: needs-sorted-input
#include "nile.h"

#include <algorithm>
#include <cstdlib>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    vector<long long> costs;
    for (int d : E) {
        long long three_back = 0, two_back = 0, one_back = 0;
        for (size_t i = 0; i < W.size(); i++) {
            long long now = one_back + A[i];
            if (i >= 1 && abs(W[i] - W[i - 1]) <= d) now = min(now, two_back + B[i - 1] + B[i]);
            if (i >= 2 && abs(W[i] - W[i - 2]) <= d) now = min(now, three_back + B[i - 2] + A[i - 1] + B[i]);
            three_back = two_back, two_back = one_back, one_back = now;
        }
        costs.push_back(one_back);
    }
    return costs;
}
