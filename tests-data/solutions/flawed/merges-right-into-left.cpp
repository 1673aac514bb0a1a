// Moves every member of the right run into the left one. Subtask 2 joins left to right, one artifact at a time.
// Verdicts: AC AC TLE AC TLE TLE TLE
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <array>
#include <list>
#include <numeric>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<pair<int, int>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i] - B[i]};
    sort(row.begin(), row.end());
    vector<list<int>> members(n);
    vector<int> owner(n), skippable(n), best(n);
    vector<array<int, 3>> events;
    for (int i = 0; i < n; i++) {
        members[i] = {i}, owner[i] = i, best[i] = row[i].second;
        if (i >= 1) events.push_back({row[i].first - row[i - 1].first, 0, i});
        if (i >= 2) events.push_back({row[i].first - row[i - 2].first, 1, i - 1});
    }
    for (int j = 0; j < (int)E.size(); j++) events.push_back({E[j], 2, j});
    sort(events.begin(), events.end());
    auto extra = [&](int run) { return members[run].size() % 2 ? best[run] : 0; };
    long long total = accumulate(A.begin(), A.end(), 0LL);
    vector<long long> costs(E.size());
    for (auto [d, kind, i] : events) {
        if (kind == 2) { costs[i] = total; continue; }
        int run = owner[i - 1];
        total -= extra(run);
        if (kind == 1) {
            skippable[i] = true, best[run] = min(best[run], row[i].second);
        } else {
            total -= extra(i);
            for (int member : members[i]) {
                if (skippable[member] || (member - run) % 2 == 0) best[run] = min(best[run], row[member].second);
                owner[member] = run, members[run].push_back(member);
            }
            members[i].clear();
        }
        total += extra(run);
    }
    return costs;
}
