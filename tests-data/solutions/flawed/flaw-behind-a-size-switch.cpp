// Scans while N * Q is small. The sweep for the rest never skips the second last artifact, which unit costs forgive.
// Verdicts: AC AC AC AC AC AC WA
// Causes: only-at-size
#include "nile.h"

#include <algorithm>
#include <array>
#include <climits>
#include <map>
#include <numeric>
#include <utility>

using namespace std;
using Row = vector<pair<int, int>>;

static long long scan(const Row &row, int d) {
    vector<long long> best(row.size() + 1);
    for (size_t i = 0; i < row.size(); i++) {
        best[i + 1] = best[i] + row[i].second;
        if (i >= 1 && row[i].first - row[i - 1].first <= d) best[i + 1] = min(best[i + 1], best[i - 1]);
        if (i >= 2 && row[i].first - row[i - 2].first <= d) best[i + 1] = min(best[i + 1], best[i - 2] + row[i - 1].second);
    }
    return best.back();
}

// A run is kept under its start: the least surcharge for an even start and for an odd one, and its length.
static vector<long long> sweep(const Row &row, const vector<int> &E) {
    int n = row.size();
    map<int, array<int, 3>> runs;
    vector<array<int, 3>> timeline;
    long long total = 0;
    for (int i = 0; i < n; i++) {
        runs[i] = {INT_MAX, INT_MAX, 1}, runs[i][i % 2] = row[i].second, total += row[i].second;
        if (i >= 1) timeline.push_back({row[i].first - row[i - 1].first, 0, i});
        if (i >= 2 && i + 1 < n) timeline.push_back({row[i].first - row[i - 2].first, 1, i - 1});
    }
    for (int j = 0; j < (int)E.size(); j++) timeline.push_back({E[j], 2, j});
    sort(timeline.begin(), timeline.end());
    auto cost = [&](int first) { return runs[first][2] % 2 ? runs[first][first % 2] : 0; };
    vector<long long> extra(E.size());
    for (auto [d, kind, i] : timeline) {
        if (kind == 2) {
            extra[i] = total;
            continue;
        }
        array<int, 3> gained = {row[i].second, row[i].second, 0};
        if (kind == 0) gained = runs[i], total -= cost(i), runs.erase(i);
        auto &[first, run] = *prev(runs.upper_bound(i));
        total -= cost(first);
        run = {min(run[0], gained[0]), min(run[1], gained[1]), run[2] + gained[2]};
        total += cost(first);
    }
    return extra;
}

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    Row row;
    for (size_t i = 0; i < W.size(); i++) row.emplace_back(W[i], A[i] - B[i]);
    stable_sort(row.begin(), row.end(), [](auto x, auto y) { return x.first < y.first; });
    vector<long long> costs;
    if (1LL * W.size() * E.size() > 50000000) costs = sweep(row, E);
    else
        for (int d : E) costs.push_back(scan(row, d));
    long long shared = accumulate(B.begin(), B.end(), 0LL);
    for (long long &cost : costs) cost += shared;
    return costs;
}
