//! Gives a name of its own to each function that MiniZinc could take for another, so that a call
//! reaches the one that mzty chose. This completes monomorphisation.
//!
//! `first([Early, Rest])` becomes `first_2([…])`. A generic function whose instances are all plain
//! MiniZinc stays as it is written.

use rustc_hash::{FxHashMap, FxHashSet};

use super::model::{Context, Item, Source};
use crate::core::{Core, Op, SymbolId};
use crate::overload::Signature;
use crate::source::Origin;
use crate::syntax::ItemId;
use crate::types::Ty;

pub(super) fn run(context: &Context, items: &mut [Item]) {
    let core = context.core;
    let mut renamed = FxHashSet::default();
    // A new name changes the callers, which may be instances of another generic function.
    loop {
        let wanted = items.iter().filter_map(|item| match (item.source, &core[item.root].op) {
            (Source::Generic(id), _) => (item.is_changed() || has_rival(core, id)).then_some(id),
            (Source::Written(id), Op::Function(_)) => has_rival(core, id).then_some(id),
            _ => None,
        });
        let wanted: FxHashSet<_> = wanted.filter(|id| !renamed.contains(id)).collect();
        if wanted.is_empty() {
            break;
        }
        let mut names: FxHashMap<SymbolId, SymbolId> = FxHashMap::default();
        for item in items.iter() {
            if let (Source::Generic(id) | Source::Written(id), &Op::Function(old)) =
                (item.source, &core[item.root].op)
                && wanted.contains(&id)
            {
                names.insert(old, core.global(&core.text(core[old].name)));
            }
        }
        context.rewrite(items, |id| {
            let op = match core[id].op {
                Op::Call(old) => names.get(&old).copied().map(Op::Call),
                Op::Function(old) => names.get(&old).copied().map(Op::Function),
                _ => None,
            };
            op.map_or(id, |op| core.add(op, core.ty(id), core[id].operands.to_vec()))
        });
        renamed.extend(wanted);
    }
    // The text of a generic function goes if its instances replace it.
    for item in items {
        if matches!(item.source, Source::Written(id) if renamed.contains(&id)) {
            item.built = None;
        }
    }
}

fn has_rival(core: &Core, item: ItemId) -> bool {
    let (program, types) = (core.program, core.types);
    let signature = |item| core.tables.signature(program.symbols.function(item)?);
    let Some(own) = signature(item) else { return false };
    let name = core.text(own.name);
    // MiniZinc and its library find these by their names.
    let has_form =
        |suffix| core.names().find(&format!("{name}{suffix}")).is_some() || name.ends_with(suffix);
    if name.starts_with("fzn_") || has_form("_reif") || has_form("_imp") || !own.has_body {
        return false;
    }
    let is_plain =
        |signature: &Signature| signature.parameters.iter().all(|it| core.is_plain(it.ty));
    let erased = |ty: Ty| types.parify(types.erase_enums(ty));
    program.symbols.overloads(own.name).iter().map(|&it| program.symbols.callables[it].item).any(
        |rival| {
            match signature(rival).filter(|_| program.origin(rival) == Origin::User) {
                _ if rival == item => false,
                Some(other) if is_plain(own) && is_plain(other) => {
                    let pairs = || own.parameters.iter().zip(&other.parameters);
                    // Overloads that differ only in `var` are versions of one function to MiniZinc.
                    let are_versions = pairs()
                        .all(|(a, b)| types.parify(a.ty) == types.parify(b.ty))
                        && types.parify(own.result) == types.parify(other.result);
                    let is_enumerable = |ty: Ty| types.is_enumerable(types.leaf(ty));
                    !are_versions
                        && pairs().all(|(a, b)| {
                            erased(a.ty) == erased(b.ty)
                                || is_enumerable(a.ty)
                                    && is_enumerable(b.ty)
                                    && types.is_array(a.ty) == types.is_array(b.ty)
                        })
                }
                _ => !is_plain(own),
            }
        },
    )
}
