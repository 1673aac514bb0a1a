use std::process::Command;

use crate::support::{LONG_DEADLINE, Ran, TestDir, in_repository, start};

#[test]
#[ignore = "makes a release build; scripts/proofs.sh runs it"]
fn the_release_archive_works_elsewhere() {
    let dir = TestDir::new();
    let mut script = Command::new(in_repository("scripts/release.sh"));
    let packing = start(script.arg(dir.path("dist")).arg("linux"));
    let archive = Ran::within(LONG_DEADLINE, packing).exits(0).out;
    Ran::of(dir.command("tar --strip-components=1 -xf").arg(archive.trim_end())).exits(0);

    assert_eq!(dir.names_in("bin"), ["checker", "gen", "nile", "solver", "validator"]);
    for program in dir.names_in("bin") {
        let headers =
            dir.run(&format!("readelf --program-headers --dynamic bin/{program}")).exits(0).out;
        assert!(
            !headers.contains("INTERP") && !headers.contains("NEEDED"),
            "{program} is not static"
        );
        for file in [
            format!("man/man1/{program}.1"),
            format!("bash-completion/completions/{program}"),
            format!("zsh/site-functions/_{program}"),
        ] {
            assert!(dir.read(&format!("share/{file}")).contains(&program));
        }
    }
    dir.run("env -i bin/nile build").exits(0);
    dir.run("env -i bin/validator nile-suite").exits(0).prints(" valid, 0 invalid");
    let manual = "share/doc/nile-toolkit";
    assert_eq!(dir.names_in(&format!("{manual}/package/analysis")), ["bg.pdf", "en.pdf"]);
    dir.write(
        "a.cpp",
        dir.read(&format!("{manual}/tests-data/solutions/subtask/1-all-can-pair.cpp")),
    );
    dir.run("./bin/nile judge a.cpp --suite nile-suite").exits(0).prints("6 of 100 points");
}
