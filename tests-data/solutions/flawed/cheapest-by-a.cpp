// Leaves out the candidate with the least A, not the least A - B. Scans for every query.
// Verdicts: WA WA AC WA WA TLE WA
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <numeric>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<int> id(n);
    iota(id.begin(), id.end(), 0);
    sort(id.begin(), id.end(), [&](int x, int y) { return W[x] < W[y]; });
    vector<long long> costs;
    for (int d : E) {
        long long total = 0;
        int offset = 0, stays = -1;
        for (int i = 0; i < n; i++, offset++) {
            total += B[id[i]];
            bool ends_run = i + 1 == n || W[id[i + 1]] - W[id[i]] > d;
            bool can_stay = offset % 2 == 0 || (!ends_run && W[id[i + 1]] - W[id[i - 1]] <= d);
            if (can_stay && (stays < 0 || A[id[i]] < A[stays])) stays = id[i];
            if (ends_run && offset % 2 == 0) total += A[stays] - B[stays];
            if (ends_run) offset = stays = -1;
        }
        costs.push_back(total);
    }
    return costs;
}
