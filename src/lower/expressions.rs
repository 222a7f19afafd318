//! The walk over expressions. It edits only what has to change.

use super::closures::Held;
use super::forms::Form;
use super::{Lowerer, with_locals};
use crate::check::Role;
use crate::settings::with_stack;
use crate::source::Span;
use crate::syntax::{Child, Comprehension, Expr, ExprId, LetItem, Lexeme, lexemes};
use crate::types::{Kind, Ty};

impl<'a> Lowerer<'a> {
    pub(super) fn visit(&mut self, expr: ExprId) {
        let ty = self.held_type(expr);
        self.visit_as(expr, ty);
    }

    pub(super) fn visit_all(&mut self, exprs: &[ExprId]) {
        exprs.iter().for_each(|&expr| self.visit(expr));
    }

    /// Makes the text of `expr` give its value as a `to`.
    pub(super) fn visit_as(&mut self, expr: ExprId, to: Ty) {
        match self.row_of_part(expr) {
            Some(row) => {
                let span = self.ast.span(expr);
                let text = self.edited(span, |it| it.visit_value(expr, to));
                self.replace(span, with_locals(&[row], &text));
            }
            None => self.visit_value(expr, to),
        }
    }

    fn visit_value(&mut self, expr: ExprId, to: Ty) {
        let own = self.held_type(expr);
        let wanted = if self.needs_conversion(own, to) { to } else { own };
        with_stack(|| {
            if self.passes_on(expr, wanted) {
                return;
            }
            let earlier = self.edits.len();
            let held = self.visit_held(expr, own);
            if self.is_ruled_out(expr, held, own) {
                self.edits.truncate(earlier);
                let filler = self.filler(wanted);
                self.replace(self.ast.span(expr), filler);
            } else if self.needs_conversion(held, wanted) {
                let edits = self.edits.split_off(earlier);
                let text = self.edited(self.ast.span(expr), |it| it.edits.extend(edits));
                let text = self.converted_text(expr, &text, held, wanted);
                self.replace(self.ast.span(expr), text);
            }
        });
    }

    /// Whether a test has narrowed `expr` to a type that it never has, as in the copy of a generic
    /// function for `string`, after `x isa int`.
    fn is_ruled_out(&self, expr: ExprId, held: Ty, narrowed: Ty) -> bool {
        self.tables.unnarrowed.contains_key(&expr)
            && self.form(held) == Form::Plain
            && !self.may_be(held, narrowed)
    }

    /// A run of numbers is one node, whose members are converted one by one.
    fn converted_text(&mut self, expr: ExprId, text: &str, from: Ty, to: Ty) -> String {
        if self.ast.run(expr).is_none() {
            return self.converted(text, from, to);
        }
        let mut converted = String::new();
        let mut member = String::new();
        for (lexeme, token) in lexemes(text) {
            if lexeme == Lexeme::Comma || &text[token.clone()] == "|" {
                if !member.is_empty() {
                    converted += &self.converted(&std::mem::take(&mut member), from, to);
                }
                converted += &text[token];
            } else {
                member += &text[token];
            }
        }
        converted + &self.converted(&member, from, to)
    }

    /// The text of `expr` as a `to`, to stand anywhere that brackets or commas delimit.
    pub(super) fn text_as(&mut self, expr: ExprId, to: Ty) -> String {
        let span = self.ast.outer_span(expr);
        match &self.ast[expr] {
            // The argument of a generator call, as in `f(i in S)(i)`.
            Expr::Comprehension(list)
                if !self.source(self.ast.span(expr)).starts_with(['[', '{']) =>
            {
                let element = self.types.element(to).unwrap_or(Ty::ERROR);
                format!("[{} | {}]", self.text_as(list.body, element), self.generators_text(list))
            }
            _ => self.edited(span, |it| it.visit_as(expr, to)),
        }
    }

    pub(super) fn text(&mut self, expr: ExprId) -> Held {
        let ty = self.held_type(expr);
        (self.text_as(expr, ty), ty)
    }

