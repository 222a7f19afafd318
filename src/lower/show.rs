//! `show` and interpolation, for the types whose form is not what a user should see.

use super::forms::Form;
use super::helpers::Helper;
use super::numbering::Segment;
use super::{Lowerer, choice};
use crate::diagnostics::Obstacle;
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Known};
use crate::types::{Kind, Ty};

impl Lowerer<'_> {
    /// Whether `show` of the form of `ty` would print something else than the value.
    pub(super) fn prints_otherwise(&self, ty: Ty) -> bool {
        match *self.types.kind(ty) {
            Kind::Array { element, .. } => self.prints_otherwise(element),
            Kind::Tuple(_) | Kind::Record(_) => {
                self.types.parts(ty).into_iter().any(|it| self.prints_otherwise(it))
            }
            _ => self.is_extended(ty),
        }
    }

    /// The type of an argument of `function`. What a generic body takes for `int` is shown as
    /// the node, or the value of a union, that it is.
    pub(super) fn shown_type(&mut self, expr: ExprId, function: Option<Known>) -> Ty {
        let ty = self.held_type(expr);
        let scalar = self.types.element(ty).unwrap_or(ty);
        let may_be_disguised = matches!(function, Some(Known::Show | Known::Format))
            && !self.context.disguised.is_empty()
            && scalar.base() == Ty::INT;
        match may_be_disguised.then(|| self.origin_in_disguise(expr)) {
            Some(Some(real)) if scalar == ty => real.with_bits_of(ty),
            Some(Some(real)) => {
                let real = real.with_bits_of(scalar);
                self.types.element(ty).map_or(ty, |_| {
                    if self.types.is_array(ty) {
                        self.types.list(real)
                    } else {
                        self.types.set_of(real).with_bits_of(ty)
                    }
                })
            }
            Some(None)
                if self.ast.within(expr).any(|it| self.origin_in_disguise(it).is_some())
                    && !self.is_arithmetic(expr) =>
            {
                self.refuse(self.ast.span(expr), Obstacle::DisguisedValue);
                ty
            }
            _ => ty,
        }
    }

    /// Whether `expr` is the result of a function that gives an `int` whatever it is given.
    fn is_arithmetic(&self, expr: ExprId) -> bool {
        let head = if let Expr::Call { callee, .. } = self.ast[expr] { callee } else { expr };
        let item = self
            .tables
            .call(head)
            .and_then(|call| call.callable)
            .map(|it| self.program.symbols.callables[it].item);
        item.and_then(|item| self.signature(item))
            .is_some_and(|it| !self.types.is_generic(it.result))
    }

    /// The real type of a parameter, or of an element of one, that `expr` gives unchanged.
    fn origin_in_disguise(&self, mut expr: ExprId) -> Option<Ty> {
        loop {
            expr = match self.ast[expr] {
                Expr::Index { array, .. } => array,
                Expr::Call { arguments, .. } if self.ast.known(expr) == Some(Known::Fix) => {
                    *self.ast[arguments].first()?
                }
                Expr::Identifier(_) => {
                    let name = self.tables.references.get(expr)?.declaration;
                    match self.context.disguised.get(&name) {
                        Some(&real) => return Some(real),
                        None => self.flows.source(name)?,
                    }
                }
                _ => return None,
            };
        }
    }

    pub(super) fn interpolation(&mut self, expr: ExprId, parts: &[ExprId]) {
        let whole = self.ast.span(expr);
        let mut is_split = false;
        for &part in parts {
            let ty = self.shown_type(part, Some(Known::Show));
            if !self.prints_otherwise(ty) {
                self.printed = Some(part);
                self.visit(part);
                continue;
            }
            // `\(s)` would quote the string, so the text is cut in two here.
            let span = self.ast.outer_span(part);
            let opening = self.source(Span { end: span.start, ..whole }).rfind("\\(").unwrap_or(0);
            let closing = self.source(Span { start: span.end, ..whole }).find(')').unwrap_or(0);
            let (value, _) = self.text(part);
            let text = format!("\" ++ {} ++ \"", self.shown(&value, ty, span));
            self.replace(
                Span {
                    start: whole.start + opening as u32,
                    end: span.end + closing as u32 + 1,
                    ..whole
                },
                text,
            );
            is_split = true;
        }
        if is_split {
            self.replace(Span { end: whole.start + 1, ..whole }, "(\"".to_owned());
            self.replace(Span { start: whole.end - 1, ..whole }, "\")".to_owned());
        }
    }

    /// The text that shows `value`, which is held as a `ty`.
    pub(super) fn shown(&mut self, value: &str, ty: Ty, place: Span) -> String {
        if !self.prints_otherwise(ty) {
            return format!("show({value})");
        }
        let value = if self.types.has_decisions(ty) { &format!("fix({value})") } else { value };
        let ty = self.types.parify(ty);
        self.through_function((Helper::Show(ty), "show"), [ty, Ty::STRING], value, |it, x| {
            it.show(x, ty, place)
        })
    }

    fn show(&mut self, x: &str, ty: Ty, place: Span) -> String {
        let types = self.types;
        let mut arms = Vec::new();
        match self.form(ty) {
            _ if ty.is_opt() => {
                arms.push((format!("absent({x})"), "\"<>\"".to_owned()));
                arms.push((String::new(), self.shown(&format!("deopt({x})"), ty.base(), place)));
            }
            Form::Numbered => {
                for (segment, test, position) in self.by_segment(x, ty) {
                    let exact = self.exact_type(segment);
                    let name = types.display(exact, &self.ast.names);
                    arms.push((
                        test,
                        match segment {
                            Segment::Enum(_) => format!("show(to_enum({name}, {position}))"),
                            Segment::Site(_) => {
                                format!("{name:?} ++ \"(\\({}))\"", self.converted(x, ty, exact))
                            }
                        },
                    ));
                }
            }
            Form::Tagged => {
                for (member, test, value) in self.alternatives(x, ty) {
                    arms.push((test, self.shown(&value, member, place)));
                }
            }
            Form::Attribute(value) => return self.shown(&format!("{x}.2"), value, place),
            Form::Closure(_) => return self.refuse(place, Obstacle::ShownFunction),
            Form::Plain => return self.show_parts(x, ty, place),
        }
        choice(arms).unwrap_or_else(|| "\"\"".to_owned())
    }

    fn show_parts(&mut self, x: &str, ty: Ty, place: Span) -> String {
        let types = self.types;
        let names = &self.ast.names;
        let (open, list, close) = match types.element(ty) {
            Some(element) => {
                let e = self.local("e");
                let list = format!("{} | {e} in {x}", self.shown(&e, element, place));
                if types.is_array(ty) { ("[", list, "]") } else { ("{", list, "}") }
            }
            None => {
                let parts = types.parts(ty);
                let mut fields = Vec::new();
                for position in types.positions_in_order(ty, names) {
                    let field = self.shown(&self.part(x, ty, position), parts[position], place);
                    fields.push(match types.kind(ty) {
                        Kind::Record(all) => format!(
                            "{:?} ++ {field}",
                            format!("{}: ", names.quoted(all[position].0))
                        ),
                        _ => field,
                    });
                }
                let is_single = parts.len() == 1 && matches!(types.kind(ty), Kind::Tuple(_));
                ("(", fields.join(", "), if is_single { ",)" } else { ")" })
            }
        };
        format!("\"{open}\" ++ join(\", \", [{list}]) ++ \"{close}\"")
    }
}
