// A join keeps only the left run's skippable artifacts. In subtasks 1 and 2 every join comes before every skip.
// Verdicts: AC AC AC WA WA AC WA
// Causes: none
#include "nile.h"

#include <algorithm>
#include <climits>
#include <numeric>
#include <set>
#include <tuple>
#include <utility>

using namespace std;

struct Run {
    int from, to;
    mutable int even, odd, skippable;
    bool operator<(const Run &other) const { return to < other.to; }
    long long extra() const { return (to - from) % 2 ? min(even, skippable) : 0; }
};

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<pair<int, int>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i] - B[i]};
    sort(row.begin(), row.end());
    set<Run> runs;
    vector<tuple<int, char, int>> events;
    for (int i = 0; i < n; i++) {
        runs.insert({i, i + 1, row[i].second, INT_MAX, INT_MAX});
        if (i >= 1) events.emplace_back(row[i].first - row[i - 1].first, 'a', i);
        if (i >= 2) events.emplace_back(row[i].first - row[i - 2].first, 'b', i - 1);
    }
    for (size_t j = 0; j < E.size(); j++) events.emplace_back(E[j], 'q', j);
    sort(events.begin(), events.end());
    long long total = accumulate(A.begin(), A.end(), 0LL);
    vector<long long> costs(E.size());
    for (auto [d, kind, i] : events) {
        if (kind == 'q') { costs[i] = total; continue; }
        auto it = runs.upper_bound({0, i, 0, 0, 0});
        total -= it->extra();
        if (kind == 'b') {
            it->skippable = min(it->skippable, row[i].second);
        } else {
            Run left = runs.extract(prev(it)).value(), right = runs.extract(it).value();
            total -= left.extra();
            if ((left.to - left.from) % 2) swap(right.even, right.odd);
            it = runs.insert({left.from, right.to, min(left.even, right.even), min(left.odd, right.odd), left.skippable}).first;
        }
        total += it->extra();
    }
    return costs;
}
