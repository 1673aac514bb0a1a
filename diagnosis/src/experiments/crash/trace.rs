//! Reads what sanitizers, libraries, Python and Rust say when they stop a program, and puts it in
//! plain words.

use nile_judge::{Line, Source, pattern};
use nile_problem::escape;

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
    /// Sentences that are safe to print.
    pub(super) what: String,
    pub(super) line: Option<Line>,
}

/// The first line of a report. Before the watcher's own line may stand the reason for an abort.
const REPORT: &str = r"(?m)^.*(: runtime error: |ERROR: AddressSanitizer: |panicked at |has overflowed its stack)|^Traceback \(most recent call last\)|^stopped by: ";
const REASON_FOR_ABORT: &str = r"(?m)terminate called |terminating (with|due to) uncaught |^.*[Aa]ssertion (.* )?failed|^Error: (?:.+\n)+\s*Objects involved";
/// After the faulty call, a sanitizer goes on to where the memory came from.
const END_OF_STACK: &str = r"(?m)^(Address )?0x\w+ is (located|a wild)|^SUMMARY: ";

/// Fewer calls on one line can be those of different functions.
const RECURSIVE_CALLS: usize = 4;

const BAD_INDEX: &str = "An index is outside its array or vector.";
const MISSING_ELEMENT: &str = "It asks an empty container for an element.";
const TOO_DEEP: &str = "The stack overflows. A function calls itself without end or too deeply, \
                        or a local array is too large.";
const BY_ZERO: &str = "It divides by zero.";

