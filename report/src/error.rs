//! Why a report cannot be made.

/// The writer of a format has failed. Reports are made in memory, so this is always a fault in the
/// toolkit.
#[derive(Debug, thiserror::Error)]
#[error("cannot make the report: {0}")]
pub struct ReportError(Box<dyn std::error::Error + Send + Sync>);

impl ReportError {
    pub(crate) fn new(cause: impl std::error::Error + Send + Sync + 'static) -> Self {
        Self(Box::new(cause))
    }
}
