//! The type of an expression, from those of its parts.

use smallvec::SmallVec;

use super::Checker;
use super::ascription::Site;
use super::expectation::Expected;
use crate::diagnostics::{Chooser, ExpressionProblem, Finding, Siblings, Situation};
use crate::settings::with_stack_at;
use crate::syntax::{Expr, ExprId, Name};
use crate::types::Ty;

impl Checker<'_> {
    #[inline]
    pub(super) fn infer(&mut self, expr: ExprId) -> Ty {
        let ty = match self.ast[expr] {
            Expr::Literal(literal) => Ty::from(literal),
            Expr::Identifier(name) => self.identifier(expr, name),
            _ => self.infer_deeper(expr),
        };
        self.record_type(expr, ty)
    }

    fn identifier(&mut self, expr: ExprId, name: Name) -> Ty {
        let declared = self.value_named(expr, name);
        self.narrowed(expr, declared)
    }

    fn infer_deeper(&mut self, expr: ExprId) -> Ty {
        self.frame.depth += 1;
        let ty = with_stack_at(self.frame.depth, || self.infer_compound(expr));
        self.frame.depth -= 1;
        ty
    }

    #[inline]
    fn record_type(&mut self, expr: ExprId, ty: Ty) -> Ty {
        if ty.is_error() {
            self.report_overflow(self.span(expr));
        }
        self.tables.exprs.insert(expr, ty);
        ty
    }

    pub(super) fn infer_all(&mut self, exprs: &[ExprId]) {
        for &expr in exprs {
            self.infer(expr);
        }
    }

    fn infer_compound(&mut self, expr: ExprId) -> Ty {
        let ast = self.ast;
        let types = self.types;
        match &ast[expr] {
            Expr::Missing
            | Expr::WholeRange(_)
            | Expr::JsonArray { .. }
            | Expr::JsonObject(_)
            | Expr::JsonString(_) => Ty::ERROR,
            Expr::Literal(literal) => Ty::from(*literal),
            Expr::Run(run) => Ty::from(ast[*run].primitive()),
            Expr::Absent => Ty::ABSENT,
            Expr::Anonymous => Ty::ANONYMOUS,
            Expr::Identifier(name) => self.identifier(expr, *name),
            Expr::Interpolation { parts, .. } => {
                self.infer_all(&ast[*parts]);
                Ty::STRING
            }
            Expr::Set(members) => self.set_literal(expr, &ast[*members]),
            Expr::Array(elements) => types.list(self.elements(expr, &ast[*elements])),
            Expr::ShapedArray(array) => self.shaped_array(expr, array),
            Expr::Comprehension(comprehension) => self.comprehension(comprehension),
            Expr::Tuple(fields) => {
                types.tuple(ast[*fields].iter().map(|&field| self.field_value(field)))
            }
            Expr::Record(fields) => self.record(fields, Self::field_value),
            Expr::Index { array, indices } => {
                let declared = self.index(expr, *array, &ast[*indices]);
                self.narrowed(expr, declared)
            }
            &Expr::Field { value, name, .. } => {
                let declared = self.field(expr, value, name);
                self.narrowed(expr, declared)
            }
            &Expr::Unary { operator, operand } => {
                self.infer(operand);
                self.operation(expr, operator, &[operand])
            }
            Expr::Binary { .. } => self.operator_chain(expr),
            Expr::Call { callee, arguments } => self.call(expr, *callee, &ast[*arguments], None),
            Expr::Named { value, .. } => self.infer(*value),
            Expr::If(choice) => self.conditional(expr, &choice.branches, choice.otherwise),
            Expr::Let(block) => self.let_in(&block.items, block.body),
            Expr::Annotated { value, annotations } => {
                let ty = self.infer(*value);
                self.annotations(&ast[*annotations], ty);
                ty
            }
            Expr::Case(case) => self.case(expr, case.scrutinee, &case.arms),
            Expr::Lambda(lambda) => self.lambda(expr, lambda),
            &Expr::TypeTest { value, tested, exact } => self.type_test(expr, value, tested, exact),
            Expr::Spawn { name, arguments } => self.spawn(expr, *name, &ast[*arguments]),
            Expr::OfType(written) => self.ascribe(*written, Site::Other),
        }
    }

    /// A field has no siblings that could give `_` a type.
    fn field_value(&mut self, field: ExprId) -> Ty {
        match self.infer(field) {
            Ty::ANONYMOUS => self.error(self.span(field), ExpressionProblem::UntypedAnonymous),
            ty => ty,
        }
    }

    /// Walks down the left operands in a loop, so that a chain of any length takes no stack.
    fn operator_chain(&mut self, top: ExprId) -> Ty {
        let mut links = SmallVec::<[ExprId; 16]>::new();
        let mut leftmost = top;
        while let Expr::Binary { left, .. } = self.ast[leftmost] {
            links.push(leftmost);
            leftmost = left;
        }
        let mut ty = links.last().map_or(Ty::ERROR, |&link| self.operand(link, leftmost));
        let before_chain = self.frame.narrowings.mark();
        for &link in links.iter().rev() {
            let Expr::Binary { operator, left, right } = self.ast[link] else { continue };
            if !self.tests.is_empty() {
                self.assume_for_right_operand(operator, left, before_chain);
            }
            self.operand(link, right);
            ty = match self.mixed_collection(link, [left, right]) {
                Some(mixed) => self.operation_on(mixed, link, operator, [left, right]),
                None => self.binary(link, operator, [left, right]),
            };
            if self.frame.narrowings.mark() > before_chain && self.is_overloaded_by_user(link) {
                self.frame.narrowings.restore(before_chain);
                self.operand(link, right);
                ty = self.binary(link, operator, [left, right]);
            }
            self.record_type(link, ty);
        }
        if !self.tests.is_empty() {
            self.frame.narrowings.restore(before_chain);
        }
        ty
    }

    /// An open operand of a backquoted function waits for the call, like any argument.
    #[inline]
    fn operand(&mut self, operation: ExprId, operand: ExprId) -> Ty {
        let waits = self.ast.has_function_values
            && matches!(self.ast[operation], Expr::Binary { operator, .. } if !operator.is_operator())
            && self.is_open(operand);
        if waits { Ty::BOTTOM } else { self.infer(operand) }
    }

    /// The type of an operation whose operands are both passed as values of `common`.
    fn operation_on(
        &mut self,
        common: Ty,
        expr: ExprId,
        operator: Name,
        operands: [ExprId; 2],
    ) -> Ty {
        let own_types = operands.map(|operand| self.type_of(operand));
        for operand in operands {
            self.tables.exprs.insert(operand, common);
        }
        let ty = self.binary(expr, operator, operands);
        for (operand, own) in operands.into_iter().zip(own_types) {
            self.tables.exprs.insert(operand, own);
        }
        ty
    }

    /// The right operand of `/\` and `->` matters only where the left one holds, and that of `\/`
    /// only where it fails. Along a run of one connective, the facts accumulate.
    fn assume_for_right_operand(&mut self, operator: Name, left: ExprId, before_chain: usize) {
        let known = match self.ast[left] {
            Expr::Binary { operator: inner @ (Name::AND | Name::OR), right, .. }
                if inner == operator =>
            {
                right
            }
            _ => {
                self.frame.narrowings.restore(before_chain);
                left
            }
        };
        // Along `a -> b -> c`, each step would walk the whole of its left side, to learn little.
        let is_chained = operator == Name::IMPLIES
            && matches!(self.ast[known], Expr::Binary { operator: Name::IMPLIES, .. });
        if matches!(operator, Name::AND | Name::IMPLIES | Name::OR) && !is_chained {
            self.assume(known, operator != Name::OR);
        }
    }

    pub(super) fn condition(&mut self, condition: ExprId) -> Ty {
        self.check(condition, &Expected::new(Ty::VAR_BOOL, Situation::Condition))
    }

    fn conditional(
        &mut self,
        expr: ExprId,
        branches: &[(ExprId, ExprId)],
        otherwise: Option<ExprId>,
    ) -> Ty {
        let before_conditional = self.frame.narrowings.mark();
        let mut decision = None;
        for &(condition, value) in branches {
            if self.condition(condition).is_var() {
                decision.get_or_insert(condition);
            }
            let before_branch = self.frame.narrowings.mark();
            self.assume(condition, true);
            self.infer(value);
            self.frame.narrowings.restore(before_branch);
            self.assume(condition, false);
        }
        self.infer_all(otherwise.as_slice());
        self.frame.narrowings.restore(before_conditional);
        let values: SmallVec<[ExprId; 4]> =
            branches.iter().map(|branch| branch.1).chain(otherwise).collect();
        let ty = self.common_type(expr, &values, Siblings::Branches);
        if ty == Ty::ANONYMOUS {
            return self.error(self.span(expr), ExpressionProblem::UntypedAnonymous);
        }
        let has_neutral_value = [Ty::ERROR, Ty::BOOL, Ty::STRING, Ty::ANN].contains(&ty.base())
            || self.types.is_array(ty);
        if otherwise.is_none() && !has_neutral_value {
            let finding = Finding::new(self.span(expr), ExpressionProblem::MissingElse(ty.into()));
            return self.report(finding.hint(self.explain().neutral_else(expr)));
        }
        decision.map_or(ty, |condition| self.chosen_by(condition, Chooser::Condition, ty, false))
    }

    /// The type of a choice among values of `ty` that depends on the decision in `chooser`.
    pub(super) fn chosen_by(
        &mut self,
        chooser: ExprId,
        kind: Chooser,
        ty: Ty,
        may_be_absent: bool,
    ) -> Ty {
        self.types
            .lift(ty, true, may_be_absent)
            .unwrap_or_else(|| self.report(self.explain().var_choice(chooser, kind, ty)))
    }

    /// `subject` is the type of what they annotate.
    pub(super) fn annotations(&mut self, annotations: &[ExprId], subject: Ty) {
        let ast = self.ast;
        for &annotation in annotations {
            let found = match &ast[annotation] {
                Expr::Identifier(name)
                    if !self.is_defined(*name) && self.subject_position(*name, 0).is_some() =>
                {
                    self.call(annotation, annotation, &[], Some(subject))
                }
                Expr::Call { callee, arguments } => {
                    self.call(annotation, *callee, &ast[*arguments], Some(subject))
                }
                _ => self.infer(annotation),
            };
            self.record_type(annotation, found);
            // A string names the expression.
            if !matches!(ast[annotation], Expr::Literal(_) | Expr::Interpolation { .. })
                || found != Ty::STRING
            {
                self.require(annotation, found, &Expected::new(Ty::ANN, Situation::Annotation));
            }
        }
    }
}
