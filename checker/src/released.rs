//! Names that earlier releases have.

/// The earlier name of [`Symptom`](crate::Symptom).
pub use crate::symptoms::Symptom as Cause;
