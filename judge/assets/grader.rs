// The grader. `calculate_costs` may take vectors or slices of any integer type, and return any list of integers.
fn main() {
    use nile_grader::argument;
    let [w, a, b, e] = nile_grader::read_input();
    nile_grader::print(calculate_costs(argument(w), argument(a), argument(b), argument(e)));
}

mod nile_grader {
    use std::fmt::Display;
    use std::io::{self, BufWriter, Write};

    pub trait Argument {
        fn from_numbers(numbers: Vec<u32>) -> Self;
    }

    impl<T: TryFrom<u32>> Argument for Vec<T> {
        fn from_numbers(numbers: Vec<u32>) -> Self {
            numbers.into_iter().map(|number| T::try_from(number).ok().expect("the type is too narrow")).collect()
        }
    }

    impl<T: TryFrom<u32>> Argument for &[T] {
        fn from_numbers(numbers: Vec<u32>) -> Self {
            Vec::from_numbers(numbers).leak()
        }
    }

    impl<T: TryFrom<u32>> Argument for &Vec<T> {
        fn from_numbers(numbers: Vec<u32>) -> Self {
            Box::leak(Box::new(Vec::from_numbers(numbers)))
        }
    }

    pub fn argument<T: Argument>(numbers: Vec<u32>) -> T {
        T::from_numbers(numbers)
    }

    pub fn read_input() -> [Vec<u32>; 4] {
        let text = io::read_to_string(io::stdin()).unwrap();
        let numbers: Vec<u32> = text.split_ascii_whitespace().map(|word| word.parse().unwrap()).collect();
        let end = 1 + 3 * numbers[0] as usize;
        let column = |first: usize| numbers[first..end].iter().copied().step_by(3).collect();
        [column(1), column(2), column(3), numbers[end + 1..].to_vec()]
    }

    pub fn print(costs: impl IntoIterator<Item = impl Display>) {
        let mut output = BufWriter::new(io::stdout().lock());
        let count = costs.into_iter().map(|cost| writeln!(output, "{cost}").unwrap()).count();
        // The judge takes this out of standard error again.
        let _ = writeln!(io::stderr(), "\x01returned {count}");
    }
}
