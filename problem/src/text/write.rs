//! The canonical form, printed four digits at a time.

use std::io::{self, Write};

use crate::Instance;

const BLOCK_BYTES: usize = 128 << 10;
/// The longest `i64` and its separator.
const LONGEST_NUMBER: usize = 21;
/// The least numbers that are too long for so many digits.
const EIGHT_DIGITS: u64 = 100_000_000;
const SIXTEEN_DIGITS: u64 = EIGHT_DIGITS * EIGHT_DIGITS;

/// The four digits of every number below 10 000, one a byte with the most significant in the
/// lowest.
static FOUR_DIGITS: [u32; 10_000] = {
    let mut table = [0; 10_000];
    let mut number = 0;
    while number < 10_000 {
        table[number as usize] = (number / 1000)
            | (number / 100 % 10) << 8
            | (number / 10 % 10) << 16
            | (number % 10) << 24;
        number += 1;
    }
    table
};

struct Printer<W> {
    sink: W,
    block: Vec<u8>,
    length: usize,
}

impl<W: Write> Printer<W> {
    fn new(sink: W) -> Self {
        Self { sink, block: vec![0; BLOCK_BYTES + 3 * LONGEST_NUMBER], length: 0 }
    }

    #[inline(always)]
    fn print(&mut self, number: i64, separator: u8) -> io::Result<()> {
        let room = &mut self.block[self.length..][..LONGEST_NUMBER];
        let length = match number.cast_unsigned() {
            short @ 1..EIGHT_DIGITS => print_trimmed(short as u32, room),
            long @ EIGHT_DIGITS..SIXTEEN_DIGITS => {
                let length = match long / EIGHT_DIGITS {
                    // Most values of a large input have nine digits.
                    digit @ ..10 => {
                        room[0] = b'0' + digit as u8;
                        1
                    }
                    high => print_trimmed(high as u32, room),
                };
                print_digits(eight_digits((long % EIGHT_DIGITS) as u32), &mut room[length..]);
                length + 8
            }
            _ => print_unusual(number, room),
        };
        room[length] = separator;
        self.length += length + 1;
        // Blocks end with a line, or standard output would write the rest of it separately.
        if separator == b'\n' && self.length >= BLOCK_BYTES { self.flush() } else { Ok(()) }
    }

    // Inlined so that the printer never needs an address, and `length` can stay in a register.
    #[inline(always)]
    fn flush(&mut self) -> io::Result<()> {
        self.sink.write_all(&self.block[..std::mem::take(&mut self.length)])?;
        self.sink.flush()
    }
}

#[inline(always)]
fn eight_digits(number: u32) -> u64 {
    u64::from(FOUR_DIGITS[number as usize / 10_000])
        | u64::from(FOUR_DIGITS[number as usize % 10_000]) << 32
}

#[inline(always)]
fn print_digits(digits: u64, room: &mut [u8]) {
    room[..8].copy_from_slice(&(digits | u64::from_ne_bytes([b'0'; 8])).to_le_bytes());
}

/// Prints a positive number of up to eight digits, and gives its length.
#[inline(always)]
fn print_trimmed(number: u32, room: &mut [u8]) -> usize {
    let digits = eight_digits(number);
    let leading_zeros = digits.trailing_zeros() as usize / 8;
    print_digits(digits >> (8 * leading_zeros), room);
    8 - leading_zeros
}

#[cold]
fn print_unusual(number: i64, room: &mut [u8]) -> usize {
    let text = number.to_string();
    room[..text.len()].copy_from_slice(text.as_bytes());
    text.len()
}

/// Writes the canonical form of an input. The sink needs no buffer of its own.
pub fn write_input(instance: &Instance, sink: impl Write) -> io::Result<()> {
    let mut printer = Printer::new(sink);
    printer.print(instance.artifacts().len() as i64, b'\n')?;
    for artifact in instance.artifacts() {
        printer.print(artifact.weight.into(), b' ')?;
        printer.print(artifact.alone.into(), b' ')?;
        printer.print(artifact.shared.into(), b'\n')?;
    }
    printer.print(instance.queries().len() as i64, b'\n')?;
    for &query in instance.queries() {
        printer.print(query.into(), b'\n')?;
    }
    printer.flush()
}

/// Writes one answer a line. The sink needs no buffer of its own.
pub fn write_answers(answers: &[i64], sink: impl Write) -> io::Result<()> {
    let mut printer = Printer::new(sink);
    for &answer in answers {
        printer.print(answer, b'\n')?;
    }
    printer.flush()
}

/// The canonical form of an input.
pub fn input_bytes(instance: &Instance) -> Vec<u8> {
    let mut bytes =
        Vec::with_capacity(11 * (3 * instance.artifacts().len() + instance.queries().len() + 2));
    write_input(instance, &mut bytes).expect("writing to memory cannot fail");
    bytes
}

/// The canonical form of an answer file.
pub fn answer_bytes(answers: &[i64]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(16 * answers.len());
    write_answers(answers, &mut bytes).expect("writing to memory cannot fail");
    bytes
}
