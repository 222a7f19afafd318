//! The calls in output for which MiniZinc has no par version, and cannot make one.
//!
//! Output runs when every decision has its value. So MiniZinc takes the par overload there, or else
//! a copy of the function with par types. It makes none of a function that reads a top-level
//! decision, declares a new one, or has no body.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Builder, Core, Node, NodeId, Op, SymbolId, SymbolKind};
use crate::diagnostics::NoParVersion;
use crate::library::Header;
use crate::source::Span;
use crate::syntax::{Known, Name};
use crate::types::Ty;

/// A call in output, and what is in the way in the function that it calls or in one further on.
pub(crate) struct VarCall {
    pub(crate) call: Span,
    pub(crate) function: Name,
    pub(crate) reason: NoParVersion,
    pub(crate) place: Span,
}

type Obstacle = (Name, NoParVersion, Span);

pub(crate) fn var_calls_in_output<'a>(
    core: &'a Core<'a>,
    builder: &mut Builder<'a>,
) -> Vec<VarCall> {
    let program = core.program;
    let trees = program.users_items().filter_map(|(item, _)| builder.complete(item));
    let mut pending = Vec::from_iter(trees.filter(|&it| core[it].op == Op::Output));
    let mut search = Search { core, builder, obstacles: FxHashMap::default() };
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    while let Some(tree) = pending.pop() {
        for node in core.descendants(tree) {
            let obstacle = search.obstacle_at(node);
            found.extend(obstacle.map(|(function, reason, place)| VarCall {
                call: node.span,
                function,
                reason,
                place,
            }));
            pending.extend(
                node.variable().filter(|&it| seen.insert(it)).and_then(|it| search.output_only(it)),
            );
        }
    }
    found
}

struct Search<'s, 'a> {
    core: &'a Core<'a>,
    builder: &'s mut Builder<'a>,
    /// A function that is being looked at has none, so that recursion is no obstacle.
    obstacles: FxHashMap<SymbolId, Option<Obstacle>>,
}

impl Search<'_, '_> {
    /// The definition of `symbol`, if output evaluates it.
    fn output_only(&mut self, symbol: SymbolId) -> Option<NodeId> {
        let tree = self.builder.complete(self.core[symbol].item?)?;
        let (Op::Declare(_), [_, value, annotations @ ..]) = self.core[tree].parts() else {
            return None;
        };
        self.core.has_annotation(annotations, Known::OutputOnly).then_some(*value)
    }

    fn obstacle_at(&mut self, call: &Node) -> Option<Obstacle> {
        match call.op {
            Op::Call(callee) => self.obstacle(callee),
            Op::Library(name, Some(overload))
                if call.ty == Ty::VAR_BOOL && name.known().is_none() =>
            {
                let program = self.core.program;
                let declaration =
                    program.built_in_declaration(program.symbols.callables[overload].item)?;
                let mut globals = Header::find("globals.mzn")?.includes();
                globals.any(|it| it == declaration.header()).then_some((
                    name,
                    NoParVersion::Global,
                    call.span,
                ))
            }
            _ => None,
        }
    }

    fn obstacle(&mut self, symbol: SymbolId) -> Option<Obstacle> {
        if let Some(&known) = self.obstacles.get(&symbol) {
            return known;
        }
        self.obstacles.insert(symbol, None);
        let found = self.core.at(self.core.place(), || self.find_obstacle(symbol));
        self.obstacles.insert(symbol, found);
        found
    }

    fn find_obstacle(&mut self, called: SymbolId) -> Option<Obstacle> {
        let core = self.core;
        let overloads = [called].into_iter().chain(self.builder.narrower_overloads(called));
        let overloads = overloads.filter_map(|it| Some((it, &core[self.builder.function(it)?])));
        let (symbol, function) = overloads.min_by_key(|it| core.decisions_taken(it.1))?;
        let body = function.operands[1];
        // MiniZinc makes an instance of a generic function for par types, whatever it reads.
        if self.builder.is_instance(symbol) || core[function.operands[0]].is_omitted() {
            return None;
        }
        if core[body].is_omitted() && !core.ty(body).is_error() {
            return Some((core[symbol].name, NoParVersion::NoBody, core[symbol].span?));
        }
        let is_var = core.types.has_decisions(function.ty) || core.decisions_taken(function) > 0;
        core.descendants(body).find_map(|node: &Node| match node.parts() {
            (Op::Call(_) | Op::Library(..), _) => self.obstacle_at(node),
            _ if !is_var || !core.types.has_decisions(node.ty) => None,
            (&Op::Variable(it), _) if core[it].kind == SymbolKind::Global => {
                Some((core[symbol].name, NoParVersion::ReadsDecision, node.span))
            }
            (&Op::Declare(it), &[_, value, ..])
                if core[value].is_omitted() && !is_parameter(core, body, it) =>
            {
                Some((core[symbol].name, NoParVersion::DeclaresDecision, core[it].span?))
            }
            _ => None,
        })
    }
}

/// Whether `symbol` is the parameter of a lambda in `body`.
fn is_parameter(core: &Core, body: NodeId, symbol: SymbolId) -> bool {
    let lambdas = core.descendants(body).filter(|it| it.op == Op::Lambda);
    lambdas.flat_map(|it| &it.operands).any(|&it| core[it].binder() == Some(symbol))
}
