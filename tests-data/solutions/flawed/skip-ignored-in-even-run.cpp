// Records a skip only if its run is odd at the time, though a later join can make it odd. In subtasks 1 and 2 none
// follows.
// Verdicts: AC AC AC WA WA AC WA
// Causes: queries-interfere
#include "nile.h"

#include <algorithm>
#include <climits>
#include <functional>
#include <numeric>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<long long> keys(n);
    for (int i = 0; i < n; i++) keys[i] = (long long)W[i] << 30 | (A[i] - B[i]);
    sort(keys.begin(), keys.end());
    auto weight = [&](int i) { return int(keys[i] >> 30); };
    auto surcharge = [&](int i) { return int(keys[i] % (1 << 30)); };
    vector<pair<int, int>> joins, skips, asked;
    for (int i = 1; i < n; i++) joins.emplace_back(weight(i) - weight(i - 1), i);
    for (int i = 2; i < n; i++) skips.emplace_back(weight(i) - weight(i - 2), i - 1);
    for (size_t j = 0; j < E.size(); j++) asked.emplace_back(E[j], j);
    for (auto *list : {&joins, &skips, &asked}) sort(list->rbegin(), list->rend());
    vector<int> head(n), size(n, 1), even(n), odd(n, INT_MAX);
    for (int i = 0; i < n; i++) head[i] = i, even[i] = surcharge(i);
    function<int(int)> find = [&](int i) { return head[i] == i ? i : head[i] = find(head[i]); };
    long long total = accumulate(A.begin(), A.end(), 0LL);
    vector<long long> costs(E.size());
    for (; !asked.empty(); asked.pop_back()) {
        for (; !joins.empty() && joins.back().first <= asked.back().first; joins.pop_back()) {
            int r = joins.back().second, l = head[r] = find(r - 1);
            total -= 1LL * size[l] % 2 * even[l] + size[r] % 2 * even[r];
            if (size[l] % 2) swap(even[r], odd[r]);
            even[l] = min(even[l], even[r]), odd[l] = min(odd[l], odd[r]), size[l] += size[r];
            total += size[l] % 2 * even[l];
        }
        for (; !skips.empty() && skips.back().first <= asked.back().first; skips.pop_back()) {
            int l = find(skips.back().second), c = surcharge(skips.back().second);
            if (size[l] % 2 == 0) continue;
            total -= max(0, even[l] - c);
            even[l] = min(even[l], c), odd[l] = min(odd[l], c);
        }
        costs[asked.back().second] = total;
    }
    return costs;
}
