//! A fault that a tool has found while the program ran.

use nile_diagnosis::{PythonError, RuntimeFault, WhatHappened};

use crate::{Words, say};

/// A sentence or a few.
pub(super) fn fault(RuntimeFault { what, caller }: &RuntimeFault, words: Words) -> Vec<String> {
    let mut sentences = Vec::new();
    if let WhatHappened::Raised(Some(known), _) = what {
        sentences.push(python_error(*known, words));
    }
    sentences.push(what_happened(what, words));
    sentences.extend(caller.map(|line| say!(words, "fault-caller", line)));
    sentences
}

fn what_happened(what: &WhatHappened, words: Words) -> String {
    use WhatHappened::*;
    match what {
        IntOverflow(text) => say!(words, "fault-int-overflow", text),
        LongOverflow(text) => say!(words, "fault-long-overflow", text),
        Overflow64(text) => say!(words, "fault-overflow64", text),
        Overflow(text) => say!(words, "fault-overflow", text),
        BadShift(text) => say!(words, "fault-bad-shift", text),
        DivisionByZero => say!(words, "fault-division-by-zero"),
        IndexOutside => say!(words, "fault-index-outside"),
        AtNegative => say!(words, "fault-at-negative"),
        AtOutside => say!(words, "fault-at-outside"),
        NegativeLength(text) => say!(words, "fault-negative-length", text),
        ImpossibleSize(text) => say!(words, "fault-impossible-size", text),
        HugeAllocation => say!(words, "fault-huge-allocation"),
        BadAlloc => say!(words, "fault-bad-alloc"),
        AccessOutside => say!(words, "fault-access-outside"),
        UseAfterFree => say!(words, "fault-use-after-free"),
        BadFree => say!(words, "fault-bad-free"),
        BadAddress => say!(words, "fault-bad-address"),
        MemoryMisuse(text) => say!(words, "fault-memory-misuse", text),
        EmptyContainer => say!(words, "fault-empty-container"),
        ReflexiveComparison => say!(words, "fault-reflexive-comparison"),
        UnsortedRange => say!(words, "fault-unsorted-range"),
        InvalidIterator => say!(words, "fault-invalid-iterator"),
        IteratorOutside => say!(words, "fault-iterator-outside"),
        LibraryFault(text) => say!(words, "fault-library-fault", text = words.quote(text)),
        LibraryDemand(text) => say!(words, "fault-library-demand", text = words.quote(text)),
        NoReturn => say!(words, "fault-no-return"),
        StackOverflow => say!(words, "fault-stack-overflow"),
        Panic(text) => say!(words, "fault-panic", text = words.quote(text)),
        NullReference => say!(words, "fault-null"),
        ContradictoryComparison => say!(words, "fault-contradictory-comparison"),
        DeepRecursion => say!(words, "fault-deep-recursion"),
        Thrown(text) => say!(words, "fault-thrown", text = words.quote(text)),
        Aborted => say!(words, "fault-aborted"),
        OutOfTime => say!(words, "fault-out-of-time"),
        IndexOutsideArray { index, array_type } => {
            say!(words, "fault-index-outside-array", index, array_type)
        }
        IndexOutsideSize { index, size } => say!(words, "fault-index-outside-size", index, size),
        AtOutsideSize { index, size } => say!(words, "fault-at-outside-size", index, size),
        Assertion(text) if text.is_empty() => say!(words, "fault-some-assertion"),
        Assertion(text) => say!(words, "fault-assertion", text = words.quote(text)),
        Uncaught { exception, message } if message.is_empty() => {
            say!(words, "fault-uncaught", exception)
        }
        Uncaught { exception, message } => {
            say!(words, "fault-uncaught-with", exception, message = words.quote(message))
        }
        Raised(_, text) => say!(words, "fault-raised", text = words.quote(text)),
    }
}

fn python_error(error: PythonError, words: Words) -> String {
    match error {
        PythonError::Index => say!(words, "python-index"),
        PythonError::Key => say!(words, "python-key"),
        PythonError::ZeroDivision => say!(words, "fault-division-by-zero"),
        PythonError::Recursion => say!(words, "python-recursion"),
    }
}
