// Takes 900000000 for infinity, so a run whose candidates all cost more comes out too cheap.
// Verdicts: WA WA AC WA WA AC WA
// Causes: fixed-formula
#include "nile.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

using namespace std;

static const int INF = 900000000;

// The summary of a stretch of the row: its open runs at both ends, and the surcharges of the closed ones between.
struct Piece { int length = 0, best[2] = {INF, INF}; };
struct Node { Piece left, right; long long closed = 0; bool whole = true; };

static Piece glue(Piece x, Piece y) {
    int flip = x.length % 2;
    return {x.length + y.length, {min(x.best[0], y.best[flip]), min(x.best[1], y.best[1 - flip])}};
}
static long long extra(Piece p) { return p.length % 2 ? min(INF, p.best[0]) : 0; }
static Node combine(const Node &x, const Node &y) {
    Piece middle = glue(x.right, y.left);
    return {x.whole ? middle : x.left, y.whole ? middle : y.right,
            x.closed + y.closed + (x.whole || y.whole ? 0 : extra(middle)), x.whole && y.whole};
}

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size(), size = 1;
    while (size < n) size *= 2;
    vector<pair<int, int>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i] - B[i]};
    sort(row.begin(), row.end());
    vector<Node> tree(2 * size);
    vector<array<int, 3>> events;
    for (int i = 0; i < n; i++) {
        tree[size + i] = {{1, {row[i].second, INF}}, {}, 0, false};
        for (int k = 1; k <= 2 && k <= i; k++) events.push_back({row[i].first - row[i - k].first, k - 3, i - 1});
    }
    for (int v = size - 1; v; v--) tree[v] = combine(tree[2 * v], tree[2 * v + 1]);
    for (int j = 0; j < (int)E.size(); j++) events.push_back({E[j], 0, j});
    sort(events.begin(), events.end());
    long long shared = accumulate(B.begin(), B.end(), 0LL);
    vector<long long> costs(E.size());
    for (auto [d, kind, i] : events) {
        if (kind == 0) { costs[i] = shared + extra(tree[1].left) + tree[1].closed; continue; }
        Node &leaf = tree[size + i];
        if (kind == -2) leaf.whole = true;
        else leaf.left.best[1] = row[i].second;
        leaf.right = leaf.left;
        for (int v = (size + i) / 2; v; v /= 2) tree[v] = combine(tree[2 * v], tree[2 * v + 1]);
    }
    return costs;
}
