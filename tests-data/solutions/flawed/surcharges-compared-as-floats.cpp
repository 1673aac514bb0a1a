// Picks the cheapest by a float key, so large surcharges that are close tie. Scans for every query.
// Verdicts: WA WA AC WA WA TLE WA
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<array<int, 3>> row;
    for (int i = 0; i < n; i++) row.push_back({W[i], i, A[i] - B[i]});
    sort(row.begin(), row.end());
    vector<long long> costs;
    for (int d : E) {
        long long total = accumulate(B.begin(), B.end(), 0LL);
        vector<int> starts = {0};
        for (int i = 1; i <= n; i++)
            if (i == n || row[i][0] - row[i - 1][0] > d) starts.push_back(i);
        for (size_t k = 1; k < starts.size(); k++) {
            if ((starts[k] - starts[k - 1]) % 2 == 0) continue;
            pair<float, int> choice = {row[starts[k - 1]][2], starts[k - 1]};
            for (int i = starts[k - 1] + 1; i < starts[k]; i++)
                if ((starts[k] - i) % 2 || row[i + 1][0] - row[i - 1][0] <= d) choice = min(choice, {row[i][2], i});
            total += row[choice.second][2];
        }
        costs.push_back(total);
    }
    return costs;
}
