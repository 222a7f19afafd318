//! The calls in output for which MiniZinc has no par version, and cannot make one.
//!
//! Output runs when every decision has its value. So MiniZinc takes the par overload there, or else
//! a copy of the function with par types. It makes none of a function that reads a top-level
//! decision, declares a new one, or has no body.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::{SmallVec, smallvec};

use super::{Builder, Core, Node, NodeId, Op, SymbolId, SymbolKind};
use crate::check::variables_in;
use crate::diagnostics::NoParVersion;
use crate::program::CallableId;
use crate::source::Span;
use crate::syntax::Name;
use crate::types::Ty;

/// A call in output, and what is in the way in the function that it calls or in one further on.
pub(crate) struct VarCall {
    pub(crate) call: Span,
    pub(crate) function: Name,
    pub(crate) reason: NoParVersion,
    pub(crate) place: Span,
}

type Obstacle = (Name, NoParVersion, Span);

/// The first of each reason, in the order of the reasons.
type Obstacles = SmallVec<[Obstacle; 2]>;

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
            let obstacles = search.obstacles_at(node).into_iter();
            found.extend(obstacles.map(|(function, reason, place)| VarCall {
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
    obstacles: FxHashMap<SymbolId, Obstacles>,
}

impl Search<'_, '_> {
    /// The definition of `symbol`, if output evaluates it.
    fn output_only(&mut self, symbol: SymbolId) -> Option<NodeId> {
        let tree = &self.core[self.builder.complete(self.core[symbol].item?)?];
        self.core.is_output_only(tree).then(|| tree.operands[1])
    }

    fn obstacles_at(&mut self, call: &Node) -> Obstacles {
        match call.op {
            Op::Call(callee) => self.obstacles(callee),
            Op::Library(name, Some(overload))
                if call.ty == Ty::VAR_BOOL
                    && name.known().is_none()
                    && self.is_global(overload) =>
            {
                smallvec![(name, NoParVersion::Global, call.span)]
            }
            _ => Obstacles::new(),
        }
    }

    fn is_global(&self, overload: CallableId) -> bool {
        let program = self.core.program;
        let declaration = program.built_in_declaration(program.symbols.callables[overload].item);
        declaration.is_some_and(|it| it.header().is_of_global())
    }

    fn obstacles(&mut self, symbol: SymbolId) -> Obstacles {
        if let Some(known) = self.obstacles.get(&symbol) {
            return known.clone();
        }
        self.obstacles.insert(symbol, Obstacles::new());
        let found = self.core.at(self.core.place(), || self.find_obstacles(symbol));
        let mut found = found.unwrap_or_default();
        found.sort_by_key(|it| it.1);
        found.dedup_by_key(|it| it.1);
        self.obstacles.insert(symbol, found.clone());
        found
    }

    fn find_obstacles(&mut self, called: SymbolId) -> Option<Obstacles> {
        let core = self.core;
        let overloads = [called].into_iter().chain(self.builder.narrower_overloads(called));
        let overloads = overloads.filter_map(|it| Some((it, &core[self.builder.function(it)?])));
        let (symbol, function) = overloads.min_by_key(|it| core.decisions_taken(it.1))?;
        let (name, body) = (core[symbol].name, function.operands[1]);
        if self.has_any_result(symbol) || core[function.operands[0]].is_omitted() {
            return None;
        }
        if core[body].is_omitted() && !core.ty(body).is_error() {
            return Some(smallvec![(name, NoParVersion::NoBody, core[symbol].span?)]);
        }
        let is_var = core.types.has_decisions(function.ty) || core.decisions_taken(function) > 0;
        let found = core.descendants(body).flat_map(|node: &Node| match node.parts() {
            (Op::Call(_) | Op::Library(..), _) => self.obstacles_at(node),
            _ if !is_var || !core.types.has_decisions(node.ty) => Obstacles::new(),
            (&Op::Variable(it), _) if core[it].kind == SymbolKind::Global => {
                smallvec![(name, NoParVersion::ReadsDecision, node.span)]
            }
            (&Op::Declare(it), &[_, value, ..])
                if core[value].is_omitted() && !is_parameter(core, body, it) =>
            {
                smallvec![(
                    name,
                    NoParVersion::DeclaresDecision,
                    core[it].span.unwrap_or(node.span)
                )]
            }
            _ => Obstacles::new(),
        });
        Some(found.collect())
    }

    /// With a result of `any $T`, MiniZinc's instance for output is par, whatever it reads.
    fn has_any_result(&self, function: SymbolId) -> bool {
        let core = self.core;
        let callable = core[function].item.and_then(|it| core.program.symbols.function(it));
        let signature = callable.and_then(|it| core.tables.signature(it));
        signature
            .is_some_and(|it| variables_in(core.types, it.result).iter().any(|it| it.keeps_inst))
    }
}

/// Whether `symbol` is the parameter of a lambda in `body`.
fn is_parameter(core: &Core, body: NodeId, symbol: SymbolId) -> bool {
    let lambdas = core.descendants(body).filter(|it| it.op == Op::Lambda);
    lambdas.flat_map(|it| &it.operands).any(|&it| core[it].binder() == Some(symbol))
}
