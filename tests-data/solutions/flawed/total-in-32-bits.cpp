// Keeps the total in 32 bits. Unit costs add up to 200000 at most; any other subtask can pass 2^32.
// Verdicts: WA WA AC WA WA AC WA
// Causes: overflow
#include "nile.h"

#include <algorithm>
#include <array>
#include <climits>
#include <map>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = int(W.size());
    vector<pair<int, unsigned>> row(n);
    unsigned total = 0;
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i] - B[i]}, total += A[i];
    sort(row.begin(), row.end());
    struct Run { int end; unsigned best[2]; };
    map<int, Run> runs;
    vector<array<int, 3>> events;
    for (int i = 0; i < n; i++) {
        runs[i] = {i + 1, {UINT_MAX, UINT_MAX}};
        runs[i].best[i & 1] = row[i].second;
        for (int k = 1; k <= 2 && k <= i; k++) events.push_back({row[i].first - row[i - k].first, k, i - 1});
    }
    sort(events.begin(), events.end());
    auto extra = [](auto run) { return (run->second.end - run->first) & 1 ? run->second.best[run->first & 1] : 0; };
    map<int, unsigned> total_from = {{-1, total}};
    for (auto [gap, k, i] : events) {
        auto run = prev(runs.upper_bound(i));
        total -= extra(run);
        Run added = {run->second.end, {row[i].second, row[i].second}};
        if (k == 1) total -= extra(next(run)), added = next(run)->second, runs.erase(next(run));
        run->second = {added.end, {min(run->second.best[0], added.best[0]), min(run->second.best[1], added.best[1])}};
        total_from[gap] = total += extra(run);
    }
    vector<long long> costs;
    for (int d : E) costs.push_back(prev(total_from.upper_bound(d))->second);
    return costs;
}
