// A memoised recursion whose skip needs one artifact too many. Ties stay in input order. Scans for every query.
// Verdicts: WA WA AC WA WA TLE WA
// Causes: growth
#include "nile.h"

#include <algorithm>
#include <array>

using namespace std;

static vector<array<int, 4>> row;
static vector<long long> memo;

static long long least(int count, int d) {
    if (count == 0 || memo[count]) return memo[count];
    auto &last = row[count - 1];
    long long best = least(count - 1, d) + last[2];
    if (count >= 2 && last[0] - row[count - 2][0] <= d) best = min(best, least(count - 2, d) + row[count - 2][3] + last[3]);
    if (count > 3 && last[0] - row[count - 3][0] <= d)
        best = min(best, least(count - 3, d) + row[count - 3][3] + row[count - 2][2] + last[3]);
    return memo[count] = best;
}

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    for (int i = 0; i < (int)W.size(); i++) row.push_back({W[i], i, A[i], B[i]});
    sort(row.begin(), row.end());
    vector<long long> costs;
    for (int d : E) {
        memo.assign(row.size() + 1, 0);
        costs.push_back(least(row.size(), d));
    }
    return costs;
}
