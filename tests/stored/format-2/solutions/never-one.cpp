// The dynamic program, which gives up on a single artifact.
// Verdicts: WA WA WA WA WA WA WA
#include <algorithm>
#include <vector>

#include "nile.h"

std::vector<long long> calculate_costs(std::vector<int> W, std::vector<int> A, std::vector<int> B, std::vector<int> E) {
    if (W.size() == 1) return std::vector<long long>(E.size());
    std::vector<std::size_t> row;
    for (std::size_t i = 0; i < W.size(); i++) row.push_back(i);
    std::sort(row.begin(), row.end(), [&](std::size_t p, std::size_t q) { return W[p] < W[q]; });
    std::vector<long long> totals, least(W.size() + 1);
    for (int d : E) {
        for (std::size_t i = 0; i < row.size(); i++) {
            least[i + 1] = least[i] + A[row[i]];
            long long between = 0;
            for (std::size_t back = 1; back <= 2 && back <= i && W[row[i]] - W[row[i - back]] <= d; back++) {
                least[i + 1] = std::min(least[i + 1], least[i - back] + B[row[i - back]] + between + B[row[i]]);
                between += A[row[i - back]];
            }
        }
        totals.push_back(least.back());
    }
    return totals;
}
