// Neighbours need a gap below D, not at most D. Only equal weights, whose gap is below every D, hide it.
// Verdicts: AC WA WA WA WA WA WA
// Causes: strict-comparison
#include "nile.h"

#include <algorithm>
#include <climits>
#include <map>
#include <numeric>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    multimap<int, int> surcharge_by_weight;
    for (size_t i = 0; i < W.size(); i++) surcharge_by_weight.emplace(W[i], A[i] - B[i]);
    vector<pair<int, int>> row(surcharge_by_weight.begin(), surcharge_by_weight.end());
    vector<long long> costs;
    for (int d : E) {
        long long total = accumulate(B.begin(), B.end(), 0LL);
        for (size_t from = 0, to; from < row.size(); from = to) {
            for (to = from + 1; to < row.size() && row[to].first - row[to - 1].first < d;) to++;
            if ((to - from) % 2 == 0) continue;
            int best = INT_MAX;
            for (size_t i = from; i < to; i++)
                if ((i - from) % 2 == 0 || row[i + 1].first - row[i - 1].first <= d) best = min(best, row[i].second);
            total += best;
        }
        costs.push_back(total);
    }
    return costs;
}
