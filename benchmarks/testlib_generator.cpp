// The peer of `gen --subtask 7 --family uniform`: testlib's rnd, printed with printf.
#include "testlib.h"

int main(int argc, char **argv) {
    registerGen(argc, argv, 1);
    const int count = 100000, most = 1000000000;
    printf("%d\n", count);
    for (int i = 0; i < count; i++) {
        const int weight = rnd.next(1, most), alone = rnd.next(2, most), shared = rnd.next(1, alone - 1);
        printf("%d %d %d\n", weight, alone, shared);
    }
    printf("%d\n", count);
    for (int j = 0; j < count; j++) printf("%d\n", rnd.next(1, most));
}
