// Runs the linear program once for each threshold that a query falls on. There can be over 44000 of those.
// Verdicts: AC AC AC AC AC TLE TLE
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<pair<int, int>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i] - B[i]};
    sort(row.begin(), row.end());
    map<int, long long> cache = {{0, 0}};
    for (int k : {1, 2})
        for (int i = k; i < n; i++) cache[row[i].first - row[i - k].first] = 0;
    long long alone = accumulate(A.begin(), A.end(), 0LL);
    vector<long long> costs;
    for (int d : E) {
        long long &known = prev(cache.upper_bound(d))->second;
        if (!known) {
            long long a = 0, b = 0, c = 0;
            for (int i = 1; i < n; i++) {
                long long most = c;
                if (row[i].first - row[i - 1].first <= d) most = max(most, b + row[i].second + row[i - 1].second);
                if (i > 1 && row[i].first - row[i - 2].first <= d) most = max(most, a + row[i].second + row[i - 2].second);
                a = b, b = c, c = most;
            }
            known = alone - c;
        }
        costs.push_back(known);
    }
    return costs;
}
