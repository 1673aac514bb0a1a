// Skips only if each gap is at most D / 2, which is right only when the two gaps are equal. Scans for every query.
// Verdicts: AC AC AC WA WA TLE WA
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <numeric>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<pair<int, long long>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i] - B[i]};
    sort(row.begin(), row.end());
    vector<int> gap(n);
    for (int i = 1; i < n; i++) gap[i] = row[i].first - row[i - 1].first;
    vector<long long> costs, extra(n + 1);
    for (int d : E) {
        for (int i = 0; i < n; i++) {
            extra[i + 1] = extra[i] + row[i].second;
            if (i >= 1 && gap[i] <= d) extra[i + 1] = min(extra[i + 1], extra[i - 1]);
            if (i >= 2 && max(gap[i], gap[i - 1]) <= d / 2) extra[i + 1] = min(extra[i + 1], extra[i - 2] + row[i - 1].second);
        }
        costs.push_back(accumulate(B.begin(), B.end(), extra[n]));
    }
    return costs;
}
