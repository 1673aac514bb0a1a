// Fills one table of N by Q totals, 80 GB at full size. Which limit it meets first depends on the machine.
// Verdicts: AC AC AC AC AC MLE|TLE MLE|TLE
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <array>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    size_t n = W.size(), q = E.size();
    vector<array<int, 3>> row(n);
    for (size_t i = 0; i < n; i++) row[i] = {W[i], A[i], B[i]};
    sort(row.begin(), row.end());
    vector<long long> table((n + 1) * q);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < q; j++) {
            long long &cell = table[(i + 1) * q + j] = table[i * q + j] + row[i][1];
            if (i >= 1 && row[i][0] - row[i - 1][0] <= E[j]) cell = min(cell, table[(i - 1) * q + j] + row[i - 1][2] + row[i][2]);
            if (i >= 2 && row[i][0] - row[i - 2][0] <= E[j])
                cell = min(cell, table[(i - 2) * q + j] + row[i - 2][2] + row[i - 1][1] + row[i][2]);
        }
    return {table.end() - q, table.end()};
}
