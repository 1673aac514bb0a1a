//! Seeded properties of the reader and the writer.

use std::io::{self, Read};

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::scanner::{Mode, Scanner};
use super::*;
use crate::limits::{MAX_COST, MAX_WEIGHT};
use crate::{Artifact, Instance};

const FRAME: &str = "p3Xk9QmZ0aB7cD1eF2gH4iJ5kL6mN8oP";

/// A positive value of any length, up to `max`.
fn value(max: u32) -> impl Strategy<Value = u32> {
    prop_oneof![9 => (1..=max, 0..30u32).prop_map(|(value, shift)| (value >> shift).max(1)), 1 => Just(max)]
}

fn instance() -> impl Strategy<Value = Instance> {
    let artifact = (value(MAX_WEIGHT), value(MAX_COST - 1), value(MAX_COST)).prop_map(
        |(weight, shared, more)| Artifact { weight, alone: MAX_COST.min(shared + more), shared },
    );
    (vec(artifact, 1..20), vec(value(MAX_WEIGHT), 1..30))
        .prop_map(|(artifacts, queries)| Instance::new(artifacts, queries).unwrap())
}

/// A canonical input after a few edits of the kinds that the reader has branches for.
fn damaged() -> impl Strategy<Value = Vec<u8>> {
    let pieces: Vec<&[u8]> = vec![
        b"",
        b" ",
        b"\t",
        b"\n",
        b"\r",
        b"\r\n",
        b"0",
        b"7",
        b"-",
        b"+",
        b".",
        b"/",
        b":",
        b"\0",
        b"\xA0",
        b"\xC2\xA0",
        b"\xFF",
        b"\xEF\xBB\xBF",
        b"4294967297",
        b"18446744073709551617",
        b"1 2 1\n",
    ];
    let piece = prop_oneof![select(pieces).prop_map(<[u8]>::to_vec), vec(any::<u8>(), 1..3)];
    (instance(), vec((any::<Index>(), 0..3usize, piece), 0..3)).prop_map(|(instance, edits)| {
        let mut bytes = input_bytes(&instance);
        for (index, removed, piece) in edits {
            let start = index.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + removed), piece);
        }
        bytes
    })
}

/// A stream that gives a few bytes at a time, as a pipe may.
struct Trickle<'a>(&'a [u8], usize);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let most = buffer.len().min(self.1);
        self.0.read(&mut buffer[..most])
    }
}

fn read_by<T>(
    parse: fn(Scanner) -> Result<T, ReadError>,
    stream: impl Read,
    mode: Mode,
    fast_path: bool,
) -> Result<T, String> {
    let scanner = Scanner::open(stream, mode).map(|mut scanner| {
        scanner.fast_path = fast_path;
        scanner
    });
    scanner.and_then(parse).map_err(|error| error.to_string())
}

