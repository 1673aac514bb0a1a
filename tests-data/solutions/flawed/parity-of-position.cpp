// Takes even positions in the whole row for even offsets in the run. In subtasks 1 and 2 the only run starts at 0.
// Verdicts: AC AC AC WA WA AC WA
// Causes: none
#include "nile.h"

#include <algorithm>
#include <climits>
#include <functional>
#include <map>
#include <numeric>
#include <utility>

using namespace std;

struct Component {
    int size = 1, at_even = INT_MAX, at_odd = INT_MAX, skippable = INT_MAX;
    long long extra() const { return size % 2 == 0 ? 0 : min(at_even == INT_MAX ? at_odd : at_even, skippable); }
};

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<pair<int, int>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i] - B[i]};
    sort(row.begin(), row.end());
    map<int, Component> by_last;
    map<int, vector<pair<bool, int>>> due;
    for (int i = 0; i < n; i++) {
        (i % 2 ? by_last[i].at_odd : by_last[i].at_even) = row[i].second;
        if (i + 1 < n) due[row[i + 1].first - row[i].first].emplace_back(false, i);
        if (i + 2 < n) due[row[i + 2].first - row[i].first].emplace_back(true, i);
    }
    long long total = accumulate(A.begin(), A.end(), 0LL);
    map<int, long long, greater<>> total_from = {{0, total}};
    for (auto &[gap, events] : due) {
        for (auto [is_skip, i] : events) {
            Component &right = by_last.upper_bound(i)->second;
            total -= right.extra();
            if (is_skip) {
                right.skippable = min(right.skippable, row[i + 1].second);
            } else {
                Component left = by_last.extract(i).mapped();
                total -= left.extra();
                right = {left.size + right.size, min(left.at_even, right.at_even), min(left.at_odd, right.at_odd), min(left.skippable, right.skippable)};
            }
            total += right.extra();
        }
        total_from[gap] = total;
    }
    vector<long long> costs;
    for (int d : E) costs.push_back(total_from.lower_bound(d)->second);
    return costs;
}
