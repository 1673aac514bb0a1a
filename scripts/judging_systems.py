#!/usr/bin/env python3
"""Has problemtools, the DMOJ judge and sinol-make load our packages, and compares their scores with `nile judge`'s.

`proofs.sh` installs them and then runs this.
"""

import importlib
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parent.parent
BUNDLED = REPOSITORY / "tests-data/solutions"
OWN_SUITE = REPOSITORY / "tests/stored/format-2"
OWN_ROUND = REPOSITORY / "tests/stored/contest-3"
SYSTEMS = ["Kattis", "sinol", "DMOJ", "nile"]


@dataclass
class Contest:
    name: str
    suite: list[str | Path]
    """The options that choose its suite."""
    seconds: str
    deserved: dict[Path, int]
    """The solutions that are compared, with their scores."""
    task: str = "nile"
    words: set[str] = field(default_factory=lambda: {"Нил"})
    """Of its Bulgarian statement."""
    systems: list[str] = field(default_factory=lambda: SYSTEMS)


CONTESTS = [
    Contest(
        "ioi",
        [],
        "2",
        {
            BUNDLED / "full/sort-union-find.cpp": 100,
            # It fails the sample, which must not cost it its subtask.
            BUNDLED / "subtask/1-all-can-pair.cpp": 6,
            BUNDLED / "subtask/5-linear-dp.cpp": 67,
            BUNDLED / "flawed/gap-infinity-is-legal-d.cpp": 0,
        },
    ),
    Contest(
        "own",
        ["--suite", OWN_SUITE],
        "1",
        {
            BUNDLED / "full/sort-union-find.cpp": 85,
            OWN_SUITE / "solutions/greedy.cpp": 25,
            # In DMOJ it loses subtask 5 only through the subtasks that this depends on.
            OWN_SUITE / "solutions/never-one.cpp": 0,
        },
    ),
]


def run(*command: str | Path, folder: Path | None = None) -> str:
    result = subprocess.run(
        command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False
    )
    if result.returncode:
        sys.exit(f"{result.stdout}\n{command[0]} ended with status {result.returncode}")
    return result.stdout


def own_rounds(nile: str, work: Path) -> list[Contest]:
    """A renamed round of programs with a statement of its own, and a renamed one with a grader for Python."""
    run(nile, "build", "--contest", OWN_ROUND / "contest.toml", "--out", work / "programs")
    programs = {OWN_ROUND / "my-solutions/dp.cpp": 60, OWN_ROUND / "my-solutions/full.py": 100}
    words = {"Лодки", "№1:", "Пролетен", "Дени", "Боби", "брой_a),", "коментар", "излиза.", "Вход"}

    (work / "functions.toml").write_text(
        f"name = 'ferry'\nlanguages = ['cpp', 'python']\nsolutions = '{OWN_SUITE / 'solutions/dp.py'}'\n"
        "time-limit = 4\nmax-tests = 12\n[points]\n1 = 30\n4 = 70\n"
    )
    run(nile, "build", "--contest", work / "functions.toml", "--out", work / "functions")
    functions = {OWN_SUITE / "solutions/dp.py": 100}
    return [
        Contest("programs", ["--suite", work / "programs"], "3", programs, "boats", words),
        Contest("functions", ["--suite", work / "functions"], "4", functions, "ferry", {"Ferry"}, ["Kattis", "nile"]),
    ]


