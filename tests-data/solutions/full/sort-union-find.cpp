// The plain solution: sort the thresholds and the queries, and keep the runs in a union-find.
// Verdicts: AC AC AC AC AC AC AC
#include "nile.h"

#include <algorithm>
#include <climits>
#include <tuple>
#include <utility>

using namespace std;

struct Run {
    int parent, first, size;
    int by_parity[2];
    int skippable;
};

static vector<Run> runs;

static int leader(int i) { return runs[i].parent == i ? i : runs[i].parent = leader(runs[i].parent); }

static int surcharge(const Run &run) {
    return run.size % 2 == 1 ? min(run.by_parity[run.first % 2], run.skippable) : 0;
}

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = int(W.size()), q = int(E.size());
    long long total = 0;
    vector<pair<int, int>> row, queries;
    for (int i = 0; i < n; i++) {
        row.push_back({W[i], A[i] - B[i]});
        total += A[i];
    }
    sort(row.begin(), row.end());
    for (int j = 0; j < q; j++) queries.push_back({E[j], j});
    sort(queries.begin(), queries.end());

    vector<tuple<int, bool, int>> events;
    for (int i = 0; i < n; i++) {
        runs.push_back({i, i, 1, {INT_MAX, INT_MAX}, INT_MAX});
        runs[i].by_parity[i % 2] = row[i].second;
        if (i + 1 < n) events.emplace_back(row[i + 1].first - row[i].first, false, i);
        if (i > 0 && i + 1 < n) events.emplace_back(row[i + 1].first - row[i - 1].first, true, i);
    }
    sort(events.begin(), events.end());

    vector<long long> costs(q);
    size_t next = 0;
    for (auto query : queries) {
        int d = query.first, j = query.second;
        for (; next < events.size() && get<0>(events[next]) <= d; next++) {
            bool is_skip = get<1>(events[next]);
            int i = get<2>(events[next]);
            int root = leader(i);
            total -= surcharge(runs[root]);
            if (is_skip) {
                runs[root].skippable = min(runs[root].skippable, row[i].second);
            } else {
                int other = leader(i + 1);
                total -= surcharge(runs[other]);
                if (runs[root].size < runs[other].size) swap(root, other);
                Run &big = runs[root], &small = runs[other];
                small.parent = root;
                big.size += small.size;
                big.first = min(big.first, small.first);
                big.by_parity[0] = min(big.by_parity[0], small.by_parity[0]);
                big.by_parity[1] = min(big.by_parity[1], small.by_parity[1]);
                big.skippable = min(big.skippable, small.skippable);
            }
            total += surcharge(runs[root]);
        }
        costs[j] = total;
    }
    return costs;
}
