//! Decisions that are asked for their values while MiniZinc compiles: by `fix`, and by `show`.
//!
//! A `var` type proves nothing, since a par value fits it. So decisions are followed from their
//! declarations, through the code that is sure to be compiled, into the functions that it calls.

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use super::{DEPTH, Survey, is_on, recursion};
use crate::core::{Domain, Node, NodeId, Op, SymbolId};
use crate::diagnostics::{Finding, Trap, TrapProblem};
use crate::syntax::{ItemId, Known};

pub(super) fn find<'a>(survey: &'a Survey<'a>) -> Vec<Finding> {
    let may_show = is_on(survey.core.program, Trap::ShowOfDecision);
    if !may_show && !may_fix(survey) && !recursion::is_possible(survey) {
        return Vec::new();
    }
    let flow = Flow::through(survey);
    let mut asks = Vec::from_iter(flow.asks.iter().map(|&it| &survey.core[it]));
    asks.sort_by_key(|ask| ask.span);
    let mut found = recursion::find(&flow);
    found.extend(asks.into_iter().filter_map(|ask| flow.too_early(ask, may_show)));
    found
}

/// Whether anything but an output item calls `fix`.
fn may_fix(survey: &Survey) -> bool {
    let (core, program) = (survey.core, survey.core.program);
    let is_declared = |name| !program.symbols.overloads(name).is_empty();
    let parts =
        survey.trees().filter(|it| it.op != Op::Output).flat_map(|it| survey.own_operands(it));
    program.ast.names.find("fix").is_some_and(is_declared)
        && parts.flat_map(|it| core.descendants(it)).any(|it| it.known() == Some(Known::Fix))
}

/// Where the decisions go.
pub(super) struct Flow<'a> {
    pub(super) survey: &'a Survey<'a>,
    /// The names that stand for a decision, in at least one call.
    decisions: FxHashSet<SymbolId>,
    /// The names of which a constraint may fix a part before the search.
    pinned: FxHashSet<SymbolId>,
    /// The user's functions that are called.
    pub(super) reached: FxHashSet<ItemId>,
    /// The calls and the strings that need the value of an argument.
    asks: IndexSet<NodeId>,
    /// The items that are still to be walked, or to be walked again.
    pending: Vec<&'a Node>,
}

