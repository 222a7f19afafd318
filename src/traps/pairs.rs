//! A `forall` over all pairs, whose body is false for an element paired with itself.

use super::{DEPTH, Survey};
use crate::core::{Node, NodeId, Op, SymbolId};
use crate::diagnostics::{Finding, TrapProblem};
use crate::source::Span;
use crate::syntax::Known;

pub(super) fn find<'a>(survey: &'a Survey<'a>) -> Vec<Finding> {
    let core = survey.core;
    survey.at_each_node(|node| {
        let nest = std::iter::successors(forall(survey, node), |outer| {
            forall(survey, survey.written(outer.1))
        });
        let nest: Vec<_> = nest.take(DEPTH as usize).collect();
        let body = nest.last()?.1;
        let clauses: Vec<_> = nest.iter().flat_map(|it| it.0).map(|&it| &core[it]).collect();
        let is_loop = |clause: &&Node| matches!(clause.op, Op::Generator(_));
        let loops: Vec<_> = clauses.iter().copied().filter(is_loop).take(DEPTH as usize).collect();
        // A pair that starts further in is found from there.
        let outermost = nest[0].0.iter().map(|&it| &core[it]).filter(is_loop).count();
        loops.iter().enumerate().find_map(|(position, later)| {
            let earlier = loops[..position.min(outermost)].iter();
            earlier.filter(|it| survey.are_alike(it.operands[0], later.operands[0])).find_map(
                |it| {
                    Pair { survey, first: it.binder()?, second: later.binder()? }.judge(
                        &clauses,
                        later.operands[0],
                        body,
                    )
                },
            )
        })
    })
}

/// The clauses and the body of a `forall` over a comprehension.
fn forall<'a>(survey: &Survey<'a>, call: &Node) -> Option<(&'a [NodeId], NodeId)> {
    let (Some(Known::Forall), &[argument]) = (call.known(), &call.operands[..]) else {
        return None;
    };
    let (Op::Comprehension, [clauses @ .., _, body]) = survey.written(argument).parts() else {
        return None;
    };
    Some((clauses, *body))
}

/// Two names that run over the same collection.
struct Pair<'a> {
    survey: &'a Survey<'a>,
    first: SymbolId,
    second: SymbolId,
}

impl Pair<'_> {
    /// `source` is that of the second name.
    fn judge(&self, clauses: &[&Node], source: NodeId, body: NodeId) -> Option<Finding> {
        let core = self.survey.core;
        if clauses.iter().any(|it| self.mentions(it.operands[0], self.second))
            || !self.is_false(body, DEPTH)
        {
            return None;
        }
        let can_filter =
            !core.types.is_array(core.ty(source)) && clauses.iter().all(|it| it.op != Op::Filter);
        let filter_at = (can_filter && self.is_symmetric(body)).then(|| {
            let source = core.program.ast.with_brackets(core[source].span);
            Span { start: source.end, ..source }
        });
        let (first, second) = core[self.first].span.zip(core[self.second].span)?;
        Some(Finding::new(core[body].span, TrapProblem::SelfPair { first, second, filter_at }))
    }

    fn mentions(&self, node: NodeId, name: SymbolId) -> bool {
        self.survey.core.descendants(node).any(|part| part.variable() == Some(name))
    }

    /// Whether `condition` fails when the two names are equal. Lengths and gaps count as positive.
    fn is_false(&self, condition: NodeId, depth: u32) -> bool {
        let Some(call) = self.survey.library_call(condition).filter(|_| depth > 0) else {
            return false;
        };
        match call {
            (Known::Not, &[operand]) => {
                matches!(self.survey.library_call(operand), Some((Known::Equal, &[a, b])) if self.coincide(a, b))
            }
            (Known::And, parts) => parts.iter().any(|&it| self.is_false(it, depth - 1)),
            (Known::Or, parts) => parts.iter().all(|&it| self.is_false(it, depth - 1)),
            (Known::NotEqual, &[left, right]) => self.coincide(left, right),
            (Known::Less, &[large, small]) | (Known::Greater, &[small, large]) => {
                self.coincide(large, small) || self.exceeds(large, small)
            }
            (Known::LessEqual, &[large, small]) | (Known::GreaterEqual, &[small, large]) => {
                self.exceeds(large, small)
            }
            _ => false,
        }
    }

    /// Whether `large` is `small` plus a length, or a positive number where `small` is a distance.
    fn exceeds(&self, large: NodeId, small: NodeId) -> bool {
        let survey = self.survey;
        if let Some((Known::Plus, &[start, length])) = survey.library_call(large) {
            // What depends on both names, such as a distance, may well be 0 for equal ones.
            let is_mutual = self.mentions(length, self.first) && self.mentions(length, self.second);
            return self.coincide(start, small) && !is_mutual;
        }
        let Some((Known::Abs, &[difference])) = survey.library_call(small) else { return false };
        let Some((Known::Minus, &[left, right])) = survey.library_call(difference) else {
            return false;
        };
        survey.written(large).as_int().is_some_and(|gap| gap > 0) && self.coincide(left, right)
    }

    /// Whether two expressions differ, and only in which of the names they use.
    fn coincide(&self, left: NodeId, right: NodeId) -> bool {
        let core = self.survey.core;
        let merge = |name, _| if name == self.second { self.first } else { name };
        core.are_alike(core.stripped(left), core.stripped(right), merge)
            && !self.survey.are_alike(left, right)
    }

    /// Whether `body` is a `!=` that says the same with the names swapped.
    fn is_symmetric(&self, body: NodeId) -> bool {
        let Some((Known::NotEqual, &[left, right])) = self.survey.library_call(body) else {
            return false;
        };
        self.survey.core.are_alike(left, right, |name, side| match side {
            0 if name == self.first => self.second,
            0 if name == self.second => self.first,
            _ => name,
        })
    }
}
