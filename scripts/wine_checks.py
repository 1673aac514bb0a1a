#!/usr/bin/env python3
"""Uses the Windows archive under Wine, and fails unless it behaves as on Linux. `wine.sh` prepares for it.

Usage: wine_checks.py ARCHIVE TOOLS, where the folder TOOLS may hold a MinGW and a Python for Windows.
"""

import contextlib
import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from typing import Any

DATA = Path(__file__).resolve().parent.parent / "tests-data"
GCC = "x86_64-w64-mingw32-g++-posix"
SYSTEM_DLLS = (
    r"(kernel32|ntdll|msvcrt|userenv|ws2_32|advapi32|bcryptprimitives|shell32|ole32|combase|api-ms-win-.*)\.dll"
)
# Wine 8 lacks this library, which every Rust program loads.
RANDOM_DLL = """#include <windows.h>
extern "C" BOOLEAN NTAPI SystemFunction036(PVOID, ULONG);
extern "C" __declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) { return SystemFunction036(data, size); }
"""
PROGRAM = """#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>
char *volatile kept;
volatile int zero;
int deep(long n) { volatile char frame[1000]; frame[0] = n; return n ? deep(n - 1) + frame[0] : 0; }
DWORD WINAPI rest(void *) { Sleep(INFINITE); return 0; }
void start_thread() { CreateThread(0, 1 << 16, rest, 0, STACK_SIZE_PARAM_IS_A_RESERVATION, 0); }
void start_copy(char *self) {
    STARTUPINFOA start = {sizeof start};
    PROCESS_INFORMATION made;
    if (!CreateProcessA(self, (char *)"copy rests", 0, 0, TRUE, DETACHED_PROCESS, 0, 0, &start, &made)) exit(9);
}
int main(int count, char **words) { if (count > 1) rest(0); BODY; puts("16\\n11\\n23"); }
"""
# Each is named for its verdict, and comes with words that its report must have.
EXECUTABLES = {
    "AC-plain": ("", ""),
    "AC-deep-recursion": ("deep(50000)", ""),
    "AC-reserves-but-never-touches": ("kept = (char *)malloc(1 << 30)", ""),
    "AC-leaves-a-child": ("start_copy(words[0])", ""),
    "WA-extra-number": ('puts("1")', "1 extra number"),
    "TLE-spins": ("for (;;) zero = 0", "on the clock"),
    "TLE-sleeps-with-a-child": ("start_copy(words[0]); rest(0)", "on the clock"),
    "MLE-heap": ("for (;;) memset(kept = (char *)malloc(1 << 20), 1, 1 << 20)", "512 MiB of memory"),
    "MLE-endless-recursion": ("deep(-1)", "512 MiB of"),
    "OLE-flood": ("static char text[1 << 16]; for (;;) fwrite(text, 1, sizeof text, stdout)", "16 MiB"),
    "RE-exit-status": ("return -1", "exit status -1"),
    "RE-null-pointer": ("*kept = 1", "an invalid memory access"),
    "RE-division": ("zero = count / zero", "a division by zero"),
    "RE-abort": ("abort()", "failed assertion"),
    "RE-many-threads": ("for (int i = 0; i < 300; i++) start_thread(); rest(0)", "too many threads"),
}
FUNCTION = """#include <bits/stdc++.h>
using namespace std;
int table[3];
int deep(int n) { return deep(n) + 1; }
vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E) {
    BODY;
    return {16, 11, 23};
}
"""
# Each comes with the line and the words of its diagnosis.
CRASHES = {
    "null": ("int *volatile none = 0; *none = 1", 6, "a bad pointer"),
    "index": ("table[W.size() << 26] = 1", 6, "outside an array"),
    "at": ("W.at(9) = 1", 6, "Index 9 is outside"),
    "assert": ("assert(W.empty())", 6, "Its own assertion fails"),
    "recursion": ("int (*volatile call)(int) = deep; call(1)", 4, "The stack overflows"),
}


