//! Zip archives in place of folders of tests, and archives that must be refused.

use crate::support::{SAMPLE, SAMPLE_ANSWERS, TestDir, patched, zipped};

const INPUT: &[u8] = SAMPLE.as_bytes();

#[test]
fn an_archive_of_tests_works_as_its_folder_does() {
    let dir = TestDir::new();
    let entries = [
        ("nile/tests/01", INPUT),
        ("nile/tests/01.a", SAMPLE_ANSWERS.as_bytes()),
        ("nile\\tests\\02", b"1\n5 3 1\n1\n7\n"),
        ("nile/notes.txt", b"notes"),
        ("__MACOSX/nile/tests/._01", b"\0\x05"),
    ];
    dir.write("Tests.ZIP", zipped(&entries));
    dir.run("validator Tests.ZIP")
        .exits(0)
        .prints("ok Tests.ZIP/nile/tests/02: N = 1")
        .prints("2 inputs: 2 valid")
        .says("1 file among the tests is not used:\n  Tests.ZIP/nile/notes.txt is left out");
    assert_eq!(dir.run("validator --fix Tests.ZIP/nile/tests/01").exits(0).out, SAMPLE);
    dir.run("nile verify --no-solutions --suite Tests.ZIP")
        .prints("2 tests, all valid")
        .prints("Tests.ZIP/nile/notes.txt");

    assert_eq!(dir.names_in("tmp"), [""; 0]);
}

#[test]
fn errors_name_the_place_in_the_archive() {
    let dir = TestDir::new();
    dir.write("t.zip", zipped(&[("1.in", INPUT), ("1.out", b"16 11 24"), ("2.in", b"0\n")]));
    dir.run("validator t.zip").exits(3).says("FAIL t.zip/2.in: line 1");
    dir.run("validator t.zip/3.in").exits(2).says("error: t.zip/3.in: cannot be read");
    dir.run("nile verify --no-solutions --suite t.zip")
        .exits(1)
        .prints("  t.zip/1.out: the answer to query 2");
    dir.run("nile export --format cms --out nile --suite t.zip")
        .exits(2)
        .says(" t.zip/1.out: the answer to query 2");
    dir.run("nile build --extra t.zip").exits(2).says(" t.zip/1.out: the answer to query 2");
}

#[test]
fn nothing_is_written_outside_the_temporary_folder() {
    let dir = TestDir::new();
    let absolute = dir.path("absolute.in").to_string_lossy().into_owned();
    let mut archive = zip::ZipWriter::new_append(std::io::Cursor::new(zipped(&[
        ("../up.in", INPUT),
        ("a/../../../further.in", INPUT),
        ("..\\..\\windows.in", INPUT),
        (&absolute, INPUT),
    ])))
    .unwrap();
    let options = zip::write::SimpleFileOptions::default();
    archive.add_symlink("door", dir.path("").to_string_lossy(), options).unwrap();
    archive.add_symlink("secret.in", "../../secret", options).unwrap();
    archive.start_file("door/through", options).unwrap();
    dir.write("t.zip", archive.finish().unwrap().into_inner()).write("secret", SAMPLE);
    let before = dir.snapshot("");
    dir.run("validator t.zip")
        .exits(0)
        .prints("1 input: 1 valid")
        .says("up.in is left out: it is an entry whose name leads out of the archive")
        .says("secret.in is left out: it is a link to no file of the archive");
    assert_eq!(dir.snapshot(""), before);
}

#[test]
fn entries_with_one_name_do_not_vanish() {
    let dir = TestDir::new();
    let entries =
        [("one.in", &b"0\n"[..]), ("two.in", INPUT), ("a/b.in", INPUT), ("a\\b.in", INPUT)];
    dir.write("t.zip", patched(zipped(&entries), b"two.in", b"one.in"))
        .run("validator t.zip")
        .exits(0)
        .prints("t.zip/a/b (2).in")
        .prints("3 inputs: 3 valid")
        .says(
            "t.zip/one.in is left out: it is an entry that a later one with the same name replaces",
        );
}

#[test]
fn an_archive_past_a_limit_or_beyond_reading_is_refused() {
    const SIZE: u32 = 0x0001_E241;
    let claiming = |size: u32| {
        patched(
            zipped(&[("a.in", &[b' '; SIZE as usize])]),
            &SIZE.to_le_bytes(),
            &size.to_le_bytes(),
        )
    };
    let deep: Vec<String> =
        (0..101).map(|index| format!("{index}/{}a.in", "d/".repeat(1000))).collect();
    let deep: Vec<(&str, &[u8])> = deep.iter().map(|name| (&**name, INPUT)).collect();
    let plain = zipped(&[("a.in", INPUT)]);
    let mut encrypted = plain.clone();
    let flags = 8 + encrypted.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    encrypted[flags] |= 1;
    for (archive, cause) in [
        (claiming(3 << 30), "unpacking it would pass the size limit of 2048 MiB"),
        (claiming(10), "a.in in it cannot be unpacked"),
        (zipped(&deep), "unpacking it would pass the limit of 100000 entries"),
        (encrypted, "is protected by a password"),
        (plain[..plain.len() - 30].to_vec(), "is not a zip archive, or is damaged"),
        (Vec::new(), "is not a zip archive, or is damaged"),
    ] {
        let dir = TestDir::new();
        for command in ["validator", "nile verify --no-solutions --suite", "nile build --extra"] {
            dir.write("t.zip", &archive)
                .run(&format!("{command} t.zip"))
                .exits(2)
                .says(&format!("t.zip: {cause}"));
        }
        assert_eq!(
            (dir.names_in(""), dir.names_in("tmp")),
            (vec!["t.zip".to_owned(), "tmp".to_owned()], vec![])
        );
    }
}

#[test]
fn an_archive_of_another_format_is_to_be_unpacked_first() {
    let dir = TestDir::new();
    dir.test("tests/1", SAMPLE).run("tar czf t.tar.gz tests").exits(0);
    dir.run("tar cf t.tar tests").exits(0);
    for (file, format) in [("t.tar.gz", "gzip"), ("t.tar", "tar")] {
        for command in ["validator", "nile judge", "nile export --format cms --out x --suite"] {
            dir.run(&format!("{command} {file}")).exits(2).says(&format!(
                "{file}: is packed with {format}, and only zip archives can be read; unpack it"
            ));
        }
    }
}

#[test]
fn the_inputs_that_try_a_kattis_packages_validator_are_no_tests() {
    let dir = TestDir::new();
    let entries = [("p/data/secret/1.in", INPUT), ("p/data/invalid_input/1.in", b"0\n")];
    dir.write("p.zip", zipped(&entries));
    dir.run("nile verify --no-solutions --suite p.zip")
        .prints("1 test, all valid")
        .prints("1.in is left out: it is a test of the package's validators");
    dir.run("validator p.zip/p/data/invalid_input").exits(3);
}
