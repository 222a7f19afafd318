//! What each `any` and `_` in a declared type turned out to be.

use super::Snapshot;
use crate::source::{FileId, Span};
use crate::syntax::{Declaration, Expr, Inst, ItemKind, LetItem, TypeExpr, TypeExprId};
use crate::types::{Kind, Ty};

impl Snapshot {
    /// The holes of `file` in order, each with its type. One that an error left open is left out.
    pub(crate) fn filled_holes(&self, file: FileId) -> Vec<(Span, String)> {
        let ast = &self.program.ast;
        let types = &self.checked.types;
        let mut pending: Vec<(TypeExprId, Ty)> = self
            .variable_declarations(file)
            .into_iter()
            .filter_map(|declaration| {
                Some((declaration.ty, self.checked.tables.patterns.get(declaration.pattern)?.1))
            })
            .collect();
        let mut holes = Vec::new();
        // The written type and the inferred one have the same shape, down to the holes.
        while let Some((written, ty)) = pending.pop() {
            match (&ast[written].kind, types.kind(ty)) {
                (_, Kind::Error) => {}
                (TypeExpr::Any | TypeExpr::Underscore, _) => {
                    holes.push((ast[written].span, self.display(ty)));
                }
                (&TypeExpr::Modified { inst, opt, inner }, _) => {
                    let is_var = ty.is_var() && inst != Some(Inst::Var);
                    pending.push((inner, ty.with_var(is_var).with_opt(ty.is_opt() && !opt)));
                }
                (TypeExpr::Set { element, .. }, Kind::Set(member)) => {
                    pending.push((*element, *member));
                }
                (TypeExpr::Array { indices, element }, Kind::Array { index, element: inner }) => {
                    pending.push((*element, *inner));
                    let dimensions = types.dimensions(index);
                    if let ([sole], [_, _, ..]) = (&indices[..], dimensions) {
                        pending.push((sole.set, *index));
                    } else {
                        let sets = indices.iter().map(|index| index.set);
                        pending.extend(sets.zip(dimensions.iter().copied()));
                    }
                }
                (TypeExpr::Tuple(fields), Kind::Tuple(inner)) => {
                    pending.extend(fields.iter().copied().zip(inner.iter().copied()));
                }
                (TypeExpr::Record(fields), _) => {
                    pending.extend(fields.iter().filter_map(|field| {
                        Some((field.value, types.record_field(ty, field.name)?))
                    }))
                }
                (TypeExpr::Function { result, parameters }, Kind::Function { .. }) => {
                    pending.extend(
                        [result].into_iter().chain(parameters).copied().zip(types.parts(ty)),
                    );
                }
                _ => {}
            }
        }
        holes.sort_unstable();
        holes
    }

    /// The variables and parameters of `file`, at any depth.
    fn variable_declarations(&self, file: FileId) -> Vec<&Declaration> {
        let ast = &self.program.ast;
        let mut found = Vec::new();
        for item in ast.items.values().filter(|item| item.span.file == file) {
            match &item.kind {
                ItemKind::Declaration(declaration) => found.push(declaration),
                ItemKind::Function(function) => found.extend(&function.parameters),
                _ => {}
            }
        }
        for (_, expr) in ast.exprs.iter().filter(|&(id, _)| ast.span(id).file == file) {
            match expr {
                Expr::Let(block) => {
                    found.extend(block.items.iter().filter_map(LetItem::as_declaration));
                }
                Expr::Lambda(lambda) => found.extend(&lambda.parameters),
                _ => {}
            }
        }
        found
    }
}
