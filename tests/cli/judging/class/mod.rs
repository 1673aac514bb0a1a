//! A class as a coach gets it: nobody is lost, and nothing else is taken for an entrant.

mod archives;
mod clutter;
mod feedback;
mod interrupted;
mod keep;
mod media;
mod students;

use std::io::Read;

use serde_json::Value;

use super::{ECHO_ANSWERS, dir_with_sample};
use crate::support::TestDir;

const WRONG: &str = "#!/bin/sh\necho 1 2 3\n";
const RIGHT_IN_PYTHON: &str = "print(16, 11, 23)\n";
const RIGHT_IN_CPP: &str = "#include <cstdio>\nint main() { puts(\"16 11 23\"); }\n";

fn dir_with(files: &[(&str, &str)]) -> TestDir {
    let dir = dir_with_sample();
    for (name, content) in files {
        dir.write(&format!("class/{name}"), content);
    }
    dir
}

/// The text in `field` of each object in the list.
fn each<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    list.as_array().unwrap().iter().map(|object| object[field].as_str().unwrap()).collect()
}

fn scores(results: &Value) -> Vec<(&str, Option<u64>)> {
    let students = results["students"].as_array().unwrap().iter();
    students.map(|student| (student["name"].as_str().unwrap(), student["score"].as_u64())).collect()
}

/// With the headings first.
fn csv_rows(dir: &TestDir, name: &str) -> Vec<Vec<String>> {
    let reader = csv::ReaderBuilder::new().has_headers(false).from_path(dir.path(name)).unwrap();
    reader.into_deserialize().map(Result::unwrap).collect()
}

fn part_of_workbook(dir: &TestDir, name: &str, part: &str) -> String {
    let mut workbook = zip::ZipArchive::new(std::fs::File::open(dir.path(name)).unwrap()).unwrap();
    let mut text = String::new();
    workbook.by_name(&format!("xl/{part}.xml")).unwrap().read_to_string(&mut text).unwrap();
    text
}
