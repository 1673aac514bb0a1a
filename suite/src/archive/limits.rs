//! How much may be unpacked.

use crate::archive::UnpackError;

/// Archives within archives, the outermost included.
pub(crate) const MAX_NESTING: usize = 4;

/// Unpacked data: a limit on it, or how much there is.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Amount {
    pub(crate) bytes: u64,
    /// Files and folders.
    pub(crate) entries: u64,
}

impl Amount {
    /// For all archives together.
    pub(crate) const TOTAL: Self = Self { bytes: 2 << 30, entries: 100_000 };
    /// For those of one owner, with those inside them. So no student can use up the room of the
    /// others.
    pub(crate) const SHARE: Self = Self { bytes: 512 << 20, entries: 25_000 };

    /// The sum, if it is within `limit`.
    pub(crate) fn plus(self, more: Self, limit: Self) -> Result<Self, UnpackError> {
        let sum = Self {
            bytes: self.bytes.saturating_add(more.bytes),
            entries: self.entries.saturating_add(more.entries),
        };
        if sum.entries > limit.entries {
            Err(UnpackError::TooManyEntries(limit.entries))
        } else if sum.bytes > limit.bytes {
            Err(UnpackError::TooLarge(limit.bytes))
        } else {
            Ok(sum)
        }
    }
}
