// The grader, which also tells the judge how many values calculate_costs returned.
#include "nile.h"

#include <cstdio>
#include <utility>

static std::vector<long long> nile_counted(std::vector<int> W, std::vector<int> A,
                                           std::vector<int> B, std::vector<int> E) {
    std::vector<long long> costs = calculate_costs(std::move(W), std::move(A), std::move(B), std::move(E));
    // The judge's pipe has no position. If there is one, the solution has sent standard error to a file or to the output.
    if (std::ftell(stderr) < 0)
        std::fprintf(stderr, "\001returned %llu\n", static_cast<unsigned long long>(costs.size()));
    return costs;
}

#define calculate_costs nile_counted
#include "grader.cpp"
