//! Gives output a par version of each function that reads a top-level decision, which MiniZinc
//! cannot make by itself.
//!
//! ```text
//! function var int: load(int: van) = crates[van] * 10;   output [show(load(2))];
//! ```
//! gets `function int: load_fixed(int: van) = fix(crates[van]) * 10;`, and output calls that.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};

use super::model::{Context, Item};
use crate::check::Checked;
use crate::core::{Builder, Core, NodeId, Op, SymbolId, SymbolKind, var_calls_in_output};
use crate::diagnostics::NoParVersion;
use crate::program::Program;
use crate::types::Ty;

pub(super) fn run(context: &Context, items: &mut [Item]) {
    let core = context.core;
    let top_level = context.top_level(items);
    let functions = needing_versions(core, &top_level);
    let declarations = top_level.iter().map(|&it| &core[it]).filter(|it| core.is_output_only(it));
    let output_only: FxHashSet<_> = declarations.filter_map(|it| it.binder()).collect();
    let is_output = |item: NodeId| match core[item].op {
        Op::Declare(symbol) | Op::Assign(symbol) => output_only.contains(&symbol),
        ref op => *op == Op::Output,
    };
    let mut pass = Versions { context, core, functions, versions: FxHashMap::default() };
    let mut redirect =
        |item| if is_output(item) { core.rewrite(item, &mut |it| pass.redirect(it)) } else { item };
    for item in items {
        item.root = if core[item.root].op == Op::Items {
            core.map(item.root, &mut redirect)
        } else {
            redirect(item.root)
        };
    }
}

/// Whether a model that MiniZinc's type checker accepts needs this pass all the same.
pub(crate) fn needs_par_version(program: &Program, checked: &Checked) -> bool {
    let core = Core::new(program, checked);
    let calls = var_calls_in_output(&core, &mut Builder::new(&core));
    calls.iter().any(|it| it.reason == NoParVersion::ReadsDecision)
}

/// `root` without a `fix` of what is only printed, or is fixed anyway.
pub(super) fn without_needless_fixes(core: &Core, root: NodeId) -> NodeId {
    fn unfixed(core: &Core, id: NodeId) -> NodeId {
        match core[id].parts() {
            (Op::Fix, &[variable]) => variable,
            (Op::Index | Op::Field(_), &[whole, ..]) => {
                core.map(id, |it| if it == whole { unfixed(core, it) } else { it })
            }
            _ => id,
        }
    }
    let prints = |name: &str| matches!(name, "fix" | "format") || name.starts_with("show");
    core.rewrite(root, &mut |id| match core[id].parts() {
        (Op::Interpolation, _) => core.map(id, |part| unfixed(core, part)),
        (&Op::Library(name, _), &[.., value]) if prints(&core.names()[name]) => {
            core.map(id, |it| if it == value { unfixed(core, it) } else { it })
        }
        _ => id,
    })
}

fn is_global_decision(core: &Core, op: &Op, ty: Ty) -> bool {
    matches!(*op, Op::Variable(it) if core[it].kind == SymbolKind::Global)
        && core.types.has_decisions(ty)
}

/// The functions over decisions that read a top-level decision, and those that call them.
fn needing_versions(core: &Core, items: &[NodeId]) -> FxHashMap<SymbolId, NodeId> {
    let is_var = |it: NodeId| core.has_decisions(it) || core.decisions_taken(&core[it]) > 0;
    let mut callers: FxHashMap<SymbolId, Vec<NodeId>> = FxHashMap::default();
    let mut pending = Vec::new();
    for &item in items.iter().filter(|&&item| matches!(core[item].op, Op::Function(_))) {
        // A local decision has no value in a solution, so such a function cannot run there.
        let is_open = |it: &crate::core::Node| matches!(it.parts(), (Op::Declare(_), &[_, value, ..]) if core[value].is_omitted());
        if core.descendants(core[item].operands[1]).any(is_open) {
            continue;
        }
        for node in core.descendants(item) {
            if let Op::Call(callee) = node.op {
                callers.entry(callee).or_default().push(item);
            } else if is_global_decision(core, &node.op, node.ty) && is_var(item) {
                pending.push(item);
            }
        }
    }
    let mut found = FxHashMap::default();
    while let Some(item) = pending.pop() {
        if let Op::Function(symbol) = core[item].op
            && found.insert(symbol, item).is_none()
        {
            pending.extend(callers.get(&symbol).into_iter().flatten());
        }
    }
    found
}

struct Versions<'a> {
    context: &'a Context<'a>,
    core: &'a Core<'a>,
    functions: FxHashMap<SymbolId, NodeId>,
    versions: FxHashMap<SymbolId, SymbolId>,
}

impl Versions<'_> {
    fn fixed(&self, value: NodeId) -> NodeId {
        let core = self.core;
        if core.has_decisions(value) {
            core.add(Op::Fix, core.types.parify(core.ty(value)), [value])
        } else {
            value
        }
    }

    /// A call of the par version, if `node` calls a function that needs one.
    fn redirect(&mut self, node: NodeId) -> NodeId {
        let core = self.core;
        let (&Op::Call(symbol), arguments) = core[node].parts() else { return node };
        let Some(&function) = self.functions.get(&symbol) else { return node };
        if let Entry::Vacant(entry) = self.versions.entry(symbol) {
            let version = core.global(&format!("{} fixed", core.text(core[symbol].name)));
            entry.insert(version);
            let fixed =
                core.map(function, |operand| core.rewrite(operand, &mut |it| self.as_par(it)));
            let ty = core.types.parify(core.ty(function));
            self.context.add(core.add(Op::Function(version), ty, core[fixed].operands.to_vec()));
        }
        let arguments = arguments.iter().map(|&argument| self.fixed(argument));
        core.add(Op::Call(self.versions[&symbol]), core.types.parify(core.ty(node)), arguments)
    }

    fn as_par(&mut self, node: NodeId) -> NodeId {
        let core = self.core;
        let node = self.redirect(node);
        match core[node].op {
            // MiniZinc makes the par version of these, but gives the call the declared type.
            Op::Call(_) => self.fixed(node),
            Op::Library(name, _) if name.known().is_none() && core.ty(node) == Ty::VAR_BOOL => {
                self.fixed(node)
            }
            ref op if is_global_decision(core, op, core.ty(node)) => self.fixed(node),
            _ => core.rebuild(node, core.types.parify(core.ty(node)), core[node].operands.to_vec()),
        }
    }
}
