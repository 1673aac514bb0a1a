// Takes 10^13 for infinity, which totals pass only with over 10000 dear artifacts. Scans for every query.
// Verdicts: AC WA AC AC WA TLE WA
// Causes: fixed-formula growth
#include "nile.h"

#include <algorithm>
#include <tuple>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    const long long INF = 1e13;
    int n = W.size();
    vector<tuple<int, int, int>> items;
    for (int i = 0; i < n; i++) items.emplace_back(W[i], A[i], B[i]);
    sort(items.begin(), items.end());
    for (int i = 0; i < n; i++) tie(W[i], A[i], B[i]) = items[i];
    vector<long long> costs;
    for (int d : E) {
        vector<long long> dp(n + 1, INF);
        dp[0] = 0;
        auto relax = [&](int to, long long cost) { dp[to] = min(dp[to], cost); };
        for (int i = 0; i < n; i++) {
            relax(i + 1, dp[i] + A[i]);
            if (i + 1 < n && W[i + 1] - W[i] <= d) relax(i + 2, dp[i] + B[i] + B[i + 1]);
            if (i + 2 < n && W[i + 2] - W[i] <= d) relax(i + 3, dp[i] + B[i] + A[i + 1] + B[i + 2]);
        }
        costs.push_back(dp[n]);
    }
    return costs;
}
