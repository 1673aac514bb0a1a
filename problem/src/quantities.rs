//! Numbers as people write them, in arguments and in the contest file.

use std::num::NonZero;
use std::time::Duration;

const LONGEST_SECONDS: f64 = 1e6;
const MOST_MIB: u64 = 1 << 20;
/// From these on, a limit without a unit was copied from a system that counts in smaller units.
const LEAST_MILLISECONDS: u64 = 100;
const LEAST_KIB: u64 = 10_000;
const LEAST_BYTES: u64 = 10_000_000;

/// A text that is not the quantity that was asked for. It prints as the rest of a sentence about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BadQuantity {
    #[error("must be a whole number without a sign, such as 7, 100_000 or 1e5")]
    Whole,
    #[error("is too large")]
    TooLarge,
    #[error("must be at least 1")]
    Zero,
    #[error("must be a number of seconds from 0.001 to {LONGEST_SECONDS}, such as 2, 2s or 500ms")]
    Seconds,
    #[error("must be a whole number of MiB from 1 to {MOST_MIB}, such as 256, 256M or 1G")]
    Mebibytes,
    #[error(
        "has no unit, so it would mean {0} seconds; write \"{0}ms\" if you mean milliseconds, or \
         \"{0}s\" if you do mean seconds"
    )]
    LikeMilliseconds(u64),
    #[error(
        "has no unit, so it would mean {number} MiB; write \"{meant_mib}M\" if you mean {number} {unit}"
    )]
    LikeSmallerUnit { number: u64, unit: &'static str, meant_mib: u64 },
}

/// A whole number such as `100000`, `100_000`, `1e5`, `2.5e4` or `10^5`.
pub fn whole<T: TryFrom<u64>>(text: &str) -> Result<T, BadQuantity> {
    let exact = || {
        let text = text.replace('_', "").to_ascii_lowercase();
        if let Some((base, exponent)) = text.split_once('^') {
            return base.parse::<u64>().ok()?.checked_pow(exponent.parse().ok()?);
        }
        let Some((number, exponent)) = text.split_once('e') else { return text.parse().ok() };
        let (units, decimals) = number.split_once('.').unwrap_or((number, ""));
        let decimals = decimals.trim_end_matches('0');
        let zeros = exponent.parse::<u32>().ok()?.checked_sub(decimals.len().try_into().ok()?)?;
        format!("{units}{decimals}").parse::<u64>().ok()?.checked_mul(10u64.checked_pow(zeros)?)
    };
    let is_huge =
        || text.replace('_', "").replace('^', "e").parse::<f64>().is_ok_and(|about| about > 1e19);
    match exact() {
        Some(value) => value.try_into().map_err(|_| BadQuantity::TooLarge),
        None if is_huge() && text.starts_with(|sign: char| sign.is_ascii_digit()) => {
            Err(BadQuantity::TooLarge)
        }
        None => Err(BadQuantity::Whole),
    }
}

/// As [`whole`], from 1 on.
pub fn positive(text: &str) -> Result<NonZero<usize>, BadQuantity> {
    NonZero::new(whole(text)?).ok_or(BadQuantity::Zero)
}

