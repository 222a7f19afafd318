//! From a type as it is written to the type that it stands for.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::Checker;
use super::expectation::Expected;
use super::patterns::Binding;
use crate::diagnostics::{DeclarationProblem, Extension, Finding, Hint, NameProblem, Situation};
use crate::program::{Symbol, SymbolKind};
use crate::settings::{Dialect, with_stack};
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Field, IndexSet, Inst, Literal, Name, TypeExpr, TypeExprId};
use crate::types::{Kind, Ty, Types, Variable, VariableId};

/// Where a type is written, which decides what it may hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Site {
    /// A definition fills every hole; a separate assignment fills only `_`.
    Variable {
        is_defined: bool,
        is_assigned: bool,
    },
    /// A parameter or a result, where type-inst variables belong.
    Signature,
    /// The players of a role, where `any` is every node and edge.
    Players,
    Other,
}

struct Ascription {
    site: Site,
    holes: u32,
}

impl Checker<'_> {
    pub(super) fn ascribe(&mut self, written: TypeExprId, site: Site) -> Ty {
        let ty = self.lower(written, &mut Ascription { site, holes: 0 });
        self.report_overflow(self.ast[written].span);
        ty
    }

    fn lower(&mut self, written: TypeExprId, context: &mut Ascription) -> Ty {
        let ast = self.ast;
        let types = self.types;
        let span = ast[written].span;
        let ty = with_stack(|| match &ast[written].kind {
            TypeExpr::Missing => Ty::ERROR,
            TypeExpr::Primitive(primitive) => Ty::from(*primitive),
            TypeExpr::Domain(domain) => self.domain(*domain, false),
            TypeExpr::Variable(name) => self.type_variable(*name, span, context),
            TypeExpr::Any => self.any_hole(span, context),
            TypeExpr::Underscore => self.underscore(span, context),
            &TypeExpr::Modified { inst, opt, inner } => {
                let inner = self.lower(inner, context);
                self.modify(inner, inst, opt, span)
            }
            &TypeExpr::Set { cardinality, element } => self.set_type(cardinality, element, context),
            TypeExpr::Array { indices, element } => self.array_type(indices, *element, context),
            TypeExpr::Tuple(fields) => types.tuple(self.lower_all(fields, context)),
            TypeExpr::Record(fields) => {
                self.record(fields, |checker, field| checker.lower(field, context))
            }
            TypeExpr::Concatenation(parts) => {
                let parts = self.lower_all(parts, context);
                parts
                    .into_iter()
                    .reduce(|left, right| self.concatenate(left, right, span))
                    .unwrap_or(Ty::ERROR)
            }
            TypeExpr::Union(members) => {
                let union = types.union(self.lower_all(members, context));
                let inst = union.is_var().then_some(Inst::Var);
                if union.is_opt() && types.is_array(union) {
                    return self.error(span, DeclarationProblem::NoOptForm(union.base().into()));
                }
                self.modify(union.base(), inst, union.is_opt(), span)
            }
            TypeExpr::Function { result, parameters } => {
                types.function(self.lower(*result, context), self.lower_all(parameters, context))
            }
        });
        self.tables.written.insert(written, ty);
        ty
    }

    fn lower_all(&mut self, written: &[TypeExprId], context: &mut Ascription) -> SmallVec<[Ty; 4]> {
        written.iter().map(|&part| self.lower(part, context)).collect()
    }

    /// The type of a record type or a record literal. `field_type` gives the type of each field.
    pub(super) fn record<T: Copy>(
        &mut self,
        fields: &[Field<T>],
        mut field_type: impl FnMut(&mut Self, T) -> Ty,
    ) -> Ty {
        let mut seen = FxHashSet::default();
        let typed = fields.iter().map(|field| {
            let ty = field_type(self, field.value);
            (
                field.name,
                if seen.insert(field.name) {
                    ty
                } else {
                    self.error(field.span, NameProblem::DuplicateField(self.text(field.name)))
                },
            )
        });
        let typed: Vec<_> = typed.collect();
        self.types.record(typed)
    }

    pub(super) fn concatenate(&mut self, left: Ty, right: Ty, span: Span) -> Ty {
        if left.is_error() || right.is_error() {
            return Ty::ERROR;
        }
        let joined = self.types.concatenate(left, right);
        joined.unwrap_or_else(|| {
            self.error(
                span,
                DeclarationProblem::InvalidConcatenation { left: left.into(), right: right.into() },
            )
        })
    }

    fn type_variable(&mut self, name: Name, span: Span, context: &Ascription) -> Ty {
        if context.site != Site::Signature {
            return self.error(span, DeclarationProblem::MisplacedTypeVariable(self.text(name)));
        }
        let id = if self.ast.names[name].starts_with("$$") {
            VariableId::Enumerable(name)
        } else {
            VariableId::General(name)
        };
        self.types.variable(id, false)
    }

    fn hole(&self, keeps_inst: bool, context: &mut Ascription) -> Ty {
        context.holes += 1;
        self.types.variable(VariableId::Hole(context.holes - 1), keeps_inst)
    }

    fn any_hole(&mut self, span: Span, context: &mut Ascription) -> Ty {
        match context.site {
            Site::Variable { is_defined: true, .. } => self.hole(true, context),
            Site::Players => self.any_node_or_edge(),
            _ => self.error(span, DeclarationProblem::UnfilledHole),
        }
    }

    /// Outside an index, MiniZinc reads `_` as `int`.
    fn underscore(&mut self, span: Span, context: &mut Ascription) -> Ty {
        match (context.site, self.dialect) {
            (Site::Variable { is_defined: true, .. }, Dialect::Extended) => {
                self.reporter.note_extension(span, Extension::Hole);
                self.hole(true, context)
            }
            _ => Ty::INT,
        }
    }

    fn modify(&mut self, ty: Ty, inst: Option<Inst>, opt: bool, span: Span) -> Ty {
        let types = self.types;
        let with_inst = match (inst, types.kind(ty)) {
            // Only an alias can put an array here, and the modifiers then go to its elements.
            (_, &Kind::Array { index, element }) => {
                return types.array(index, self.modify(element, inst, opt, span));
            }
            (None, _) => ty,
            (Some(inst @ (Inst::Any | Inst::Par)), Kind::Variable(variable)) => {
                types.variable(variable.id, inst == Inst::Any)
            }
            (Some(Inst::Any | Inst::Par), _) => types.parify(ty),
            (Some(Inst::Var), _) => types
                .varify(ty)
                .unwrap_or_else(|| self.error(span, DeclarationProblem::NoVarForm(ty.into()))),
        };
        types
            .lift(with_inst, false, opt)
            .unwrap_or_else(|| self.error(span, DeclarationProblem::NoOptForm(with_inst.into())))
    }

    fn set_type(
        &mut self,
        cardinality: Option<ExprId>,
        element: TypeExprId,
        context: &mut Ascription,
    ) -> Ty {
        let types = self.types;
        if let Some(cardinality) = cardinality {
            let found = self.infer(cardinality);
            let is_variable = matches!(context.site, Site::Variable { .. });
            if !is_variable && context.site != Site::Players {
                self.error(self.span(cardinality), DeclarationProblem::MisplacedCardinality);
            } else if !types.is_subtype(found, types.set_of(Ty::INT).with_var(is_variable)) {
                let size = if is_variable { Ty::VAR_INT } else { Ty::INT };
                self.require(cardinality, found, &Expected::new(size, Situation::Cardinality));
            }
        }
        let member = self.lower(element, context);
        if is_scalar(self.types, member) {
            types.set_of(member.base())
        } else {
            self.error(self.ast[element].span, DeclarationProblem::InvalidSetElement(member.into()))
        }
    }

    fn array_type(
        &mut self,
        indices: &[IndexSet],
        element: TypeExprId,
        context: &mut Ascription,
    ) -> Ty {
        let dimensions: SmallVec<[Ty; 4]> = indices
            .iter()
            .map(|index| {
                let dimension = self.index_set(index.set, indices.len() == 1, context);
                self.tables.written.insert(index.set, dimension);
                dimension
            })
            .collect();
        let element = self.scoped(|checker| {
            for (index, &dimension) in indices.iter().zip(&dimensions) {
                let Some(binder) = index.binder else { continue };
                let has_members = matches!(checker.ast[index.set].kind, TypeExpr::Domain(_));
                if !has_members || !matches!(context.site, Site::Variable { .. }) {
                    checker.error(checker.ast[binder].span, DeclarationProblem::MisplacedIndexName);
                }
                checker.bind_irrefutable(binder, dimension, Binding::Local);
            }
            checker.lower(element, context)
        });
        self.types.array(
            if indices.is_empty() { Ty::INT } else { self.types.index(&dimensions) },
            element,
        )
    }

    fn index_set(&mut self, written: TypeExprId, is_sole: bool, context: &mut Ascription) -> Ty {
        let ast = self.ast;
        let types = self.types;
        let span = ast[written].span;
        let ty = match (&ast[written].kind, context.site) {
            (TypeExpr::Underscore | TypeExpr::Any, Site::Variable { is_defined, is_assigned })
                if is_defined || is_assigned =>
            {
                return self.hole(false, context);
            }
            (TypeExpr::Underscore, _) => return Ty::INT,
            (&TypeExpr::Domain(domain), _) => {
                self.require_start_at_one(domain);
                self.domain(domain, true)
            }
            _ => self.lower(written, context),
        };
        match *types.kind(ty) {
            // Beside other indices, `$T` can only stand for one dimension, as `$$E` does.
            Kind::Variable(Variable { id: VariableId::General(name), .. }) if !is_sole => {
                types.variable(VariableId::Enumerable(name), false)
            }
            Kind::Variable(_) => ty.base(),
            Kind::Bool if matches!(ast[written].kind, TypeExpr::Domain(_)) => Ty::INT,
            _ if ty == ty.base() && ty != Ty::BOOL && types.is_enumerable(ty) => ty,
            _ => {
                let (found, hint) = match ast[written].kind {
                    TypeExpr::Domain(set) if ty == Ty::FLOAT => {
                        (self.type_of(set), self.explain().div_hint(set))
                    }
                    _ => (ty, None),
                };
                self.report(
                    Finding::new(span, DeclarationProblem::InvalidIndexSet(found.into()))
                        .hint(hint),
                )
            }
        }
    }

    /// An index set that runs to `infinity` marks a list, and lists start at 1.
    fn require_start_at_one(&mut self, domain: ExprId) {
        if let Expr::Binary { operator, left, right } = self.ast[domain]
            && operator == Name::RANGE
            && matches!(self.ast[left], Expr::Literal(_))
            && matches!(self.ast[right], Expr::Literal(Literal::Infinity { is_negative: false }))
            && self.ast.integer(left) != Some(1)
        {
            self.error(self.span(domain), DeclarationProblem::UnboundedIndexStart);
        }
    }

    /// The type that `expr` names, if it is an alias, a schema type or a role.
    pub(super) fn named_type(&mut self, expr: ExprId) -> Option<Ty> {
        let global = |checker: &Self, expr: ExprId| {
            checker
                .ast
                .identifier(expr)
                .filter(|&name| checker.scopes.get(name).is_none())
                .and_then(|name| checker.program.symbols.value(name))
        };
        let is_type =
            |symbol: &Symbol| matches!(symbol.kind, SymbolKind::Alias | SymbolKind::Schema);
        if let Expr::Field { value, name, .. } = self.ast[expr] {
            let owner = global(self, value).filter(is_type)?;
            let owner = self.use_symbol(value, owner);
            return Some(self.dotted_type(expr, owner, name));
        }
        let symbol = global(self, expr).filter(is_type)?;
        Some(self.use_symbol(expr, symbol))
    }

    /// `(A ++ B)`, whose brackets make the parser take it for an expression.
    fn joined_aliases(&mut self, domain: ExprId) -> Option<Ty> {
        let mut joins = Vec::new();
        let mut first = domain;
        while let Expr::Binary { operator, left, right } = self.ast[first]
            && operator == Name::CONCAT
        {
            joins.push((first, right));
            first = left;
        }
        let mut joined = self.named_type(first)?;
        for (join, right) in joins.into_iter().rev() {
            let part = with_stack(|| self.domain(right, false));
            joined = self.concatenate(joined, part, self.span(join));
            self.tables.exprs.insert(join, joined);
        }
        Some(joined)
    }

    /// The type of the values in a domain or an index set.
    fn domain(&mut self, domain: ExprId, is_index: bool) -> Ty {
        if let Some(named) = self.named_type(domain) {
            return named;
        }
        if let Some(joined) = self.joined_aliases(domain) {
            return joined;
        }
        if let Some(name) = self.ast.identifier(domain).filter(|&name| !self.is_defined(name)) {
            // No model needs `bot`, but a query may repeat a type that mzty has printed.
            let is_bottom = self.frame.is_query && &self.ast.names[name] == "bot";
            return if is_bottom { Ty::BOTTOM } else { self.undefined_type(domain, name) };
        }
        let types = self.types;
        let span = self.span(domain);
        let found = self.infer(domain);
        let finding = match *types.kind(found) {
            Kind::Error => return Ty::ERROR,
            Kind::Set(_) if found.is_var() => Finding::new(
                span,
                DeclarationProblem::VarDomain(found.into()),
            )
            .hint(self.explain().decision_in(domain).map(|variable| Hint::UpperBound { variable })),
            Kind::Set(Ty::BOTTOM) => return Ty::INT,

            Kind::Set(Ty::BOOL) if self.may_enumerate_bools(domain) => return Ty::BOOL,
            Kind::Set(element)
                if !found.is_opt()
                    && element != Ty::BOOL
                    && (element == Ty::FLOAT || types.is_enumerable(element)) =>
            {
                return element;
            }
            _ => {
                let problem = if is_index {
                    DeclarationProblem::InvalidIndexSet(found.into())
                } else {
                    DeclarationProblem::InvalidDomain(found.into())
                };
                Finding::new(span, problem).hint(self.explain().set_hint(domain, found))
            }
        };
        self.report(finding)
    }

    /// Whether a set of `bool` may be a domain or a generator's source. `extended` must allow it,
    /// since its `$$E` makes sets of `bool` where MiniZinc's makes sets of `int`.
    pub(super) fn may_enumerate_bools(&mut self, set: ExprId) -> bool {
        self.doubts.enumerated_bools.push(set);
        self.dialect == Dialect::Extended
    }
}

/// Whether a value of this type has no parts.
pub(super) fn is_scalar(types: &Types, ty: Ty) -> bool {
    types.members(&ty).iter().all(|&member| types.parts(member).is_empty())
}
