"""Runs a Python submission: as a whole program if it reads the input itself, otherwise through calculate_costs."""

import os
import sys
from types import CodeType, ModuleType, TracebackType

FUNCTION = "calculate_costs"
PATH = sys.argv[1]
NAME = os.path.basename(PATH)


def names_in(code: CodeType) -> "set[str]":
    names = set(code.co_names)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            names |= names_in(constant)
    return names


def wait_for_threads() -> None:
    """Whole programs often do all their work in a thread with a larger stack."""
    threading = sys.modules.get("threading")
    for thread in threading.enumerate() if threading else []:
        if threading and not thread.daemon and thread is not threading.current_thread():
            thread.join()


def is_input_untouched() -> bool:
    try:
        return os.lseek(0, 0, os.SEEK_CUR) == 0
    except OSError:
        return False


def has_printed() -> bool:
    try:
        sys.stdout.flush()
        return os.fstat(1).st_size > 0
    except (OSError, ValueError):
        return True


def grade(module: ModuleType) -> None:
    numbers = list(map(int, sys.stdin.buffer.read().split()))
    end = 1 + 3 * numbers[0]
    costs = getattr(module, FUNCTION)(numbers[1:end:3], numbers[2:end:3], numbers[3:end:3], numbers[end + 1 :])
    sys.stdout.write("".join([f"{cost}\n" for cost in costs]))


def report(kind: "type[BaseException]", error: BaseException, trace: "TracebackType | None") -> None:
    """A traceback without the grader's frames, and with the submission's lines."""
    import linecache
    import traceback

    with open(PATH, encoding="utf-8", errors="replace") as source:
        linecache.cache[NAME] = (0, None, source.readlines(), NAME)
    while trace and trace.tb_frame.f_code.co_filename != NAME:
        trace = trace.tb_next
    traceback.print_exception(kind, error, trace)


def main() -> None:
    sys.excepthook = report
    with open(PATH, "rb") as source:
        code = compile(source.read(), NAME, "exec", dont_inherit=True)
    if "--check" in sys.argv[2:]:
        return

    # A function's file is imported, so that a demonstration under `if __name__ == "__main__"` stays out of the output.
    is_function = FUNCTION in code.co_names and not names_in(code) & {"input", "stdin"}
    module = ModuleType("submission" if is_function else "__main__")
    module.__file__ = PATH
    sys.modules[module.__name__] = module
    sys.argv = [PATH]
    exec(code, module.__dict__)  # noqa: S102
    wait_for_threads()
    if hasattr(module, FUNCTION) and is_input_untouched() and (is_function or not has_printed()):
        grade(module)


main()
