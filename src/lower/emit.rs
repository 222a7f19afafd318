//! The new text of each file: an item that has changed is printed on its own first line, the
//! others keep their text, and what has been added goes at the end of the model.

use super::model::{Item, Source};
use super::par_output::without_needless_fixes;
use super::print::print;
use crate::check::{Generics, variables_in};
use crate::core::{Core, NodeId, Op};
use crate::source::{FileId, Origin, Span, TextEdit, apply_edits};
use crate::syntax::{Child, Expr, ItemId, ItemKind, Lexeme, TypeExpr, lexemes};
use crate::types::Variable;

/// Whether MiniZinc reads the text of `item` as `root`, so that it may stay if no pass changes that.
pub(super) fn is_faithful(core: &Core, item: ItemId, root: NodeId) -> bool {
    let ast = &core.program.ast;
    let mut whole_types = Vec::new();
    let is_misread = |part| match part {
        // MiniZinc fills a hole only where it is the whole type of a local, or an index.
        Child::Type(written) => match &ast[written].kind {
            TypeExpr::Array { indices, .. } => {
                whole_types.extend(indices.iter().map(|it| it.set));
                false
            }
            TypeExpr::Any => !whole_types.contains(&written),
            TypeExpr::Underscore => {
                !whole_types.contains(&written)
                    && core.tables.written.get(written).is_some_and(|&it| core.types.is_generic(it))
            }
            _ => false,
        },
        Child::Expr(expr) => match &ast[expr] {
            Expr::Let(block) => {
                let declared =
                    block.items.iter().filter_map(|it| it.as_declaration()).map(|it| it.ty);
                whole_types.extend(declared.filter(|&it| matches!(ast[it].kind, TypeExpr::Any)));
                false
            }
            // The printer may have to give the parameter another name.
            Expr::Named { .. } => core.tables.references.get(expr).is_some_and(|it| {
                core.program.sources[ast[it.declaration].span.file].origin == Origin::User
            }),
            _ => false,
        },
        Child::Pattern(_) => false,
    };
    let is_assignment = matches!(ast[item].kind, ItemKind::Assignment { .. });
    ast[item].extension.is_none()
        && !(is_assignment && core[root].op == Op::Constraint)
        && !ast.descendants(ast.item_children(item)).any(is_misread)
        && core.descendants(without_needless_fixes(core, root)).all(|it| it.op != Op::Fix)
        && !has_unusual_variables(core, item)
}

/// Whether `item` is a generic function that MiniZinc would reject, or that mentions types it lacks.
fn has_unusual_variables(core: &Core, item: ItemId) -> bool {
    let (ast, types) = (&core.program.ast, core.types);
    let signature = core.program.symbols.function(item).and_then(|it| core.tables.signature(it));
    let Some(signature) = signature.filter(|it| it.has_generic_parameter(types)) else {
        return false;
    };
    let written = ast.descendants(ast.item_children(item)).filter_map(|part| match part {
        Child::Type(written) => core.tables.written.get(written).copied(),
        Child::Expr(expr) => core.tables.exprs.get(expr).copied(),
        Child::Pattern(_) => None,
    });
    let declared = signature.parameters.iter().map(|it| it.ty).chain([signature.result]);
    let uses = Vec::from_iter(declared.clone().flat_map(|ty| variables_in(types, ty)));
    let is_mixed =
        |a: &Variable| a.keeps_inst && uses.iter().any(|b| b.id == a.id && !b.keeps_inst);
    uses.iter().any(is_mixed)
        || Generics::of(types, &ast.names, declared).used_both_ways().is_some()
        || written.into_iter().any(|ty| !core.is_plain(ty))
}