/// A pattern for a report on one line, and its meaning. The first that matches counts.
#[rustfmt::skip]
const MEANINGS: &[(&str, Kind, &str)] = &[
    (r"signed integer overflow: (.+?) cannot be represented in type '[^']*' \(aka 'int'\)", Kind::IntOverflow, "The result of $1 does not fit in an int."),
    (r"signed integer overflow: (.+?) cannot be represented in type 'int'", Kind::IntOverflow, "The result of $1 does not fit in an int."),
    (r"signed integer overflow: (.+?) cannot be represented in type '[^']*' of 32 bits", Kind::IntOverflow, "The result of $1 does not fit in a long, which on this system is as small as an int."),
    (r"signed integer overflow: (.+?) cannot be represented", Kind::Undefined, "The result of $1 overflows even 64 bits. If one of the numbers stands for infinity, make it smaller."),
    (r"runtime error: index (-?\d+) out of bounds for type '([^']*)'", Kind::Undefined, "Index $1 is outside an array of type $2."),
    (r"runtime error: division by zero", Kind::Undefined, BY_ZERO),
    (r"runtime error: execution reached the end of a value-returning", Kind::Fatal, "This function reaches its end without a return, though it must return a value."),
    (r"runtime error: variable length array bound evaluates to non-positive value (-\d+)", Kind::Undefined, "An array is declared with the length $1."),
    (r"runtime error: (shift exponent .*?(type|negative))", Kind::Undefined, "A number is shifted too far: $1."),
    (r"runtime error: (negation of .*? cannot be represented)", Kind::Undefined, "A number overflows: the $1."),
    (r"AddressSanitizer: (requested allocation size|allocator is out of memory|out of memory|calloc parameters)", Kind::Allocation, "It asks for more memory at once than the limit allows."),
    (r"AddressSanitizer: (\S+-(over|under)flow|negative-size-param|unknown-crash|use-after-poison)", Kind::BadRead, "It reads or writes outside an array or a vector."),
    (r"AddressSanitizer: \S*use-after-", Kind::BadRead, "It uses memory that is gone: through a reference to a local variable, or into a vector that has grown since."),
    (r"AddressSanitizer: (attempting )?(double-free|free on address|bad-free)", Kind::BadWrite, "It frees memory twice, or memory that it did not allocate."),
    (r"AddressSanitizer: ([\w-]+)", Kind::BadRead, "It uses memory wrongly: $1."),
    (r"out-of-bounds index (-?\d+), but container only holds (\d+)", Kind::Misuse, "Index $1 is outside a container whose size is $2."),
    (r"__n \(which is (\d{1,10})\) >= [^(]*(?:\(\) )?\(which is (\d+)\)", Kind::Fatal, "Index $1 is outside a container whose size is $2, so at() throws std::out_of_range."),
    (r"__n \(which is \d+\) >=", Kind::Fatal, "An index is negative, so at() throws std::out_of_range."),
    (r"Assertion '(__n|__pos|__builtin_expect\(__n) <", Kind::Misuse, BAD_INDEX),
    (r"Assertion '.*empty\(\).*' failed|in an empty container", Kind::Misuse, MISSING_ELEMENT),
    (r"irreflexive", Kind::Misuse, "A comparison says that an element comes before itself. For sorting, it must use < and not <=."),
    (r"Error: .*(not partitioned|not sorted)", Kind::Misuse, "It searches or merges a range that is not sorted."),
    (r"Error: .*singular", Kind::Misuse, "It uses an iterator that is invalid, such as one to an element that has been erased."),
    (r"Error: .*(past-the-end|start-of-sequence|falls outside its valid range)", Kind::Misuse, "It uses an iterator that is past the end of its container, or before its beginning."),
    (r"^Error: (.*?\.) ", Kind::Misuse, "The standard library finds a fault: $1"),
    (r"Assertion `(.*)' failed", Kind::Fatal, "Its own assertion fails: $1."),
    (r"Assertion '(.*)' failed", Kind::Misuse, "The standard library demands that $1, but that is false."),
    (r"Assertion failed: \((.*)\), function ", Kind::Fatal, "Its own assertion fails: $1."),
    (r"Assertion failed! .* Expression: (.*?)( stopped by: .*)?$", Kind::Fatal, "Its own assertion fails: $1."),
    // An older MinGW breaks off at the first letter of the program's path that is not Latin.
    (r"Assertion failed!", Kind::Fatal, "Its own assertion fails."),
    (r"Assertion failed: (.*), file ", Kind::Fatal, "Its own assertion fails: $1."),
    (r"assertion .* failed: .*(index|\[\]).* out of (bounds|range)", Kind::Misuse, BAD_INDEX),
    (r"assertion .* failed: .* empty", Kind::Misuse, MISSING_ELEMENT),
    (r"assertion .* failed: (.*?)( stopped by: .*)?$", Kind::Misuse, "The standard library finds a fault: $1."),
    (r"uncaught exception of type std::out_of_range: (vector|deque|array|basic_string)", Kind::Fatal, "An index is outside its container, so at() throws std::out_of_range."),
    (r"(?:instance of '|exception of type )std::(length_error|bad_array_new_length)", Kind::Fatal, "It asks for a vector or an array of a negative or enormous size, which throws std::$1."),
    (r"(instance of '|exception of type )std::bad_alloc", Kind::Allocation, "It asks for more memory than it can get, which throws std::bad_alloc."),
    (r"instance of '(.*?)' what\(\): (.*?)( stopped by: .*)?$", Kind::Fatal, "It throws $1 with the message \"$2\", and nothing catches it."),
    (r"instance of '(.*?)'", Kind::Fatal, "It throws a value of type $1, and nothing catches it."),
    (r"uncaught exception of type (\S+): (.*?)( stopped by: .*)?$", Kind::Fatal, "It throws $1 with the message \"$2\", and nothing catches it."),
    (r"uncaught exception of type (.*?)( stopped by: .*)?$", Kind::Fatal, "It throws a value of type $1, and nothing catches it."),
    (r"stopped by: time", Kind::Time, ""),
    (r"stopped by: stack|has overflowed its stack", Kind::Stack, TOO_DEEP),
    (r"stopped by: division", Kind::Fatal, BY_ZERO),
    (r"stopped by: address", Kind::Fatal, "It uses an address that is not its own, through a bad pointer or an index far outside its array."),
    (r"stopped by: ", Kind::Fatal, "It stops itself here."),
    (r"panicked at .*?: (attempt to (?:add|multiply) with overflow)", Kind::Overflow, "A number does not fit in its type: $1."),
    (r"panicked at .*?: (attempt to [a-z ]+ with overflow)", Kind::Misuse, "A number does not fit in its type: $1."),
    (r"panicked at .*?: index out of bounds: the len is (\d+) but the index is (\d+)", Kind::Fatal, "Index $2 is outside a vector whose length is $1."),
    (r"panicked at .*?:\d+:\d+: (.*?)( note: run with.*| stack backtrace:.*)?$", Kind::Fatal, "It panics: $1."),
];

