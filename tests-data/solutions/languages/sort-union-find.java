// The plain solution: sort the thresholds and the queries, and keep the runs in a union-find.
// Verdicts: AC AC AC AC AC AC AC
//
// It has both the function and a main, so it suits either style of contest.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public class nile {
    // What is known of a run stands at its first artifact.
    int[] parent, size, skippable;
    int[][] byParity;

    int leader(int i) {
        while (parent[i] != i) i = parent[i] = parent[parent[i]];
        return i;
    }

    int surcharge(int run) {
        return size[run] % 2 == 1 ? Math.min(byParity[run % 2][run], skippable[run]) : 0;
    }

    void join(int left, int right) {
        parent[right] = left;
        size[left] += size[right];
        skippable[left] = Math.min(skippable[left], skippable[right]);
        for (int[] cheapest : byParity) cheapest[left] = Math.min(cheapest[left], cheapest[right]);
    }

    // The places of the keys, from the smallest key to the largest.
    static int[] order(int[] keys) {
        long[] pairs = new long[keys.length];
        for (int i = 0; i < keys.length; i++) pairs[i] = (long) keys[i] << 32 | i;
        Arrays.sort(pairs);
        int[] places = new int[keys.length];
        for (int i = 0; i < keys.length; i++) places[i] = (int) pairs[i];
        return places;
    }

    long[] calculate_costs(int[] W, int[] A, int[] B, int[] E) {
        int n = W.length;
        int[] row = order(W), extra = new int[n];
        parent = new int[n];
        size = new int[n];
        skippable = new int[n];
        byParity = new int[2][n];
        // Event 2i joins artifact i to the next one, and event 2i + 1 lets its neighbours pair across it.
        int[] thresholds = new int[2 * n];
        Arrays.fill(thresholds, Integer.MAX_VALUE);
        long total = 0;
        for (int i = 0; i < n; i++) {
            total += A[row[i]];
            parent[i] = i;
            size[i] = 1;
            byParity[i % 2][i] = extra[i] = A[row[i]] - B[row[i]];
            byParity[1 - i % 2][i] = skippable[i] = Integer.MAX_VALUE;
            if (i + 1 < n) thresholds[2 * i] = W[row[i + 1]] - W[row[i]];
            if (i > 0 && i + 1 < n) thresholds[2 * i + 1] = W[row[i + 1]] - W[row[i - 1]];
        }

        int[] events = order(thresholds);
        long[] costs = new long[E.length];
        int next = 0;
        for (int j : order(E)) {
            for (; thresholds[events[next]] <= E[j]; next++) {
                int i = events[next] / 2, run = leader(i);
                total -= surcharge(run);
                if (events[next] % 2 == 1) {
                    skippable[run] = Math.min(skippable[run], extra[i]);
                } else {
                    total -= surcharge(i + 1);
                    join(run, i + 1);
                }
                total += surcharge(run);
            }
            costs[j] = total;
        }
        return costs;
    }

    static int readNumber(StreamTokenizer input) throws IOException {
        input.nextToken();
        return (int) input.nval;
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer input = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        int n = readNumber(input);
        int[] W = new int[n], A = new int[n], B = new int[n];
        for (int i = 0; i < n; i++) {
            W[i] = readNumber(input);
            A[i] = readNumber(input);
            B[i] = readNumber(input);
        }
        int[] E = new int[readNumber(input)];
        for (int j = 0; j < E.length; j++) E[j] = readNumber(input);
        StringBuilder output = new StringBuilder();
        for (long cost : new nile().calculate_costs(W, A, B, E)) output.append(cost).append('\n');
        System.out.print(output);
    }
}
