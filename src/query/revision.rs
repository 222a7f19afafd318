//! Checks an instance again with other text in some of its files, to see what that would mean.

use std::sync::Arc;

use super::Snapshot;
use crate::program::{Input, Request};
use crate::source::{FileId, Files};

impl Snapshot {
    /// The instance that `request`, from which this one was made, gives with `texts` in place.
    pub(super) fn revised(
        &self,
        request: &Request,
        texts: impl IntoIterator<Item = (FileId, String)>,
    ) -> Option<Snapshot> {
        let mut request = request.clone();
        for (file, text) in texts {
            let source = &self.program.sources[file];
            if let Some(path) = &source.path {
                request.files.overlay(path, text.into());
                continue;
            }
            for input in &mut request.inputs {
                if let Input::Text { name, content, .. } = input
                    && *name == source.name
                {
                    *content = Arc::new(Files::content_of(&text));
                }
            }
        }
        Snapshot::of_types(&request).ok()
    }
}
