public class nile {
    long[] calculate_costs(int[] W, int[] A, int[] B, int[] E) {
        // Return the least total cost for each D in E.
        return new long[E.length];
    }
}
