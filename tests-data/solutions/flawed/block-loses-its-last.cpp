// Walks a run in blocks of 256, and stops one short in each whole block. Ties stay in input order. Scans for every
// query.
// Verdicts: WA WA AC WA WA TLE WA
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <climits>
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
        int best = INT_MAX;
        for (int i = l; i <= r;) {
            bool is_block = i % 256 == 0 && i > l && i + 256 <= r;
            for (int k = i; k < i + (is_block ? 255 : 1); k++)
                if (may_stay(k)) best = min(best, row[k].second);
            i += is_block ? 256 : 1;
        }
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
