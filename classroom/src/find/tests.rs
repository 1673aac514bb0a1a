//! Classes as they arrive: every student is found once, and every file is judged or named.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use nile_problem::ShortName;
use nile_problem::assets::SAMPLE_GRADER;
use nile_suite::archive::Archives;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::RngSeed;
use tempfile::TempDir;

use super::{PassedOver, find_class};

/// Each path with its content. A folder named `*.zip` becomes an archive.
type Files = Vec<(String, Vec<u8>)>;

fn zipped(files: &Files) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, content) in packed(files) {
        archive.start_file(name, stored).unwrap();
        archive.write_all(&content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn packed(files: &Files) -> Files {
    let (mut plain, mut archives) = (Files::new(), BTreeMap::<String, Files>::new());
    for (path, content) in files.iter().cloned() {
        match path.split_once(".zip/") {
            Some((outer, inner)) => archives
                .entry(format!("{outer}.zip"))
                .or_default()
                .push((inner.to_owned(), content)),
            None => plain.push((path, content)),
        }
    }
    plain.extend(archives.into_iter().map(|(name, files)| (name, zipped(&files))));
    plain
}

fn written(files: &Files) -> TempDir {
    let folder = TempDir::new_in("/dev/shm").or_else(|_| TempDir::new()).unwrap();
    for (name, content) in packed(files) {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }
    folder
}

/// With paths as the user sees them.
#[derive(Debug)]
struct Seen {
    class: String,
    has_one_student: bool,
    /// Each name with the attempts.
    students: Vec<(String, BTreeSet<String>)>,
    passed_over: BTreeMap<String, PassedOver>,
    errors: Vec<String>,
}

fn seen_in(home: &Path, given: &str) -> Seen {
    seen_for(ShortName::default(), home, given)
}

fn seen_for(task: ShortName, home: &Path, given: &str) -> Seen {
    let mut archives = Archives::new(|| false);
    let found = find_class(&[home.join(given)], &[], task, &mut archives);
    let shown = |path: &Path| {
        let path = archives.origins().shown(path);
        path.strip_prefix(home).unwrap().to_str().unwrap().replace('\\', "/")
    };
    let attempts_under = |tops: &[PathBuf]| {
        let attempts = found.submissions.iter().map(|submission| shown(submission.path()));
        attempts
            .filter(|path| tops.iter().any(|top| Path::new(path).starts_with(shown(top))))
            .collect()
    };
    let students = found.students.iter();
    Seen {
        class: shown(&found.classes[0].folder),
        has_one_student: found.classes[0].has_one_student,
        students: students.map(|who| (who.name.clone(), attempts_under(&who.paths))).collect(),
        passed_over: found.passed_over.iter().map(|(path, why)| (shown(path), *why)).collect(),
        errors: found.unusable.iter().map(|(_, error)| error.to_string()).collect(),
    }
}

fn seen(files: &Files) -> Seen {
    seen_in(written(files).path(), files[0].0.split('/').next().unwrap())
}

fn empty_files(paths: &str) -> Files {
    paths.split(' ').map(|path| (path.to_owned(), Vec::new())).collect()
}

/// As `class: name attempts, name attempts`.
fn summary(seen: &Seen) -> String {
    let student = |(name, attempts): &(String, BTreeSet<_>)| format!("{name} {}", attempts.len());
    let students = Vec::from_iter(seen.students.iter().map(student)).join(", ");
    format!("{}: {students}{}", seen.class, if seen.has_one_student { " (alone)" } else { "" })
}

#[test]
fn a_contests_own_name_counts_as_the_tasks() {
    for (name, paths, expected) in [
        ("boats", "c/ana/boats.cpp c/ana/Boats2.cpp", "c: ana 2 (alone)"),
        ("boats", "c/boats.h c/ana.cpp c/bob.cpp", "c: ana 1, bob 1"),
        (
            "boats",
            "c/ana/boats/a.cpp c/ana/maze/a.cpp c/bob/boats/a.cpp c/bob/maze/a.cpp",
            "c: ana 1, bob 1",
        ),
        ("tree", "c/ana/tree/a.cpp c/ana/mosaic/a.cpp c/bob/tree/a.cpp", "c: ana 1, bob 1"),
        ("a", "c/x/ana.cpp c/x/asen.cpp", "c/x: ana 1, asen 1"),
    ] {
        let seen = seen_for(name.parse().unwrap(), written(&empty_files(paths)).path(), "c");
        assert_eq!(summary(&seen), expected, "{paths}");
    }
}

#[test]
fn a_lone_folder_is_a_wrapper_unless_it_shows_one_persons_work() {
    for (paths, expected) in [
        ("c.zip/x/y/ana.cpp c.zip/x/y/bob.cpp", "c.zip/x/y: ana 1, bob 1"),
        ("c.zip/x/y/a.cpp c.zip/x/y/b.cpp", "c.zip/x/y: a 1, b 1"),
        (
            "c.zip/Thumbs.db c.zip/read.txt c.zip/x/ana/a.py c.zip/x/bob/a.py",
            "c.zip/x: ana 1, bob 1",
        ),
        ("c.zip/d.zip/ana.py c.zip/d.zip/bob.py", "c.zip/d.zip: ana 1, bob 1"),
        ("c/x/nile/ana_nile.py c/x/nile/nile.py", "c/x/nile: ana_nile 1, nile 1"),
        ("c/nile/ana.py c/nile/bob.py c/tree/ana.py", "c/nile: ana 1, bob 1"),
        ("c.zip/x/ana/nile.cpp c.zip/x/ana/nile2.cpp", "c.zip/x: ana 2 (alone)"),
        ("c.zip/ana/nile/a.cpp c.zip/ana/nile/b.cpp c.zip/ana/tree/a.cpp", "c.zip: ana 2 (alone)"),
        ("c/photo.jpg c/nile.h c/x/ana.py c/x/bob.py", "c/x: ana 1, bob 1"),
        ("c/ana/a.py c/ana/b.py", "c: ana 2 (alone)"),
        ("c/ana.zip/fast.py", "c: ana 1 (alone)"),
        ("c/ana/fast.py c/ana/slow.py c/Bob.pas", "c: Bob 0, ana 2 (alone)"),
        (
            "c/x/Li_7_assignsubmission_file/x.py c/x/Li_7_assignsubmission_file/y.py",
            "c/x: Li 2 (alone)",
        ),
    ] {
        assert_eq!(summary(&seen(&empty_files(paths))), expected, "{paths}");
    }
}

#[test]
fn a_site_names_the_student_and_namesakes_stay_apart() {
    for (paths, expected) in [
        ("c/li_7_481_a.py c/li_LATE_7_482_a-1.py c/li_8_483_a.py", "c: li (7) 2, li (8) 1"),
        ("c/Li_7_assignsubmission_file_nile.h c/bo_9_text.html", "c: Li 0, bo 0"),
        (
            "c/anon_x7Yz_481_a.py c/LATE_anon_x7Yz_482_a-1.py c/anon_X7yz_483_a.py",
            "c: anon_x7Yz 2, anon_X7yz 1",
        ),
        ("c.zip/anon_77_1_a.py c.zip/LATE_anon_77_2_b.py", "c.zip: anon_77 2 (alone)"),
        (
            "c/A_assignsubmission_file/a.py c/A_assignsubmission_onlinetext/onlinetext.html \
             c/B_assignsubmission_file_a.py c/B_assignsubmission_file_b.py",
            "c: A 1, B 2",
        ),
        ("c/g_1_1_ana.py c/g_1_2_bob.py", "c: g_1_1_ana 1, g_1_2_bob 1"),
        ("c.zip/r_2024_12_24/ana.py c.zip/r_2024_12_24/bob.py", "c.zip/r_2024_12_24: ana 1, bob 1"),
        ("c/r_24_12_ana.py c/r_24_12_bob.py", "c: r_24_12_ana 1, r_24_12_bob 1"),
        ("c.zip/Jose\u{301}/a.py c.zip/Й/a.py", "c.zip: José 1, Й 1"),
        ("c/Jose\u{301}/a.py c/x.py", "c: José 1, x 1"),
    ] {
        assert_eq!(summary(&seen(&empty_files(paths))), expected, "{paths}");
    }
}

#[test]
fn another_task_is_known_only_in_a_class_that_is_sorted_by_task() {
    for (paths, expected) in [
        ("c/ana/nile/a.py c/ana/tree/a.py c/bob/tree/a.py", "c: ana 1, bob 0"),
        ("c/ana/1-Nile/a.py c/bob/day2/B_sphinx/a.py", "c: ana 1, bob 0"),
        ("c/ana/nile/a.py c/ana/sum/a.py c/bob/sum.zip/a.py", "c: ana 1, bob 0"),
        ("c/ana/nile.cpp c/ana/message.cpp c/bob/tree.cpp", "c: ana 1, bob 0"),
        ("c/ana/nile/a.py c/ana/old/a.py c/bob/old/a.py c/bob/mine/a.py", "c: ana 2, bob 2"),
        ("c/nile/nile.py c/tree/tree.py", "c: nile 1 (alone)"),
        ("c/ana/nile/a.py c/ana/home/a.py c/bob/home/nile.py", "c: ana 1, bob 1"),
        ("c/ana/nile/tree/a.py c/tree/a.py", "c: ana 1, tree 1"),
        ("c/ana/tree/a.py c/bob/tree.cpp c/eva/nile.cpp", "c: ana 1, bob 1, eva 1"),
    ] {
        assert_eq!(summary(&seen(&empty_files(paths))), expected, "{paths}");
    }
    let mut files = empty_files("c/ana/nile.cpp c/ana/tree.cpp c/bob/tree.cpp");
    files[2].1 = b"vector<long long> calculate_costs();".into();
    assert_eq!(summary(&seen(&files)), "c: ana 1, bob 1");
}

#[test]
fn a_grader_is_passed_over_only_while_it_calls_the_function() {
    let mut files = empty_files("c/ana/grader.cpp c/bob/grader.cpp c/eva/grader.cpp");
    files[0].1 = SAMPLE_GRADER.into();
    files[1].1 = b"#include \"nile.h\"\nint main() { /* R = calculate_costs(W); */ }".into();
    files[2].1 = b"vector<long long> calculate_costs(vi W);\nint main() {}".into();
    assert_eq!(summary(&seen(&files)), "c: ana 0, bob 1, eva 1");
}

#[test]
fn a_file_and_a_folder_of_one_name_both_stay() {
    let mut files = empty_files("c.zip/ana c.zip/ana/a.py c.zip/bob.py c.zip/bob.py/a.py");
    files[2].1 = b"print()".into();
    assert_eq!(summary(&seen(&files)), "c.zip: ana 1, bob (2) 1, bob.py 1");
}

#[test]
fn all_archives_of_one_student_have_one_share_of_the_limits() {
    const SIZE: u32 = 0x0001_E241;
    let mut large = zipped(&vec![("a.py".to_owned(), vec![b' '; SIZE as usize])]);
    let table = large.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    large[table + 24..table + 28].copy_from_slice(&(500u32 << 20).to_le_bytes());
    let mut files = empty_files("c/zoe.zip/a.py");
    for name in
        ["c/ana/1.zip", "c/ana/2.zip", "c/ana/3.zip", "c/li_7_481_a.zip", "c/li_7_482_b.zip"]
    {
        files.push((name.to_owned(), large.clone()));
    }
    let seen = seen(&files);
    assert_eq!(summary(&seen), "c: ana 1, li 1, zoe 1");
    assert!(seen.errors.len() == 3 && seen.errors.iter().all(|error| error.contains("512 MiB")));
}

#[cfg(target_os = "linux")]
#[test]
fn a_link_counts_only_within_one_students_files() {
    let home = written(&empty_files("c/ana/v1.py c/bob/notes.txt"));
    for (link, target) in
        [("ana/last.py", "v1.py"), ("bob/a.py", "../ana/last.py"), ("eva.py", "ana/v1.py")]
    {
        std::os::unix::fs::symlink(target, home.path().join("c").join(link)).unwrap();
    }
    let seen = seen_in(home.path(), "c");
    assert_eq!(summary(&seen), "c: ana 2, bob 0, eva 0 (alone)");
    assert_eq!(seen.passed_over["c/bob/a.py"], PassedOver::LinkToAnothers);
}

#[cfg(target_os = "linux")]
#[test]
fn folders_in_old_code_pages_are_readable_and_stay_apart() {
    use std::os::unix::ffi::OsStrExt;

    let home = written(&empty_files("c/Мария/a.py"));
    for name in [&b"\x8C\xA0\xE0\xA8\xEF"[..], b"\x8F\xA5\xE2\xEA\xE0"] {
        let folder = home.path().join("c").join(std::ffi::OsStr::from_bytes(name));
        fs::create_dir(&folder).and(fs::write(folder.join("a.py"), "")).unwrap();
    }
    assert_eq!(summary(&seen_in(home.path(), "c")), "c: Мария (2) 1, Петър 1, Мария 1");
}

#[derive(Clone, Copy, Debug)]
enum Layout {
    Folders,
    Archives,
    ContestDay,
    MoodleFolders,
    MoodleFlat,
    Canvas,
}

const LAYOUTS: [Layout; 6] = {
    use Layout::*;
    [Folders, Archives, ContestDay, MoodleFolders, MoodleFlat, Canvas]
};
const PEOPLE: [&str; 7] = ["ana", "Иван Петров", "007", "o'neil", "i.petrov", "Çağrı", "li_wei"];
const ATTEMPTS: [&str; 5] = ["nile.cpp", "a.py", "fast.rs", "sol 2.cpp.txt", "more.zip/b.cpp"];
const OTHER_FILES: [&str; 4] = ["notes.pdf", "Main.pas", "nile.h", "nile.o"];
const HIDDEN: &str = ".old/deep/nile.cpp";
const WRAPPERS: [&str; 6] = ["10 a", "nile", "round.zip", "Desktop", "all.zip", "solutions"];
const BESIDE_WRAPPERS: [&str; 4] = ["Thumbs.db", "desktop.ini", "README.txt", "grades.xlsx"];

impl Layout {
    fn has_ids(self) -> bool {
        matches!(self, Self::MoodleFolders | Self::MoodleFlat | Self::Canvas)
    }

    /// The path in the class of a student's file with this `number`.
    fn path(self, name: &str, id: usize, number: usize, file: &str) -> String {
        let plugin = if file.ends_with(".pdf") { "onlinetext" } else { "file" };
        let late = if number.is_multiple_of(3) { "LATE_" } else { "" };
        match self {
            Self::Folders => format!("{name}/{file}"),
            Self::Archives => format!("{name}.zip/{file}"),
            Self::ContestDay => format!("{name}/nile/{file}"),
            Self::MoodleFolders => format!("{name}_{id}_assignsubmission_{plugin}/{file}"),
            Self::MoodleFlat => format!("{name}_{id}_assignsubmission_{plugin}_{file}"),
            Self::Canvas => format!("{name}_{late}{id}_{id}{number}_{file}"),
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200, rng_seed: RngSeed::Fixed(20), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn every_student_is_found_once_and_every_file_is_judged_or_named(
        layout in select(&LAYOUTS),
        given in select(&["class", "class.zip"]),
        wrappers in prop::collection::vec((select(&WRAPPERS), subsequence(&BESIDE_WRAPPERS, 0..3)), 0..3),
        names in subsequence(&PEOPLE, 2..6),
        has_namesake: bool,
        work in prop::collection::vec((subsequence(&ATTEMPTS, 0..4), subsequence(&OTHER_FILES, 1..3), any::<bool>()), 6),
    ) {
        let (mut class, mut others) = (given.to_owned(), Vec::new());
        let mut archives = usize::from(given.ends_with(".zip"));
        for (wrapper, beside) in wrappers {
            archives += usize::from(wrapper.ends_with(".zip"));
            // The students' own archives need two of the four levels.
            if archives <= 2 {
                others.extend(beside.iter().map(|file| format!("{class}/{file}")));
                class = format!("{class}/{wrapper}");
            }
        }
        let mut names = names;
        let has_namesake = has_namesake && layout.has_ids();
        names.extend(has_namesake.then_some(names[0]));
        let mut expected = BTreeMap::new();
        for (id, (&name, (attempts, other_files, has_more))) in (100..).zip(names.iter().zip(work)) {
            let path = |(number, file)| format!("{class}/{}", layout.path(name, id, number, file));
            let shown = if has_namesake && name == names[0] { format!("{name} ({id})") } else { name.to_owned() };
            expected.insert(shown, (0..).zip(attempts).map(path).collect::<BTreeSet<_>>());
            others.extend((10..).zip(other_files).map(path));
            match layout {
                Layout::ContestDay if has_more => others.push(format!("{class}/{name}/tree/a.cpp")),
                Layout::Folders | Layout::Archives if has_more => others.push(path((20, HIDDEN))),
                _ => {}
            }
        }
        let all = expected.values().flatten().chain(&others);
        let seen = seen(&all.map(|path| (path.clone(), Vec::new())).collect());

        prop_assert_eq!((&seen.class, &seen.errors), (&class, &Vec::new()));
        prop_assert_eq!(seen.students.len(), expected.len(), "{:?}", seen);
        prop_assert_eq!(BTreeMap::from_iter(seen.students), expected);
        for path in others {
            let is_named = seen.passed_over.keys().any(|named| Path::new(&path).starts_with(named));
            prop_assert!(is_named, "{} is not among {:?}", path, seen.passed_over);
        }
    }
}
