// A mistake that the diagnosis knows. It also scans for every query, as such solutions do.
#include <bits/stdc++.h>
using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    int n = W.size();
    vector<array<int, 3>> row(n);
    for (int i = 0; i < n; i++) row[i] = {W[i], A[i], B[i]};
    sort(row.begin(), row.end());
    vector<long long> costs;
    for (int d : E) {
        long long total = 0;
        for (int i = 0; i < n; i++) {
            bool shares = i + 1 < n && row[i + 1][0] - row[i][0] <= d;
            total += shares ? row[i][2] + row[i + 1][2] : row[i][1];
            if (shares) i++;
        }
        costs.push_back(total);
    }
    return costs;
}
