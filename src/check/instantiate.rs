//! Checks the body of a generic function again, with the types that one call binds.

use super::generics::Generics;
use super::{Checker, Tables};
use crate::program::Program;
use crate::syntax::{ItemId, ItemKind};
use crate::types::{Ty, Types, VariableId};

/// A checker that knows the signatures of a program, and checks generic bodies on demand.
pub(crate) struct Instantiator<'a>(Checker<'a>);

impl<'a> Instantiator<'a> {
    /// `types` are those with which `program` has been checked.
    pub(crate) fn new(program: &'a Program, types: &'a Types) -> Instantiator<'a> {
        let mut checker = Checker::new(program, types);
        checker.declare_schema();
        checker.check_signatures();
        Instantiator(checker)
    }

    /// The tables in which the body of `item` has the exact types for `bindings`, if it is right
    /// with those.
    pub(crate) fn check(&mut self, item: ItemId, bindings: &[(VariableId, Ty)]) -> Option<&Tables> {
        let checker = &mut self.0;
        let ItemKind::Function(function) = &checker.ast[item].kind else { return None };
        checker.declared_unions.clear();
        checker.tables.unnarrowed.clear();
        let (_, findings) = checker.in_item(item, None, |checker| {
            checker.capturing(|checker| {
                checker.function_body(item, function, Some(Generics::bound_to(bindings)))
            })
        });
        (findings.errors == 0).then_some(&checker.tables)
    }
}
