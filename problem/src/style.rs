//! What a contestant hands in: a function or a whole program.

use serde::{Deserialize, Serialize};
use strum::{EnumString, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumString, VariantArray)]
#[serde(rename_all = "lowercase")]
#[strum(ascii_case_insensitive)]
pub enum Style {
    /// `calculate_costs`, which a grader calls.
    Function,
    /// It reads standard input and prints the answers.
    Program,
}
