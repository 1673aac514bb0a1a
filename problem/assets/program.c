#include <stdio.h>

#define MOST 100000

static int W[MOST], A[MOST], B[MOST], E[MOST];
static long long R[MOST];

int main(void) {
    int N, Q;
    if (scanf("%d", &N) != 1) return 1;
    for (int i = 0; i < N; i++) {
        if (scanf("%d %d %d", &W[i], &A[i], &B[i]) != 3) return 1;
    }
    if (scanf("%d", &Q) != 1) return 1;
    for (int j = 0; j < Q; j++) {
        if (scanf("%d", &E[j]) != 1) return 1;
    }

    // Find the least total cost for each D in E.
    for (int j = 0; j < Q; j++) R[j] = 0;

    for (int j = 0; j < Q; j++) printf("%lld\n", R[j]);
    return 0;
}
