// Queries sort before the skips of the same threshold. Equal weights skip at 0, and with unit costs skips save
// nothing.
// Verdicts: AC WA AC WA WA AC WA
// Causes: strict-comparison
#include "nile.h"

#include <algorithm>
#include <array>
#include <climits>
#include <numeric>
#include <utility>

using namespace std;

static int first_of[100000], length[100000], best[100000][2];

static int start(int i) { return first_of[i] == i ? i : first_of[i] = start(first_of[i]); }
static long long extra(int s) { return length[s] % 2 ? best[s][s % 2] : 0; }

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    enum { JOIN, ASK, SKIP };
    int n = W.size();
    vector<pair<int, int>> row;
    for (int i = 0; i < n; i++) row.emplace_back(W[i], A[i] - B[i]);
    stable_sort(row.begin(), row.end(), [](auto x, auto y) { return x.first < y.first; });
    vector<array<int, 3>> timeline;
    for (int i = 0; i < n; i++) {
        first_of[i] = i, length[i] = 1, best[i][i % 2] = row[i].second, best[i][1 - i % 2] = INT_MAX;
        if (i >= 1) timeline.push_back({row[i].first - row[i - 1].first, JOIN, i});
        if (i >= 2) timeline.push_back({row[i].first - row[i - 2].first, SKIP, i - 1});
    }
    for (int j = 0; j < (int)E.size(); j++) timeline.push_back({E[j], ASK, j});
    sort(timeline.begin(), timeline.end());
    long long total = accumulate(A.begin(), A.end(), 0LL);
    vector<long long> costs(E.size());
    for (auto [d, kind, i] : timeline) {
        if (kind == ASK) { costs[i] = total; continue; }
        int s = start(i - 1);
        total -= extra(s);
        if (kind == JOIN) total -= extra(i), first_of[i] = s, length[s] += length[i];
        for (int p : {0, 1}) best[s][p] = min(best[s][p], kind == JOIN ? best[i][p] : row[i].second);
        total += extra(s);
    }
    return costs;
}
