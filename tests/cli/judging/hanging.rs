//! A compiler that never ends. It takes two minutes, but no core.

use super::{ECHO_ANSWERS, assert_verdicts_match_names, dir_with_sample, program, script};

#[test]
#[ignore = "is slow"]
fn a_compiler_that_hangs_is_an_error_and_no_verdict() {
    let dir = dir_with_sample();
    script(&dir, "hangs", "grep -qs HANG nile_submission.cpp && sleep 600\nexec g++ \"$@\"");
    dir.write("class/a.cpp", program("// HANG", "")).write("class/AC-other", ECHO_ANSWERS);
    let ran = dir.run("nile judge class --suite sample --json --compiler ./hangs").exits(2);
    let results = ran.says("a.cpp was not judged: the compiler was still asleep or blocked").json();
    assert_verdicts_match_names(&results, 1);
}