class Machine:
    """A Windows whose user has Cyrillic letters and a space in the name."""

    def __init__(self, work: Path, archive: Path) -> None:
        self.home = work / "wine/drive_c/Мария Иванова"
        self.environment = os.environ | {
            "WINEPREFIX": str(work / "wine"),
            "WINEDEBUG": "-all",
            # Wine would start its debugger on a crash, and offer to download .NET.
            "WINEDLLOVERRIDES": "winedbg.exe=d;mscoree=d;mshtml=d",
            "WINEPATH": r"C:\Мария Иванова\nile",
            "LC_ALL": "C.UTF-8",
        }
        subprocess.run(["wineboot", "--init"], env=self.environment, capture_output=True, check=True)
        (self.home / "temp").mkdir(parents=True)
        zipfile.ZipFile(archive).extractall(self.home / "nile")
        self.compile(RANDOM_DLL, "../windows/system32/bcryptprimitives.dll", "-shared", "-static")
        for name in ["TEMP", "TMP"]:
            self.run("reg", "add", r"HKCU\Environment", "/f", "/v", name, "/d", r"C:\Мария Иванова\temp")
        subprocess.run(["wineserver", "--wait"], env=self.environment, check=True)
        # It stays, so that no command waits for Wine to start.
        subprocess.run(["wineserver", "--persistent"], env=self.environment, check=True)
        subprocess.run(
            ["wineboot"], env=self.environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True
        )

    def stop(self) -> None:
        subprocess.run(["wineserver", "--kill"], env=self.environment, check=False)

    def write(self, name: str, text: str) -> None:
        (self.home / name).parent.mkdir(parents=True, exist_ok=True)
        (self.home / name).write_text(text)

    def compile(self, source: str, name: str, *flags: str) -> None:
        (self.home / name).parent.mkdir(exist_ok=True)
        subprocess.run(
            [GCC, "-O1", "-w", *flags, "-xc++", "-", "-o", self.home / name], input=source.encode(), check=True
        )

    def run(self, *command: str, status: int = 0) -> bytes:
        """Its standard output, or with another status than 0 its standard error."""
        ran = subprocess.run(
            ["wine", *command], cwd=self.home, env=self.environment, input=b"", capture_output=True, check=False
        )
        require(
            ran.returncode == status, f"{command} ended with {ran.returncode}: {ran.stderr.decode(errors='replace')}"
        )
        return ran.stderr if status else ran.stdout

    def running(self) -> int:
        """How many processes work in the judge's temporary folder. Wine's tasklist does not tell."""
        count = 0
        for process in Path("/proc").glob("[0-9]*"):
            with contextlib.suppress(OSError):
                count += (process / "cwd").readlink().is_relative_to(self.home / "temp")
        return count

    def judge(self, *arguments: str) -> dict[str, Any]:
        """Each solution's results, by its file's name without the extension."""
        results = json.loads(self.run("nile", "judge", "--no-sandbox", "--json", *arguments))
        require(results["timed_by"] == "clock", "Wine tells CPU time now, so the clock's words here are outdated")
        return {re.split(r"[\\/.]", solution["path"])[-2]: solution for solution in results["solutions"]}


def require(holds: object, otherwise: object) -> None:
    if not holds:
        sys.exit(f"FAILED: {otherwise}")


def check_tools(machine: Machine) -> None:
    for program in (machine.home / "nile").glob("*.exe"):
        listing = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", program], text=True)
        needed = re.findall(r"DLL Name: (\S+)", listing)
        require(needed and all(re.fullmatch(SYSTEM_DLLS, name.lower()) for name in needed), f"{program} needs {needed}")
    print("the programs need only Windows's own DLLs")
    pinned = [line.split("  ") for line in (DATA / "checksums.txt").read_text().splitlines()]
    for checksum, command in pinned:
        require(hashlib.sha256(machine.run(*command.split())).hexdigest() == checksum, f"{command} gives other bytes")
    print(f"gen gives all {len(pinned)} pinned checksums")
    print("nile build:", machine.run("nile", "build").decode().splitlines()[-1])
    print("validator:", machine.run("validator", "nile-suite").decode().splitlines()[-1])
    refusal = machine.run("nile", "export", "--format", "kattis", "--out", "kattis", status=2).decode()
    require(".zip" in refusal and not (machine.home / "kattis").exists(), refusal)
    machine.run("nile", "export", "--format", "kattis", "--out", "kattis.zip")
    print("a Kattis folder is refused for its links, and the archive is made")
    hint = machine.run("nile", "hint", "5", "--locale", "bg").decode()
    require(hint.startswith("Подзадача 5"), hint)
    machine.run("nile", "explain", "--html", "урок.html")
    require("<svg" in (machine.home / "урок.html").read_text(), "the page of nile explain has no drawing")
    print("a hint is printed in Bulgarian, and the example is drawn")


