// Closes the last run with a sentinel weight of 2 * 10^9, which W = D = 10^9 reaches. Subtasks 1 and 2 are too light.
// Verdicts: AC AC WA WA WA WA WA
// Causes: only-at-limit
#include "nile.h"

#include <algorithm>
#include <climits>
#include <numeric>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    vector<pair<int, int>> row = {{2000000000, 0}};
    for (size_t i = 0; i < W.size(); i++) row.emplace_back(W[i], A[i] - B[i]);
    sort(row.begin(), row.end());
    vector<long long> costs(E.size(), accumulate(B.begin(), B.end(), 0LL));
    for (size_t j = 0; j < E.size(); j++) {
        int best = INT_MAX;
        bool odd = false;
        for (size_t i = 0; i < W.size(); i++) {
            odd = !odd;
            if (odd || row[i + 1].first - row[i - 1].first <= E[j]) best = min(best, row[i].second);
            if (row[i + 1].first - row[i].first > E[j]) costs[j] += odd ? best : 0, best = INT_MAX, odd = false;
        }
    }
    return costs;
}
