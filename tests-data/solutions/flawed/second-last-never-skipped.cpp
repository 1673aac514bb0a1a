// The loop over skips stops one short. Ties stay in input order, so subtask 1 shows it too.
// Verdicts: WA WA AC WA WA AC WA
// Causes: none
#include "nile.h"

#include <algorithm>
#include <array>
#include <climits>
#include <numeric>

using namespace std;

class Runs {
    vector<int> parent, last;
    vector<array<int, 2>> best;
    long long extra(int root) const { return (last[root] - root) % 2 ? 0 : best[root][root % 2]; }
    int find(int i) { while (parent[i] != i) i = parent[i] = parent[parent[i]]; return i; }

public:
    long long total = 0;
    void append(int surcharge) {
        int i = parent.size();
        parent.push_back(i), last.push_back(i), best.push_back({INT_MAX, INT_MAX});
        total += best[i][i % 2] = surcharge;
    }
    void offer(int i, array<int, 2> candidates, int new_last) {
        i = find(i);
        total -= extra(i);
        best[i] = {min(best[i][0], candidates[0]), min(best[i][1], candidates[1])};
        last[i] = max(last[i], new_last);
        total += extra(i);
    }
    void join(int i) {
        total -= extra(i + 1);
        offer(i, best[i + 1], last[i + 1]);
        parent[i + 1] = find(i);
    }
};

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<array<int, 3>> row, events;
    for (int i = 0; i < n; i++) row.push_back({W[i], i, A[i] - B[i]});
    sort(row.begin(), row.end());
    Runs runs;
    for (auto &artifact : row) runs.append(artifact[2]);
    for (int i = 0; i < n - 1; i++) events.push_back({row[i + 1][0] - row[i][0], 0, i});
    for (int i = 1; i < n - 2; i++) events.push_back({row[i + 1][0] - row[i - 1][0], 1, i});
    for (int j = 0; j < (int)E.size(); j++) events.push_back({E[j], 2, j});
    sort(events.begin(), events.end());
    vector<long long> costs(E.size(), accumulate(B.begin(), B.end(), 0LL));
    for (auto [d, kind, i] : events) {
        if (kind == 0) runs.join(i);
        if (kind == 1) runs.offer(i, {row[i][2], row[i][2]}, i);
        if (kind == 2) costs[i] += runs.total;
    }
    return costs;
}
