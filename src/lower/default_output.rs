//! Adds an output item where MiniZinc would print what lowering has made, and not the source's
//! names and values.
//!
//! `var Duty: d;` in a model without an output item gets `output ["d = \(showDzn(d));\n"]`.

use super::model::{Context, Item};
use super::show::{Show, function_for};
use crate::core::{Core, Goal, NodeId, Op, SymbolKind};
use crate::syntax::Known;
use crate::types::Ty;

/// What MiniZinc's `--output-mode` asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum OutputMode {
    /// The output items, or else as `Dzn`.
    #[default]
    Item,
    Dzn,
    Json,
}

/// How solutions are to be printed.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct OutputForm {
    pub(crate) mode: OutputMode,
    /// Whether `_objective` is added.
    pub(crate) has_objective: bool,
    /// Whether the text of the output items is added, as `_output`.
    pub(crate) has_output_item: bool,
}

pub(super) fn run(context: &Context, items: &mut [Item]) {
    let (core, form) = (context.core, context.output);
    let top_level = context.top_level(items);
    let outputs: Vec<_> =
        top_level.iter().copied().filter(|&it| core[it].op == Op::Output).collect();
    if form.mode == OutputMode::Item && !outputs.is_empty() {
        return;
    }
    let (mut entries, is_renamed) = printed_variables(core, items);
    let fields = decided_fields(context);
    let objective = top_level.iter().find_map(|&item| match core[item].parts() {
        (&Op::Solve(goal), &[objective, ..]) if goal != Goal::Satisfy && form.has_objective => {
            Some(core.variable(
                core.declare(core.name("_objective"), SymbolKind::External),
                core.ty(objective),
            ))
        }
        _ => None,
    });
    entries.extend(objective.map(|objective| ("_objective".to_owned(), objective)));
    let show = Show::new(context, items);
    if !is_renamed
        && fields.is_empty()
        && !entries.iter().any(|it| show.prints_otherwise(core.ty(it.1)))
    {
        return;
    }
    if form.has_output_item && !outputs.is_empty() {
        let texts = outputs.iter().map(|&it| core[it].operands[0]);
        let texts = texts.map(|it| {
            if core.ty(it) == Ty::STRING { it } else { core.call_as("concat", Ty::STRING, &[it]) }
        });
        entries.push(("_output".to_owned(), core.concatenation(Ty::STRING, texts)));
    }
    for item in items.iter_mut().filter(|item| outputs.contains(&item.root)) {
        item.root = core.items(Vec::new());
    }
    context.add(output_item(core, form.mode, entries, fields));
    context.has_own_output.set(true);
}

/// The variables that MiniZinc prints, by their names; and whether one is a part of a pattern.
fn printed_variables(core: &Core, items: &[Item]) -> (Vec<(String, NodeId)>, bool) {
    let (mut marked, mut others) = (Vec::new(), Vec::new());
    for item in items.iter().filter(|item| item.source != super::model::Source::Added) {
        let (whole, names) = match core[item.root].parts() {
            (Op::Items, [whole, names @ ..]) => (*whole, names),
            _ => (item.root, std::slice::from_ref(&item.root)),
        };
        let (Op::Declare(_), [_, value, annotations @ ..]) = core[whole].parts() else {
            continue;
        };
        let has = |known| core.has_annotation(annotations, known);
        let is_decided = core.has_decisions(whole) && core[*value].is_omitted();
        if has(Known::AddToOutput) {
            marked.push((whole, names));
        } else if has(Known::Output) || is_decided && !has(Known::NoOutput) {
            others.push((whole, names));
        }
    }
    let printed = if marked.is_empty() { others } else { marked };
    let entry = |&declaration: &NodeId| {
        let symbol = core[declaration].binder()?;
        Some((core.text(core[symbol].name), core.variable(symbol, core.ty(declaration))))
    };
    let entries = printed.iter().flat_map(|it| it.1).filter_map(entry).collect();
    (entries, printed.iter().any(|(whole, names)| names != &[*whole]))
}

/// For each field in which some `spawn` makes decisions, `Type.field` and its values.
fn decided_fields(context: &Context) -> Vec<(String, NodeId)> {
    let (core, types) = (context.core, context.core.types);
    let mut fields = indexmap::IndexMap::new();
    for id in context.numbering().sites.iter().filter_map(|site| types.nominal(site.ty)) {
        for slot in core.tables.schema.slots(types.hierarchy(), id).iter() {
            if matches!(slot.fallback, Some(crate::check::Fallback::Decision)) {
                let owner = types.named(slot.owner);
                fields
                    .entry(format!("{}.{}", core.display(owner), core.text(slot.name)))
                    .or_insert_with(|| {
                        core.each(core.all_values(owner), |it| {
                            core.add(Op::Member(slot.name), slot.ty, [it])
                        })
                    });
            }
        }
    }
    fields.into_iter().collect()
}

/// A field has no name that data could assign, so it is a comment, or has a key that is ignored.
fn output_item(
    core: &Core,
    mode: OutputMode,
    entries: Vec<(String, NodeId)>,
    fields: Vec<(String, NodeId)>,
) -> NodeId {
    let is_json = mode == OutputMode::Json;
    let entries = entries.into_iter().map(|(name, value)| match is_json {
        true => (format!("  {name:?} : "), value),
        false if name.starts_with('_') => (format!("{name} = "), value),
        false => (
            format!("{} = ", {
                let name = core.name(&name);
                core.names().quoted(name).into_owned()
            }),
            value,
        ),
    });
    let fields = fields.into_iter().map(|(name, value)| match is_json {
        true => (format!("  \"_{name}\" : "), value),
        false => (format!("% {name} = "), value),
    });
    let all: Vec<_> = entries.chain(fields).collect();
    let show = function_for(if is_json { mode } else { OutputMode::Dzn });
    let mut texts = Vec::from_iter(is_json.then(|| core.string("{\n")));
    for (position, (label, value)) in all.iter().enumerate() {
        let end = if !is_json {
            ";\n"
        } else if position + 1 < all.len() {
            ",\n"
        } else {
            "\n}\n"
        };
        texts.extend([
            core.string(label),
            core.call_as(show, Ty::STRING, &[*value]),
            core.string(end),
        ]);
    }
    core.add(Op::Output, Ty::BOTTOM, [core.list(Ty::STRING, texts), core.omitted()])
}
