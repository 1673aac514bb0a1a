// After an odd left run, the right run's even and odd offsets should swap. Equal weights may leave out anyone anyway.
// Verdicts: AC WA AC WA WA AC WA
// Causes: leaves-out-any
#include "nile.h"

#include <algorithm>
#include <climits>
#include <functional>
#include <map>
#include <numeric>
#include <utility>

using namespace std;

struct Run { Run *merged_into; int size, even, odd; };

static Run *current(Run *run) { return run->merged_into ? run->merged_into = current(run->merged_into) : run; }

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<pair<int, int>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i] - B[i]};
    sort(row.begin(), row.end());
    vector<Run> runs;
    for (auto [weight, surcharge] : row) runs.push_back({nullptr, 1, surcharge, INT_MAX});
    long long total = accumulate(A.begin(), A.end(), 0LL);
    auto absorb = [&](int i, Run other) {
        Run *run = current(&runs[i]);
        total -= 1LL * run->size % 2 * run->even + other.size % 2 * other.even;
        *run = {nullptr, run->size + other.size, min(run->even, other.even), min(run->odd, other.odd)};
        total += run->size % 2 * run->even;
        return run;
    };
    vector<long long> costs(E.size());
    multimap<int, function<void()>> actions;
    for (int i = 1; i < n; i++)
        actions.emplace(row[i].first - row[i - 1].first, [&, i] { runs[i].merged_into = absorb(i - 1, runs[i]); });
    for (int i = 1; i + 1 < n; i++)
        actions.emplace(row[i + 1].first - row[i - 1].first, [&, i] { absorb(i, {nullptr, 0, row[i].second, row[i].second}); });
    for (size_t j = 0; j < E.size(); j++) actions.emplace(E[j], [&, j] { costs[j] = total; });
    for (auto &[d, action] : actions) action();
    return costs;
}
