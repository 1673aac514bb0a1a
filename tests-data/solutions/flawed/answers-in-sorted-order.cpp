// Sorts the queries and forgets their order. Only with equal weights are all the answers the same.
// Verdicts: AC WA WA WA WA WA WA
// Causes: sorted-queries
#include "nile.h"

#include <algorithm>
#include <numeric>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    vector<pair<int, long long>> row;
    for (size_t i = 0; i < W.size(); i++) row.emplace_back(W[i], A[i] - B[i]);
    sort(row.begin(), row.end());
    sort(E.begin(), E.end());
    vector<long long> costs, saved(row.size() + 1);
    for (int d : E) {
        for (size_t i = 1; i < row.size(); i++) {
            saved[i + 1] = saved[i];
            for (size_t k = 1; k <= 2 && k <= i; k++)
                if (row[i].first - row[i - k].first <= d) saved[i + 1] = max(saved[i + 1], saved[i - k] + row[i].second + row[i - k].second);
        }
        costs.push_back(accumulate(A.begin(), A.end(), 0LL) - saved.back());
    }
    return costs;
}
