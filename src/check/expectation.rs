//! Checking an expression against an expected type, and finding the common type of several.

use super::Checker;
use crate::diagnostics::{ExpressionProblem, Siblings, Situation};
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Known, Name, ShapedArray};
use crate::types::{Kind, Ty};

/// A type that is needed, and why.
pub(super) struct Expected {
    pub(super) ty: Ty,
    pub(super) situation: Situation,
    /// Where the type is written.
    pub(super) because: Option<Span>,
}

impl Expected {
    pub(super) fn new(ty: Ty, situation: Situation) -> Expected {
        Expected { ty, situation, because: None }
    }
}

impl Checker<'_> {
    /// Gives the type of `expr`, or the error type if it is not as expected.
    pub(super) fn check(&mut self, expr: ExprId, expected: &Expected) -> Ty {
        self.offer_declared_type(expr, expected.ty);
        let found = self.infer(expr);
        self.require(expr, found, expected)
    }

    /// As [`Checker::check`], for an expression whose type is known to be `found`.
    pub(super) fn require(&mut self, expr: ExprId, found: Ty, expected: &Expected) -> Ty {
        if self.types.scalar(found) == Ty::ANONYMOUS && !expected.ty.is_error() {
            return self.error(self.span(expr), ExpressionProblem::UntypedAnonymous);
        }
        if self.types.is_subtype(found, expected.ty) || self.fits_by_index(expr, found, expected) {
            found
        } else {
            self.report(self.explain().mismatch(expr, found, expected))
        }
    }

    /// An array that states no index set takes the declared one, as does any array inside another value.
    fn fits_by_index(&self, expr: ExprId, found: Ty, expected: &Expected) -> bool {
        let types = self.types;
        let found = self.reshape_empty(expr, found, expected.ty);
        let Kind::Array { index, element } = *types.kind(expected.ty) else {
            return types.is_subtype(found, types.erase_index_enums(expected.ty));
        };
        let dimensions = types.dimensions(&index).len();
        let is_unindexed = matches!(expected.situation, Situation::Definition(_))
            && (!types.is_array(found) || self.states_no_index(expr));
        let index = if is_unindexed { types.index(&vec![Ty::INT; dimensions]) } else { index };
        types.is_subtype(found, types.array(index, types.erase_index_enums(element)))
    }

    fn states_no_index(&self, mut expr: ExprId) -> bool {
        loop {
            match &self.ast[expr] {
                Expr::Let(block) => expr = block.body,
                Expr::Annotated { value, .. } => expr = *value,
                Expr::Array(_) | Expr::Comprehension(_) => return true,
                Expr::ShapedArray(array) => return array.dimensions.iter().all(Vec::is_empty),
                Expr::Binary { operator, .. } => return *operator == Name::CONCAT,
                _ => return false,
            }
        }
    }

    /// Lets the lists and branches that make up the value of `expr` have the union that is
    /// declared for them as their common type. No union is inferred otherwise. The lambdas and
    /// names among its parts likewise learn the function types that are declared for them.
    pub(super) fn offer_declared_type(&mut self, expr: ExprId, declared: Ty) {
        let ast = self.ast;
        let types = self.types;
        let is_wanted = |ty: Ty| {
            types.contains_union(ty) || ast.has_function_values && types.contains_function(ty)
        };
        if declared.is_error() && ast.has_function_values {
            self.excuse(expr);
        }
        if !is_wanted(declared) {
            return;
        }
        let mut pending = vec![(expr, declared)];
        while let Some((expr, declared)) = pending.pop() {
            let members = types.members(&declared);
            let in_any_member = |part: &dyn Fn(Ty) -> Option<Ty>| {
                Some(types.union(members.iter().filter_map(|&member| part(member))))
                    .filter(|&ty| ty != Ty::BOTTOM)
            };
            let collection = in_any_member(&|member| types.element(member));
            let (common, parts): (Ty, Vec<ExprId>) = match (&ast[expr], collection) {
                _ if !is_wanted(declared) => continue,
                (Expr::Lambda(_) | Expr::Identifier(_), _) => {
                    self.offer_function(expr, declared);
                    continue;
                }
                (Expr::Array(elements) | Expr::Set(elements), Some(element)) => {
                    (element, ast[*elements].to_vec())
                }
                (Expr::ShapedArray(array), Some(element)) => {
                    self.offer_keys(array, declared);
                    (element, ast[array.elements].to_vec())
                }
                (Expr::Comprehension(comprehension), Some(element)) => {
                    (element, vec![comprehension.body])
                }
                (Expr::If(choice), _) => {
                    let values = choice.branches.iter().map(|branch| branch.1);
                    (declared, values.chain(choice.otherwise).collect())
                }
                (Expr::Case(case), _) => {
                    (declared, case.arms.iter().map(|arm| arm.value).collect())
                }
                (Expr::Let(block), _) => (declared, vec![block.body]),
                (Expr::Annotated { value, .. } | Expr::Named { value, .. }, _) => {
                    (declared, vec![*value])
                }
                (&Expr::Binary { operator, left, right }, Some(_))
                    if operator == Name::CONCAT || operator.known() == Some(Known::Union) =>
                {
                    (declared, vec![left, right])
                }
                (Expr::Call { callee, arguments }, Some(_))
                    if ast.known(*callee).and_then(Known::reshaped_dimensions).is_some() =>
                {
                    (declared, ast[*arguments].last().copied().into_iter().collect())
                }
                (Expr::Tuple(fields), _) => {
                    let field_of = |member: Ty, position: usize| match types.kind(member) {
                        Kind::Tuple(declared) => declared.get(position).copied(),
                        _ => None,
                    };
                    pending.extend(ast[*fields].iter().zip(0..).filter_map(
                        |(&field, position)| {
                            Some((field, in_any_member(&|member| field_of(member, position))?))
                        },
                    ));
                    continue;
                }
                (Expr::Record(fields), _) => {
                    pending.extend(fields.iter().filter_map(|field| {
                        Some((
                            field.value,
                            in_any_member(&|member| types.record_field(member, field.name))?,
                        ))
                    }));
                    continue;
                }
                _ => continue,
            };
            if types.contains_union(declared) {
                self.declared_unions.insert(expr, common);
            }
            pending.extend(parts.into_iter().map(|part| (part, common)));
        }
    }

    /// Lets the keys of each dimension, which go by the first of them, have its declared union.
    fn offer_keys(&mut self, array: &ShapedArray, declared: Ty) {
        let types = self.types;
        let Kind::Array { index, .. } = types.kind(declared) else { return };
        let dimensions = match array.dimensions.len() {
            1 => std::slice::from_ref(index),
            _ => types.dimensions(index),
        };
        for (keys, &dimension) in array.dimensions.iter().zip(dimensions) {
            if let Some(&first) = keys.first().filter(|_| types.contains_union(dimension)) {
                self.declared_unions.insert(first, dimension);
            }
        }
    }

    /// The join of `parts`, which are checked already and make up `whole`.
    pub(super) fn common_type(&mut self, whole: ExprId, parts: &[ExprId], among: Siblings) -> Ty {
        let first = parts.first().map(|&part| self.type_of(part));
        if let Some(ty) = first.filter(|_| self.declared_unions.is_empty())
            && parts.iter().all(|&part| self.type_of(part) == ty)
        {
            return ty;
        }
        let types: Vec<Ty> = parts.iter().map(|&part| self.type_of(part)).collect();
        let joined = self.types.join_all(&types);
        if let Some(&declared) =
            self.declared_unions.get(&whole).filter(|&&declared| !self.has_holes(declared))
        {
            let fits = |ty: Ty| self.types.is_subtype(ty, self.types.erase_index_enums(declared));
            return match parts.iter().zip(&types).find(|&(_, &ty)| !fits(ty)) {
                None => {
                    let erases =
                        |joined| types.iter().any(|&ty| self.types.erases_enum(ty, joined));
                    joined.ok().filter(|&it| fits(it) && !erases(it)).unwrap_or(declared)
                }
                Some((&part, &found)) => self.report(self.explain().mismatch(
                    part,
                    found,
                    &Expected::new(declared, Situation::Part),
                )),
            };
        }
        let (position, first) = match joined {
            Ok(joined) => return joined,
            Err(_) if types.contains(&Ty::ERROR) => return Ty::ERROR,
            Err(failure) => failure,
        };
        self.report(self.explain().no_common_type(whole, parts, position, first, among))
    }
}
