// The sample grader. Try it with: javac -encoding UTF-8 grader.java nile.java && java grader < example.in
import java.io.*;

public class grader {
    static StreamTokenizer input = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    static int readNumber() throws IOException {
        if (input.nextToken() != StreamTokenizer.TT_NUMBER) {
            throw new IOException("The input must be N, then N lines of W A B, then Q, then Q lines of E.");
        }
        return (int) input.nval;
    }

    public static void main(String[] args) throws Exception {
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

        for (long cost : new nile().calculate_costs(W, A, B, E)) System.out.println(cost);
    }
}