def in_other_languages(nile: str, work: Path) -> list[Contest]:
    """The full solutions in C and Java in either style, and one in Java as an IDE leaves it."""
    full = {language: BUNDLED / f"languages/sort-union-find.{language}" for language in ["c", "java"]}
    from_an_ide = work / "no-skips.java"
    text = full["java"].read_text().replace("nile", "Main").replace("if (i > 0 &&", "if (false &&")
    from_an_ide.write_text(
        "package bg.school; // Решение\n" + text.replace("AC AC AC AC AC AC AC", "AC WA AC WA WA AC WA")
    )
    contests = []
    for style, languages in [("function", ["java"]), ("program", ["c", "java"])]:
        name = f"{style}-in-java"
        (work / f"{name}.toml").write_text(
            f"name = 'rafts'\nstyle = '{style}'\nlanguages = {languages}\nsolutions = '{from_an_ide}'\n"
            "time-limit = 1\nmax-tests = 12\n[points]\n2 = 60\n6 = 40\n"
        )
        run(nile, "build", "--contest", work / f"{name}.toml", "--out", work / name)
        deserved = {full[language]: 100 for language in languages} | {from_an_ide: 40}
        contests.append(Contest(name, ["--suite", work / name], "1", deserved, "rafts", {"Rafts"}, ["Kattis", "nile"]))
    return contests


def let_problemtools_take_any_jdk(work: Path) -> None:
    """It asks for Java 21 by itself, which Debian does not have."""
    (work / "problemtools").mkdir()
    settings = {"java": {"compile": "javac -encoding UTF-8 -sourcepath {path} -d {path} {files}"}}
    (work / "problemtools/languages.yaml").write_text(json.dumps(settings))
    os.environ["XDG_CONFIG_HOME"] = str(work)


def filed_as(solution: Path, folder: Path) -> str | None:
    """Its file's name in a package. One in Java has a folder, and another class."""
    if solution.suffix == ".java":
        return next(folder.rglob(f"*{solution.stem}")).name
    files = folder.rglob(f"*{solution.suffix}")
    return next((path.name for path in files if path.read_bytes() == solution.read_bytes()), None)


def kattis_scores(nile: str, contest: Contest, work: Path) -> list[int]:
    """Every solution in the package must get the result that it is filed under. With -e, a warning fails too."""
    package = work / "kattis" / contest.task
    run(nile, "export", *contest.suite, "--format", "kattis", "--out", package)
    report = run("verifyproblem", package, "-e", "-t", contest.seconds)
    print(report.strip().splitlines()[-1])
    # A font without Cyrillic draws no warning.
    run("problem2pdf", "--quiet", "--language", "bg", "--output", work / "bg.pdf", package)
    if not {*contest.words, "Подзадачи", "Музей"} <= set(run("pdftotext", work / "bg.pdf", "-").split()):
        sys.exit("problemtools typesets the Bulgarian statement without its letters")
    scores = dict(re.findall(r"([\w.-]+) \(.*?\) OK: \w+(?: \((\d+)\))?", report))
    return [int(scores[filed_as(solution, package / "submissions")] or 0) for solution in contest.deserved]


def dmoj_score(solution: Path, task: str, work: Path) -> int:
    init = (work / "dmoj" / task / "init.yml").read_text()
    [(seconds, kilobytes)] = re.findall(r"(\S+) seconds and (\d+) KB", init)
    language = "PY3" if solution.suffix == ".py" else "CPP17"
    submission: list[str | Path] = ["submit", task, language, solution, "-tl", seconds, "-ml", kilobytes]
    report = run("dmoj-cli", "-c", work / "dmoj.yml", "--no-ansi", "-e", language, "--", *submission)
    points = [int(it) for it in re.findall(r"points: (\d+)", init)]
    batches = [set(re.findall(r"Test case +\d+ (\S+)", batch)) for batch in re.split(r"Batch #\d+", report)[1:]]
    if len(batches) != len(points):
        sys.exit(f"{report}\nDMOJ did not judge every batch")
    return sum(worth for worth, verdicts in zip(points, batches, strict=True) if verdicts == {"AC"})


def dmoj_scores(nile: str, contest: Contest, work: Path) -> list[int]:
    run(nile, "export", *contest.suite, "--format", "dmoj", "--out", work / "dmoj" / contest.task)
    runtime = {"g++": shutil.which("g++"), "g++17": shutil.which("g++"), "gcc": shutil.which("gcc")}
    runtime["python3"] = "/usr/bin/python3"
    (work / "dmoj.yml").write_text(json.dumps({"problem_storage_globs": [f"{work}/dmoj/*"], "runtime": runtime}))
    return [dmoj_score(solution, contest.task, work) for solution in contest.deserved]


