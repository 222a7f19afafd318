//! Pairs data with models where nothing records the tie, going by the names that it assigns.
//!
//! | file | answers |
//! | --- | --- |
//! | `named.rs` | which of the models that the user has named some data is for |
//! | `folder.rs` | which instances a folder holds, where nothing is named |
//! | `split.rs` | which files of those make one instance together |
//! | `search.rs` | which model one data file is for, in an editor |
//! | `fragments.rs` | which neighbour declares what a model lacks |

mod folder;
mod fragments;
mod named;
mod names;
mod search;
mod split;

pub(crate) use self::folder::Folder;
pub(crate) use self::fragments::declaring_neighbour;
pub(crate) use self::named::{Rivals, owners};
pub(crate) use self::names::{Candidate, Data};
pub(crate) use self::search::{Editor, could_be_for, model_for};
use crate::program::{LoadError, Program, Request};
use crate::syntax::Fragment;

/// The files of `request`, read and parsed but not checked.
pub(super) fn parsed(request: Request) -> Result<Program, LoadError> {
    Program::load(&request.types_only(true), std::iter::empty::<(Fragment, &str)>())
}
