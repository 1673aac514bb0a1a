// Gives the missing neighbours of the first artifact a gap of 10^9, so at D = 10^9 it shares a boat with nobody.
// Verdicts: WA WA WA WA WA WA WA
// Causes: only-at-limit
#include "nile.h"

#include <algorithm>
#include <array>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = int(W.size());
    vector<array<int, 3>> row;
    for (int i = 0; i < n; i++) row.push_back({W[i], A[i], B[i]});
    sort(row.begin(), row.end());
    row.insert(row.begin(), 2, {0, 0, 0});
    auto gap = [&](int from, int to) { return from < 2 ? 1000000000 : row[to][0] - row[from][0]; };
    vector<long long> costs, dp(n + 3);
    for (int d : E) {
        for (int i = 2; i < n + 2; i++) {
            dp[i + 1] = dp[i] + row[i][1];
            if (gap(i - 1, i) <= d) dp[i + 1] = min(dp[i + 1], dp[i - 1] + row[i - 1][2] + row[i][2]);
            if (gap(i - 2, i) <= d) dp[i + 1] = min(dp[i + 1], dp[i - 2] + row[i - 2][2] + row[i - 1][1] + row[i][2]);
        }
        costs.push_back(dp.back());
    }
    return costs;
}
