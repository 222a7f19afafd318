//! Places as people and tools name them.

use std::fmt;

use serde::Serialize;

use super::{Sources, Span};

/// A stretch of a file. Lines and columns count from 1, columns in characters, and the end is
/// exclusive.
///
/// ```
/// let analysis = mzty::Model::new().text("m.mzn", "int: n = 0.5;").check()?;
/// let location = &analysis.diagnostics()[0].location;
/// assert_eq!((location.column, location.end_column), (10, 13));
/// assert_eq!(location.to_string(), "m.mzn:1:10");
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Location {
    /// The file, as it was named. The files of the built-in library start with `stdlib/`.
    pub file: String,
    /// The first line.
    pub line: u32,
    /// The first column.
    pub column: u32,
    /// The last line.
    pub end_line: u32,
    /// The column after the last.
    pub end_column: u32,
    #[serde(skip)]
    pub(crate) span: Span,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}

impl Sources {
    pub(crate) fn locate(&self, span: Span) -> Location {
        let file = &self[span.file];
        let (start, end) = (file.position(span.start), file.position(span.end));
        Location {
            file: file.name.clone(),
            line: start.line,
            column: start.column,
            end_line: end.line,
            end_column: end.column,
            span,
        }
    }
}
