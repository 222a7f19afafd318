//! Questions about a checked instance: what the command, the server and the API all ask.

mod globals;
mod interface;
mod items;
mod nodes;
mod overloads;
mod subtyping;

use std::cell::OnceCell;

pub(crate) use interface::Variable;
pub use items::Item;
pub use nodes::{Definition, Node, Role};
pub use overloads::Overload;
pub(crate) use subtyping::{Derivation, Justification};

use crate::check::{Checked, check};
use crate::program::{LoadError, Program, Request};
use crate::syntax::Fragment;
use crate::types::Ty;

/// One instance, checked.
pub(crate) struct Snapshot {
    pub(crate) program: Program,
    pub(crate) checked: Checked,
    /// Made when a definition is first described.
    declarers: OnceCell<nodes::Declarers>,
}

impl Snapshot {
    pub(crate) fn new(request: &Request) -> Result<Snapshot, LoadError> {
        Snapshot::with_queries(request, Fragment::Expression, &[""; 0])
    }

    /// Checks `request`, and then `texts` in its scope. Their answers are in `checked.answers`.
    pub(crate) fn with_queries(
        request: &Request,
        fragment: Fragment,
        texts: &[impl AsRef<str>],
    ) -> Result<Snapshot, LoadError> {
        let program = Program::load(request, texts.iter().map(|text| (fragment, text)))?;
        let checked = check(&program);
        Ok(Snapshot { program, checked, declarers: OnceCell::new() })
    }

    pub(crate) fn display(&self, ty: Ty) -> String {
        self.checked.types.display(ty, &self.program.ast.names)
    }
}
