//! Recognising the mistake behind a type that does not fit.

use super::Explainer;
use crate::check::expectation::Expected;
use crate::diagnostics::{Chooser, Finding, Hint, Idiom, Related, Situation};
use crate::source::Span;
use crate::syntax::{Expr, ExprId, ItemKind, Name};
use crate::types::{Kind, Ty};

impl Explainer<'_> {
    /// Adds to `finding` the likely reason why `value` has type `found` and not the expected one.
    pub(in crate::check) fn with_cause(
        &self,
        finding: Finding,
        value: ExprId,
        found: Ty,
        expected: &Expected,
    ) -> Finding {
        if !self.wants_detail {
            return finding;
        }
        let types = self.types;
        let finding = match self.misfit_element(value, expected.ty) {
            Some(element) => {
                finding.related(self.span(element), Related::HasType(self.type_of(element).into()))
            }
            None => finding,
        };
        if let Some(rewrite) = self.rewrite_to_fit(value, found, expected) {
            return finding.hint(rewrite);
        }
        let fits = |ty: Ty| self.can_instantiate(expected.ty, ty);
        let present = match *types.kind(found) {
            Kind::Array { index, element } => types.array(index, element.with_opt(false)),
            _ => found.with_opt(false),
        };
        if present != found && (fits(present) || fits(types.parify(present))) {
            return match self.var_filter_in(value) {
                Some(filter) => finding
                    .hint(Hint::OptionalFromCondition)
                    .related(self.span(filter), Related::HasType(self.type_of(filter).into())),
                None => finding.hint(Hint::Deopt),
            };
        }
        if types.has_decisions(found) && fits(types.parify(found)) {
            let redeclared = self.declared_as_decision(value, expected);
            if redeclared.is_some() && !self.is_in_output {
                return finding.hint(redeclared);
            }
            let decision = self.decision_in(value);
            return finding.hint(match (&expected.situation, expected.because) {
                _ if self.is_in_output => {
                    Some(Hint::Fix { value: decision.unwrap_or(self.span(value)) })
                }
                (Situation::Definition(_) | Situation::Result(_), Some(_)) => {
                    Some(Hint::DeclareVar)
                }
                (situation, because) => decision.map(|variable| Hint::NeedsParameter {
                    variable,
                    is_own_function: because.is_some()
                        && matches!(situation, Situation::Argument { .. }),
                }),
            });
        }
        finding.hint(
            self.schema_hint(value, found, expected.ty)
                .or_else(|| self.shape_hint(value, found, expected)),
        )
    }

    /// The first element of a literal that is to blame, unless all of them are.
    fn misfit_element(&self, literal: ExprId, expected: Ty) -> Option<ExprId> {
        let elements = match &self.ast[literal] {
            Expr::Array(elements) | Expr::Set(elements) => elements,
            Expr::ShapedArray(array) => &array.elements,
            _ => return None,
        };
        let wanted = self.types.element(expected)?;
        let fits = |element: &ExprId| {
            self.type_of(*element) == wanted || self.can_instantiate(wanted, self.type_of(*element))
        };
        self.ast[*elements]
            .iter()
            .copied()
            .find(|element| !fits(element))
            .filter(|_| self.ast[*elements].iter().any(fits))
    }

    fn shape_hint(&self, value: ExprId, found: Ty, expected: &Expected) -> Option<Hint> {
        let types = self.types;
        let span = self.span(value);
        let fits = |ty: Ty, expected: Ty| self.can_instantiate(types.force_var(expected), ty);
        match (types.kind(found), types.kind(expected.ty)) {
            (&Kind::Array { element, .. }, Kind::Array { index, .. })
                if types.is_array(element) && types.dimensions(index).len() > 1 =>
            {
                Some(Hint::ForeignIdiom(Idiom::NestedLists))
            }
            (&Kind::Array { element, .. }, Kind::Array { index, element: wanted })
                if fits(element, *wanted) =>
            {
                let dimensions = types.dimensions(index).len();
                if types.dimensions(index).iter().any(|&key| types.is_graph_type(key)) {
                    return Some(Hint::InvariantKeys);
                }
                (!types.is_generic(*index))
                    .then(|| Hint::Reindex { call: format!("array{dimensions}d") })
            }
            (&Kind::Array { element, .. }, Kind::Array { element: Ty::STRING, .. })
                if !types.is_array(element) =>
            {
                let values = match &self.ast[value] {
                    Expr::Array(elements) => self.ast[*elements]
                        .iter()
                        .take(100)
                        .map(|&element| self.span(element))
                        .collect(),
                    Expr::Comprehension(comprehension) => vec![self.span(comprehension.body)],
                    _ => vec![span],
                };
                matches!(expected.situation, Situation::Output).then_some(Hint::Show { values })
            }
            (_, Kind::Array { element: Ty::STRING, .. })
                if matches!(expected.situation, Situation::Output) =>
            {
                Some(Hint::Show { values: vec![span] })
            }
            (&Kind::Array { element, .. }, &Kind::Array { element: wanted, .. })
            | (&Kind::Set(element), &Kind::Set(wanted)) => self
                .scalar_hint(value, element, wanted)
                .filter(|hint| matches!(hint, Hint::UseDiv { .. } | Hint::Round)),
            (&Kind::Array { element, .. }, Kind::Bool) if element.base() == Ty::BOOL => {
                Some(Hint::Quantify)
            }
            (_, Kind::Set(_)) => self.likely_set(value, found),
            (_, Kind::String) if self.is_in_output => Some(Hint::Show { values: vec![span] }),
            (Kind::Array { .. } | Kind::Function { .. }, Kind::Variable(_))
                if matches!(expected.situation, Situation::Argument { .. })
                    && expected.because.is_some() =>
            {
                Some(Hint::VariableTakesNoArray)
            }
            (&Kind::Array { element, .. }, _) if fits(element, expected.ty) => {
                Some(Hint::PickElement { array: span })
            }
            (Kind::Int, Kind::Bool) if matches!(expected.situation, Situation::Condition) => {
                Some(Hint::CompareWithZero { value: span, is_condition: true })
            }
            _ => self.scalar_hint(value, found, expected.ty),
        }
    }

    fn scalar_hint(&self, value: ExprId, found: Ty, expected: Ty) -> Option<Hint> {
        let span = self.span(value);
        match (self.types.kind(found), self.types.kind(expected)) {
            (Kind::Float, Kind::Int) => Some(self.div_hint(value).unwrap_or(Hint::Round)),
            (Kind::Float, Kind::Variable(_)) => self.div_hint(value),
            (Kind::Int | Kind::Float, Kind::Bool) => {
                Some(Hint::CompareWithZero { value: span, is_condition: false })
            }
            (Kind::Int, Kind::Enum(_)) => {
                Some(Hint::ToEnum { name: expected.base().into(), value: span })
            }
            _ => None,
        }
    }

    /// What `value` should have been, as a domain, an index set or the source of a generator.
    pub(in crate::check) fn set_hint(&self, value: ExprId, found: Ty) -> Option<Hint> {
        self.list_as_domain(value, found).or_else(|| self.likely_set(value, found))
    }

    fn likely_set(&self, value: ExprId, found: Ty) -> Option<Hint> {
        match self.types.kind(found) {
            Kind::Set(Ty::FLOAT) => self.div_hint(value),
            Kind::Int if found == Ty::INT => Some(Hint::RangeFromSize { size: self.span(value) }),

            Kind::Array { element, .. } if self.types.is_subtype(*element, Ty::INT) => {
                Some(Hint::ArrayToSet)
            }
            _ => None,
        }
    }

    /// The first decision variable in `expr`, with its indices and fields.
    pub(in crate::check) fn decision_in(&self, expr: ExprId) -> Option<Span> {
        let is_decision = |&inner: &ExprId| {
            matches!(self.ast[inner], Expr::Identifier(_) | Expr::Index { .. } | Expr::Field { .. })
                && self.type_of(inner).is_var()
        };
        self.ast
            .within(expr)
            .filter(is_decision)
            .map(|inner| self.span(inner))
            .min_by_key(|span| (span.start, u32::MAX - span.end))
    }

    /// The repair for each `/` between integers in `expr`.
    pub(in crate::check) fn div_hint(&self, expr: ExprId) -> Option<Hint> {
        let is_integer = |operand: ExprId| self.type_of(operand).base() == Ty::INT;
        let division = |inner: ExprId| match self.ast[inner] {
            Expr::Binary { operator, left, right }
                if operator == Name::SLASH && is_integer(left) && is_integer(right) =>
            {
                let remainder = || self.constant(left)?.checked_rem(self.constant(right)?);
                Some((self.program.operator_span(inner), remainder() == Some(0)))
            }
            _ => None,
        };
        let mut divisions: Vec<_> = self.ast.within(expr).filter_map(division).collect();
        divisions.sort_unstable();
        let is_exact = divisions.iter().all(|division| division.1);
        let operators: Vec<Span> = divisions.iter().map(|division| division.0).collect();
        (!operators.is_empty()).then_some(Hint::UseDiv { operators, is_exact })
    }

    /// The value of a number, or of a top-level name that is declared with one.
    fn constant(&self, expr: ExprId) -> Option<i64> {
        let literal = self.global_declaration(expr).map_or(Some(expr), |it| it.value)?;
        self.program.sources.text(self.span(literal)).parse().ok()
    }

    /// A var `where` or a var set in a generator of `expr`, or of the definition that it names.
    fn var_filter_in(&self, expr: ExprId) -> Option<ExprId> {
        let named =
            self.ast.identifier(expr).and_then(|name| self.program.symbols.value(name)).and_then(
                |symbol| match &self.ast[symbol.item].kind {
                    ItemKind::Declaration(declaration) => declaration.value,
                    _ => None,
                },
            );
        self.ast.within(named.unwrap_or(expr)).find_map(|inner| match &self.ast[inner] {
            Expr::Comprehension(comprehension) => self.tables.var_filter(&comprehension.generators),
            _ => None,
        })
    }

    /// What to do about a decision in `chooser` that selects something with no var form.
    pub(in crate::check) fn choice_hint(&self, chooser: ExprId, kind: Chooser, ty: Ty) -> Hint {
        let is_generator = matches!(self.types.kind(self.type_of(chooser)), Kind::Set(_));
        let value =
            self.decision_in(chooser).filter(|_| is_generator).unwrap_or(self.span(chooser));
        let has_var_form = self.types.varify(ty).is_some();
        match kind {
            _ if self.is_in_output => Hint::Fix { value },
            Chooser::Generator if has_var_form => {
                Hint::ChooseInElement { filter: self.span(chooser), is_condition: !is_generator }
            }
            _ => Hint::NeedsFixedChoice,
        }
    }
}
