//! Decisions that are asked for their values while MiniZinc compiles: by `fix`, and by `show`.
//!
//! A `var` type proves nothing, since a par value fits it. So decisions are followed from their
//! declarations, through the code that is sure to be compiled, into the functions that it calls.

use rustc_hash::FxHashSet;

use super::{DEPTH, Survey, recursion};
use crate::diagnostics::{Finding, Trap, TrapProblem};
use crate::syntax::{
    Child, Declaration, Expr, ExprId, Function, ItemId, ItemKind, Known, LetItem, PatternId,
    TypeExpr,
};

pub(super) fn find<'a>(survey: &'a Survey<'a>) -> Vec<Finding> {
    let may_show = survey.is_on(Trap::ShowOfDecision);
    if !may_show && !may_fix(survey) && !recursion::is_possible(survey) {
        return Vec::new();
    }
    let flow = Flow::through(survey);
    let mut asks: Vec<ExprId> = flow.asks.iter().copied().collect();
    asks.sort_unstable();
    let mut found = recursion::find(&flow);
    found.extend(asks.into_iter().filter_map(|ask| flow.too_early(ask, may_show)));
    found
}

/// Whether anything but an output item mentions `fix`.
fn may_fix(survey: &Survey) -> bool {
    let is_declared = |name| !survey.program.symbols.overloads(name).is_empty();
    let mentions_fix = |item: ItemId| survey.text(survey.ast[item].span).contains("fix");
    survey.ast.names.find("fix").is_some_and(is_declared)
        && survey.items().any(|(item, kind)| {
            !matches!(kind, ItemKind::Output { .. }) && !survey.is_data(item) && mentions_fix(item)
        })
}

/// Where the decisions go.
pub(super) struct Flow<'a> {
    pub(super) survey: &'a Survey<'a>,
    /// The names that stand for a decision, in at least one call.
    decisions: FxHashSet<PatternId>,
    /// The names of which a constraint may fix a part before the search.
    pinned: FxHashSet<PatternId>,
    /// The user's functions that are called.
    pub(super) reached: FxHashSet<ItemId>,
    /// The calls and the strings that need the value of an argument.
    asks: FxHashSet<ExprId>,
    /// The items that are still to be walked, or to be walked again.
    pending: Vec<ItemId>,
}

