// The plain solution: sort the thresholds and the queries, and keep the runs in a union-find.
// Verdicts: AC AC AC AC AC AC AC
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#define MOST 100000

typedef struct {
    int key, value;
} Pair;

// What is known of a run stands at its first artifact.
typedef struct {
    int parent, size, skippable;
    int by_parity[2];
} Run;

static Pair row[MOST], queries[MOST], events[2 * MOST];
static Run runs[MOST];
static long long costs[MOST];

static int by_key(const void *one, const void *other) {
    int left = ((const Pair *)one)->key, right = ((const Pair *)other)->key;
    return (left > right) - (left < right);
}

static int least(int one, int other) { return one < other ? one : other; }

static int leader(int i) {
    while (runs[i].parent != i) i = runs[i].parent = runs[runs[i].parent].parent;
    return i;
}

static int surcharge(int first) {
    const Run *run = &runs[first];
    return run->size % 2 == 1 ? least(run->by_parity[first % 2], run->skippable) : 0;
}

static void join(int first, int next) {
    Run *left = &runs[first], *right = &runs[next];
    right->parent = first;
    left->size += right->size;
    left->skippable = least(left->skippable, right->skippable);
    for (int parity = 0; parity < 2; parity++) {
        left->by_parity[parity] = least(left->by_parity[parity], right->by_parity[parity]);
    }
}

static int read_number(void) {
    int number;
    if (scanf("%d", &number) != 1) exit(1);
    return number;
}

int main(void) {
    long long total = 0;
    int n = read_number();
    for (int i = 0; i < n; i++) {
        int weight = read_number(), alone = read_number(), shared = read_number();
        row[i] = (Pair){weight, alone - shared};
        total += alone;
    }
    int q = read_number();
    for (int j = 0; j < q; j++) queries[j] = (Pair){read_number(), j};
    qsort(row, (size_t)n, sizeof(Pair), by_key);
    qsort(queries, (size_t)q, sizeof(Pair), by_key);

    // Event 2i joins artifact i to the next one, and event 2i + 1 lets its neighbours pair across it.
    size_t count = 0, next = 0;
    for (int i = 0; i < n; i++) {
        runs[i] = (Run){i, 1, INT_MAX, {INT_MAX, INT_MAX}};
        runs[i].by_parity[i % 2] = row[i].value;
        if (i + 1 < n) events[count++] = (Pair){row[i + 1].key - row[i].key, 2 * i};
        if (i > 0 && i + 1 < n) events[count++] = (Pair){row[i + 1].key - row[i - 1].key, 2 * i + 1};
    }
    qsort(events, count, sizeof(Pair), by_key);

    for (int j = 0; j < q; j++) {
        for (; next < count && events[next].key <= queries[j].key; next++) {
            int i = events[next].value / 2, first = leader(i);
            total -= surcharge(first);
            if (events[next].value % 2 == 1) {
                runs[first].skippable = least(runs[first].skippable, row[i].value);
            } else {
                total -= surcharge(i + 1);
                join(first, i + 1);
            }
            total += surcharge(first);
        }
        costs[queries[j].value] = total;
    }
    for (int j = 0; j < q; j++) printf("%lld\n", costs[j]);
    return 0;
}
