//! What a compiled file says about itself.

use std::collections::BTreeSet;
use std::path::Path;

use elf::abi::{ET_CORE, ET_REL, STT_FILE};
use infer::app::{is_elf, is_exe, is_mach};
use nile_judge::native::{elf_headers, start_of};

pub(super) enum Binary {
    /// For any system.
    Program,
    Object,
    CoreDump,
}

pub(super) fn kind(path: &Path) -> Option<Binary> {
    let start = start_of(path);
    if ![is_elf, is_exe, is_mach].iter().any(|is_kind| is_kind(&start)) {
        return None;
    }
    Some(match elf_headers(path).map(|headers| headers.ehdr.e_type) {
        Some(ET_REL) => Binary::Object,
        Some(ET_CORE) => Binary::CoreDump,
        _ => Binary::Program,
    })
}

/// The files that a Linux program was compiled from, unless it is stripped.
pub(super) fn source_names(program: &Path) -> BTreeSet<String> {
    let Some(mut headers) = elf_headers(program) else { return BTreeSet::new() };
    let Ok(Some((symbols, names))) = headers.symbol_table() else { return BTreeSet::new() };
    let files = symbols.iter().filter(|symbol| symbol.st_symtype() == STT_FILE);
    files.filter_map(|symbol| Some(names.get(symbol.st_name as usize).ok()?.to_owned())).collect()
}
