//! What goes into a program: the text that the preprocessor makes of its source, asked anew for each
//! batch. A list of headers would miss those that are only asked for, as by `__has_include`.

use std::ffi::OsString;
use std::path::PathBuf;

use fs_err as fs;
use nile_suite::Checksum;

use super::Cpp;
use crate::execute::{Worker, without_folder};
use crate::languages::cpp::dependencies;
use crate::languages::interface::BuildInputs;
use crate::submission::pattern;

pub(super) fn of(cpp: &Cpp, source: &[u8], worker: &mut Worker) -> Option<BuildInputs> {
    let identity = match cpp.installation.identity() {
        Some(identity) => identity.to_owned(),
        None => cpp.compiler.ask(&["-v"], worker).ok()?,
    };
    let (text, mut files) = preprocess(cpp, source, worker)?;
    files.push(cpp.compiler.path.clone());
    files.extend(cpp.installation.files());
    Some(BuildInputs { facts: format!("{identity} {:?} {text}", cpp.flags), files })
}

/// The text's checksum, and its headers without the toolkit's own. `None` if one is missing, or if
/// the text does not decide the program.
fn preprocess(cpp: &Cpp, source: &[u8], worker: &mut Worker) -> Option<(Checksum, Vec<PathBuf>)> {
    let (folder, name) = (worker.workspace.new_folder().ok()?, cpp.source_name());
    let folder = folder.path();
    fs::write(folder.join(&name), source).ok()?;
    let mut arguments = Vec::from_iter(cpp.dialect.before_the_source.iter().map(OsString::from));
    arguments.extend(cpp.flags.iter().cloned());
    arguments.extend(cpp.header_flags(worker.workspace.settings.contest.style));
    arguments.extend(["-w", "-E", "-MD", "-MF", "rule", "-o", "text", &name].map(OsString::from));
    cpp.compiler.run(arguments, folder, worker).ok()?;

    let text = fs::read(folder.join("text")).ok()?;
    let (code, has_assembly) = without_places(&String::from_utf8_lossy(&text));
    // The assembler can read any file, with `.incbin`.
    if has_assembly {
        return None;
    }
    let code = without_folder(&code, &cpp.grader_folder);
    let listed = dependencies::read(&folder.join("rule"))?;
    let files = listed.iter().filter(|file| **file != name).map(|file| folder.join(file));
    let files = files.filter(|file| !file.starts_with(&cpp.grader_folder));
    Some((Checksum::of(code.as_bytes()), files.collect()))
}

/// Drops the lines that name files, since those lie in temporary folders. Also tells whether there
/// is `asm` outside the system's headers.
fn without_places(text: &str) -> (String, bool) {
    let assembly = pattern(r"\b(__)?asm(__)?\b");
    let (mut code, mut is_the_systems, mut has_assembly) = (String::new(), false, false);
    for line in text.split_inclusive('\n') {
        let place = line.strip_prefix("# ").filter(|rest| rest.starts_with(char::is_numeric));
        if let Some((_, flags)) = place.and_then(|place| place.rsplit_once('"')) {
            is_the_systems = flags.contains('3');
        } else {
            has_assembly |= !is_the_systems && line.contains("asm") && assembly.is_match(line);
            code += line;
        }
    }
    (code, has_assembly)
}
