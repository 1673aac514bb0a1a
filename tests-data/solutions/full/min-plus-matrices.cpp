// The O(N) dynamic program as a product of (min, +) matrices in a segment tree. Each threshold changes one entry.
// Verdicts: AC AC AC AC AC AC AC
#include "nile.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <tuple>

using namespace std;

using Matrix = array<array<long long, 3>, 3>;
static const long long NEVER = 1000000000000000000;

static Matrix product(const Matrix &x, const Matrix &y) {
    Matrix z;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) z[i][j] = min({NEVER, x[i][0] + y[0][j], x[i][1] + y[1][j], x[i][2] + y[2][j]});
    return z;
}

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = int(W.size()), leaves = 1;
    while (leaves < n) leaves *= 2;
    vector<int> by_weight(n);
    iota(by_weight.begin(), by_weight.end(), 0);
    stable_sort(by_weight.begin(), by_weight.end(), [&](int x, int y) { return W[x] < W[y]; });

    // A matrix takes the costs of the last three prefixes one artifact further.
    vector<Matrix> tree(2 * leaves, Matrix{{{0, NEVER, NEVER}, {NEVER, 0, NEVER}, {NEVER, NEVER, 0}}});
    vector<tuple<int, int, int, long long>> changes;
    for (int i = 0; i < n; i++) {
        int last = by_weight[i];
        tree[leaves + i] = Matrix{{{A[last], 0, NEVER}, {NEVER, NEVER, 0}, {NEVER, NEVER, NEVER}}};
        for (int back = 1; back <= 2 && back <= i; back++) {
            int partner = by_weight[i - back];
            long long cost = B[last] + B[partner];
            if (back == 2) cost += A[by_weight[i - 1]];
            changes.push_back({W[last] - W[partner], i, back, cost});
        }
    }
    for (int node = leaves - 1; node >= 1; node--) tree[node] = product(tree[2 * node], tree[2 * node + 1]);
    sort(changes.begin(), changes.end());

    vector<int> from_d = {0};
    vector<long long> cost_from = {tree[1][0][0]};
    for (auto [gap, i, back, cost] : changes) {
        tree[leaves + i][back][0] = cost;
        for (int node = (leaves + i) / 2; node >= 1; node /= 2) tree[node] = product(tree[2 * node], tree[2 * node + 1]);
        from_d.push_back(gap);
        cost_from.push_back(tree[1][0][0]);
    }
    vector<long long> costs;
    for (int d : E) costs.push_back(cost_from[upper_bound(from_d.begin(), from_d.end(), d) - from_d.begin() - 1]);
    return costs;
}
