// The peer of `validator`: what a setter would write with testlib.
#include "testlib.h"

int main(int argc, char **argv) {
    registerValidation(argc, argv);
    const int n = inf.readInt(1, 100000, "N");
    inf.readEoln();
    for (int i = 0; i < n; i++) {
        inf.readInt(1, 1000000000, "W");
        inf.readSpace();
        const int alone = inf.readInt(2, 1000000000, "A");
        inf.readSpace();
        inf.readInt(1, alone - 1, "B");
        inf.readEoln();
    }
    const int q = inf.readInt(1, 100000, "Q");
    inf.readEoln();
    for (int j = 0; j < q; j++) {
        inf.readInt(1, 1000000000, "E");
        inf.readEoln();
    }
    inf.readEof();
}