pub(super) fn texts(core: &Core, items: &[Item]) -> Vec<(FileId, String)> {
    let program = core.program;
    let (mut edits, mut added) = (Vec::new(), Vec::new());
    for item in items.iter().filter(|item| item.is_changed()) {
        match item.source {
            Source::Written(id) => edits.extend(item_edits(core, id, item.root, &mut added)),
            _ => added.push(print(core, item.root)),
        }
    }
    added.retain(|text| !text.is_empty());
    let users = || program.sources.iter().filter(|(_, file)| file.origin == Origin::User);
    let model = users().map(|it| it.0).find(|file| !program.data_files.contains(file));
    edits.sort_by_key(|edit| edit.span);
    let texts = users().filter_map(|(id, file)| {
        let mut text = apply_edits(file.text(), edits.iter().filter(|edit| edit.span.file == id));
        if Some(id) == model && !added.is_empty() {
            if let Some((_, last)) = lexemes(&text).last().filter(|it| it.0 != Lexeme::Semicolon) {
                text.insert(last.end, ';');
            }
            text += "\n% Added by `mzty lower`.\n";
            text.extend(added.iter().map(|item| format!("{item};\n")));
        }
        (text != file.text()).then_some((id, text))
    });
    texts.collect()
}

fn item_edits(core: &Core, item: ItemId, root: NodeId, added: &mut Vec<String>) -> Vec<TextEdit> {
    let ast = &core.program.ast;
    let whole = whole_item(core, item);
    let changed =
        |value, node| replacement(core, ast.outer_span(value).to(whole), print(core, node) + ";");
    match (&ast[item].kind, core[root].parts()) {
        // JSON has no form for what this value has become, but MiniZinc ignores a key with `_`.
        (&ItemKind::Assignment { target, is_json: true, .. }, _) => {
            let declared = ast.identifier(target).and_then(|name| core.program.symbols.value(name));
            let declared = declared.and_then(|it| core.tables.patterns.get(it.pattern));
            let is_plain = declared.is_none_or(|it| core.is_plain(core.types.scalar(it.1)));
            if is_plain && core[root].op != Op::Constraint {
                return Vec::new();
            }
            added.push(print(core, root));
            let name = ast.identifier(target).map_or("", |name| &ast.names[name]);
            vec![ast.span(target).replace(format!("\"_{name}\""))]
        }
        // A data file can hold no constraint.
        (ItemKind::Assignment { .. }, (Op::Constraint, _)) => {
            added.push(print(core, root));
            Vec::from_iter(replacement(core, whole, String::new()))
        }
        (&ItemKind::Assignment { value, .. }, (Op::Assign(_), &[new])) => {
            Vec::from_iter(changed(value, new))
        }
        // The type and the value are edited apart, so that each keeps its comments if it can.
        (ItemKind::Declaration(old), (Op::Declare(_), &[domain, value])) if old.value.is_some() => {
            let head = Span { end: ast[old.pattern].span.start, ..ast[item].span };
            let head = replacement(core, head, print(core, domain) + ": ");
            head.into_iter().chain(old.value.and_then(|old| changed(old, value))).collect()
        }
        // The uses of an alias have their own copies of its domain, and an enum may take its name.
        (ItemKind::Alias { .. }, _) | (_, (Op::Items, [])) => {
            Vec::from_iter(replacement(core, with_doc(core, item, whole), String::new()))
        }
        _ => Vec::from_iter(replacement(core, whole, print(core, root) + ";")),
    }
}

/// The edit that puts `text` at `span` and keeps the lines, unless the same tokens are there.
fn replacement(core: &Core, span: Span, text: String) -> Option<TextEdit> {
    let old = core.program.sources.text(span);
    let tokens = |text| lexemes(text).map(move |(_, token)| &text[token]);
    // The last item of a file needs no `;`.
    let is_same = !text.is_empty()
        && tokens(old.trim_end_matches(';')).eq(tokens(text.trim_end_matches(';')));
    (!is_same).then(|| span.replace(format!("{text}{}", "\n".repeat(old.matches('\n').count()))))
}

/// An item with its `;`.
fn whole_item(core: &Core, item: ItemId) -> Span {
    let (sources, span) = (&core.program.sources, core.program.ast[item].span);
    match lexemes(&sources[span.file].text()[span.end as usize..]).next() {
        _ if sources.text(span).ends_with(';') => span,
        Some((Lexeme::Semicolon, token)) => Span { end: span.end + token.end as u32, ..span },
        _ => span,
    }
}

fn with_doc(core: &Core, item: ItemId, span: Span) -> Span {
    core.program.ast[item]
        .doc
        .as_ref()
        .map_or(span, |doc| Span { start: doc.start.min(span.start), ..span })
}