    /// As [`Lowerer::text`], but as it is held before any test has narrowed it.
    pub(super) fn unnarrowed_text(&mut self, expr: ExprId) -> Held {
        if !matches!(self.ast[expr], Expr::Identifier(_) | Expr::Index { .. } | Expr::Field { .. })
        {
            return self.text(expr);
        }
        let mut ty = self.held_type(expr);
        let text = self
            .edited(self.ast.outer_span(expr), |it| ty = with_stack(|| it.visit_held(expr, ty)));
        (text, ty)
    }

    /// Lowers an expression whose value is made of its parts' values, by converting those.
    fn passes_on(&mut self, expr: ExprId, to: Ty) -> bool {
        let ast = self.ast;
        let types = self.types;
        let element = types.element(to).filter(|_| !self.is_listed_set(to));
        match (&ast[expr], element) {
            (&Expr::Named { value, .. }, _) => self.visit_as(value, to),
            (&Expr::Annotated { value, annotations }, _) => {
                self.visit_as(value, to);
                self.visit_all(&ast[annotations]);
            }
            (Expr::If(choice), _) => {
                choice.branches.iter().for_each(|branch| self.visit(branch.0));
                for value in choice.branches.iter().map(|branch| branch.1).chain(choice.otherwise) {
                    self.visit_as(value, to);
                }
            }
            (Expr::Let(block), _) => {
                for item in &block.items {
                    match item {
                        LetItem::Declaration(local) => self.declaration(local),
                        LetItem::Constraint(constraint) => self.visit(constraint.condition),
                    }
                }
                self.visit_as(block.body, to);
            }
            (Expr::Case(case), _) => {
                let text = self.case(case, |it, value| it.text_as(value, to));
                self.replace(ast.span(expr), text);
            }
            (&(Expr::Array(elements) | Expr::Set(elements)), Some(element)) => {
                self.elements(&ast[elements], element)
            }
            (Expr::ShapedArray(array), Some(element)) => {
                let index = types.parts(to)[0];
                let own = types.parts(self.type_of(expr))[0];
                let index = if self.is_extended(index) { index } else { own };
                let dimensions =
                    if array.dimensions.len() == 1 { &[index] } else { types.dimensions(&index) };
                for (keys, &dimension) in array.dimensions.iter().zip(dimensions) {
                    keys.iter().for_each(|&key| self.visit_as(key, dimension));
                }
                self.elements(&ast[array.elements], element);
            }
            (Expr::Comprehension(list), Some(element)) => self.comprehension(list, element),
            (&Expr::Tuple(fields), _) if matches!(types.kind(to), Kind::Tuple(_)) => {
                ast[fields]
                    .iter()
                    .zip(types.parts(to))
                    .for_each(|(&field, ty)| self.visit_as(field, ty));
            }
            (Expr::Record(fields), _) if matches!(types.kind(to), Kind::Record(_)) => {
                for field in fields {
                    self.visit_as(
                        field.value,
                        types.record_field(to, field.name).unwrap_or(Ty::ERROR),
                    );
                }
            }
            _ => return false,
        }
        true
    }

    /// MiniZinc coerces nothing in an array that is an element of another.
    fn elements(&mut self, elements: &[ExprId], ty: Ty) {
        let first = elements.first().map(|&it| self.type_of(it));
        let are_unlike_rows =
            self.types.is_array(ty) && elements.iter().any(|&it| Some(self.type_of(it)) != first);
        for &element in elements {
            if are_unlike_rows {
                let text = self.text_as(element, ty);
                let text = self.coerced(&text, ty);
                self.replace(self.ast.outer_span(element), text);
            } else {
                self.visit_as(element, ty);
            }
        }
    }

    fn comprehension(&mut self, list: &'a Comprehension, element: Ty) {
        if !self.spawning_generators(list) {
            list.generators.iter().for_each(|generator| self.generator(generator));
        }
        list.index.into_iter().for_each(|index| self.visit(index));
        // A set leaves out the members that are absent.
        let element =
            if list.is_set { element.with_bits_of(self.type_of(list.body)) } else { element };
        self.visit_as(list.body, element);
    }