/// `text` in the ways that people save it.
fn savings(text: &str) -> Vec<Vec<u8>> {
    let windows = text.replace('\n', "\r\n");
    let marked = format!("\u{feff}{windows}");
    vec![
        text.replace('\n', "\r").into(),
        text.replace(' ', "\t").into(),
        text.replace('\n', " \n\n ").into(),
        text.trim_end().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        windows.into(),
        marked.into(),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(2024), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_fast_and_the_careful_path_agree(bytes in damaged(), step in 1..200usize) {
        for mode in [Mode::CanonicalInput, Mode::Input] {
            let fast = read_by(input::parse, Trickle(&bytes, step), mode, true);
            prop_assert_eq!(fast, read_by(input::parse, &bytes[..], mode, false));
        }
        let fast = read_by(output::parse, Trickle(&bytes, step), Mode::Output, true);
        prop_assert_eq!(fast, read_by(output::parse, &bytes[..], Mode::Output, false));
    }

    #[test]
    fn strict_reading_accepts_exactly_what_the_writer_prints(bytes in damaged()) {
        let lenient = inspect_input(&bytes[..]).ok();
        let canonical = lenient.as_ref().is_some_and(|reading| input_bytes(&reading.instance) == bytes);
        prop_assert_eq!(read_canonical_input(&bytes[..]).is_ok(), canonical);
        prop_assert_eq!(lenient.is_some_and(|reading| reading.canonical), canonical);
    }

    #[test]
    fn lenient_reading_changes_no_value(bytes in damaged()) {
        if let Ok(instance) = read_input(&bytes[..]) {
            let values = |bytes: &[u8]| -> Vec<u128> {
                let digits = bytes.split(|byte| !byte.is_ascii_digit()).filter(|digits| !digits.is_empty());
                digits.map(|digits| str::from_utf8(digits).unwrap().parse().unwrap()).collect()
            };
            prop_assert_eq!(values(&bytes), values(&input_bytes(&instance)));
            prop_assert!(Instance::new(instance.artifacts().to_vec(), instance.queries().to_vec()).is_ok());
        }
    }

    #[test]
    fn any_bytes_give_a_short_ascii_error(start in select(vec![&b""[..], b"1\n", b"\xFF\xFE", b"\xFE\xFF"]), rest in vec(any::<u8>(), 0..200)) {
        let bytes = [start, &rest].concat();
        for error in [read_input(&bytes[..]).unwrap_err(), read_answers(&bytes[..], 500).unwrap_err()] {
            let message = error.to_string();
            prop_assert!(message.len() < 250 && message.bytes().all(|byte| (b' '..=b'~').contains(&byte)), "{message}");
        }
    }

    #[test]
    fn inputs_read_the_same_however_they_were_saved(instance in instance(), step in 1..9usize) {
        let text = String::from_utf8(input_bytes(&instance)).unwrap();
        let mut forms = savings(&text);
        forms.extend(savings(&format!("{FRAME}\n{text}")));
        forms.extend(savings(&text.replace(' ', "\u{a0}")));
        for bytes in forms {
            prop_assert_eq!(&read_input(Trickle(&bytes, step)).unwrap(), &instance);
            prop_assert!(read_canonical_input(&bytes[..]).is_err());
        }
    }

    #[test]
    fn answers_read_the_same_however_they_were_saved(numbers in vec((any::<i64>(), 0..64u32), 1..30)) {
        let answers: Vec<i64> = numbers.into_iter().map(|(number, shift)| number >> shift).collect();
        let text: String = answers.iter().map(|answer| format!("{answer}\n")).collect();
        prop_assert_eq!(answer_bytes(&answers), text.as_bytes());
        for bytes in savings(&text).into_iter().chain(savings(&format!("{FRAME}\nOK\n{text}"))) {
            prop_assert_eq!(&read_answers(&bytes[..], answers.len()).unwrap(), &answers);
        }
    }
}

#[test]
fn endless_streams_are_refused() {
    for byte in [b'\n', b' ', b'0', 0] {
        assert!(matches!(read_input(io::repeat(byte)), Err(ReadError::TooLarge)), "{byte}");
    }
    assert!(matches!(read_input(b"\xFF\xFE".chain(io::repeat(b'1'))), Err(ReadError::TooLarge)));
    assert!(read_output(io::repeat(b'x')).unwrap().too_large);
}

#[test]
fn only_plain_integers_count_as_answers() {
    let output = read_output(
        &b"0 -7 05 +5 -0 5.0 - 9223372036854775808 -9223372036854775808 1\xC2\xA02"[..],
    )
    .unwrap();
    assert_eq!(output.numbers, [0, -7, i64::MIN]);
    let texts: Vec<&str> = output.texts.iter().map(|text| text.excerpt.as_str()).collect();
    assert_eq!(texts, ["05", "+5", "-0", "5.0", "-", "9223372036854775808", r"1\xc2\xa02"]);
}

#[test]
fn utf16_without_its_mark_is_named() {
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let file = Vec::from_iter("1\n1 2 1\n1\n1\n".encode_utf16().flat_map(bytes));
        let error = read_input(&file[..]).unwrap_err();
        assert!(matches!(error, ReadError::Invalid(_, FormatError::ZeroBytes)), "{error}");
    }
}
