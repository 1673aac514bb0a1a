//! `include_dir!` does not notice files that are added or removed.

fn main() {
    for folder in ["cases", "solutions"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
