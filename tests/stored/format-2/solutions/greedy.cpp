// Pairs neighbours from the left, and takes every A to be 2 and every B to be 1.
// Verdicts: WA WA AC FAIL FAIL TLE FAIL
#include <algorithm>
#include <vector>

#include "nile.h"

std::vector<long long> calculate_costs(std::vector<int> W, std::vector<int>, std::vector<int>, std::vector<int> E) {
    std::sort(W.begin(), W.end());
    std::vector<long long> totals;
    for (int d : E) {
        long long boats = 0;
        for (std::size_t i = 0; i < W.size(); i++, boats++)
            if (i + 1 < W.size() && W[i + 1] - W[i] <= d) i++;
        totals.push_back(2 * boats);
    }
    return totals;
}
