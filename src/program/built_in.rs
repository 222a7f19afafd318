//! Parses the built-in declarations of the names that a program mentions, and no others.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Program;
use crate::library::BuiltIn;
use crate::source::{FileId, Origin, SourceFile};
use crate::syntax::{Ast, Expr, ItemId, ItemKind, Name, parse_items};

pub(super) fn parse_mentioned(program: &mut Program) {
    let mut is_mentioned = Vec::new();
    let mut files = FxHashMap::default();
    let mut parsed = FxHashSet::default();
    let mut names = declared_names(&program.ast);
    let mut scanned = 0;
    // A declaration may mention further names, such as the enum of one of its parameters.
    while !names.is_empty() || scanned < program.ast.exprs.len() {
        is_mentioned.resize(program.ast.names.len(), false);
        let used = program.ast.exprs.values().skip(scanned).filter_map(|expr| match *expr {
            Expr::Identifier(name) => Some(name),
            Expr::Unary { operator, .. } | Expr::Binary { operator, .. } => Some(operator),
            _ => None,
        });
        let new_names: Vec<Name> = names
            .drain(..)
            .chain(used)
            .filter(|name| !std::mem::replace(&mut is_mentioned[name.index()], true))
            .collect();
        scanned = program.ast.exprs.len();
        for name in new_names {
            let mut is_declared = program.settings.stdlib_dir.is_some();
            for declaration in BuiltIn::named(&program.ast.names[name]) {
                if program.headers.contains(declaration.header()) && parsed.insert(declaration) {
                    let item = parse(program, declaration, &mut files);
                    program.built_in.extend(item.map(|item| (item, declaration)));
                    is_declared = true;
                }
            }
            if is_declared && !program.settings.types_only {
                for definition in BuiltIn::defining(&program.ast.names[name]) {
                    let item = parse(program, definition, &mut files);
                    program.definitions.extend(item);
                }
            }
        }
    }
}

fn parse(
    program: &mut Program,
    built_in: BuiltIn,
    files: &mut FxHashMap<&str, FileId>,
) -> Option<ItemId> {
    let source = built_in.file();
    let file = *files.entry(source.name).or_insert_with(|| {
        let name = source.name.to_owned();
        program.sources.add(SourceFile::new(name, None, Origin::BuiltIn, source.text.into()))
    });
    parse_items(file, source.text, built_in.range(), &mut program.ast, &mut program.findings);
    program.ast.items.iter().next_back().map(|(item, _)| item)
}

/// The top-level names that could clash with the library's.
fn declared_names(ast: &Ast) -> Vec<Name> {
    let patterns = ast.items.values().filter_map(|item| match &item.kind {
        ItemKind::Declaration(declaration) => Some(declaration.pattern),
        ItemKind::Enum { name, .. } | ItemKind::Alias { name, .. } => Some(*name),
        ItemKind::Function(function) => Some(function.name),
        ItemKind::Schema(schema) => Some(schema.name),
        _ => None,
    });
    patterns.filter_map(|pattern| ast.binding(pattern)).collect()
}