/// A time such as `2`, `2s` or `500ms`.
pub fn seconds(text: &str) -> Result<Duration, BadQuantity> {
    let units = [("", 1.0), ("s", 1.0), ("sec", 1.0), ("ms", 0.001), ("m", 60.0), ("min", 60.0)];
    let seconds =
        in_units(text, &units).filter(|seconds| (0.001..=LONGEST_SECONDS).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or(BadQuantity::Seconds)
}

/// As [`seconds`], but `2000` is refused: nobody means that many seconds for a test.
pub fn time_limit(text: &str) -> Result<Duration, BadQuantity> {
    match without_unit(text) {
        Some(number @ LEAST_MILLISECONDS..) => Err(BadQuantity::LikeMilliseconds(number)),
        _ => seconds(text),
    }
}

/// As [`mebibytes`], but `262144` is refused: nobody means that many MiB.
pub fn memory_limit(text: &str) -> Result<u64, BadQuantity> {
    let (number, unit, steps) = match without_unit(text) {
        Some(number @ LEAST_BYTES..) => (number, "bytes", 2),
        Some(number @ LEAST_KIB..) => (number, "KiB", 1),
        _ => return mebibytes(text),
    };
    // Some write 256 MB as 256000 KB.
    let step: u64 = if number.is_multiple_of(1000u64.pow(steps)) { 1000 } else { 1024 };
    Err(BadQuantity::LikeSmallerUnit { number, unit, meant_mib: number.div_ceil(step.pow(steps)) })
}

/// The whole part of a number that has no unit.
fn without_unit(text: &str) -> Option<u64> {
    in_units(text, &[("", 1.0)]).map(|number| number as u64)
}

/// `time` to the nearest millisecond. Statements, packages and `suite.json` state nothing finer.
pub fn to_whole_milliseconds(time: Duration) -> Duration {
    Duration::from_millis(((time.as_micros() + 500) / 1000).try_into().unwrap_or(u64::MAX))
}

/// `time` to the nearest millisecond, as a number of seconds that prints without needless digits.
pub fn in_seconds(time: Duration) -> f64 {
    to_whole_milliseconds(time).as_millis() as f64 / 1000.0
}

/// A size such as `256`, `256M` or `1G`. Judges mean a mebibyte when they write MB, so
/// both are the same here.
pub fn mebibytes(text: &str) -> Result<u64, BadQuantity> {
    let lower = text.to_ascii_lowercase();
    let short = lower
        .strip_suffix('b')
        .map(|rest| rest.trim_end_matches('i'))
        .filter(|rest| rest.ends_with(['k', 'm', 'g']));
    let mib = in_units(
        short.unwrap_or(text),
        &[("", 1.0), ("k", 1.0 / 1024.0), ("m", 1.0), ("g", 1024.0)],
    );
    mib.filter(|mib| mib.fract() == 0.0 && (1.0..=MOST_MIB as f64).contains(mib))
        .map(|mib| mib as u64)
        .ok_or(BadQuantity::Mebibytes)
}

fn in_units(text: &str, units: &[(&str, f64)]) -> Option<f64> {
    let number = text.trim_end_matches(|character: char| character.is_ascii_alphabetic());
    let &(_, size) =
        units.iter().find(|(unit, _)| unit.eq_ignore_ascii_case(&text[number.len()..]))?;
    Some(number.trim().replace('_', "").parse::<f64>().ok()? * size)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_numbers_are_exact_or_refused() {
        for text in
            ["100000", "+100000", "100_000", "1e5", "1E5", "1e+5", "0.1e6", "1.00e5", "10^5"]
        {
            assert_eq!(whole::<usize>(text), Ok(100_000), "{text}");
        }
        assert_eq!(whole::<u64>("18446744073709551615"), Ok(u64::MAX));
        for text in [
            "",
            "e5",
            "1e",
            "1.5",
            "1.25e1",
            "1e-1",
            "-1",
            "1e20",
            "2^64",
            "1,000",
            "1e4294967295",
            "10k",
        ] {
            assert!(whole::<u64>(text).is_err(), "{text}");
        }
    }

    #[test]
    fn a_refused_number_gets_its_own_cause() {
        for text in ["abc", "inf", "-1", "1.5"] {
            assert_eq!(whole::<u64>(text), Err(BadQuantity::Whole), "{text}");
        }
        for text in ["18446744073709551616", "1e20", "2^64"] {
            assert_eq!(whole::<u64>(text), Err(BadQuantity::TooLarge), "{text}");
        }
        assert_eq!(whole::<u32>("5e9"), Err(BadQuantity::TooLarge));
        assert_eq!(positive("0"), Err(BadQuantity::Zero));
    }

    #[test]
    fn a_limit_from_a_system_with_smaller_units_is_refused_with_its_right_spelling() {
        for (text, meant) in [("100", "100ms"), ("2000", "2000ms"), ("1_500.0", "1500ms")] {
            let refusal = time_limit(text).unwrap_err().to_string();
            assert!(refusal.contains(&format!("write \"{meant}\"")), "{refusal}");
        }
        for (text, meant) in
            [("16384", 16), ("262144", 256), ("256000", 256), ("2097152", 2048), ("268435456", 256)]
        {
            let refusal = memory_limit(text).unwrap_err().to_string();
            assert!(refusal.contains(&format!("write \"{meant}M\"")), "{refusal}");
        }
        let times = ["60", "2000s", "2000ms"].map(|text| time_limit(text).unwrap().as_secs());
        assert_eq!(times, [60, 2000, 2]);
        let sizes = ["8192", "262144M", "262144K"].map(|text| memory_limit(text).unwrap());
        assert_eq!(sizes, [8192, 262_144, 256]);
    }

    #[test]
    fn limits_may_have_units() {
        for text in ["1.5", "1.5s", "1500ms", "1.5 sec", "15e-1", "0.025m"] {
            assert_eq!(seconds(text), Ok(Duration::from_millis(1500)), "{text}");
        }
        for text in ["512", "512M", "512mb", "512MiB", "512 MB", "0.5G", "524288K"] {
            assert_eq!(mebibytes(text), Ok(512), "{text}");
        }
        for text in ["", "0", "s", "inf", "nan", "-1", "2h", "512b", "1e9"] {
            assert!(seconds(text).is_err() && mebibytes(text).is_err(), "{text}");
        }
        assert!(mebibytes("1.5").is_err());
    }
}
