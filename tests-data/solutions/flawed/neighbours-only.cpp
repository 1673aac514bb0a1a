// Never pairs across an artifact. That costs nothing only when all surcharges are equal.
// Verdicts: WA WA AC WA WA AC WA
// Causes: neighbours-only
#include "nile.h"

#include <algorithm>
#include <climits>
#include <numeric>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = int(W.size());
    vector<int> order(n), mate(n), cuts(n - 1);
    iota(order.begin(), order.end(), 0);
    stable_sort(order.begin(), order.end(), [&](int x, int y) { return W[x] < W[y]; });
    auto gap = [&](int i) { return W[order[i + 1]] - W[order[i]]; };
    iota(cuts.begin(), cuts.end(), 0);
    sort(cuts.begin(), cuts.end(), [&](int x, int y) { return gap(x) < gap(y); });
    vector<int> even(n), odd(n, INT_MAX);
    for (int i = 0; i < n; i++) mate[i] = i, even[i] = A[order[i]] - B[order[i]];
    vector<long long> after = {accumulate(A.begin(), A.end(), 0LL)}, costs;
    for (int i : cuts) {
        int l = mate[i], r = mate[i + 1];
        long long total = after.back();
        if ((r - i) % 2) total -= even[i + 1];
        if ((i - l) % 2 == 0) total -= even[l], swap(even[i + 1], odd[i + 1]);
        even[l] = min(even[l], even[i + 1]), odd[l] = min(odd[l], odd[i + 1]);
        mate[l] = r, mate[r] = l;
        after.push_back(total + ((r - l) % 2 ? 0 : even[l]));
    }
    for (int d : E) costs.push_back(after[partition_point(cuts.begin(), cuts.end(), [&](int i) { return gap(i) <= d; }) - cuts.begin()]);
    return costs;
}
