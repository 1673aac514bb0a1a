// A union-find with neither balancing nor path compression: a row that joins left to right becomes one long chain.
// Verdicts: AC TLE TLE AC TLE TLE TLE
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <climits>
#include <numeric>
#include <tuple>
#include <utility>

using namespace std;

struct Set { Set *parent; int first, count, best[2]; };

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<pair<int, int>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i] - B[i]};
    sort(row.begin(), row.end());
    vector<Set> sets(n);
    vector<tuple<int, int, int>> steps;
    for (int i = 0; i < n; i++) {
        sets[i] = {nullptr, i, 1, {i % 2 ? INT_MAX : row[i].second, i % 2 ? row[i].second : INT_MAX}};
        for (int k = 1; k <= 2 && i + k < n; k++) steps.emplace_back(row[i + k].first - row[i].first, k, i);
    }
    sort(steps.begin(), steps.end());
    auto root = [&](int i) { Set *s = &sets[i]; while (s->parent) s = s->parent; return s; };
    auto extra = [](Set *s) { return s->count % 2 * s->best[s->first % 2]; };
    vector<long long> totals = {accumulate(A.begin(), A.end(), 0LL)}, costs;
    for (auto [gap, k, i] : steps) {
        Set *left = root(i), *right = root(i + 1);
        long long total = totals.back() - extra(left);
        if (k == 1) total -= extra(right), right->parent = &sets[i], left->count += right->count;
        for (int p : {0, 1}) left->best[p] = min(left->best[p], k == 1 ? right->best[p] : row[i + 1].second);
        totals.push_back(total + extra(left));
    }
    for (int d : E) costs.push_back(totals[lower_bound(steps.begin(), steps.end(), tuple{d, 3, 0}) - steps.begin()]);
    return costs;
}