def sinol_scores(nile: str, contest: Contest, work: Path) -> list[int]:
    """The validator must accept every test in its group, and both PDFs must show the package's points."""
    package = work / "sinol" / contest.task
    run(nile, "export", *contest.suite, "--format", "sinol", "--out", package)

    def sinol_make(*arguments: str) -> None:
        if arguments[0] == "run":
            arguments += ("--python-interpreter-path", sys.executable)
        run(sys.executable, Path(__file__).with_name("sinol_make_offline.py"), *arguments, folder=package)

    sinol_make("inwer", "prog/validator.cpp")
    names = []
    for place, solution in enumerate(contest.deserved):
        name = filed_as(solution, package / "prog")
        if name is None:
            name = f"{contest.task}b9{place}{solution.suffix}"
            shutil.copy(solution, package / "prog" / name)
        names.append(name)
    # It runs every test even after a failure, so the other solutions only compile and try the sample.
    sinol_make("run", "-T", "time", "--ignore-expected", "--tests", f"in/{contest.task}0.in")
    # Half a second is still ample for C++ that passes, and spares minutes of waiting for what does not.
    limit = ["--tl", "0.5"] if all(name.endswith(".cpp") for name in names) else []
    sinol_make("run", "-T", "time", "-c", "1", *limit, "--apply-suggestions", "--solutions", *names)
    config = importlib.import_module("yaml").safe_load((package / "config.yml").read_text())
    first, second = package.glob(f"doc/{contest.task}zad*.pdf")
    for pdf in [first, second]:
        rows = re.findall(r"^ +([1-7]) +(\d+) +[QNWAnн]", run("pdftotext", "-layout", pdf, "-"), re.MULTILINE)
        # The example's table has such a row too.
        if [(int(subtask), int(points)) for subtask, points in rows[:-1]] != list(config["scores"].items()):
            sys.exit(f"{pdf} has the points {rows}, and the package {config['scores']}")
    return [config["sinol_expected_scores"][name]["points"] for name in names]


def nile_scores(nile: str, contest: Contest, _work: Path) -> list[int]:
    report = run(nile, "judge", *contest.suite, *contest.deserved, "--jobs", "1", "--json")
    return [solution["score"] for solution in json.loads(report)["solutions"]]


def compare(nile: str) -> int:
    """Prints the scores, and tells for how many solutions they differ."""
    scores_of = dict(zip(SYSTEMS, [kattis_scores, sinol_scores, dmoj_scores, nile_scores], strict=True))
    # Each system runs one test at a time, and so never starts a test that it will not need.
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
        let_problemtools_take_any_jdk(Path(folder))
        contests, jobs = CONTESTS + own_rounds(nile, Path(folder)) + in_other_languages(nile, Path(folder)), []
        for contest in contests:
            work = Path(folder, f"{contest.name}-packages")
            work.mkdir()
            jobs.append({system: pool.submit(scores_of[system], nile, contest, work) for system in contest.systems})
        results = [{system: job.result() for system, job in of_contest.items()} for of_contest in jobs]

    failures = 0
    print(f"{'solution':40}" + "".join(f"{heading:>10}" for heading in ["deserves", *SYSTEMS]))
    for contest, by_system in zip(contests, results, strict=True):
        for place, (solution, deserved) in enumerate(contest.deserved.items()):
            scores = {system: of_system[place] for system, of_system in by_system.items()}
            cells = [deserved, *(scores.get(system, "-") for system in SYSTEMS)]
            print(f"{contest.name + ': ' + solution.name:40}" + "".join(f"{cell:>10}" for cell in cells))
            failures += set(scores.values()) != {deserved}
    return failures


if __name__ == "__main__":
    sys.exit(1 if compare(sys.argv[1]) else 0)
