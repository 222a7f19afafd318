//! A name in a `let` or a generator that hides another. A function's parameter may: that is usual.

use rustc_hash::FxHashMap;

use super::Survey;
use crate::core::{Core, Node, Op, SymbolId};
use crate::diagnostics::{Finding, Related, TrapProblem};
use crate::source::{Origin, Span};
use crate::syntax::Name;

pub(super) fn find(survey: &Survey) -> Vec<Finding> {
    let mut walk = Walk { core: survey.core, visible: FxHashMap::default(), found: Vec::new() };
    for tree in survey.trees() {
        walk.visible.clear();
        if let (Op::Function(_), [_, _, _, _, parameters @ ..]) = tree.parts() {
            parameters
                .iter()
                .filter_map(|&it| survey.core[it].binder())
                .for_each(|it| _ = walk.declare(it));
        }
        survey.own_operands(tree).for_each(|it| walk.visit(&survey.core[it]));
    }
    walk.found
}

struct Walk<'a> {
    core: &'a Core<'a>,
    /// The place of each local name in scope, the innermost last.
    visible: FxHashMap<Name, Vec<Span>>,
    found: Vec<Finding>,
}

impl Walk<'_> {
    fn visit(&mut self, node: &Node) {
        let core = self.core;
        let mut declared = Vec::new();
        let mut previous = None;
        for operand in node.operands.iter().map(|&it| &core[it]) {
            // A default value or an alias is looked at where it is written.
            let is_repeat = matches!(operand.op, Op::Generator(_))
                && previous.replace(operand.operands[0]) == Some(operand.operands[0]);
            if node.span.encloses(operand.span) && !is_repeat {
                core.at(operand.span, || self.visit(operand));
            }
            if let Some(symbol) =
                operand.binder().filter(|_| matches!(node.op, Op::Let | Op::Comprehension))
            {
                let hidden = self.hidden_by(core[symbol].name);
                let finding = self.declare(symbol).zip(hidden).map(|(place, hidden)| {
                    Finding::new(place, TrapProblem::ShadowedName)
                        .related(hidden, Related::FirstDefinition)
                });
                self.found.extend(finding);
                declared.extend(core[symbol].span.map(|_| core[symbol].name));
            }
        }
        declared.into_iter().for_each(|name| _ = self.visible.entry(name).or_default().pop());
    }

    /// Gives the place of the name, if the source has it.
    fn declare(&mut self, symbol: SymbolId) -> Option<Span> {
        let place = self.core[symbol].span?;
        self.visible.entry(self.core[symbol].name).or_default().push(place);
        Some(place)
    }

    fn hidden_by(&self, name: Name) -> Option<Span> {
        let program = self.core.program;
        let global =
            program.symbols.value(name).filter(|it| program.origin(it.item) == Origin::User);
        let local = self.visible.get(&name).and_then(|places| places.last().copied());
        local.or(global.map(|it| program.ast[it.pattern].span))
    }
}
