//! When there is a diagnosis.

use super::*;

#[test]
fn it_is_on_for_one_file_and_off_for_a_class_and_never_changes_the_score() {
    let dir = dir_with_suite();
    dir.write("class/a", crate::support::shared::executable("subtask/6-count-odd-runs"));
    for (arguments, is_on) in [
        ("class/a", true),
        ("class/a --no-diagnose", false),
        ("class", false),
        ("class --no-diagnose --diagnose", true),
    ] {
        let ran =
            dir.run(&format!("nile judge {arguments} --suite suite --html page.html")).exits(0);
        let (score, cause) =
            (ran.out.find(" 32 ").unwrap(), ran.out.find("Likely cause: assuming unit costs."));
        assert_eq!(cause.map(|cause| score < cause), is_on.then_some(true), "{}", ran.out);
        assert_eq!(dir.read("page.html").contains("assuming unit costs"), is_on);
    }
    assert_eq!(dir.names_in("tmp"), [""; 0]);
}
