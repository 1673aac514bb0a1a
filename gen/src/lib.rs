//! Seeded inputs for Nile (IOI 2024).
//!
//! The same [`Request`] gives the same input on every platform and in every release. So a family's
//! draws never change: a new shape gets a new name. `tests-data/checksums.txt` holds everyone to
//! that.
//!
//! A [`Family`] draws the gaps between neighbouring weights and names the values of D that matter
//! for them. The rest is common to all families, though one may have its own default: where the
//! weights lie, the costs, and the order of the rows and of the queries.
//!
//! ```
//! let mut request = nile_gen::Request::new(nile_problem::Subtask::FULL);
//! (request.seed, request.n) = (42, Some(9));
//! assert_eq!(request.generate()?.artifacts().len(), 9);
//! assert_eq!(request.to_string(), "gen --subtask 7 --seed 42 --family mixed --n 9");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod costs;
mod families;
mod options;
mod packing;
mod random;
mod request;
mod shape;
mod size_class;
mod variety;

pub use costs::Costs;
pub use families::Family;
pub use families::borders::USUAL_BLOCK_SIZES;
pub use families::event_orders::{EventOrder, LONGEST_ORDERED_RUN};
pub use options::{Order, Spot, Weights};
pub use request::Request;
pub use size_class::{Artifacts, Queries, SizeClass};
pub use variety::varied_requests;
