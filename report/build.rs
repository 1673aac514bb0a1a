//! Cargo does not know that a new catalogue changes what `include_dir!` embeds.

fn main() {
    println!("cargo::rerun-if-changed=locales");
}
