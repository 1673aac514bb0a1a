"""Runs a Python submission. Usage: grader.py MODE FILE, where the modes are the keys of MODES."""

import os
import stat
import sys
from types import CodeType, GeneratorType, ModuleType, TracebackType

FUNCTION = "calculate_costs"
STACK_BYTES = 255 << 20
MODE, PATH = sys.argv[1:]
NAME = os.path.basename(PATH)


def compiled() -> CodeType:
    with open(PATH, "rb") as source:
        return compile(source.read(), NAME, "exec", dont_inherit=True)


class WithoutNumbasCache:
    """An import hook. numba's `cache=True` fails without a folder to write to, and nothing may outlast a test."""

    def find_spec(self, name: str, _path: object, _target: object = None) -> None:
        # numba is still being imported then, and has its cache's classes already.
        caching = sys.modules.get("numba.core.caching")
        if name.startswith("numba.") and caching and hasattr(caching, "Cache"):
            caching.Cache.__new__ = lambda *_arguments, **_options: caching.NullCache()


def run_as(name: str) -> ModuleType:
    module = ModuleType(name)
    module.__file__ = PATH
    sys.modules[name] = module
    sys.argv = [PATH]
    exec(compiled(), module.__dict__)  # noqa: S102
    return module


def run_program() -> None:
    run_as("__main__")


def imported() -> ModuleType:
    """The input is the grader's, so the file finds none. A demonstration under `if __name__ == ...` does not run."""
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    return run_as("submission")


def describe_function() -> None:
    function = getattr(imported(), FUNCTION)
    import inspect

    try:
        inspect.signature(function).bind([], [], [], [])
        signature = "the task's"
    except TypeError:
        signature = "its own"
    os.write(1, f"\nsignature: {signature}\n".encode())
    os._exit(0)


def tell_count(count: int) -> None:
    """The judge takes this out of its pipe again. A solution may have closed that, or put the output in its place."""
    try:
        if stat.S_ISFIFO(os.fstat(2).st_mode):
            os.write(2, f"\x01returned {count}\n".encode())
    except OSError:
        pass


def call_function() -> None:
    with open(0, "rb", closefd=False) as stream:
        numbers = list(map(int, stream.read().split()))
    end = 1 + 3 * numbers[0]
    arguments = numbers[1:end:3], numbers[2:end:3], numbers[3:end:3], numbers[end + 1 :]
    costs = getattr(imported(), FUNCTION)(*arguments)
    lines = []
    try:
        lines = [f"{cost}\n" for cost in costs]
    finally:
        # A generator that fails has not returned.
        if lines or not isinstance(costs, GeneratorType):
            tell_count(len(lines))
    sys.stdout.write("".join(lines))


def report(kind: "type[BaseException]", error: BaseException, trace: "TracebackType | None") -> None:
    """A traceback without the grader's frames, and with the submission's lines."""
    import linecache
    import traceback

    with open(PATH, encoding="utf-8", errors="replace") as source:
        linecache.cache[NAME] = (0, None, source.readlines(), NAME)
    while trace and trace.tb_frame.f_code.co_filename != NAME:
        trace = trace.tb_next
    traceback.print_exception(kind, error, trace)
    # The judge takes these out again.
    if issubclass(kind, ImportError):
        sys.stderr.write(f"\x01imported with {sys.executable}\n")
    if issubclass(kind, MemoryError):
        sys.stderr.write("\x01refused memory\n")


MODES = {"check": compiled, "describe": describe_function, "function": call_function, "program": run_program}


def run_with_large_stack() -> None:
    """Windows and macOS give the first thread only a few MiB, whatever the limits say."""
    import threading

    failures: list[BaseException] = []

    def run() -> None:
        try:
            MODES[MODE]()
        except BaseException as failure:  # noqa: BLE001
            failures.append(failure)

    threading.stack_size(STACK_BYTES)
    thread = threading.Thread(target=run)
    thread.start()
    thread.join()
    if failures:
        raise failures[0]


sys.excepthook = report
sys.meta_path.insert(0, WithoutNumbasCache())
if sys.platform in ("win32", "darwin"):
    run_with_large_stack()
else:
    MODES[MODE]()
