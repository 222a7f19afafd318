//! Gives the names in a regular expression the numbers that they have in a union. MiniZinc would
//! read each as its number in its own enum.
//!
//! `regular(duties, "Night Rest")` gets `show(enum2int(Night as a Duty)) ++ " " ++ …`.

use super::model::{Context, Item};
use crate::core::{Core, NodeId, Op, SymbolKind};
use crate::diagnostics::Obstacle;
use crate::program::SymbolKind as Declared;
use crate::types::Ty;

pub(super) fn run(context: &Context, items: &mut [Item]) {
    let core = context.core;
    context.rewrite(items, |id| {
        let (&Op::Library(name, _), &[values, pattern]) = core[id].parts() else { return id };
        if core.ty(pattern) != Ty::STRING || &core.names()[name] != "regular" {
            return id;
        }
        // A library may declare the values as numbers.
        let source = if core[values].op == Op::Convert { core[values].operands[0] } else { values };
        let ty = core.element_of(source).base();
        if core.is_plain(ty) {
            return id;
        }
        match numbered(core, pattern, ty) {
            Some(pattern) => core.rebuild(id, core.ty(id), vec![values, pattern]),
            None => context.refuse(pattern, Obstacle::RegularExpression),
        }
    });
}

/// `None` unless `pattern` is a literal whose names are all members of `union`.
fn numbered(core: &Core, pattern: NodeId, union: Ty) -> Option<NodeId> {
    let Op::Text(text) = &core[pattern].op else { return None };
    let is_in_word = |it: char| it.is_alphanumeric() || matches!(it, '_' | '\'');
    let (mut rest, mut pieces) = (&**text, Vec::new());
    while let Some(first) = rest.chars().next() {
        let end = rest.find(|it| is_in_word(it) != is_in_word(first)).unwrap_or(rest.len());
        let piece;
        (piece, rest) = rest.split_at(end);
        let is_name = is_in_word(first) && !piece.bytes().all(|it| it.is_ascii_digit());
        pieces.push(if is_name { number(core, piece, union)? } else { core.string(piece) });
    }
    Some(if pieces.is_empty() { pattern } else { core.concatenation(Ty::STRING, pieces) })
}

fn number(core: &Core, member: &str, union: Ty) -> Option<NodeId> {
    let name = core.program.ast.names.find(member)?;
    let symbol = core.program.symbols.value(name)?;
    let ty = core.tables.patterns.get(symbol.pattern)?.1;
    (matches!(symbol.kind, Declared::Member(_)) && core.types.is_subtype(ty, union)).then(|| {
        let value = core.variable(core.declare(name, SymbolKind::External), ty);
        core.call_as("show", Ty::STRING, &[core.coerce(core.coerce(value, union), Ty::INT)])
    })
}