def check_executables(machine: Machine) -> None:
    for name, (body, _) in EXECUTABLES.items():
        machine.compile(PROGRAM.replace("BODY", body), f"клас 9/{name}.exe", "-static")
    require(
        b"safe for your own code" in machine.run("nile", "judge", "клас 9", status=2), "it ran without --no-sandbox"
    )
    results = machine.judge("клас 9", "--suite", "my sample", "--memory-limit", "512", "--time-limit", "3")
    for name, (_, words) in EXECUTABLES.items():
        verdict, failure = results[name]["tests"][0]["verdict"], results[name]["smallest_failure"]
        report = failure["report"] if failure else ""
        require(verdict == name.split("-")[0] and words in report, f"{name} got {verdict}: {report}")
        print(f"{name:32}{verdict:5}{report.partition(chr(10))[0]}")
    require(machine.running() == 0, "a process is left")
    require(not any((machine.home / "temp").iterdir()), "a temporary file is left")

    command = results["WA-extra-number"]["smallest_failure"]["command"]
    machine.write("printed.cmd", f"@{command}\n")
    require(machine.run("cmd", "/c", "printed.cmd") == (machine.home / "my sample/0.in").read_bytes(), command)
    print(f"cmd runs the printed command: {command}")

    assets = DATA.parent / "problem/assets"
    full = (DATA / "solutions/full/sort-union-find.cpp").read_text()
    machine.compile(full, "full.exe", "-static", "-std=gnu++20", f"-I{assets}", str(assets / "grader.cpp"))
    score = machine.judge("full.exe", "--suite", "nile-suite")["full"]["score"]
    require(score == 100, f"a right solution scores {score}")
    print("a right solution scores 100 on the whole suite")

    machine.compile("#include <iostream>\nint main() { std::cout << 1; }", "needs-dll.exe")
    error = machine.run("nile", "judge", "--no-sandbox", "--suite", "my sample", "needs-dll.exe", status=2).decode()
    require("a DLL that it needs is missing" in error, error)
    print("a program whose DLL is missing gets no verdict")


def check_killed_judge(machine: Machine) -> None:
    command = ["wine", "nile", "judge", "--no-sandbox", "--suite", "my sample", "--time-limit", "100s"]
    judge = subprocess.Popen(
        [*command, r"клас 9\TLE-sleeps-with-a-child.exe"],
        cwd=machine.home,
        env=machine.environment,
        stderr=subprocess.DEVNULL,
    )

    def wait_for(count: int) -> None:
        deadline = time.monotonic() + 30
        while machine.running() != count:
            require(time.monotonic() < deadline, f"there never were {count} processes")
            time.sleep(0.1)

    wait_for(2)
    judge.kill()
    judge.wait()
    wait_for(0)
    print("no process outlives a judge that is killed")


def install_tools(machine: Machine, tools: Path) -> list[str]:
    """The options that name them. Neither is in PATH, so the compiler's DLLs must be found without it."""
    shutil.copytree(tools / "Library/mingw-w64", machine.home / "mingw")
    return ["--compiler", r"mingw\bin\g++.exe", "--python", f"Z:{tools / 'python.exe'}", "--time-limit", "5"]


