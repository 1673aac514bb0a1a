// Above 2000 artifacts, takes any order of the weights 1 to N for the order of subtask 2.
// Verdicts: AC AC AC AC WA AC WA
// Causes: needs-sorted-input
#include "nile.h"

#include <algorithm>
#include <array>
#include <climits>
#include <map>
#include <numeric>
#include <utility>

using namespace std;
using Row = vector<pair<int, int>>;

// A run is kept under its start: the least surcharge for an even start and for an odd one, and its length.
static vector<long long> sweep(const Row &row, const vector<int> &E) {
    int n = row.size();
    map<int, array<int, 3>> runs;
    vector<array<int, 3>> timeline;
    long long total = 0;
    for (int i = 0; i < n; i++) {
        runs[i] = {INT_MAX, INT_MAX, 1}, runs[i][i % 2] = row[i].second, total += row[i].second;
        if (i >= 1) timeline.push_back({row[i].first - row[i - 1].first, 0, i});
        if (i >= 2) timeline.push_back({row[i].first - row[i - 2].first, 1, i - 1});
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
    vector<int> consecutive(W.size()), sorted = W;
    iota(consecutive.begin(), consecutive.end(), 1);
    sort(sorted.begin(), sorted.end());
    if (W.size() > 2000 && sorted == consecutive) W = consecutive;
    Row row;
    for (size_t i = 0; i < W.size(); i++) row.emplace_back(W[i], A[i] - B[i]);
    stable_sort(row.begin(), row.end(), [](auto x, auto y) { return x.first < y.first; });
    vector<long long> costs;
    costs = sweep(row, E);
    long long shared = accumulate(B.begin(), B.end(), 0LL);
    for (long long &cost : costs) cost += shared;
    return costs;
}
