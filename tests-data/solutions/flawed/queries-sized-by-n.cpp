// Makes room for N answers, not Q, and throws when Q is the larger. Every subtask allows that.
// Verdicts: RE RE RE RE RE RE RE
// Causes: crash
#include "nile.h"

#include <algorithm>
#include <numeric>
#include <utility>

using namespace std;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    size_t n = W.size();
    vector<pair<int, int>> row;
    for (size_t i = 0; i < n; i++) row.emplace_back(W[i], A[i] - B[i]);
    ranges::sort(row);
    vector<long long> costs(n, accumulate(B.begin(), B.end(), 0LL));
    for (size_t j = 0; j < E.size(); j++) {
        for (auto first = row.begin(); first != row.end();) {
            auto last = adjacent_find(first, row.end(), [&](auto x, auto y) { return y.first - x.first > E[j]; });
            if (last == row.end()) --last;
            int best = last->second;
            for (auto it = first; it < last; ++it)
                if ((it - first) % 2 == 0 || it[1].first - it[-1].first <= E[j]) best = min(best, it->second);
            costs.at(j) += (last - first) % 2 ? 0 : best;
            first = last + 1;
        }
    }
    costs.resize(E.size());
    return costs;
}
