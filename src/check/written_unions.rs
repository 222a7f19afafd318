//! Finds the enums that the model's unions hold together. Any join may depend on that, so it is
//! read from the syntax before anything is typed.

use rustc_hash::FxHashSet;

use crate::program::{Program, SymbolKind};
use crate::syntax::{Child, Expr, ExprId, ItemKind, Literal, Primitive, TypeExpr, TypeExprId};
use crate::types::{Kind, Ty, Types};

pub(super) fn note(program: &Program, types: &Types) {
    for (written, node) in program.ast.types.iter() {
        if matches!(node.kind, TypeExpr::Union(_)) {
            types.hold_together(scalars(written, program, types));
        }
    }
}

/// The enums among the members of `union`, and `int` for any number.
fn scalars(union: TypeExprId, program: &Program, types: &Types) -> Vec<Ty> {
    let ast = &program.ast;
    let mut found = Vec::new();
    let mut seen = FxHashSet::default();
    let mut pending = vec![Child::Type(union)];
    while let Some(part) = pending.pop() {
        match part {
            Child::Type(written) if seen.insert(written) => match &ast[written].kind {
                TypeExpr::Union(members) => {
                    pending.extend(members.iter().map(|&it| Child::Type(it)))
                }
                &TypeExpr::Modified { inner, .. } => pending.push(Child::Type(inner)),
                &TypeExpr::Domain(set) => pending.push(Child::Expr(first_operand(set, program))),
                TypeExpr::Primitive(Primitive::Bool | Primitive::Int | Primitive::Float) => {
                    found.push(Ty::INT)
                }
                _ => {}
            },
            Child::Expr(operand) => {
                let symbol = ast.identifier(operand).and_then(|it| program.symbols.value(it));
                match symbol.map(|symbol| (symbol.kind, &ast[symbol.item].kind)) {
                    Some((SymbolKind::Member(name), _)) => {
                        found.push(types.intern(Kind::Enum(name)))
                    }
                    Some((_, &ItemKind::Enum { name, .. })) => {
                        found.extend(ast.binding(name).map(|name| types.intern(Kind::Enum(name))))
                    }
                    Some((_, &ItemKind::Alias { ty, .. })) => pending.push(Child::Type(ty)),
                    Some((_, ItemKind::Declaration(it))) => match ast[it.ty].kind {
                        TypeExpr::Set { element, .. } => pending.push(Child::Type(element)),
                        _ => pending.push(Child::Type(it.ty)),
                    },
                    _ if matches!(
                        ast[operand],
                        Expr::Literal(Literal::Int(_) | Literal::Float(_))
                    ) =>
                    {
                        found.push(Ty::INT)
                    }
                    _ => {}
                }
            }
            _ => {}
        }
    }
    found
}

/// The name or the number that tells what a domain such as `Mon..Fri` or `{1, 2}` is made of.
fn first_operand(mut set: ExprId, program: &Program) -> ExprId {
    let ast = &program.ast;
    loop {
        set = match ast[set] {
            Expr::Binary { left: operand, .. } | Expr::Unary { operand, .. } => operand,
            Expr::Set(members) if !members.is_empty() => ast[members][0],
            _ => return set,
        };
    }
}
