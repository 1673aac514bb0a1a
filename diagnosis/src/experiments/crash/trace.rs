//! Reads what sanitizers, libraries, Java, Python and Rust say when they stop a program.

use nile_judge::{Line, Source, pattern};
use nile_problem::escape;

use crate::WhatHappened::{self, *};
use crate::{PythonError, RuntimeFault};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    IntOverflow,
    /// In a type that the report does not name.
    Overflow,
    /// Other undefined behaviour that a program can live through.
    Undefined,
    /// A use of memory that is not the program's own.
    BadRead,
    BadWrite,
    /// The library's checks stop at it. Without them the program might go on.
    Misuse,
    /// It ends any build.
    Fatal,
    /// The stack is full of one call.
    Recursion,
    Stack,
    Allocation,
    Time,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Trace {
    pub(super) kind: Kind,
    pub(super) fault: RuntimeFault,
    pub(super) line: Option<Line>,
}

/// The first line of a report. Before the watcher's own line may stand the reason for an abort.
const REPORT: &str = r"(?m)^.*(: runtime error: |ERROR: AddressSanitizer: |panicked at |has overflowed its stack)|^Traceback \(most recent call last\)|^stopped by: ";
/// That of a Java exception, whether the program has caught it or not. It captures the exception.
const JAVA_REPORT: &str = r#"(?m)^(?:Exception in thread ".*?" (.+)|(?:Caused by: )?([\w.$]+(?:Exception|Error)\b.*?)\r?\n\tat )"#;
const REASON_FOR_ABORT: &str = r"(?m)terminate called |terminating (with|due to) uncaught |^.*[Aa]ssertion (.* )?failed|^Error: (?:.+\n)+\s*Objects involved";
/// After the faulty call, a sanitizer goes on to where the memory came from.
const END_OF_STACK: &str = r"(?m)^(Address )?0x\w+ is (located|a wild)|^SUMMARY: ";

/// Fewer calls on one line can be those of different functions.
const RECURSIVE_CALLS: usize = 4;

/// It gets the two texts that a pattern captures first, which may be empty.
type Meaning = fn([String; 2]) -> WhatHappened;

