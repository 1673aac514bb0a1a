// Keeps the runs up to date, but adds them all up again for each query: N steps while few have joined.
// Verdicts: AC AC AC AC AC TLE TLE
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <array>
#include <climits>
#include <numeric>
#include <set>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<pair<int, int>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i] - B[i]};
    sort(row.begin(), row.end());
    set<int> starts;
    vector<int> end(n);
    vector<array<int, 2>> best(n, {INT_MAX, INT_MAX});
    vector<array<int, 3>> events;
    for (int i = 0; i < n; i++) {
        starts.insert(i), end[i] = i + 1, best[i][i & 1] = row[i].second;
        for (int k = 1; k <= min(i, 2); k++) events.push_back({row[i].first - row[i - k].first, k, i - 1});
    }
    for (int j = 0; j < (int)E.size(); j++) events.push_back({E[j], 3, j});
    sort(events.begin(), events.end());
    vector<long long> costs(E.size(), accumulate(B.begin(), B.end(), 0LL));
    for (auto [d, kind, i] : events) {
        if (kind == 3) {
            for (int s = 0; s < n; s = end[s]) costs[i] += (end[s] - s) & 1 ? best[s][s & 1] : 0;
            continue;
        }
        int s = *--starts.upper_bound(i);
        if (kind == 1) starts.erase(i + 1), end[s] = end[i + 1];
        for (int p : {0, 1}) best[s][p] = min(best[s][p], kind == 1 ? best[i + 1][p] : row[i].second);
    }
    return costs;
}
