//! The stack on systems where a program's file fixes its size. Elsewhere the sandbox makes it as
//! large as the memory limit.

use std::io;
use std::path::Path;

use crate::submission::native::WindowsHeader;

const MIB: u64 = 1 << 20;
/// Apple's linker refuses more.
const MOST_ON_MACOS: u64 = 512 * MIB;
/// What macOS gives to a program that was linked without asking for more, less what it takes for
/// itself.
const UNASKED_ON_MACOS: u64 = 63 * MIB;
/// With this much more, an endless recursion meets the memory limit first. Wine lets one that fills
/// its stack end with 0.
const SPARE_ON_WINDOWS: u64 = 64 * MIB;
/// A 32-bit program has 2 GiB of addresses for its heap and all its threads, and Windows starts
/// some of its own.
const MOST_FOR_32_BITS: u64 = 128 * MIB;
/// `assets/grader.py` asks for this much. Python allows no more on Windows.
pub(super) const OF_PYTHON: Option<u64> =
    if cfg!(any(windows, target_os = "macos")) { Some(255 * MIB) } else { None };

/// For the compiler's driver, on a system that needs one.
pub(super) fn linker_flag(wanted_bytes: u64) -> Option<String> {
    cfg!(target_os = "macos").then(|| format!("-Wl,-stack_size,{:#x}", on_macos(wanted_bytes)))
}

/// Gives the judge's own copy of a program as much stack as it can, and tells how much that is.
///
/// `was_linked_here` means that the program was linked with [`linker_flag`].
pub(super) fn fit(
    program: &Path,
    wanted_bytes: u64,
    was_linked_here: bool,
) -> io::Result<Option<u64>> {
    if cfg!(target_os = "macos") {
        return Ok(Some(if was_linked_here { on_macos(wanted_bytes) } else { UNASKED_ON_MACOS }));
    }
    let Some(header) = WindowsHeader::of(program) else { return Ok(None) };
    let bytes = if header.is_64_bit {
        wanted_bytes + SPARE_ON_WINDOWS
    } else {
        wanted_bytes.min(MOST_FOR_32_BITS)
    };
    header.set_stack(program, bytes)?;
    Ok(Some(bytes))
}

fn on_macos(wanted_bytes: u64) -> u64 {
    wanted_bytes.min(MOST_ON_MACOS).next_multiple_of(MIB)
}

#[cfg(test)]
#[cfg(not(target_os = "macos"))]
mod tests {
    use super::*;

    #[test]
    fn only_the_stack_of_a_windows_program_changes() {
        let folder = tempfile::tempdir().unwrap();
        let program = folder.path().join("a.exe");
        for (magic, width, stack) in [([0x0B, 0x02], 8, 2112 * MIB), ([0x0B, 0x01], 4, 128 * MIB)] {
            let mut bytes = vec![0xAA; 512];
            for (place, field) in
                [(0, &b"MZ"[..]), (0x3C, &[0x80, 0, 0, 0]), (0x80, b"PE\0\0"), (0x98, &magic)]
            {
                bytes[place..place + field.len()].copy_from_slice(field);
            }
            std::fs::write(&program, &bytes).unwrap();
            assert_eq!(fit(&program, 2048 * MIB, false).unwrap(), Some(stack));
            bytes[0xE0..0xE0 + width].copy_from_slice(&stack.to_le_bytes()[..width]);
            assert_eq!(std::fs::read(&program).unwrap(), bytes);
        }
        std::fs::write(&program, "MZ is no program").unwrap();
        assert_eq!(fit(&program, MIB, false).unwrap(), None);
    }
}
