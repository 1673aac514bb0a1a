#!/usr/bin/env python3
"""Has problemtools, the DMOJ judge and sinol-make load our packages, and compares their scores with `nile judge`'s.

`judging-systems.sh` installs them and then runs this.
"""

import importlib
import json
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SOLUTIONS = Path(__file__).resolve().parent.parent / "tests-data/solutions"
# The first of the partial ones fails the sample, which must not cost it its subtask.
COMPARED = {
    "full/sort-union-find.cpp": 100,
    "subtask/1-all-can-pair.cpp": 6,
    "subtask/5-linear-dp.cpp": 67,
    "flawed/gap-infinity-is-legal-d.cpp": 0,
}


def run(*command: str | Path, folder: Path | None = None) -> str:
    result = subprocess.run(
        command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False
    )
    if result.returncode:
        sys.exit(f"{result.stdout}\n{command[0]} ended with status {result.returncode}")
    return result.stdout


def kattis_scores(nile: str, work: Path) -> dict[str, int]:
    """The score of every solution in the package, by file name. With -e, a warning fails the run too."""
    package = work / "kattis/nile"
    run(nile, "export", "--format", "kattis", "--out", package)
    report = run("verifyproblem", package, "-e", "-t", "2")
    print(report.strip().splitlines()[-1])
    # A font without Cyrillic draws no warning.
    run("problem2pdf", "--quiet", "--language", "bg", "--output", work / "bg.pdf", package)
    if not {"Нил", "Подзадачи", "Музей"} <= set(run("pdftotext", work / "bg.pdf", "-").split()):
        sys.exit("problemtools typesets the Bulgarian statement without its letters")
    return {
        name: int(score or 0) for name, score in re.findall(r"([\w-]+\.cpp) \(C\+\+\) OK: \w+(?: \((\d+)\))?", report)
    }


def dmoj_score(solution: Path, work: Path) -> int:
    init = (work / "dmoj/nile/init.yml").read_text()
    [(seconds, kilobytes)] = re.findall(r"(\S+) seconds and (\d+) KB", init)
    submission: list[str | Path] = ["submit", "nile", "CPP17", solution, "-tl", seconds, "-ml", kilobytes]
    report = run("dmoj-cli", "-c", work / "dmoj.yml", "--no-ansi", "-e", "CPP17", "--", *submission)
    points = [int(it) for it in re.findall(r"points: (\d+)", init)]
    batches = [set(re.findall(r"Test case +\d+ (\S+)", batch)) for batch in re.split(r"Batch #\d+", report)[1:]]
    if len(batches) != len(points):
        sys.exit(f"{report}\nDMOJ did not judge every batch")
    return sum(worth for worth, verdicts in zip(points, batches, strict=True) if verdicts == {"AC"})


def dmoj_scores(nile: str, work: Path) -> dict[str, int]:
    """The scores of the compared solutions, by file name."""
    run(nile, "export", "--format", "dmoj", "--out", work / "dmoj/nile")
    runtime = {"g++": shutil.which("g++"), "g++17": shutil.which("g++"), "gcc": shutil.which("gcc")}
    (work / "dmoj.yml").write_text(json.dumps({"problem_storage_globs": [f"{work}/dmoj/*"], "runtime": runtime}))
    return {Path(name).name: dmoj_score(SOLUTIONS / name, work) for name in COMPARED}


def sinol_scores(nile: str, work: Path) -> dict[str, int]:
    """The scores of the compared solutions, by file name. The validator must accept every test in its group."""
    package = work / "sinol/nile"
    run(nile, "export", "--format", "sinol", "--out", package)

    def sinol_make(*arguments: str) -> None:
        run(sys.executable, Path(__file__).with_name("sinol_make_offline.py"), *arguments, folder=package)

    sinol_make("inwer")
    # It runs every test even after a failure, so the other solutions only compile and try the sample.
    sinol_make("run", "-T", "time", "--ignore-expected", "--tests", "in/nile0.in")
    filed = {path.read_bytes(): path.name for path in (package / "prog").iterdir()}
    names = {Path(name).name: filed[(SOLUTIONS / name).read_bytes()] for name in COMPARED}
    # A quarter of the time limit is still ample for what passes, and spares minutes of waiting for what does not.
    sinol_make("run", "-T", "time", "-c", "1", "--tl", "0.5", "--apply-suggestions", "--solutions", *names.values())
    config = importlib.import_module("yaml").safe_load((package / "config.yml").read_text())
    return {name: config["sinol_expected_scores"][there]["points"] for name, there in names.items()}


def nile_scores(nile: str, _work: Path) -> dict[str, int]:
    """The scores of the compared solutions, by file name."""
    report = run(nile, "judge", *(SOLUTIONS / name for name in COMPARED), "--jobs", "1", "--json")
    return {Path(solution["path"]).name: solution["score"] for solution in json.loads(report)["solutions"]}


def main() -> int:
    nile = sys.argv[1]
    systems = {"Kattis": kattis_scores, "sinol": sinol_scores, "DMOJ": dmoj_scores, "nile": nile_scores}
    # Each system runs one test at a time, and so never starts a test that it will not need.
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
        results = list(pool.map(lambda scores_of: scores_of(nile, Path(folder)), systems.values()))

    failures = 0
    print(f"{'solution':40}" + "".join(f"{heading:>10}" for heading in ["deserves", *systems]))
    for name, deserved in COMPARED.items():
        scores = [deserved, *(result[Path(name).name] for result in results)]
        print(f"{name:40}" + "".join(f"{score:10}" for score in scores))
        failures += len(set(scores)) > 1
    print(f"{len(COMPARED) - failures} passed, {failures} failed")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
