//! Unpacks other people's zip archives, so that they can be read like folders.
//!
//! Nothing is written outside a private temporary folder, which goes with the [`Archives`]. An
//! archive that is past a limit is refused from its table of contents, before any of it is
//! unpacked, and no entry may outgrow the size that it declares.

mod archives;
mod code_pages;

mod entries;
mod error;
mod limits;
mod origins;
mod other_formats;

mod temporary;

pub use archives::{Archives, is_archive, is_unpacked, leads_into_archive};
pub use code_pages::decode_text;
pub use entries::Skipped;
pub use error::{ArchiveError, UnpackError};
pub use origins::Origins;
pub use temporary::{
    TemporaryFolderError, create_private_folder, private_folder, temporary_folder,
};
