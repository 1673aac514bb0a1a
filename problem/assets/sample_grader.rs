// The sample grader. Try it with: rustc --edition=2021 -O grader.rs -o nile && ./nile < example.in
include!("nile.rs");

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).expect("the input must be text");
    let numbers: Vec<i64> = text.split_whitespace().map(|word| word.parse().expect("the input must be numbers")).collect();
    let end = 1 + 3 * numbers[0] as usize;
    let column = |first: usize| numbers[first..end].iter().copied().step_by(3).collect();
    for cost in calculate_costs(column(1), column(2), column(3), numbers[end + 1..].to_vec()) {
        println!("{cost}");
    }
}
