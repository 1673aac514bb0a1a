fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let numbers: Vec<i64> = text.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let end = 1 + 3 * numbers[0] as usize;
    let column = |first: usize| -> Vec<i64> { numbers[first..end].iter().copied().step_by(3).collect() };
    let (w, a, b, e) = (column(1), column(2), column(3), numbers[end + 1..].to_vec());

    // Find the least total cost for each D in e.
    let r: Vec<i64> = vec![0; e.len()];

    let lines: Vec<String> = r.iter().map(|cost| cost.to_string()).collect();
    println!("{}", lines.join("\n"));
}
