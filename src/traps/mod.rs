//! The traps: models that are well typed, and do not mean what they say.
//!
//! Each is recognised in the core tree, and needs no data.

mod compiled;
mod declarations;
mod deprecated;
mod enum_as_int;
mod enums;
mod indices;
mod lengths;
mod pairs;
mod recursion;
mod shadowing;

use std::cell::OnceCell;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::core::{Builder, Core, Node, NodeId, Op, SymbolId};
use crate::diagnostics::{Finding, Findings, Trap};
use crate::program::Program;
use crate::settings::limits;
use crate::syntax::{ItemId, Known};

/// What `--warn` takes in place of a code, for every trap.
pub(crate) const EVERY_TRAP: &str = "all";

/// Says what is wrong with the codes given to `--warn`, if anything is.
pub(crate) fn vet_codes(codes: &[String]) -> Result<(), String> {
    let is_unknown = |code: &&String| *code != EVERY_TRAP && Trap::with_code(code).is_none();
    let Some(code) = codes.iter().find(is_unknown) else { return Ok(()) };
    let codes = Trap::ALL.map(Trap::code).join(", ");
    Err(format!("there is no trap `{code}`; name `{EVERY_TRAP}`, or one of {codes}"))
}

/// Whether [`find`] has anything to look for. Without the check of values, that is only what
/// MiniZinc's own type checker warns of.
pub(crate) fn are_wanted(program: &Program) -> bool {
    !program.settings.types_only
        || is_on(program, Trap::EnumAsInt) && enum_as_int::is_possible(program)
}

/// The traps that are switched on, in a program with no type errors that has so many `warnings`.
pub(crate) fn find<'a>(core: &'a Core<'a>, builder: &mut Builder<'a>, warnings: usize) -> Findings {
    let program = core.program;
    let survey = Survey::new(core, builder);
    let mut found = Vec::new();
    if !program.settings.types_only {
        found = compiled::find(&survey);
        let finders: [(Trap, Finder); 9] = [
            (Trap::UnrelatedIndex, indices::swapped),
            (Trap::ValueAsIndex, indices::values),
            (Trap::SelfPair, pairs::find),
            (Trap::VarFilterLength, lengths::find),
            (Trap::RenumberedEnum, enums::find),
            (Trap::DeprecatedFunction, deprecated::find),
            (Trap::UnboundedDecision, declarations::unbounded),
            (Trap::UnusedDeclaration, declarations::unused),
            (Trap::ShadowedName, shadowing::find),
        ];
        let wanted = finders.into_iter().filter(|&(trap, _)| is_on(program, trap));
        found.extend(wanted.flat_map(|(_, finder)| finder(&survey)));
    }
    // An alias and a default value stand in the tree wherever they are used.
    let mut seen = FxHashSet::default();
    found.retain(|finding| seen.insert((finding.span, finding.problem.code())));
    if program.settings.hints_traps {
        // Hints are not worth a note that says how many more there are.
        found.truncate(limits::LISTED.saturating_sub(warnings));
    }
    if is_on(program, Trap::EnumAsInt) && enum_as_int::is_possible(program) {
        found.extend(enum_as_int::find(&survey));
    }
    let mut findings = Findings::default();
    found.into_iter().for_each(|finding| findings.push(finding));
    findings
}

fn is_on(program: &Program, trap: Trap) -> bool {
    let settings = &program.settings;
    let is_named =
        settings.warned_codes.iter().any(|code| code == EVERY_TRAP || code == trap.code());
    let is_allowed = settings.allowed_codes.iter().any(|code| code == trap.code());
    (trap.is_on_by_default() || settings.hints_traps || is_named) && !is_allowed
}

type Finder = for<'a> fn(&'a Survey<'a>) -> Vec<Finding>;

/// The trees of the user's items. A generic function has one, whose types suit every call.
struct Survey<'a> {
    core: &'a Core<'a>,
    items: IndexMap<ItemId, NodeId, FxBuildHasher>,
    /// Only the optional traps need this.
    contents: OnceCell<Contents<'a>>,
}

/// What the items hold, but for data.
#[derive(Default)]
struct Contents<'a> {
    nodes: Vec<&'a Node>,
    /// The declarations, and the clauses of comprehensions.
    binders: FxHashMap<SymbolId, &'a Node>,
}

impl<'a> Survey<'a> {
    fn new(core: &'a Core<'a>, builder: &mut Builder) -> Survey<'a> {
        let items = core
            .program
            .users_items()
            .filter_map(|(item, _)| Some((item, builder.complete(item)?)));
        Survey { core, items: items.collect(), contents: OnceCell::new() }
    }

    fn trees(&self) -> impl Iterator<Item = &'a Node> + Clone {
        self.items.values().map(|&tree| &self.core[tree])
    }

    /// The operands of a top-level node, without a value that comes from data.
    fn own_operands(&self, tree: &'a Node) -> impl Iterator<Item = NodeId> {
        tree.operands.iter().copied().filter(|&it| !self.is_data(it))
    }

    fn is_data(&self, node: NodeId) -> bool {
        self.core.program.data_files.contains(&self.core[node].span.file)
    }

    fn contents(&self) -> &Contents<'a> {
        self.contents.get_or_init(|| {
            let below = |tree| self.own_operands(tree).flat_map(|it| self.core.descendants(it));
            let nodes =
                Vec::from_iter(self.trees().flat_map(|tree| [tree].into_iter().chain(below(tree))));
            let binders = nodes.iter().filter_map(|&node| Some((node.binder()?, node))).collect();
            Contents { nodes, binders }
        })
    }

    /// What `finder` finds at each of the user's nodes.
    fn at_each_node(&self, finder: impl FnMut(&'a Node) -> Option<Finding>) -> Vec<Finding> {
        self.contents().nodes.iter().copied().filter_map(finder).collect()
    }

    /// The node as it is written, without conversions.
    fn written(&self, node: NodeId) -> &'a Node {
        &self.core[self.core.stripped(node)]
    }

    /// The declaration or the clause of the variable that `name` reads.
    fn binder(&self, name: NodeId) -> Option<&'a Node> {
        self.contents().binders.get(&self.written(name).variable()?).copied()
    }

    /// The value that the model gives to the variable that `name` reads.
    fn definition(&self, name: NodeId) -> Option<NodeId> {
        let (Op::Declare(_), &[_, value, ..]) = self.binder(name)?.parts() else { return None };
        (!self.core[value].is_omitted() && !self.is_data(value)).then_some(value)
    }

    /// The item and the tree of the user's function that `call` calls.
    fn callee(&self, call: &Node) -> Option<(ItemId, &'a Node)> {
        let Op::Call(function) = call.op else { return None };
        let item = self.core[function].item?;
        Some((item, &self.core[*self.items.get(&item)?]))
            .filter(|it| matches!(it.1.op, Op::Function(_)))
    }

    /// The operator or the library's function that `node` calls, and the arguments.
    fn library_call(&self, node: NodeId) -> Option<(Known, &'a [NodeId])> {
        let node = self.written(node);
        Some((node.known()?, &node.operands))
    }

    fn are_alike(&self, left: NodeId, right: NodeId) -> bool {
        self.core.are_alike(self.core.stripped(left), self.core.stripped(right), |it, _| it)
    }
}

/// How far a trap looks into an expression, or along a chain of names.
const DEPTH: u32 = 16;
