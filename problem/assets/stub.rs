fn calculate_costs(w: Vec<i64>, a: Vec<i64>, b: Vec<i64>, e: Vec<i64>) -> Vec<i64> {
    // Return the least total cost for each D in e.
    vec![0; e.len()]
}
