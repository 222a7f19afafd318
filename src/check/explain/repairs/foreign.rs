//! Calls, methods and operators that are written as in another language.

use super::rewrite;
use crate::check::calls::CallSite;
use crate::check::explain::Explainer;
use crate::diagnostics::{Hint, Idiom};
use crate::program::SymbolKind;
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Name};
use crate::types::{Kind, Ty};

impl Explainer<'_> {
    /// MiniZinc's way to write a call whose name or arguments are another language's.
    pub(in crate::check) fn foreign_call(&self, site: &CallSite) -> Option<Hint> {
        let types = self.types;
        let is_set = |ty: Ty| matches!(types.kind(ty), Kind::Set(_));
        let renamed = |replacement| Some(Hint::Foreign { span: self.name_span(site), replacement });
        let arguments: Vec<Ty> = site.arguments.iter().map(|argument| argument.ty).collect();
        match (&self.ast.names[site.name], &arguments[..]) {
            ("range", [_] | [_, _]) => self.python_range(site),
            ("len" | "size" | "length" | "count", &[ty]) if is_set(ty) => renamed("card"),
            // Python's `len` counts the rows.
            ("len", &[ty]) if matches!(types.kind(ty), Kind::Array { index, .. } if types.dimensions(index).len() > 1) => {
                rewrite(Idiom::CardOfArray, [self.name_span(site).replace("length")])
            }
            ("card", &[ty])
                if types.is_array(ty) && self.ast.identifier(site.values[0]).is_some() =>
            {
                rewrite(Idiom::CardOfArray, [self.name_span(site).replace("length")])
            }
            ("forall" | "exists", [_]) => match &self.ast[site.values[0]] {
                Expr::Comprehension(comprehension) => {
                    self.switches_as_conditions(&[comprehension.body])
                }
                _ => None,
            },
            ("log", [_]) => rewrite(Idiom::NaturalLogarithm, [self.name_span(site).replace("ln")]),
            ("maximum", &[ty]) if types.element(ty).is_some() => renamed("max"),
            ("minimum", &[ty]) if types.element(ty).is_some() => renamed("min"),
            ("to_int" | "toInt" | "bool_to_int", &[ty]) if ty.base() == Ty::BOOL => {
                renamed("bool2int")
            }
            ("to_float" | "toFloat" | "int_to_float" | "double" | "real", &[ty])
                if ty.base() == Ty::INT =>
            {
                renamed("int2float")
            }
            _ => None,
        }
    }

    /// `a..b - 1` for `range(a, b)`.
    fn python_range(&self, site: &CallSite) -> Option<Hint> {
        let ast = self.ast;
        let is_arithmetic = |argument: &ExprId| {
            self.type_of(*argument).base() == Ty::INT
                && !matches!(ast[*argument], Expr::Named { .. } | Expr::Let(_))
        };
        if !site.values.iter().all(is_arithmetic) {
            return None;
        }
        // In a model that counts from 1, `range(n)` may mean either end to be left out.
        let counts_from_one = || {
            ast.exprs.iter().any(|(expr, node)| {
                matches!(node, Expr::Binary { left, .. } if self.is_range(expr) && self.source(*left) == "1")
            })
        };
        let (first, limit) = match *site.values {
            [first, limit] => (self.source(first), limit),
            [limit] if !counts_from_one() => ("0", limit),
            _ => return None,
        };
        let text = self.source(limit);
        let last = match (&ast[limit], text.parse::<u32>()) {
            (_, Ok(number)) => (i64::from(number) - 1).to_string(),
            (&Expr::Binary { operator, left, right }, _)
                if operator == Name::PLUS && self.source(right) == "1" =>
            {
                self.source(left).to_owned()
            }
            _ => format!("{text} - 1"),
        };
        let [opening, closing] = self.range_brackets(site.expr);
        rewrite(
            Idiom::Range,
            [self.span(site.expr).replace(format!("{opening}{first}..{last}{closing}"))],
        )
    }

    /// `length(xs)` for `xs.length` or `xs.size()`, and likewise for other well-known methods.
    pub(in crate::check) fn method_as_call(
        &self,
        access: ExprId,
        owner: ExprId,
        method: &str,
    ) -> Option<Hint> {
        let collection = self.type_of(owner);
        let element = self.types.element(collection)?;
        let (idiom, function) = match method {
            "length" | "size" | "len" | "count" | "card" => (
                Idiom::LengthField,
                if self.types.is_array(collection) { "length" } else { "card" },
            ),
            "sum" | "min" | "max" if matches!(element.base(), Ty::INT | Ty::FLOAT) => {
                (Idiom::Method, method)
            }
            _ => return None,
        };
        let span = self.span(access);
        let end = match self.enclosing(access) {
            Some(call) => match &self.ast[call] {
                Expr::Call { callee, arguments } if *callee == access && arguments.is_empty() => {
                    self.span(call).end
                }
                Expr::Call { callee, .. } if *callee == access => return None,
                _ => span.end,
            },
            None => span.end,
        };
        let dot = span.start + self.source(access).rfind('.')? as u32;
        let closing = Span { start: dot, end, ..span }.replace(")");
        rewrite(idiom, [span.prepend(format!("{function}(")), closing])
    }

    /// `r.name` for `r["name"]`.
    pub(in crate::check) fn key_as_field(&self, record: ExprId) -> Option<Hint> {
        let access = self.enclosing(record)?;
        let Expr::Index { indices, .. } = &self.ast[access] else { return None };
        let [key] = self.ast[*indices][..] else { return None };
        let text = self.source(key).strip_prefix('"')?.strip_suffix('"')?;
        let name = self.ast.names.find(text)?;
        self.types.record_field(self.type_of(record), name)?;
        let field = format!(".{}", self.ast.names.quoted(name));
        rewrite(Idiom::KeyForField, [self.square_brackets(access, record)?.replace(field)])
    }

    /// `f(x)` for `f[x]`.
    pub(in crate::check) fn index_as_call(&self, function: ExprId) -> Option<Hint> {
        let access = self.enclosing(function)?;
        let Expr::Index { array, indices } = &self.ast[access] else { return None };
        // A forgotten array may share its name with a function, as `count` or `row` does.
        let is_arithmetic = matches!(self.source(function), "abs" | "sum" | "sqrt" | "pow");
        let brackets = self.square_brackets(access, *array)?;
        let is_call = *array == function && is_arithmetic && !indices.is_empty();
        rewrite(Idiom::SquareCall, is_call.then(|| brackets.rebracket("(", ")"))?)
    }

    /// The brackets of the index expression `access`, with all that is between them.
    fn square_brackets(&self, access: ExprId, array: ExprId) -> Option<Span> {
        let span = Span { start: self.span(array).end, ..self.span(access) };
        let text = self.program.sources.text(span);
        (text.starts_with('[') && text.ends_with(']')).then_some(span)
    }

    /// `k * (a + b)` for `k(a + b)`, where `k` is a number.
    pub(in crate::check) fn call_as_product(&self, site: &CallSite, factor: Ty) -> Option<Hint> {
        let &[argument] = site.values else { return None };
        let Expr::Binary { operator, .. } = self.ast[argument] else { return None };
        let is_product = matches!(factor.base(), Ty::INT | Ty::FLOAT)
            && matches!(operator, Name::PLUS | Name::MINUS);
        rewrite(Idiom::ImplicitProduct, is_product.then(|| [self.name_span(site).append(" * ")])?)
    }

    /// `Red` for `Colour.Red`.
    pub(in crate::check) fn qualified_member(
        &self,
        access: ExprId,
        owner: ExprId,
        member: Name,
    ) -> Option<Hint> {
        let kind = SymbolKind::Member(self.ast.identifier(owner)?);
        let is_visible =
            self.program.symbols.value(member)?.kind == kind && self.scopes.get(member).is_none();
        let edit = self.span(access).replace(self.ast.names.quoted(member));
        rewrite(Idiom::QualifiedMember, is_visible.then_some([edit])?)
    }
}
