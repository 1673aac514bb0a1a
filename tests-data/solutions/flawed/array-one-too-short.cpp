// Has room for 100000 prefixes, but N artifacts have N + 1. Only the very largest N shows it.
// Verdicts: AC RE RE AC RE RE RE
// Causes: crash
#include "nile.h"

#include <algorithm>
#include <array>
#include <numeric>

using namespace std;

static array<long long, 100000> least;

vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    vector<size_t> order(W.size());
    iota(order.begin(), order.end(), 0);
    ranges::sort(order, {}, [&](size_t i) { return W[i]; });
    vector<long long> costs;
    for (int d : E) {
        for (size_t count = 1; count <= order.size(); count++) {
            size_t last = order[count - 1];
            long long &best = least.at(count) = least[count - 1] + A[last];
            for (size_t size : {2, 3})
                if (size <= count && W[last] - W[order[count - size]] <= d)
                    best = min(best, least[count - size] + B[order[count - size]] + B[last] + (size == 3 ? A[order[count - 2]] : 0));
        }
        costs.push_back(least.at(order.size()));
    }
    return costs;
}
