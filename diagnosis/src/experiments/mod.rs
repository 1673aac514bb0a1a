//! One experiment in each file or folder. Each names a cause only if nothing that has been seen
//! speaks against it.

pub(crate) mod crash;
pub(crate) mod debug_output;
pub(crate) mod extremes;
pub(crate) mod file_io;
pub(crate) mod formulas;
pub(crate) mod growth;
pub(crate) mod illegal_boats;
pub(crate) mod leftover_main;
pub(crate) mod lone_queries;
pub(crate) mod models;
pub(crate) mod output_format;
pub(crate) mod overflow;
pub(crate) mod result_length;
pub(crate) mod sizes;
pub(crate) mod sorted_rows;
pub(crate) mod standard_error;
