//! The fast path: a canonical line of positive numbers, converted eight digits at a time.

/// The bytes that [`canonical_line`] may look at: enough for three numbers of 15 digits.
pub(super) const WINDOW: usize = 64;

/// The numbers and the length of the line at the start of `window`, if it is exactly `COUNT`
/// positive numbers of up to 15 digits in canonical spelling.
#[inline(always)]
pub(super) fn canonical_line<const COUNT: usize>(
    window: &[u8; WINDOW],
) -> Option<([i64; COUNT], usize)> {
    let mut values = [0; COUNT];
    let mut length = 0;
    for (index, value) in values.iter_mut().enumerate() {
        let bytes: &[u8; 16] = window[length..].first_chunk()?;
        let (number, count) = leading_number(bytes)?;
        let separator = if index + 1 == COUNT { b'\n' } else { b' ' };
        if bytes[count] != separator || bytes[0] == b'0' {
            return None;
        }
        *value = number as i64;
        length += count + 1;
    }
    Some((values, length))
}

/// The value and the number of the digits that `bytes` starts with, if there are 1 to 15.
#[inline(always)]
fn leading_number(bytes: &[u8; 16]) -> Option<(u64, usize)> {
    let digits_from = |start: usize| {
        Some(u64::from_le_bytes(*bytes[start..].first_chunk()?) ^ in_every_byte(b'0'))
    };
    let first = digits_from(0)?;
    let first_digits = |count: usize| eight_digits(first << (8 * (8 - count)));
    match digit_count(first) {
        0 => None,
        count @ ..8 => Some((first_digits(count), count)),
        _ => match digit_count(digits_from(8)?) {
            0 => Some((first_digits(8), 8)),
            // Most values of a large input have nine digits.
            1 => Some(((first & 0xFF) * 100_000_000 + eight_digits(digits_from(1)?), 9)),
            more @ ..8 => Some((
                first_digits(more) * 100_000_000 + eight_digits(digits_from(more)?),
                8 + more,
            )),
            _ => None,
        },
    }
}

const fn in_every_byte(byte: u8) -> u64 {
    u64::from_ne_bytes([byte; 8])
}

/// How many of the lowest bytes are below 10. Adding 0x76 sets the top bit of any other, and
/// carries only go upwards.
#[inline(always)]
fn digit_count(digits: u64) -> usize {
    ((digits.wrapping_add(in_every_byte(0x76)) | digits) & in_every_byte(0x80)).trailing_zeros()
        as usize
        / 8
}

/// The value of eight digits, one a byte with the most significant in the lowest. Each step merges
/// neighbours.
#[inline(always)]
fn eight_digits(digits: u64) -> u64 {
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_FFFF_0000_FFFF;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}
