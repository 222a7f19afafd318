//! Enums: their members, and the functions that their constructors stand for.

use smallvec::smallvec;

use super::expectation::Expected;
use super::{Checker, Role};
use crate::diagnostics::{DeclarationProblem, Situation};
use crate::overload::{Parameter, Signature};
use crate::program::{Callable, CallableKind};
use crate::syntax::{EnumCase, Expr, ExprId, ItemId, ItemKind, Name, PatternId};
use crate::types::{Kind, Ty, VariableId};

impl Checker<'_> {
    /// The type that an enum item declares.
    pub(super) fn enum_type(&self, item: ItemId) -> Ty {
        match self.ast[item].kind {
            ItemKind::Enum { name, .. } => {
                self.ast.binding(name).map_or(Ty::ERROR, |name| self.types.intern(Kind::Enum(name)))
            }
            _ => Ty::ERROR,
        }
    }

    pub(super) fn enum_signature(&mut self, item: ItemId, name: PatternId) {
        let ty = self.enum_type(item);
        self.tables.patterns.insert(name, (Role::Type, self.types.set_of(ty)));
        for case in self.program.symbols.enum_cases(item).unwrap_or_default() {
            if let EnumCase::Member(member) = *case {
                self.tables.patterns.insert(member, (Role::Constructor, ty));
            }
        }
    }

    pub(super) fn enum_body(&mut self, item: ItemId) {
        let Some(cases) = self.program.symbols.enum_cases(item) else {
            if let ItemKind::Enum { name, .. } = self.ast[item].kind
                && self.program.settings.complete
                && !self.program.is_partial
            {
                self.error(
                    self.ast[name].span,
                    DeclarationProblem::MissingValue(self.ast.binding_text(name).to_owned()),
                );
            }
            return;
        };
        for case in cases {
            match *case {
                EnumCase::Member(_) => {}
                EnumCase::Constructor { set, .. } | EnumCase::AnonymousOver(set) => {
                    _ = self.constructor_argument(item, set)
                }
                EnumCase::AnonymousSized(size) => {
                    _ = self.check(size, &Expected::new(Ty::INT, Situation::EnumArgument))
                }
            }
        }
    }

    /// The type of the members of a constructor's set, which is checked on first use.
    pub(super) fn constructor_argument(&mut self, item: ItemId, set: ExprId) -> Ty {
        if !self.tables.exprs.contains_idx(set) {
            self.tables.exprs.insert(set, Ty::ERROR);
            let expected = Expected::new(self.types.set_of(Ty::INT), Situation::EnumArgument);
            let found = self.in_item(item, Some(item), |checker| match checker.ast[set] {
                Expr::JsonObject(_) | Expr::JsonArray { .. } => {
                    checker.check_json(set, &expected);
                    expected.ty
                }
                Expr::JsonString(name) => checker.value_named(set, name),
                _ => checker.check(set, &expected),
            });
            self.tables.exprs.insert(set, found);
        }
        self.members_of(set)
    }

    /// As [`Checker::constructor_argument`], but the error type until the set is checked.
    pub(super) fn members_of(&self, set: ExprId) -> Ty {
        match *self.types.kind(self.type_of(set)) {
            Kind::Set(member) if self.types.is_enum(member) || self.types.is_enum_union(member) => {
                member
            }
            Kind::Set(_) => Ty::INT,
            _ => Ty::ERROR,
        }
    }

    /// A constructor and its inverse are lifted over `var`, `opt`, sets and arrays.
    pub(super) fn constructor_signatures(
        &mut self,
        callable: Callable,
        set: ExprId,
    ) -> Vec<Signature> {
        let types = self.types;
        let argument = self.constructor_argument(callable.item, set);
        let enumeration = self.enum_type(callable.item);
        let is_inverse = matches!(callable.kind, CallableKind::Inverse(_));
        let (from, to) = if is_inverse { (enumeration, argument) } else { (argument, enumeration) };
        let signature = |parameters, result| Signature {
            name: callable.name,
            declaration: Some(callable.pattern),
            parameters,
            result,
            has_body: true,
            is_from_library: true,
        };
        let any_index = types.variable(VariableId::General(Name::ANY_INDEX), false);
        let mut signatures = Vec::new();
        for (is_set, opt, var) in [(false, false), (false, true), (true, false)]
            .into_iter()
            .flat_map(|(is_set, opt)| [false, true].map(|var| (is_set, opt, var)))
        {
            let lifted =
                |ty: Ty| if is_set { types.set_of(ty) } else { ty }.with_var(var).with_opt(opt);
            signatures.push(signature(smallvec![Parameter::unnamed(lifted(from))], lifted(to)));
            signatures.push(signature(
                smallvec![Parameter::unnamed(types.array(any_index, lifted(from)))],
                types.array(any_index, lifted(to)),
            ));
        }
        if !is_inverse {
            signatures.push(signature(smallvec![], types.set_of(to)));
            self.tables
                .patterns
                .insert(callable.pattern, (Role::Constructor, types.function(to, [from])));
        }
        signatures
    }
}
