// With unit costs the answer is N plus the number of odd runs. Each end of a run knows the other end.
// Verdicts: WA WA AC WA WA AC WA
// Causes: assumes-unit-costs
#include "nile.h"

#include <algorithm>
#include <numeric>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> /* A */, vector<int> /* B */, vector<int> E) {
    int n = int(W.size());
    sort(W.begin(), W.end());
    vector<pair<int, int>> gaps;
    for (int i = 0; i + 1 < n; i++) gaps.push_back({W[i + 1] - W[i], i});
    sort(gaps.begin(), gaps.end());
    vector<int> other_end(n), odd_runs = {n};
    iota(other_end.begin(), other_end.end(), 0);
    for (auto [gap, i] : gaps) {
        int first = other_end[i], last = other_end[i + 1];
        bool both_odd = (i - first) % 2 == 0 && (last - i) % 2 == 1;
        odd_runs.push_back(odd_runs.back() - 2 * both_odd);
        other_end[first] = last;
        other_end[last] = first;
    }
    vector<long long> costs;
    for (int d : E) costs.push_back(n + odd_runs[upper_bound(gaps.begin(), gaps.end(), pair{d, n}) - gaps.begin()]);
    return costs;
}
