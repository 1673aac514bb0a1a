// Leaves out the cheapest of an odd run wherever it stands. True for equal weights, and harmless with unit costs.
// Verdicts: AC WA AC WA WA AC WA
// Causes: leaves-out-any
#include "nile.h"

#include <algorithm>
#include <numeric>
#include <queue>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<pair<int, int>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i] - B[i]};
    sort(row.begin(), row.end());
    priority_queue<pair<int, int>> gaps, queries;
    for (int i = 1; i < n; i++) gaps.emplace(row[i - 1].first - row[i].first, i);
    for (size_t j = 0; j < E.size(); j++) queries.emplace(-E[j], j);
    vector<int> up(n, -1);
    auto root = [&](int i) { while (up[i] >= 0) i = up[i]; return i; };
    auto extra = [&](int r) { return up[r] % 2 ? (long long)row[r].second : 0; };
    long long total = accumulate(A.begin(), A.end(), 0LL);
    vector<long long> costs(E.size());
    for (; !queries.empty(); queries.pop()) {
        for (; !gaps.empty() && gaps.top().first >= queries.top().first; gaps.pop()) {
            int x = root(gaps.top().second - 1), y = root(gaps.top().second);
            if (up[x] > up[y]) swap(x, y);
            total -= extra(x) + extra(y);
            up[x] += up[y], up[y] = x;
            row[x].second = min(row[x].second, row[y].second);
            total += extra(x);
        }
        costs[queries.top().second] = total;
    }
    return costs;
}