impl<'a> Flow<'a> {
    fn through(survey: &'a Survey<'a>) -> Flow<'a> {
        let mut flow = Flow {
            survey,
            decisions: FxHashSet::default(),
            pinned: FxHashSet::default(),
            reached: FxHashSet::default(),
            asks: FxHashSet::default(),
            pending: Vec::new(),
        };
        for (_, kind) in survey.items() {
            if let ItemKind::Constraint(constraint) = kind {
                flow.pin(constraint.condition);
            }
        }
        let items = || survey.items().map(|(item, _)| item);
        for item in survey.tables.order.iter().copied().chain(items()) {
            if let ItemKind::Declaration(declaration) = &survey.ast[item].kind
                && survey.program.symbols.assignment(item).is_none()
            {
                flow.declare(declaration);
            }
        }
        flow.pending.extend(
            items().filter(|&item| !matches!(survey.ast[item].kind, ItemKind::Function(_))),
        );
        while let Some(item) = flow.pending.pop() {
            flow.walk_item(item);
        }
        flow
    }

    /// Notes the names that `constraint` is sure to equate with something par.
    fn pin(&mut self, constraint: ExprId) {
        let survey = self.survey;
        let mut pending = vec![constraint];
        while let Some(expr) = pending.pop() {
            match (&survey.ast[expr], survey.binary(expr)) {
                (_, Some((left, Known::And, right))) => pending.extend([left, right]),
                (_, Some((left, Known::Equal, right))) if !survey.is_var(right) => {
                    pending.push(left)
                }
                (_, Some((left, Known::Equal, right))) if !survey.is_var(left) => {
                    pending.push(right)
                }
                (Expr::Identifier(_), _) => self.pinned.extend(survey.referent(expr)),
                (&Expr::Index { array: inner, .. } | &Expr::Unary { operand: inner, .. }, _) => {
                    pending.push(inner)
                }
                (Expr::Comprehension(comprehension), _) => pending.push(comprehension.body),
                _ => {
                    if let Some((Known::Forall, arguments)) = survey.library_call(expr) {
                        pending.extend(arguments);
                    }
                }
            }
        }
    }

    fn declare(&mut self, declaration: &Declaration) {
        let survey = self.survey;
        let ty = survey.tables.patterns.get(declaration.pattern);
        let is_var =
            ty.is_some_and(|entry| survey.types.scalar(entry.1).is_var() || entry.1.is_var());
        let is_open = match declaration.value {
            Some(value) => self.is_decision(value),
            None => is_var && !self.has_single_value(declaration),
        };
        if is_open && !self.pinned.contains(&declaration.pattern) {
            self.decisions.insert(declaration.pattern);
        }
    }

    /// Whether the domain is written as `a..a` or `{a}`.
    fn has_single_value(&self, declaration: &Declaration) -> bool {
        let survey = self.survey;
        let ast = survey.ast;
        let mut ty = declaration.ty;
        while let TypeExpr::Array { element: inner, .. } | TypeExpr::Modified { inner, .. } =
            ast[ty].kind
        {
            ty = inner;
        }
        let TypeExpr::Domain(domain) = ast[ty].kind else { return false };
        match (&ast[domain], survey.binary(domain)) {
            (Expr::Set(members), _) => ast.length(*members) == 1,
            (_, Some((low, Known::Range, high))) => {
                survey.text(ast.span(low)) == survey.text(ast.span(high))
            }
            _ => false,
        }
    }

    fn walk_item(&mut self, item: ItemId) {
        let survey = self.survey;
        let ast = survey.ast;
        let root = match &ast[item].kind {
            ItemKind::Constraint(constraint) => Some(constraint.condition),
            ItemKind::Solve { goal, .. } => goal.objective(),
            ItemKind::Function(function) => function.body,
            ItemKind::Declaration(it) if !ast.has_annotation(it.annotations, Known::OutputOnly) => {
                it.value
            }
            _ => None,
        };
        // Code that asks whether a decision is fixed knows what it is doing.
        let is_careful =
            |&root: &ExprId| ast.within(root).any(|it| ast.known(it) == Some(Known::IsFixed));
        let mut pending = Vec::from_iter(root.filter(|root| !is_careful(root)).map(Child::Expr));
        while let Some(node) = pending.pop() {
            let mut children = ast.children(node);
            if let Child::Expr(expr) = node {
                self.visit(expr);
                children.retain(|child| child.expr().is_none_or(|it| !self.may_skip(expr, it)));
            }
            pending.extend(children);
        }
    }

    /// Whether `part` of `whole` may never be compiled, or serves only to debug.
    fn may_skip(&self, whole: ExprId, part: ExprId) -> bool {
        let survey = self.survey;
        match (&survey.ast[whole], survey.binary(whole), survey.library_call(whole)) {
            (Expr::If(conditional), ..) => {
                let first = conditional.branches.first().map(|branch| branch.0);
                first.is_some_and(|first| first != part && !survey.is_var(first))
            }
            (_, Some((left, Known::Or | Known::Implies | Known::And, _)), _) => {
                part != left && !survey.is_var(left)
            }
            (.., Some((Known::Assert | Known::AssertDbg, arguments))) => {
                arguments.get(1) == Some(&part)
            }
            (.., Some((Known::Trace | Known::TraceStdout | Known::Abort, arguments))) => {
                arguments.first() == Some(&part)
            }
            (&Expr::Annotated { value, .. }, ..) => part != value,
            (Expr::Case(_) | Expr::Lambda(_), ..) => true,
            _ => false,
        }
    }

    fn visit(&mut self, expr: ExprId) {
        let survey = self.survey;
        match &survey.ast[expr] {
            Expr::Let(block) => {
                for item in &block.items {
                    if let LetItem::Constraint(constraint) = item {
                        self.pin(constraint.condition);
                    }
                }
                block
                    .items
                    .iter()
                    .filter_map(LetItem::as_declaration)
                    .for_each(|it| self.declare(it));
            }
            Expr::Comprehension(comprehension) => {
                for generator in &comprehension.generators {
                    let is_array = survey.types.is_array(survey.tables.type_of(generator.source));
                    if (is_array || generator.assigns) && self.is_decision(generator.source) {
                        self.decisions.extend(&generator.patterns);
                    }
                }
            }
            Expr::Interpolation { .. } => _ = self.asks.insert(expr),
            Expr::Call { .. } => match survey.users_callee(expr) {
                Some((item, function)) => self.enter(expr, item, function),
                None => _ = self.asks.insert(expr),
            },
            _ => {}
        }
    }

    fn enter(&mut self, call: ExprId, item: ItemId, function: &Function) {
        let survey = self.survey;
        let Expr::Call { callee, arguments } = survey.ast[call] else { return };
        let Some(resolved) = survey.tables.call(callee) else { return };
        let mut is_new = self.reached.insert(item);
        for (&argument, &position) in survey.ast[arguments].iter().zip(&resolved.instance.positions)
        {
            if let Some(parameter) = function.parameters.get(position)
                && self.is_decision(argument)
            {
                is_new |= self.decisions.insert(parameter.pattern);
            }
        }
        if is_new {
            self.pending.push(item);
        }
    }

    /// Whether `expr` is all but sure to have no value before the search.
    pub(super) fn is_decision(&self, expr: ExprId) -> bool {
        self.is_decision_within(expr, DEPTH)
    }

    fn is_decision_within(&self, expr: ExprId, depth: u32) -> bool {
        let survey = self.survey;
        if depth == 0 || !survey.is_var(expr) {
            return false;
        }
        let is_open = |&part: &ExprId| self.is_decision_within(part, depth - 1);
        match &survey.ast[expr] {
            Expr::Identifier(_) => {
                survey.referent(expr).is_some_and(|it| self.decisions.contains(&it))
            }
            Expr::Index { array: inner, .. }
            | Expr::Unary { operand: inner, .. }
            | Expr::Named { value: inner, .. } => is_open(inner),
            Expr::Binary { operator, left, right } => match operator.known() {
                Some(
                    Known::And
                    | Known::Or
                    | Known::Implies
                    | Known::ImpliedBy
                    | Known::Concatenate
                    | Known::Default,
                ) => is_open(left) && is_open(right),
                _ => is_open(left) || is_open(right),
            },
            Expr::Array(elements) => survey.ast[*elements].iter().all(is_open),
            Expr::Comprehension(comprehension) => is_open(&comprehension.body),
            _ => match survey.library_call(expr) {
                Some((
                    Known::Sum
                    | Known::Abs
                    | Known::Min
                    | Known::Max
                    | Known::Card
                    | Known::Bool2Int,
                    arguments,
                )) => arguments.iter().all(is_open),
                _ => false,
            },
        }
    }

    fn too_early(&self, ask: ExprId, may_show: bool) -> Option<Finding> {
        let survey = self.survey;
        let place = survey.ast.span(ask);
        let decision_in = |parts: &[ExprId]| {
            parts.iter().find(|&&it| self.is_decision(it)).map(|&it| survey.ast.span(it))
        };
        let shown = match (&survey.ast[ask], survey.library_call(ask)) {
            (_, Some((Known::Fix, arguments))) => {
                return Some(Finding::new(
                    place,
                    TrapProblem::FixOfDecision { decision: decision_in(arguments)? },
                ));
            }
            (
                _,
                Some((
                    Known::Show
                    | Known::ShowInt
                    | Known::ShowFloat
                    | Known::ShowJson
                    | Known::Format,
                    arguments,
                )),
            ) => arguments,
            (Expr::Interpolation { parts, .. }, _) => &survey.ast[*parts],
            _ => return None,
        };
        let decision = decision_in(shown).filter(|_| may_show)?;
        Some(Finding::new(place, TrapProblem::ShowOfDecision { decision }))
    }
}
