use std::process::Command;

use crate::support::{Ran, TestDir, in_repository};

#[test]
#[ignore = "makes a static release build, which takes minutes; .ci/run runs it"]
fn the_release_archive_works_elsewhere() {
    let dir = TestDir::new();
    let archive = Ran::from(
        Command::new(in_repository("scripts/release.sh"))
            .arg(dir.path("dist"))
            .arg("linux")
            .output()
            .unwrap(),
    )
    .exits(0)
    .out;
    Ran::from(
        dir.command("tar --strip-components=1 -xf").arg(archive.trim_end()).output().unwrap(),
    )
    .exits(0);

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
    dir.write(
        "a.cpp",
        std::fs::read(in_repository("tests-data/solutions/subtask/1-all-can-pair.cpp")).unwrap(),
    );
    dir.run("./bin/nile judge a.cpp --suite nile-suite").exits(0).prints("6 of 100 points");
}
