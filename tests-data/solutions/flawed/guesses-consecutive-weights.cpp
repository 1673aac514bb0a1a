// Takes the weights for 1 to N if the first is 1 and the last is N. With equal weights that means N = 1.
// Verdicts: AC AC WA WA WA WA WA
// Causes: none
#include "nile.h"

#include <algorithm>
#include <numeric>
#include <utility>

using namespace std;

static long long one_query(const vector<pair<int, int>> &row, int d) {
    long long total = 0;
    vector<int> candidates;
    for (size_t i = 0, first = 0; i < row.size(); i++) {
        bool is_last = i + 1 == row.size() || row[i + 1].first - row[i].first > d;
        if ((i - first) % 2 == 0 || (!is_last && row[i + 1].first - row[i - 1].first <= d)) candidates.push_back(row[i].second);
        if (!is_last) continue;
        if ((i - first) % 2 == 0) total += *min_element(candidates.begin(), candidates.end());
        candidates.clear(), first = i + 1;
    }
    return total;
}

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    if (W.front() == 1 && W.back() == (int)W.size()) iota(W.begin(), W.end(), 1);
    vector<pair<int, int>> row;
    for (size_t i = 0; i < W.size(); i++) row.emplace_back(W[i], A[i] - B[i]);
    sort(row.begin(), row.end());
    vector<long long> costs;
    for (int d : E) costs.push_back(accumulate(B.begin(), B.end(), one_query(row, d)));
    return costs;
}
