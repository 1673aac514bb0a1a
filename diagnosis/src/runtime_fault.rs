//! What a build with checks, a library or the language itself can find while a program runs.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RuntimeFault {
    pub what: WhatHappened,
    /// The line from which it got there.
    pub caller: Option<usize>,
}

/// The texts are parts of the tool's own report.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, strum::EnumCount)]
pub enum WhatHappened {
    /// With the operation.
    IntOverflow(String),
    /// The same where a `long` has 32 bits.
    LongOverflow(String),
    Overflow64(String),
    /// In a type that the report does not name.
    Overflow(String),
    BadShift(String),
    DivisionByZero,
    IndexOutsideArray {
        index: String,
        array_type: String,
    },
    IndexOutsideSize {
        index: String,
        size: String,
    },
    IndexOutside,
    /// `at()` throws for that.
    AtOutsideSize {
        index: String,
        size: String,
    },
    AtNegative,
    AtOutside,
    /// With the length.
    NegativeLength(String),
    /// With the name of the exception.
    ImpossibleSize(String),
    HugeAllocation,
    BadAlloc,
    AccessOutside,
    UseAfterFree,
    BadFree,
    BadAddress,
    MemoryMisuse(String),
    EmptyContainer,
    ReflexiveComparison,
    UnsortedRange,
    InvalidIterator,
    IteratorOutside,
    LibraryFault(String),
    /// With the condition that is false.
    LibraryDemand(String),
    /// With its condition, which may be empty.
    Assertion(String),
    NoReturn,
    StackOverflow,
    /// The message may be empty.
    Uncaught {
        exception: String,
        message: String,
    },
    Panic(String),
    NullReference,
    /// A sort has noticed it.
    ContradictoryComparison,
    /// A stack overflow where no array can be on the stack.
    DeepRecursion,
    /// With the first line of Java's stack trace.
    Thrown(String),
    /// With the last line of Python's traceback.
    Raised(Option<PythonError>, String),
    Aborted,
    OutOfTime,
}

/// Python's exceptions whose names say too little.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum PythonError {
    Index,
    Key,
    ZeroDivision,
    Recursion,
}
