// With unit costs, pairing greedily from the lightest is optimal. It ignores other costs, and scans for every query.
// Verdicts: WA WA AC WA WA TLE WA
// Causes: assumes-unit-costs growth
#include "nile.h"

#include <algorithm>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> /* A */, vector<int> /* B */, vector<int> E) {
    sort(W.begin(), W.end());
    vector<long long> costs;
    for (int d : E) {
        long long total = 0;
        for (size_t i = 0; i < W.size(); i++) {
            total += 2;
            if (i + 1 < W.size() && W[i + 1] - W[i] <= d) i++;
        }
        costs.push_back(total);
    }
    return costs;
}
