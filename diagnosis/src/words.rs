//! Helps to write the causes' texts, and to search other people's.

use nile_problem::Instance;

pub(crate) fn sizes(instance: &Instance) -> String {
    format!("N = {} and Q = {}", instance.artifacts().len(), instance.queries().len())
}

/// `the one input`, or `all 5 inputs`.
pub(crate) fn all_inputs(count: usize) -> String {
    if count == 1 { "the one input".to_owned() } else { format!("all {count} inputs") }
}

/// To two digits, since no measurement here is better than that.
pub(crate) fn rounded(value: f64) -> String {
    let decimals = 1 - value.max(0.001).log10().floor() as i32;
    let unit = 10f64.powi(-decimals);
    format!("{:.*}", decimals.clamp(0, 3) as usize, (value / unit).round() * unit)
}

/// The first few words of an output, in quotation marks.
pub(crate) fn quoted_start(output: &[u8]) -> String {
    let output = String::from_utf8_lossy(output);
    let first_words: Vec<&str> = output.split_whitespace().take(8).collect();
    format!("\"{}\"", first_words.join(" ").chars().take(50).collect::<String>())
}
