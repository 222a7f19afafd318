//! Questions about a checked instance: what the command, the server and the API all ask.

mod colours;
mod completion;
mod fields;
mod folds;
mod globals;
mod holes;
mod include_paths;
mod interface;
mod items;
mod locals;
mod nodes;
mod open_call;
mod outline;
mod overloads;
mod references;
mod rename;
mod rename_field;
mod schema;
mod solution_checker;
mod subtyping;

use std::cell::OnceCell;

pub(crate) use completion::Completion;
pub(crate) use fields::RecordField;
pub(crate) use folds::FoldKind;
pub(crate) use interface::Variable;
pub use items::Item;
pub use nodes::{Definition, Node};
pub(crate) use open_call::OpenOverload;
pub(crate) use outline::{NameKind, OutlineEntry};
pub use overloads::Overload;
pub(crate) use references::Referent;
pub(crate) use rename::Refusal;
pub(crate) use subtyping::{Derivation, FunctionPart, Justification};

use crate::check::{Checked, check};
use crate::core::{Builder, Core};
use crate::diagnostics::Findings;
use crate::eval::{self, Evaluation, Summary};
use crate::program::{LoadError, Program, Request};
use crate::repair;
use crate::source::FileId;
use crate::syntax::{ExprId, Fragment};
use crate::traps;
use crate::types::Ty;

/// One instance, checked.
pub(crate) struct Snapshot {
    pub(crate) program: Program,
    pub(crate) checked: Checked,
    /// The errors that there are before values are checked.
    type_errors: usize,
    /// Made when a definition is first described.
    declarers: OnceCell<nodes::Declarers>,
}

impl Snapshot {
    pub(crate) fn new(request: &Request) -> Result<Snapshot, LoadError> {
        Snapshot::with_repairs(request, usize::MAX)
    }

    /// Searches for the repairs of only the first `count` syntax errors.
    pub(crate) fn with_repairs(request: &Request, count: usize) -> Result<Snapshot, LoadError> {
        let mut snapshot = Snapshot::without_repairs(request)?;
        let recheck: repair::Recheck = |request| {
            Snapshot::without_repairs(request).ok().map(|it| (it.program, it.checked.findings))
        };
        repair::attach(request, &snapshot.program, &mut snapshot.checked.findings, recheck, count);
        repair::fold_repeats(&mut snapshot.checked.findings);
        Ok(snapshot)
    }

    fn without_repairs(request: &Request) -> Result<Snapshot, LoadError> {
        let mut snapshot = Snapshot::load(request, Fragment::Expression, &[""; 0])?;
        let Snapshot { program, checked, .. } = &snapshot;
        let has_traps = !snapshot.has_type_errors() && traps::are_wanted(program);
        if has_traps || !program.settings.types_only {
            let core = Core::new(program, checked);
            let (mut builder, mut findings) = (Builder::new(&core), Findings::default());
            if !program.settings.types_only {
                findings = eval::check_values(&core, &mut builder);
            }
            if has_traps {
                let warnings = checked.findings.warnings + findings.warnings;
                findings.append(&traps::find(&core, &mut builder, warnings));
            }
            snapshot.checked.findings.append(&findings);
        }
        Ok(snapshot)
    }

    /// Checks the types alone, for those who show no diagnostics.
    pub(crate) fn of_types(request: &Request) -> Result<Snapshot, LoadError> {
        Snapshot::new(&request.clone().types_only(true))
    }

    /// The types of the instance that `request`, which gave this one, is with `texts` in place.
    fn revised(
        &self,
        request: &Request,
        texts: impl IntoIterator<Item = (FileId, String)>,
    ) -> Option<Snapshot> {
        Snapshot::without_repairs(&request.with_texts(&self.program, texts).types_only(true)).ok()
    }

    /// Checks the types of `request`, and then of `texts` in its scope. Their answers are in
    /// `checked.answers`.
    pub(crate) fn with_queries(
        request: &Request,
        fragment: Fragment,
        texts: &[impl AsRef<str>],
    ) -> Result<Snapshot, LoadError> {
        Snapshot::load(&request.clone().types_only(true), fragment, texts)
    }

    /// As [`Snapshot::with_queries`], with the value of each expression.
    pub(crate) fn with_values(
        request: &Request,
        expressions: &[impl AsRef<str>],
    ) -> Result<(Snapshot, Vec<Evaluation>), LoadError> {
        let request = request.clone().types_only(false);
        let snapshot = Snapshot::load(&request, Fragment::Expression, expressions)?;
        let values = eval::evaluate_probes(&snapshot.program, &snapshot.checked);
        Ok((snapshot, values))
    }

    fn load(
        request: &Request,
        fragment: Fragment,
        texts: &[impl AsRef<str>],
    ) -> Result<Snapshot, LoadError> {
        let program = Program::load(request, texts.iter().map(|text| (fragment, text)))?;
        let checked = check(&program);
        let type_errors = checked.findings.errors;
        Ok(Snapshot { program, checked, type_errors, declarers: OnceCell::new() })
    }

    pub(crate) fn has_type_errors(&self) -> bool {
        self.type_errors > 0
    }

    /// What is known of the value of the name at `node`.
    pub(crate) fn summary(&self, node: nodes::RawNode) -> Summary {
        let name = node.declaration.filter(|_| !self.program.settings.types_only);
        name.map(|name| eval::summarise(&self.program, &self.checked, name)).unwrap_or_default()
    }

    pub(crate) fn display(&self, ty: Ty) -> String {
        self.checked.types.display(ty, &self.program.ast.names)
    }

    fn type_of(&self, expr: ExprId) -> Ty {
        self.checked.tables.exprs.get(expr).copied().unwrap_or(Ty::ERROR)
    }
}
