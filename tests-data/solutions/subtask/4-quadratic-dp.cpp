// The heaviest artifact tries every partner, with those between going alone: right, but N^2 steps a query.
// Verdicts: AC TLE TLE AC TLE TLE TLE
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <array>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = int(W.size());
    vector<array<int, 3>> row;
    for (int i = 0; i < n; i++) row.push_back({W[i], A[i], B[i]});
    sort(row.begin(), row.end());
    vector<long long> costs, least(n + 1);
    for (int d : E) {
        for (int i = 0; i < n; i++) {
            least[i + 1] = least[i] + row[i][1];
            long long between = 0;
            for (int j = i - 1; j >= 0; between += row[j--][1])
                if (row[i][0] - row[j][0] <= d) least[i + 1] = min(least[i + 1], least[j] + row[j][2] + between + row[i][2]);
        }
        costs.push_back(least[n]);
    }
    return costs;
}