/// A pattern for a report on one line, and its meaning. The first that matches counts.
#[rustfmt::skip]
const MEANINGS: &[(&str, Kind, Meaning)] = &[
    (r"signed integer overflow: (.+?) cannot be represented in type '[^']*' \(aka 'int'\)", Kind::IntOverflow, |[text, _]| IntOverflow(text)),
    (r"signed integer overflow: (.+?) cannot be represented in type 'int'", Kind::IntOverflow, |[text, _]| IntOverflow(text)),
    (r"signed integer overflow: (.+?) cannot be represented in type '[^']*' of 32 bits", Kind::IntOverflow, |[text, _]| LongOverflow(text)),
    (r"signed integer overflow: (.+?) cannot be represented", Kind::Undefined, |[text, _]| Overflow64(text)),
    (r"runtime error: index (-?\d+) out of bounds for type '([^']*)'", Kind::Undefined, |[index, array_type]| IndexOutsideArray { index, array_type }),
    (r"runtime error: division by zero", Kind::Undefined, |_| DivisionByZero),
    (r"runtime error: execution reached the end of a value-returning", Kind::Fatal, |_| NoReturn),
    (r"runtime error: variable length array bound evaluates to non-positive value (-\d+)", Kind::Undefined, |[text, _]| NegativeLength(text)),
    (r"runtime error: (shift exponent .*?(type|negative))", Kind::Undefined, |[text, _]| BadShift(text)),
    (r"runtime error: (negation of .*? cannot be represented)", Kind::Undefined, |[text, _]| Overflow(text)),
    (r"AddressSanitizer: (requested allocation size|allocator is out of memory|out of memory|calloc parameters)", Kind::Allocation, |_| HugeAllocation),
    (r"AddressSanitizer: (\S+-(over|under)flow|negative-size-param|unknown-crash|use-after-poison)", Kind::BadRead, |_| AccessOutside),
    (r"AddressSanitizer: \S*use-after-", Kind::BadRead, |_| UseAfterFree),
    (r"AddressSanitizer: (attempting )?(double-free|free on address|bad-free)", Kind::BadWrite, |_| BadFree),
    (r"AddressSanitizer: ([\w-]+)", Kind::BadRead, |[text, _]| MemoryMisuse(text)),
    (r"out-of-bounds index (-?\d+), but container only holds (\d+)", Kind::Misuse, |[index, size]| IndexOutsideSize { index, size }),
    (r"__n \(which is (\d{1,10})\) >= [^(]*(?:\(\) )?\(which is (\d+)\)", Kind::Fatal, |[index, size]| AtOutsideSize { index, size }),
    (r"__n \(which is \d+\) >=", Kind::Fatal, |_| AtNegative),
    (r"Assertion '(__n|__pos|__builtin_expect\(__n) <", Kind::Misuse, |_| IndexOutside),
    (r"Assertion '.*empty\(\).*' failed|in an empty container", Kind::Misuse, |_| EmptyContainer),
    (r"irreflexive", Kind::Misuse, |_| ReflexiveComparison),
    (r"Error: .*(not partitioned|not sorted)", Kind::Misuse, |_| UnsortedRange),
    (r"Error: .*singular", Kind::Misuse, |_| InvalidIterator),
    (r"Error: .*(past-the-end|start-of-sequence|falls outside its valid range)", Kind::Misuse, |_| IteratorOutside),
    (r"^Error: (.*?)\. ", Kind::Misuse, |[text, _]| LibraryFault(text)),
    (r"Assertion `(.*)' failed", Kind::Fatal, |[text, _]| Assertion(text)),
    (r"Assertion '(.*)' failed", Kind::Misuse, |[text, _]| LibraryDemand(text)),
    (r"Assertion failed: \((.*)\), function ", Kind::Fatal, |[text, _]| Assertion(text)),
    (r"Assertion failed! .* Expression: (.*?)( stopped by: .*)?$", Kind::Fatal, |[text, _]| Assertion(text)),
    // An older MinGW breaks off at the first letter of the program's path that is not Latin.
    (r"Assertion failed!", Kind::Fatal, |[text, _]| Assertion(text)),
    (r"Assertion failed: (.*), file ", Kind::Fatal, |[text, _]| Assertion(text)),
    (r"assertion .* failed: .*(index|\[\]).* out of (bounds|range)", Kind::Misuse, |_| IndexOutside),
    (r"assertion .* failed: .* empty", Kind::Misuse, |_| EmptyContainer),
    (r"assertion .* failed: (.*?)( stopped by: .*)?$", Kind::Misuse, |[text, _]| LibraryFault(text)),
    (r"uncaught exception of type std::out_of_range: (vector|deque|array|basic_string)", Kind::Fatal, |_| AtOutside),
    (r"(?:instance of '|exception of type )std::(length_error|bad_array_new_length)", Kind::Fatal, |[text, _]| ImpossibleSize(text)),
    (r"(instance of '|exception of type )std::bad_alloc", Kind::Allocation, |_| BadAlloc),
    (r"instance of '(.*?)' what\(\): (.*?)( stopped by: .*)?$", Kind::Fatal, |[exception, message]| Uncaught { exception, message }),
    (r"instance of '(.*?)'", Kind::Fatal, |[exception, message]| Uncaught { exception, message }),
    (r"uncaught exception of type (\S+): (.*?)( stopped by: .*)?$", Kind::Fatal, |[exception, message]| Uncaught { exception, message }),
    (r"uncaught exception of type (.*?)( stopped by: .*)?$", Kind::Fatal, |[exception, _]| Uncaught { exception, message: String::new() }),
    (r"stopped by: time", Kind::Time, |_| OutOfTime),
    (r"stopped by: stack|has overflowed its stack", Kind::Stack, |_| StackOverflow),
    (r"stopped by: division", Kind::Fatal, |_| DivisionByZero),
    (r"stopped by: address", Kind::Fatal, |_| BadAddress),
    (r"stopped by: ", Kind::Fatal, |_| Aborted),
    (r"panicked at .*?: (attempt to (?:add|multiply) with overflow)", Kind::Overflow, |[text, _]| Overflow(text)),
    (r"panicked at .*?: (attempt to [a-z ]+ with overflow)", Kind::Misuse, |[text, _]| Overflow(text)),
    (r"panicked at .*?: index out of bounds: the len is (\d+) but the index is (\d+)", Kind::Fatal, |[size, index]| IndexOutsideSize { size, index }),
    (r"panicked at .*?:\d+:\d+: (.*?)( note: run with.*| stack backtrace:.*)?$", Kind::Fatal, |[text, _]| Panic(text)),
];

