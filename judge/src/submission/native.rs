//! The kinds of program file that systems run directly, and what their headers say.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

use elf::ElfStream;
use elf::endian::AnyEndian;

/// Enough for the signs of every kind of program.
const START_BYTES: u64 = 64;

/// Empty if the file cannot be read.
pub fn start_of(file: &Path) -> Vec<u8> {
    let mut start = Vec::new();
    let _ = File::open(file).and_then(|file| file.take(START_BYTES).read_to_end(&mut start));
    start
}

/// Whether it is a program in this system's own format.
pub(crate) fn is_program(file: &Path) -> bool {
    if cfg!(windows) {
        return WindowsHeader::of(file).is_some();
    }
    let is_own = if cfg!(target_os = "macos") { infer::app::is_mach } else { infer::app::is_elf };
    is_own(&start_of(file))
}

pub fn elf_headers(path: &Path) -> Option<ElfStream<AnyEndian, File>> {
    ElfStream::open_stream(File::open(path).ok()?).ok()
}

/// The size of a program's global variables and code, if its header tells that.
pub(crate) fn static_bytes(path: &Path) -> Option<u64> {
    let of_elf = || elf_headers(path)?.segments().iter().map(|segment| segment.p_memsz).max();
    of_elf().or_else(|| Some(WindowsHeader::of(path)?.image_bytes))
}

/// The "optional header" of a Windows program.
pub(crate) struct WindowsHeader {
    start: u64,
    pub(crate) is_64_bit: bool,
    image_bytes: u64,
}

impl WindowsHeader {
    /// Where the file says that its signature is, and how far behind the signature the header
    /// starts.
    const POINTER: u64 = 0x3C;
    const START: u64 = 24;
    /// Places in the header.
    const IMAGE_SIZE: u64 = 56;
    const STACK_SIZE: u64 = 72;

    pub(crate) fn of(path: &Path) -> Option<Self> {
        let file = &mut File::open(path).ok()?;
        let signature = u32::from_le_bytes(bytes_at(file, Self::POINTER).ok()?).into();
        if bytes_at(file, 0).ok()? != *b"MZ" || bytes_at(file, signature).ok()? != *b"PE\0\0" {
            return None;
        }
        let start = signature + Self::START;
        let is_64_bit = u16::from_le_bytes(bytes_at(file, start).ok()?) == 0x20B;
        let image_bytes = u32::from_le_bytes(bytes_at(file, start + Self::IMAGE_SIZE).ok()?).into();
        Some(Self { start, is_64_bit, image_bytes })
    }

    /// Writes the field that the linker's `--stack` writes. That works for any linker, and for a
    /// program without a source.
    pub(crate) fn set_stack(&self, path: &Path, bytes: u64) -> io::Result<()> {
        let mut file = fs_err::OpenOptions::new().write(true).open(path)?;
        file.seek(SeekFrom::Start(self.start + Self::STACK_SIZE))?;
        file.write_all(&bytes.to_le_bytes()[..if self.is_64_bit { 8 } else { 4 }])
    }
}

fn bytes_at<const COUNT: usize>(file: &mut File, place: u64) -> io::Result<[u8; COUNT]> {
    let mut bytes = [0; COUNT];
    file.seek(SeekFrom::Start(place)).and_then(|_| file.read_exact(&mut bytes)).map(|()| bytes)
}
