//! Array and set literals, and comprehensions.

use super::ascription::is_scalar;
use smallvec::SmallVec;

use super::expectation::Expected;
use super::{Checker, Tables};
use crate::diagnostics::{Chooser, ExpressionProblem, Extension, Finding, Siblings, Situation};
use crate::syntax::{Comprehension, Expr, ExprId, Generator, Name, ShapedArray};
use crate::types::{Kind, Ty};

impl Checker<'_> {
    /// The element type of an array literal.
    pub(super) fn elements(&mut self, array: ExprId, elements: &[ExprId]) -> Ty {
        self.infer_all(elements);
        let ty = self.common_type(array, elements, Siblings::Elements);
        if self.types.is_array(ty) && !elements.is_empty() {
            self.require_uniform_rows(elements);
        }
        let is_structure = matches!(self.types.kind(ty), Kind::Tuple(_) | Kind::Record(_));
        let has_anonymous =
            || elements.iter().any(|&element| self.type_of(element) == Ty::ANONYMOUS);
        if ty.is_var() && ty.base() == Ty::BOTTOM || is_structure && has_anonymous() {
            self.error(self.span(array), ExpressionProblem::UntypedAnonymous)
        } else {
            ty
        }
    }

    /// The collection of a union that the operands of `++` or `union` make, where that union is
    /// declared for `operation` and their join would not do.
    #[inline]
    pub(super) fn mixed_collection(&self, operation: ExprId, operands: [ExprId; 2]) -> Option<Ty> {
        if self.declared_unions.is_empty() {
            return None;
        }
        let types = self.types;
        let declared = *self.declared_unions.get(&operation)?;
        let [left, right] = operands.map(|operand| self.type_of(operand));
        let element = types.union([types.element(left)?, types.element(right)?]);
        let mixed = match self.ast[operation] {
            Expr::Binary { operator: Name::CONCAT, .. } => types.list(element),
            _ => types.set_of(element.base()).with_bits_of(left).with_bits_of(right),
        };
        let is_wanted = |&member: &Ty| {
            let wanted = types.element(member);
            wanted.is_some_and(|wanted| types.is_subtype(element, types.erase_index_enums(wanted)))
        };
        let is_needed = matches!(types.kind(element), Kind::Union(_));
        let fits = types.is_subtype(left, mixed) && types.is_subtype(right, mixed);
        (is_needed && fits && types.members(&declared).iter().any(is_wanted)).then_some(mixed)
    }

    /// MiniZinc coerces nothing inside an array that is an element of another.
    fn require_uniform_rows(&mut self, rows: &[ExprId]) {
        let first = self.type_of(rows[0]);
        if let Some(&row) = rows.iter().find(|&&row| self.type_of(row) != first) {
            let problem = ExpressionProblem::NoCommonType {
                first: first.into(),
                found: self.type_of(row).into(),
                among: Siblings::Rows,
            };
            self.report_unless_extended(
                Finding::new(self.span(row), problem),
                Extension::CoercedRows,
            );
        }
    }

    pub(super) fn shaped_array(&mut self, expr: ExprId, array: &ShapedArray) -> Ty {
        let dimension = |indices: &Vec<ExprId>| {
            self.infer_all(indices);
            let Some(&first) = indices.first() else { return Ty::INT };
            let ty = self.common_type(first, indices, Siblings::Indices);
            self.written_index(first, ty, array.dimensions.len() == 1)
        };
        let dimensions: SmallVec<[Ty; 3]> = array.dimensions.iter().map(dimension).collect();
        self.types
            .array(self.types.index(&dimensions), self.elements(expr, &self.ast[array.elements]))
    }

    /// The index type of an array whose indices, such as `index`, are written out with type `ty`.
    fn written_index(&mut self, index: ExprId, ty: Ty, may_be_tuple: bool) -> Ty {
        let types = self.types;
        let dimensions =
            if may_be_tuple { types.dimensions(&ty) } else { std::slice::from_ref(&ty) };
        if dimensions
            .iter()
            .any(|&dimension| dimension != dimension.base() || !types.is_enumerable(dimension))
        {
            return self.report(self.explain().mismatch(
                index,
                ty,
                &Expected::new(Ty::INT, Situation::Index),
            ));
        }
        let widen = |&dimension: &Ty| {
            if matches!(dimension, Ty::BOOL | Ty::BOTTOM) { Ty::INT } else { dimension }
        };
        types.index(&dimensions.iter().map(widen).collect::<Vec<_>>())
    }

    pub(super) fn set_literal(&mut self, expr: ExprId, members: &[ExprId]) -> Ty {
        self.infer_all(members);
        let is_invalid =
            |ty: Ty| !is_scalar(self.types, ty) || matches!(ty.base(), Ty::STRING | Ty::ANN);
        if let Some(&member) = members.iter().find(|&&member| is_invalid(self.type_of(member))) {
            let problem = ExpressionProblem::InvalidSetMember(self.type_of(member).into());
            let hint = self.explain().braces_for_list(expr);
            return self.report(Finding::new(self.span(member), problem).hint(hint));
        }
        let element = self.common_type(expr, members, Siblings::Elements);
        self.set_with(expr, element)
    }

    /// The type of a set made of values of type `element`, less those that are absent.
    fn set_with(&mut self, at: ExprId, element: Ty) -> Ty {
        let types = self.types;
        let set = match element.base() {
            _ if !is_scalar(self.types, element) => None,
            Ty::BOOL if element.is_var() => types.varify(types.set_of(Ty::INT)),
            base => types.lift(types.set_of(base), element.is_var(), false),
        };
        set.unwrap_or_else(|| {
            self.error(self.span(at), ExpressionProblem::InvalidSetMember(element.into()))
        })
    }

    pub(super) fn comprehension(&mut self, comprehension: &Comprehension) -> Ty {
        let Comprehension { is_set, index, body, ref generators } = *comprehension;
        let before = self.frame.narrowings.mark();
        let (index, mut element, var_pattern) = self.scoped(|checker| {
            let var_pattern = generators
                .iter()
                .filter(|generator| checker.generator(generator))
                .fold(None, |first, generator| first.or(Some(generator.source)));
            let index = index.map_or(Ty::INT, |index| {
                let ty = checker.infer(index);
                checker.written_index(index, ty, true)
            });
            (index, checker.infer(body), var_pattern)
        });
        self.frame.narrowings.restore(before);
        if let Some(filter) = self.tables.var_filter(generators).or(var_pattern) {
            element = self.chosen_by(filter, Chooser::Generator, element, true);
        }
        if !is_set {
            return self.types.array(index, element);
        }
        // Unlike a literal, a comprehension is absent as a whole where its body may be.
        let set = self.set_with(body, element);
        let body_type = self.type_of(body);
        let set = self.types.lift(set, false, body_type.is_opt());
        set.unwrap_or_else(|| {
            self.error(self.span(body), ExpressionProblem::InvalidSetMember(body_type.into()))
        })
    }

    /// Binds the generator's names, and tells whether a pattern tests a decision.
    fn generator(&mut self, generator: &Generator) -> bool {
        let source = self.infer(generator.source);
        let element =
            if generator.assigns { source } else { self.iterated(generator.source, source) };
        let mut tests_a_decision = false;
        for &pattern in &generator.patterns {
            tests_a_decision |= self.bind_generated(pattern, element);
        }
        if let Some(condition) = generator.condition {
            self.condition(condition);
            self.assume(condition, true);
        }
        tests_a_decision
    }

    fn iterated(&mut self, source: ExprId, ty: Ty) -> Ty {
        match *self.types.kind(ty) {
            Kind::Error => Ty::ERROR,
            Kind::Array { element, .. } => element,
            Kind::Set(Ty::BOTTOM) if !ty.is_opt() => Ty::INT,

            Kind::Set(element)
                if !ty.is_opt()
                    && (self.types.is_enumerable(element) || self.types.is_attribute(element))
                    && (element != Ty::BOOL || self.may_enumerate_bools(source)) =>
            {
                element
            }
            _ => self.report(self.explain().not_iterable(source, ty)),
        }
    }
}

impl Tables {
    /// The first var set or var `where` among checked generators.
    pub(super) fn var_filter(&self, generators: &[Generator]) -> Option<ExprId> {
        let filters = generators.iter().flat_map(|generator| {
            (!generator.assigns).then_some(generator.source).into_iter().chain(generator.condition)
        });
        filters.into_iter().find(|&filter| self.type_of(filter).is_var())
    }
}