/// The same for the first line of a Java exception.
#[rustfmt::skip]
const JAVA_MEANINGS: &[(&str, Kind, Meaning)] = &[
    (r"IndexOutOfBoundsException: Index (-?\d+) out of bounds for length (\d+)", Kind::Fatal, |[index, size]| IndexOutsideSize { index, size }),
    (r"^java.lang.NegativeArraySizeException: (-\d+)", Kind::Fatal, |[text, _]| NegativeLength(text)),
    (r"^java.lang.ArithmeticException: / by zero", Kind::Fatal, |_| DivisionByZero),
    (r"^java.lang.NullPointerException", Kind::Fatal, |_| NullReference),
    (r"Comparison method violates its general contract", Kind::Fatal, |_| ContradictoryComparison),
    (r"^java.lang.StackOverflowError", Kind::Stack, |_| DeepRecursion),
    (r"^java.lang.(OutOfMemoryError.*)", Kind::Allocation, |[text, _]| Thrown(text)),
    (r"^(?:java\.\w+\.)?(.*)", Kind::Fatal, |[text, _]| Thrown(text)),
];

const EXCEPTIONS: [(&str, PythonError); 4] = [
    ("IndexError", PythonError::Index),
    ("KeyError", PythonError::Key),
    ("ZeroDivisionError", PythonError::ZeroDivision),
    ("RecursionError", PythonError::Recursion),
];

impl Kind {
    /// Whether a build without checks ends there too.
    pub(super) fn ends_any_build(self) -> bool {
        self == Self::Fatal || self.needs_room()
    }

    /// Whether it is a lack of time or memory, which the checks themselves can cause.
    pub(super) fn needs_room(self) -> bool {
        matches!(self, Self::Recursion | Self::Stack | Self::Allocation | Self::Time)
    }

    pub(super) fn is_overflow(self) -> bool {
        matches!(self, Self::IntOverflow | Self::Overflow)
    }

    pub(super) fn is_bad_access(self) -> bool {
        matches!(self, Self::BadRead | Self::BadWrite)
    }
}

impl Trace {
    /// All the reports, in their order.
    pub(super) fn all_in(errors: &str, source: Option<&Source>) -> Vec<Self> {
        let any_report = pattern(&format!("{REPORT}|{JAVA_REPORT}"));
        let mut starts: Vec<usize> =
            any_report.find_iter(errors).map(|found| found.start()).collect();
        let reason = pattern(REASON_FOR_ABORT).find_iter(errors).last().map(|found| found.start());
        match starts.last_mut() {
            Some(last) if errors[*last..].starts_with("stopped by: abort") => {
                *last = reason.unwrap_or(*last).min(*last)
            }
            Some(_) => {}
            None => starts.extend(reason),
        }
        starts.sort_unstable();
        let ends = starts.iter().copied().skip(1).chain([errors.len()]);
        let reports = starts.iter().zip(ends).map(|(&start, end)| &errors[start..end]);
        reports.filter_map(|report| Self::of(report, source)).collect()
    }

