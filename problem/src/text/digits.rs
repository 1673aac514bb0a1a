//! The fast path: a canonical line of positive numbers, converted eight digits at a time.

/// The bytes that [`canonical_line`] may look at: enough for three numbers of 15 digits.
pub(super) const WINDOW: usize = 64;

const fn in_every_byte(byte: u8) -> u128 {
    u128::from_ne_bytes([byte; 16])
}

/// The numbers and the length of the line at the start of `window`, if it is exactly `COUNT` positive numbers of up
/// to 15 digits in canonical spelling.
#[inline(always)]
pub(super) fn canonical_line<const COUNT: usize>(window: &[u8; WINDOW]) -> Option<([i64; COUNT], usize)> {
    let mut values = [0; COUNT];
    let mut length = 0;
    for (index, value) in values.iter_mut().enumerate() {
        let bytes: &[u8; 16] = window[length..].first_chunk()?;
        let digits = u128::from_le_bytes(*bytes) ^ in_every_byte(b'0');
        // Adding 0x76 sets the top bit of a byte above 9. Carries start only after the first such byte.
        let non_digits = (digits.wrapping_add(in_every_byte(0x76)) | digits) & in_every_byte(0x80);
        let count = non_digits.trailing_zeros() as usize / 8;
        let separator = if index + 1 == COUNT { b'\n' } else { b' ' };
        if !(1..16).contains(&count) || bytes[count] != separator || bytes[0] == b'0' {
            return None;
        }
        let padded = digits << (8 * (16 - count));
        *value = (eight_digits(padded as u64) * 100_000_000 + eight_digits((padded >> 64) as u64)) as i64;
        length += count + 1;
    }
    Some((values, length))
}

/// The value of eight digits, one a byte with the most significant in the lowest. Each step merges neighbours.
#[inline(always)]
fn eight_digits(digits: u64) -> u64 {
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_FFFF_0000_FFFF;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}
