// An ordered set of the cuts between runs, and a range-minimum tree of the candidates for each parity of a run's
// start.
// Verdicts: AC AC AC AC AC AC AC
#include "nile.h"

#include <algorithm>
#include <array>
#include <climits>
#include <numeric>
#include <set>
#include <tuple>

using namespace std;

struct Minima {
    int n;
    vector<int> tree;
    explicit Minima(int size) : n(size), tree(2 * size, INT_MAX) {}
    void lower(int i, int value) {
        for (i += n; i > 0; i /= 2) tree[i] = min(tree[i], value);
    }
    int least(int from, int to) const {
        int result = INT_MAX;
        for (from += n, to += n; from < to; from /= 2, to /= 2) {
            if (from % 2 == 1) result = min(result, tree[from++]);
            if (to % 2 == 1) result = min(result, tree[--to]);
        }
        return result;
    }
};

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = int(W.size());
    vector<array<int, 2>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i] - B[i]};
    sort(row.begin(), row.end());

    Minima candidates[2] = {Minima(n), Minima(n)};
    set<int> cuts = {n};
    enum Kind { JOIN, SKIP, ASK };
    vector<tuple<int, Kind, int>> timeline;
    for (int i = 0; i < n; i++) {
        cuts.insert(i);
        candidates[i % 2].lower(i, row[i][1]);
        if (i >= 1) timeline.emplace_back(row[i][0] - row[i - 1][0], JOIN, i);
        if (i >= 2) timeline.emplace_back(row[i][0] - row[i - 2][0], SKIP, i - 1);
    }
    for (size_t j = 0; j < E.size(); j++) timeline.emplace_back(E[j], ASK, j);
    sort(timeline.begin(), timeline.end());

    auto surcharge_around = [&](int i) -> long long {
        auto after = cuts.upper_bound(i);
        int from = *prev(after), to = *after;
        return (to - from) % 2 == 0 ? 0 : candidates[from % 2].least(from, to);
    };
    long long total = accumulate(A.begin(), A.end(), 0LL);
    vector<long long> costs(E.size());
    for (auto [d, kind, i] : timeline) {
        if (kind == ASK) {
            costs[i] = total;
            continue;
        }
        total -= surcharge_around(i);
        if (kind == JOIN) {
            total -= surcharge_around(i - 1);
            cuts.erase(i);
        } else {
            candidates[1 - i % 2].lower(i, row[i][1]);
        }
        total += surcharge_around(i);
    }
    return costs;
}