/// Python's exceptions whose names say too little.
const EXCEPTIONS: [(&str, &str); 4] = [
    ("IndexError", "An index is outside its list."),
    ("KeyError", "A key is not in its dictionary or set."),
    ("ZeroDivisionError", BY_ZERO),
    (
        "RecursionError",
        "A function calls itself too deeply. Python allows 1000 calls unless \
         sys.setrecursionlimit raises that.",
    ),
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
        let mut starts: Vec<usize> =
            pattern(REPORT).find_iter(errors).map(|found| found.start()).collect();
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
        let (kind, mut what) = if report.starts_with("Traceback") {
            lines.reverse();
            (Kind::Fatal, python_exception(report)?)
        } else {
            meaning(
                &report
                    .lines()
                    .take(12)
                    .flat_map(str::split_whitespace)
                    .collect::<Vec<_>>()
                    .join(" "),
            )?
        };
        what = escape::block(&what, 1);
        // The stack can run out anywhere, but the call that repeats is to blame.
        let times = |line: &usize| lines.iter().filter(|&other| other == line).count();
        let repeated = lines.iter().max_by_key(|line| times(line));
        let number = if kind == Kind::Stack { repeated } else { lines.first() };
        if let Some(caller) = lines.iter().find(|&line| kind != Kind::Stack && Some(line) != number)
        {
            what += &format!(" It got there from line {caller}.");
        }
        let is_recursion =
            kind == Kind::Stack && repeated.is_some_and(|line| times(line) >= RECURSIVE_CALLS);
        let kind = match kind {
            _ if is_recursion => Kind::Recursion,
            Kind::BadRead if stack.contains("\nWRITE of size") => Kind::BadWrite,
            kind => kind,
        };
        Some(Self {
            kind,
            what,
            line: source.zip(number).and_then(|(source, &number)| source.line(number)),
        })
    }
}

fn meaning(report: &str) -> Option<(Kind, String)> {
    MEANINGS.iter().find_map(|&(words, kind, meaning)| {
        let mut what = String::new();
        pattern(words).captures(report)?.expand(meaning, &mut what);
        Some((kind, what))
    })
}

fn python_exception(report: &str) -> Option<String> {
    let exception = report.lines().skip(1).find(|line| !line.starts_with(' '))?;
    let plain = EXCEPTIONS
        .iter()
        .find(|(name, _)| exception.starts_with(name))
        .map(|(_, plain)| format!("{plain} "));
    Some(format!("{}It raises {exception}.", plain.unwrap_or_default()))
}

/// The lines of the source that a report names, in its order. An appended grader's lines do not
/// count.
fn own_lines(report: &str, source: &Source) -> Vec<usize> {
    let name = regex_lite::escape(source.name());
    let Ok(place) =
        regex_lite::Regex::new(&format!(r#"(?:^|[\s"]|\./){name}(?::|"?, [Ll]ine )(\d+)"#))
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
                assert_eq!(trace.what, "Its own assertion fails: f(n) > 0.");
            }
        }
    }
}
