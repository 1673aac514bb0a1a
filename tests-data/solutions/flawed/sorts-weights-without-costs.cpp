// Sorts W but leaves A and B in input order: harmless if the input is sorted or the costs are equal. Scans for every
// query.
// Verdicts: AC AC AC WA WA TLE WA
// Causes: needs-sorted-input growth
#include "nile.h"

#include <algorithm>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    sort(W.begin(), W.end());
    int n = W.size();
    vector<long long> costs, rest(n + 1);
    for (int d : E) {
        for (int i = n - 1; i >= 0; i--) {
            rest[i] = A[i] + rest[i + 1];
            if (i + 1 < n && W[i + 1] - W[i] <= d) rest[i] = min(rest[i], rest[i + 2] + B[i] + B[i + 1]);
            if (i + 2 < n && W[i + 2] - W[i] <= d) rest[i] = min(rest[i], rest[i + 3] + B[i] + A[i + 1] + B[i + 2]);
        }
        costs.push_back(rest[0]);
    }
    return costs;
}