    fn of(report: &str, source: Option<&Source>) -> Option<Self> {
        let stack = pattern(END_OF_STACK).find(report).map_or(report, |end| &report[..end.start()]);
        let mut lines = source.map(|source| own_lines(stack, source)).unwrap_or_default();
        let (kind, what) = if report.starts_with("Traceback") {
            lines.reverse();
            (Kind::Fatal, python_exception(report)?)
        } else if let Some(found) = pattern(JAVA_REPORT).captures(report) {
            meaning(JAVA_MEANINGS, found.get(1).or(found.get(2))?.as_str().trim_end())?
        } else {
            meaning(
                MEANINGS,
                &report
                    .lines()
                    .take(12)
                    .flat_map(str::split_whitespace)
                    .collect::<Vec<_>>()
                    .join(" "),
            )?
        };

        // The stack can run out anywhere, but the call that repeats is to blame.
        let times = |line: &usize| lines.iter().filter(|&other| other == line).count();
        let repeated = lines.iter().max_by_key(|line| times(line));
        let number = if kind == Kind::Stack { repeated } else { lines.first() };
        let caller =
            lines.iter().find(|&line| kind != Kind::Stack && Some(line) != number).copied();
        let is_recursion =
            kind == Kind::Stack && repeated.is_some_and(|line| times(line) >= RECURSIVE_CALLS);
        let kind = match kind {
            _ if is_recursion => Kind::Recursion,
            Kind::BadRead if stack.contains("\nWRITE of size") => Kind::BadWrite,
            kind => kind,
        };
        Some(Self {
            kind,
            fault: RuntimeFault { what, caller },
            line: source.zip(number).and_then(|(source, &number)| source.line(number)),
        })
    }
}

fn meaning(table: &[(&str, Kind, Meaning)], report: &str) -> Option<(Kind, WhatHappened)> {
    table.iter().find_map(|&(words, kind, meaning)| {
        let found = pattern(words).captures(report)?;
        let text = |group| escape::block(found.get(group).map_or("", |text| text.as_str()), 1);
        Some((kind, meaning([1, 2].map(text))))
    })
}

fn python_exception(report: &str) -> Option<WhatHappened> {
    let exception = report.lines().skip(1).find(|line| !line.starts_with(' '))?;
    let known = EXCEPTIONS.iter().find(|(name, _)| exception.starts_with(name));
    Some(Raised(known.map(|&(_, error)| error), escape::block(exception, 1)))
}

/// The lines of the source that a report names, in its order. An appended grader's lines do not
/// count.
fn own_lines(report: &str, source: &Source) -> Vec<usize> {
    let name = regex_lite::escape(source.name());
    let Ok(place) =
        regex_lite::Regex::new(&format!(r#"(?:^|[\s"(]|\./){name}(?::|"?, [Ll]ine )(\d+)"#))
    else {
        return Vec::new();
    };
    let numbers = place.captures_iter(report).filter_map(|found| found[1].parse().ok());
    numbers.filter(|&number| source.line(number).is_some()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_java_exception_gives_its_first_cause_and_its_line() {
        let source = Source::new("a.java".to_owned(), b"1\n2\n3", nile_problem::Language::Java);
        let frames = "\tat java.base/java.util.Map.get(Map.java:2)\n\tat A.f(a.java:3)\n\tat A.g(a.java:1)\n";
        for (head, what) in [
            ("Exception in thread \"main\" java.lang.NullPointerException", NullReference),
            ("Exception in thread \"a\" Own: no", Thrown("Own: no".to_owned())),
            (
                "debug\njava.util.NoSuchElementException",
                Thrown("NoSuchElementException".to_owned()),
            ),
            (
                "java.lang.RuntimeException\n\tat A.h(a.java:2)\nCaused by: java.lang.ArithmeticException: / by zero",
                DivisionByZero,
            ),
        ] {
            let trace = Trace::all_in(&format!("{head}\n{frames}"), Some(&source)).pop().unwrap();
            assert_eq!(trace.fault, RuntimeFault { what, caller: Some(1) });
            assert_eq!(trace.line, source.line(3));
        }
    }

    #[test]
    fn a_failed_assertion_reads_the_same_on_every_system() {
        for report in [
            "program: a.cpp:4: int main(): Assertion `f(n) > 0' failed.\n",
            "Assertion failed: f(n) > 0, file a.cpp, line 4\n",
            "Assertion failed!\n\nProgram: program.exe\nFile: a.cpp, Line 4\n\nExpression: f(n) > \
             0\n",
            "Assertion failed: (f(n) > 0), function main, file a.cpp, line 4.\n",
        ] {
            for watcher in ["", "\nstopped by: abort\n"] {
                let trace = Trace::all_in(&format!("{report}{watcher}"), None).pop().unwrap();
                assert_eq!(trace.fault.what, Assertion("f(n) > 0".to_owned()));
            }
        }
    }
}
