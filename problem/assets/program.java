import java.io.*;

public class nile {
    static StreamTokenizer input = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    static int readNumber() throws IOException {
        input.nextToken();
        return (int) input.nval;
    }

    public static void main(String[] args) throws IOException {
        int N = readNumber();
        int[] W = new int[N], A = new int[N], B = new int[N];
        for (int i = 0; i < N; i++) {
            W[i] = readNumber();
            A[i] = readNumber();
            B[i] = readNumber();
        }
        int Q = readNumber();
        int[] E = new int[Q];
        for (int j = 0; j < Q; j++) E[j] = readNumber();

        // Find the least total cost for each D in E.
        long[] R = new long[Q];

        StringBuilder output = new StringBuilder();
        for (long cost : R) output.append(cost).append('\n');
        System.out.print(output);
    }
}
