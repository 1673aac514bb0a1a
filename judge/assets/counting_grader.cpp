// The grader, which also tells the judge how many values calculate_costs returned.
#include "nile.h"

#include <cstdio>
#include <utility>

// The judge's pipe has no position. If there is one, the solution has sent standard error to a file or to the output.
#ifdef _WIN32
#include <sys/stat.h>
static bool nile_is_heard() {
    struct _stat stream;
    return _fstat(2, &stream) == 0 && (stream.st_mode & _S_IFIFO);
}
#else
static bool nile_is_heard() { return std::ftell(stderr) < 0; }
#endif

static std::vector<long long> nile_counted(std::vector<int> W, std::vector<int> A,
                                           std::vector<int> B, std::vector<int> E) {
    std::vector<long long> costs = calculate_costs(std::move(W), std::move(A), std::move(B), std::move(E));
    if (nile_is_heard())
        std::fprintf(stderr, "\001returned %lu\n", static_cast<unsigned long>(costs.size()));
    return costs;
}

#define calculate_costs nile_counted
#include "grader.cpp"
