// Looks for a run's cheapest only among the 100 artifacts at each end. Ties stay in input order. Scans for every
// query.
// Verdicts: WA WA AC WA WA TLE WA
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <array>
#include <climits>
#include <numeric>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<array<int, 3>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], i, A[i] - B[i]};
    sort(row.begin(), row.end());
    vector<long long> costs;
    for (int d : E) {
        long long total = accumulate(B.begin(), B.end(), 0LL);
        for (int l = 0, r = 0; l < n; l = ++r) {
            while (r + 1 < n && row[r + 1][0] - row[r][0] <= d) r++;
            if ((r - l) % 2) continue;
            int best = INT_MAX;
            for (int step = 0; step < 100 && step <= r - l; step++)
                for (int i : {l + step, r - step})
                    if (step % 2 == 0 || row[i + 1][0] - row[i - 1][0] <= d) best = min(best, row[i][2]);
            total += best;
        }
        costs.push_back(total);
    }
    return costs;
}
