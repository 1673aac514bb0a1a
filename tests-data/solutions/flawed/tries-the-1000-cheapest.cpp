// Tries only the two ends and the 1000 cheapest artifacts of a run, which is enough up to N = 2000. Scans for every
// query.
// Verdicts: AC WA AC AC WA TLE WA
// Causes: only-at-size growth
#include "nile.h"

#include <algorithm>
#include <numeric>
#include <utility>

using namespace std;
using Row = vector<pair<int, int>>;

static long long one_query(const Row &row, int d) {
    long long total = 0;
    for (int n = row.size(), l = 0, r = 0; l < n; l = ++r) {
        while (r + 1 < n && row[r + 1].first - row[r].first <= d) r++;
        if ((r - l) % 2 == 1) continue;
        auto may_stay = [&](int i) { return (i - l) % 2 == 0 || row[i + 1].first - row[i - 1].first <= d; };
        vector<pair<int, int>> cheapest;
        for (int i = l; i <= r; i++) cheapest.emplace_back(row[i].second, i);
        if (cheapest.size() > 1000) nth_element(cheapest.begin(), cheapest.begin() + 1000, cheapest.end()), cheapest.resize(1000);
        int best = min(row[l].second, row[r].second);
        for (auto [surcharge, i] : cheapest)
            if (may_stay(i)) best = min(best, surcharge);
        total += best;
    }
    return total;
}

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    Row row;
    for (size_t i = 0; i < W.size(); i++) row.emplace_back(W[i], A[i] - B[i]);
    stable_sort(row.begin(), row.end(), [](auto x, auto y) { return x.first < y.first; });
    vector<long long> costs;
    for (int d : E) costs.push_back(one_query(row, d));
    long long shared = accumulate(B.begin(), B.end(), 0LL);
    for (long long &cost : costs) cost += shared;
    return costs;
}
