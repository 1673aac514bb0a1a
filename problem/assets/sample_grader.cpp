// The sample grader: reads the input, calls calculate_costs once and prints what it returns.
#include "nile.h"

#include <cstdio>
#include <cstdlib>
#include <vector>

static int read_number() {
    int value;
    if (std::scanf("%d", &value) != 1) {
        std::fputs("The input must be N, then N lines of W A B, then Q, then Q lines of E.\n", stderr);
        std::exit(1);
    }
    return value;
}

int main() {
    int N = read_number();
    std::vector<int> W(N), A(N), B(N);
    for (int i = 0; i < N; i++) {
        W[i] = read_number();
        A[i] = read_number();
        B[i] = read_number();
    }
    int Q = read_number();
    std::vector<int> E(Q);
    for (int j = 0; j < Q; j++) E[j] = read_number();

    for (long long cost : calculate_costs(W, A, B, E)) std::printf("%lld\n", cost);
    return 0;
}
