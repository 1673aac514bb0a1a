// Sets up the first two prefixes by hand, and throws when N = 1, which every subtask allows.
// Verdicts: RE RE RE RE RE RE RE
// Causes: crash
#include "nile.h"

#include <algorithm>
#include <deque>
#include <numeric>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    vector<pair<int, long long>> row;
    for (size_t i = 0; i < W.size(); i++) row.emplace_back(W[i], A[i] - B[i]);
    sort(row.begin(), row.end());
    auto saving = [&](size_t x, size_t y, int d) { return row.at(y).first - row.at(x).first <= d ? row[x].second + row[y].second : 0; };
    vector<long long> costs;
    for (int d : E) {
        deque<long long> most = {0, 0, saving(0, 1, d)};
        for (size_t i = 2; i < row.size(); i++, most.pop_front())
            most.push_back(max({most[2], most[1] + saving(i - 1, i, d), most[0] + saving(i - 2, i, d)}));
        costs.push_back(accumulate(A.begin(), A.end(), 0LL) - most[2]);
    }
    return costs;
}
