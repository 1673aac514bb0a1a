//! What a statement may not have.

use nile_problem::escape;

/// With the place of its first byte in the source.
pub(crate) type MistakeAt = (usize, Mistake);

/// Why a text cannot be set.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Mistake {
    #[error("this is not UTF-8 text; save the file as UTF-8")]
    NotUtf8,
    #[error("{0} cannot be set; write it in another way, or give a finished PDF")]
    Markup(&'static str),
    #[error(
        "the fonts have no letter `{}` (U+{:04X}); use another",
        escape::line(&.0.to_string()), u32::from(*.0)
    )]
    Letter(char),
    #[error(
        "`{}` cannot be set in a formula; write it in another way, or give a finished PDF",
        escape::line(.0)
    )]
    InFormula(String),
    #[error("the braces of this formula do not match, or a ^ or _ has nothing after it")]
    Braces,
    #[error(
        "this $ is no part of a formula, which has no space just inside its two $ signs; for a dollar \
         sign, write \\$"
    )]
    Dollar,
    #[error("this row has more cells than the table's first row; for a | inside a cell, write \\|")]
    LongRow,
    #[error("this is wider than the page")]
    TooWide,
    #[error("this is longer than a page; cut it in two")]
    TooLong,
    #[error("there is no name {name} here; the names are {}", .known.join(", "))]
    UnknownName { name: String, known: Vec<String> },
    #[error("{0} must stand on a line of its own")]
    NotAlone(String),
    #[error("each line @IF_...@ needs its own line @END@ after it, and this one has no partner")]
    Unpaired,
}
