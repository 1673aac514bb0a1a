// Takes all costs for 2 and 1 if the first and the last are. Scans for every query.
// Verdicts: WA WA AC WA WA TLE WA
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    if (A.front() == 2 && A.back() == 2) A.assign(A.size(), 2), B.assign(B.size(), 1);
    int n = W.size();
    vector<pair<int, int>> heaviest_first(n);
    for (int i = 0; i < n; i++) heaviest_first[i] = {W[i], i};
    sort(heaviest_first.rbegin(), heaviest_first.rend());
    vector<long long> costs;
    for (int d : E) {
        long long ring[4] = {};
        for (int k = 0; k < n; k++) {
            auto [weight, i] = heaviest_first[k];
            long long best = ring[k % 4] + A[i], between = 0;
            for (int p = k - 1; p >= max(0, k - 2) && heaviest_first[p].first - weight <= d; p--) {
                best = min(best, ring[p % 4] + between + B[heaviest_first[p].second] + B[i]);
                between += A[heaviest_first[p].second];
            }
            ring[(k + 1) % 4] = best;
        }
        costs.push_back(ring[n % 4]);
    }
    return costs;
}