    pub(super) fn generators_span(&self, list: &Comprehension) -> Option<Span> {
        let first = self.ast[*list.generators.first()?.patterns.first()?].span;
        let last = list.generators.last()?;
        Some(first.to(self.ast.outer_span(last.condition.unwrap_or(last.source))))
    }

    pub(super) fn generators_text(&mut self, list: &'a Comprehension) -> String {
        let Some(span) = self.generators_span(list) else { return String::new() };
        self.edited(span, |it| list.generators.iter().for_each(|generator| it.generator(generator)))
    }

    /// Lowers `expr`, of type `own`, and gives the type as which the text holds its value.
    fn visit_held(&mut self, expr: ExprId, own: Ty) -> Ty {
        let ast = self.ast;
        let (text, held) = match &ast[expr] {
            Expr::Identifier(_) => return self.identifier(expr, own),
            &Expr::Index { array, indices } => return self.index(expr, array, &ast[indices], own),
            &Expr::Field { value, name, .. } => return self.field(expr, value, name, own),
            &Expr::Call { callee, arguments } => return self.call(expr, callee, &ast[arguments]),
            &Expr::Binary { left, right, .. } => return self.call(expr, expr, &[left, right]),
            &Expr::Unary { operand, .. } => return self.call(expr, expr, &[operand]),
            &Expr::Interpolation { parts, .. } => {
                self.interpolation(expr, &ast[parts]);
                return own;
            }
            Expr::Lambda(_) => self.closure(expr),
            Expr::Spawn { .. } => (self.spawn(expr), own),
            &Expr::TypeTest { value, tested, exact } => {
                let (text, ty) = self.text(value);
                (self.admitted(&text, ty, tested, exact), own)
            }
            _ => {
                if self.is_listed_set(own) || !self.passes_on(expr, own) {
                    ast.children(Child::Expr(expr))
                        .into_iter()
                        .filter_map(Child::expr)
                        .for_each(|it| self.visit(it));
                }
                return own;
            }
        };
        self.replace(ast.span(expr), text);
        held
    }

    fn identifier(&mut self, expr: ExprId, own: Ty) -> Ty {
        let span = self.ast.span(expr);
        let Some(&reference) = self.tables.references.get(expr) else { return own };
        if reference.call.is_some() && matches!(self.form(own), Form::Closure(_)) {
            let (text, _) = self.closure(expr);
            self.replace(span, text);
            return own;
        }
        if let Some(values) = self.values_of_type_name(expr, own) {
            self.replace(span, values);
            return own;
        }
        if !matches!(self.tables.patterns.get(reference.declaration), Some((Role::Variable, _))) {
            return own;
        }
        let declared = self.held_by(reference.declaration);
        if !self.needs_fix(expr) {
            return declared;
        }
        if self.printed != Some(expr) {
            self.replace(span, format!("fix({})", self.source(span)));
        }
        self.types.parify(declared)
    }

    fn index(&mut self, expr: ExprId, array: ExprId, indices: &[ExprId], own: Ty) -> Ty {
        let types = self.types;
        let whole = self.held_type(array);
        // Fixing one element costs less than fixing the array.
        if self.needs_fix(array) && self.printed != Some(expr) {
            let span = self.ast.span(expr);
            self.replace(Span { end: span.start, ..span }, "fix(".to_owned());
            self.replace(Span { start: span.end - 1, ..span }, "])".to_owned());
        }
        self.printed = Some(array);
        self.visit_as(array, whole);
        let Some(Kind::Array { index, element }) = types.as_array(whole).map(|it| types.kind(it))
        else {
            self.visit_all(indices);
            return own;
        };
        let mut held = Some(*element);
        for (&index, &dimension) in indices.iter().zip(types.dimensions(index)) {
            let found = self.type_of(index);
            if matches!(self.ast[index], Expr::WholeRange)
                || matches!(types.kind(found), Kind::Set(_))
            {
                self.visit_as(index, types.set_of(dimension));
                held = None;
            } else {
                self.visit_as(index, dimension.with_bits_of(found));
                held = held.and_then(|it| types.lift(it, found.is_var(), found.is_opt()));
            }
        }
        held.unwrap_or(own)
    }
}