impl<'a> Flow<'a> {
    fn through(survey: &'a Survey<'a>) -> Flow<'a> {
        let (decisions, pinned, reached, asks) = Default::default();
        let pending = survey.trees().filter(|it| !matches!(it.op, Op::Function(_))).collect();
        let mut flow = Flow { survey, decisions, pinned, reached, asks, pending };
        survey.trees().for_each(|tree| flow.pin(tree));
        let ordered = survey.core.tables.order.iter().filter_map(|item| survey.items.get(item));
        ordered
            .map(|&it| &survey.core[it])
            .chain(survey.trees())
            .for_each(|tree| flow.declare(tree));
        while let Some(item) = flow.pending.pop() {
            flow.walk_item(item);
        }
        flow
    }

    /// If `item` is a constraint, notes the names that it is sure to equate with something par.
    fn pin(&mut self, item: &Node) {
        let (survey, (Op::Constraint, &[condition, _])) = (self.survey, item.parts()) else {
            return;
        };
        let mut pending = vec![condition];
        while let Some(node) = pending.pop().map(|it| survey.written(it)) {
            match (&node.op, node.known(), &node.operands[..]) {
                (_, Some(Known::And | Known::Forall | Known::Not), operands) => {
                    pending.extend(operands)
                }
                (_, Some(Known::Equal), &[one, other]) | (_, Some(Known::Equal), &[other, one])
                    if !survey.core.has_decisions(other) =>
                {
                    pending.push(one)
                }
                (&Op::Variable(symbol), ..) => _ = self.pinned.insert(symbol),
                (Op::Index, _, &[inner, ..])
                | (Op::Comprehension, _, &[.., inner])
                | (_, Some(Known::Minus), &[inner]) => pending.push(inner),
                _ => {}
            }
        }
    }

    fn declare(&mut self, item: &Node) {
        let (core, (&Op::Declare(symbol), &[domain, value, ..])) = (self.survey.core, item.parts())
        else {
            return;
        };
        let is_open = match core[value].is_omitted() {
            true => core.types.scalar(item.ty).is_var() && !self.has_single_value(domain),
            false => self.is_decision(value),
        };
        if is_open && !self.pinned.contains(&symbol) {
            self.decisions.insert(symbol);
        }
    }

    /// Whether the domain is written as `a..a` or `{a}`.
    fn has_single_value(&self, domain: NodeId) -> bool {
        let survey = self.survey;
        match survey.core[domain].parts() {
            (Op::Domain(Domain::Array), &[.., element]) => self.has_single_value(element),
            (Op::Domain(Domain::Within), &[set]) => match survey.library_call(set) {
                Some((Known::Range, &[low, high])) => survey.are_alike(low, high),
                _ => {
                    matches!(survey.written(set).parts(), (Op::Set, &[sole]) if !matches!(survey.written(sole).op, Op::Run(_)))
                }
            },
            _ => false,
        }
    }

    fn walk_item(&mut self, item: &'a Node) {
        let (survey, core) = (self.survey, self.survey.core);
        let root = match item.parts() {
            (Op::Constraint | Op::Solve(_), &[root, ..]) | (Op::Function(_), &[_, root, ..]) => {
                root
            }
            (Op::Declare(_), &[_, value, ..]) if !core.is_output_only(item) => value,
            _ => return,
        };
        // Code that asks whether a decision is fixed knows what it is doing.
        if survey.is_data(root)
            || core.descendants(root).any(|it| it.known() == Some(Known::IsFixed))
        {
            return;
        }
        let (mut pending, mut seen) = (vec![root], FxHashSet::default());
        while let Some(id) = pending.pop() {
            self.visit(id);
            pending.extend(
                self.compiled_operands(&core[id]).iter().rev().filter(|&&it| seen.insert(it)),
            );
        }
    }

    /// The operands that are sure to be compiled, and do not serve only to debug.
    fn compiled_operands(&self, node: &'a Node) -> &'a [NodeId] {
        let operands = &node.operands[..];
        let has_par_guard = || !self.survey.core.has_decisions(operands[0]);
        match (&node.op, node.known()) {
            (Op::If, _) | (_, Some(Known::Or | Known::Implies | Known::And)) if has_par_guard() => {
                &operands[..1]
            }
            (Op::Annotated, _) => &operands[..1],
            (_, Some(Known::Assert | Known::AssertDbg)) if operands.len() == 3 => &operands[2..],
            (_, Some(Known::Assert | Known::AssertDbg)) => &operands[..1],
            (_, Some(Known::Trace | Known::TraceStdout | Known::Abort)) => &operands[1..],
            (Op::Lambda, _) => &[],
            _ => operands,
        }
    }

    fn visit(&mut self, id: NodeId) {
        let (core, node) = (self.survey.core, &self.survey.core[id]);
        match node.parts() {
            (Op::Let, items) => {
                items.iter().for_each(|&it| self.pin(&core[it]));
                items.iter().for_each(|&it| self.declare(&core[it]));
            }
            (&Op::Generator(symbol), &[source]) if core.types.is_array(core.ty(source)) => {
                self.decisions.extend(self.is_decision(source).then_some(symbol))
            }
            (&Op::Binding(symbol), &[value]) => {
                self.decisions.extend(self.is_decision(value).then_some(symbol))
            }
            (Op::Interpolation | Op::Library(..), _) => _ = self.asks.insert(id),
            (Op::Call(_), _) => self.enter(node),
            _ => {}
        }
    }

    fn enter(&mut self, call: &Node) {
        let Some((item, function)) = self.survey.callee(call) else { return };
        let mut is_new = self.reached.insert(item);
        for (&argument, &parameter) in call.operands.iter().zip(function.parameters()) {
            if let Some(symbol) =
                self.survey.core[parameter].binder().filter(|_| self.is_decision(argument))
            {
                is_new |= self.decisions.insert(symbol);
            }
        }
        if is_new {
            self.pending.push(function);
        }
    }

    /// Whether `node` is all but sure to have no value before the search.
    pub(super) fn is_decision(&self, node: NodeId) -> bool {
        self.is_decision_within(node, DEPTH)
    }

    fn is_decision_within(&self, id: NodeId, depth: u32) -> bool {
        use Known::*;
        let node = self.survey.written(id);
        if depth == 0 || !self.survey.core.types.has_decisions(node.ty) {
            return false;
        }
        let is_open = |&part: &NodeId| self.is_decision_within(part, depth - 1);
        match (node.parts(), node.known()) {
            ((Op::Variable(symbol), _), _) => self.decisions.contains(symbol),
            ((Op::Index, [inner, ..]) | (Op::Comprehension, [.., inner]), _) => is_open(inner),
            ((Op::Array, all), _)
            | ((_, all), Some(And | Or | Implies | ImpliedBy | Concatenate | Default))
            | ((_, all), Some(Sum | Abs | Min | Max | Card | Bool2Int)) => all.iter().all(is_open),
            ((Op::Library(name, _), operands), _) if name.is_operator() => {
                operands.iter().any(is_open)
            }
            _ => false,
        }
    }

    fn too_early(&self, ask: &Node, may_show: bool) -> Option<Finding> {
        use Known::*;
        let decision =
            || Some(self.survey.core[*ask.operands.iter().find(|&&it| self.is_decision(it))?].span);
        let problem = match (&ask.op, ask.known()) {
            (_, Some(Fix)) => TrapProblem::FixOfDecision { decision: decision()? },
            (Op::Interpolation, _) | (_, Some(Show | ShowInt | ShowFloat | ShowJson | Format))
                if may_show =>
            {
                TrapProblem::ShowOfDecision { decision: decision()? }
            }
            _ => return None,
        };
        Some(Finding::new(ask.span, problem))
    }
}
