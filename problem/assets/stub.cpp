#include "nile.h"

#include <vector>

std::vector<long long> calculate_costs(std::vector<int> W, std::vector<int> A,
                                       std::vector<int> B, std::vector<int> E) {
    // Return the least total cost for each D in E.
    return std::vector<long long>(E.size(), 0);
}