def check_sources(machine: Machine, options: list[str]) -> None:
    linear = (DATA / "solutions/subtask/5-linear-dp.cpp").read_text()
    machine.write("решения/линейно.cpp", linear)
    machine.write("huge.cpp", "char table[1950 << 20];\nint main(int count, char **) { return table[count]++; }\n")
    said = machine.run("nile", "judge", "--no-sandbox", "huge.cpp", "--suite", "my sample", *options, status=2).decode()
    require("so it compiles with -std=gnu++1" in said and "its global arrays" in said, said)
    print("an old compiler gets an older standard, and global arrays that cannot be loaded are named")
    for kind in ["int", "long"]:
        machine.write(f"решения/{kind}.cpp", linear.replace("least[i] + s[i].a", f"{kind}(least[i]) + {kind}(s[i].a)"))
    results = machine.judge("решения", "--suite", "nile-suite", "--subtask", "5", "--diagnose", *options)
    require(results["линейно"]["score"] == 20, results["линейно"])
    print("a C++ source gets its subtask")
    for kind, words in [("int", "does not fit in an int"), ("long", "does not fit in a long")]:
        causes = results[kind]["causes"]
        require(causes and causes[0]["id"] == "overflow" and causes[0]["line"] and words in causes[0]["text"], causes)
        print(f"{kind:12}{causes[0]['text']}")

    for name, (body, _, _) in CRASHES.items():
        machine.write(f"mixed/{name}.cpp", FUNCTION.replace("BODY", body))
    machine.write("mixed/short.cpp", FUNCTION.replace("BODY", "return {16}"))
    recursion = (
        "import functools, sys\nsys.setrecursionlimit(10**6)\ndeep = functools.cache(lambda n: n and deep(n - 1))\n"
    )
    machine.write(
        "mixed/функция.py", f"{recursion}def calculate_costs(W, A, B, E):\n    return [16, 11, 23 + deep(10**5)]\n"
    )
    machine.write("mixed/program.py", "import sys\ninput()\nprint(16, 11, 23)\nsys.exit(0)\n")
    machine.write("mixed/raises.py", "def calculate_costs(W, A, B, E):\n    return [A[9]]\n")
    shutil.make_archive(str(machine.home / "mixed"), "zip", machine.home / "mixed")
    results = machine.judge("mixed.zip", "--suite", "my sample", "--diagnose", "--memory-limit", "400", *options)
    for name in ["функция", "program"]:
        require(results[name]["tests"][0]["verdict"] == "AC", results[name])
    print("Python runs as a function, with deep recursion, and as a program")
    require("returned 1 value" in results["short"]["smallest_failure"]["report"], results["short"])
    for name, (_, line, words) in [*CRASHES.items(), ("raises", ("", 2, "IndexError"))]:
        causes = results[name]["causes"]
        require(any(cause["line"] == line and words in cause["text"] for cause in causes), f"{name}: {causes}")
        print(f"{name:12}line {line}: {causes[0]['text']}")


def check_styles(machine: Machine, options: list[str]) -> None:
    machine.write("styles/function.cpp", FUNCTION.replace("BODY", ""))
    machine.write("styles/program.cpp", PROGRAM.replace("BODY", ""))
    shutil.copytree(machine.home / "my sample", machine.home / "styled")
    for style, other in [("function", "program"), ("program", "function")]:
        contest = {"points": {"7": 1}, "time_limit_ms": 2000, "style": style}
        machine.write("styled/suite.json", json.dumps({"format": 3, "contest": contest, "tests": []}))
        results = machine.judge("styles", "--suite", "styled", *options)
        require(results[style]["score"] == 1 and "takes only" in results[other]["compile_error"], results)
    print("a contest's style is held with MinGW's linker")


def check_round(machine: Machine, options: list[str]) -> None:
    machine.write("мои headers/last.h", "#define LAST 23\n")
    machine.write("кръг/Ана/header.cpp", "#include <last.h>\n" + FUNCTION.replace("BODY", "return {16, 11, LAST}"))
    machine.write("кръг/Борис/raises.py", "import json\njson.loads('')\n")
    arguments = ["кръг", "--suite", "my sample", "--keep", "пазени", "--feedback", "страници", *options]
    arguments.append("--extra-flags=-I'мои headers'")

    def reused() -> dict[str, tuple[bool, str]]:
        results = machine.judge(*arguments)
        return {name: (result["reused"], result["tests"][0]["verdict"]) for name, result in results.items()}

    runs = [reused(), reused()]
    machine.write("мои headers/last.h", "#define LAST 24\n")
    runs.append(reused())
    expected = [
        {"header": (False, "AC"), "raises": (False, "RE")},
        {"header": (True, "AC"), "raises": (False, "RE")},
        {"header": (False, "WA"), "raises": (False, "RE")},
    ]
    require(runs == expected, runs)
    print("saved results are reused until a header changes")
    page = (machine.home / "страници/Борис.html").read_text()
    require("<mark><b>2</b>" in page and not re.search(r"Мария|Ана|windows-tools", page), page)
    print("a student's page marks the line, and has no path of the coach's")


def main() -> None:
    archive, tools = map(Path, sys.argv[1:])
    with tempfile.TemporaryDirectory() as work:
        machine = Machine(Path(work), archive)
        try:
            machine.run("nile", "start", "start")
            for name, own in [("example.in", "0.in"), ("example.out", "0.ans")]:
                machine.write(f"my sample/{own}", (machine.home / "start" / name).read_text())
            check_tools(machine)
            check_executables(machine)
            check_killed_judge(machine)
            if (tools / "python.exe").exists():
                options = install_tools(machine, tools)
                check_sources(machine, options)
                check_styles(machine, options)
                check_round(machine, options)
            else:
                print("SKIPPED: no source was judged, since there is no MinGW and no Python for Windows")
        finally:
            machine.stop()


if __name__ == "__main__":
    main()
