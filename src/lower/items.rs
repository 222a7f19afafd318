//! Items and declarations.

use super::Lowerer;
use crate::diagnostics::Obstacle;
use crate::source::Span;
use crate::syntax::{Child, Declaration, ExprId, Item, ItemId, ItemKind, SchemaKind, TypeExpr};
use crate::types::Ty;

impl<'a> Lowerer<'a> {
    pub(super) fn items(&mut self) {
        let program = self.program;
        let places = self.places_beyond_minizinc();
        for (item, _) in program.users_items() {
            self.place = self.ast[item].span;
            if self.is_plain_constraint(item, &places) {
                continue;
            }
            let whole = self.whole_item(item);
            self.keeping_lines(whole, |it| {
                if it.disappears(item) { it.replace(whole, String::new()) } else { it.item(item) }
            });
        }
        self.add_default_output();
    }

    /// Where an expression may need an edit though its syntax is MiniZinc's, in order.
    fn places_beyond_minizinc(&self) -> Vec<Span> {
        let types = self.types;
        let may_change = |&expr: &ExprId| match self.tables.call(expr) {
            Some(call) => {
                call.callable.is_none_or(|it| self.users_function(it).is_some())
                    || self.is_extended(call.instance.result)
                    || call.instance.parameters.iter().any(|&it| self.is_extended(it))
                    || call.instance.bindings.iter().any(|it| it.1.base() == Ty::BOOL)
            }
            None => {
                let ty = self.tables.type_of(expr);
                !ty.is_primitive() && (self.is_extended(ty) || types.is_array(types.scalar(ty)))
            }
        };
        let exprs = self.ast.exprs.iter().map(|(expr, _)| expr);
        let mut places: Vec<_> = exprs.filter(may_change).map(|it| self.ast.span(it)).collect();
        places.sort_unstable();
        places
    }

    /// Most of a large model is constraints that need no edit, and so no walk.
    fn is_plain_constraint(&self, item: ItemId, places: &[Span]) -> bool {
        let Item { kind, span, extension, .. } = &self.ast[item];
        let next = places.partition_point(|it| (it.file, it.start) < (span.file, span.start));
        matches!(kind, ItemKind::Constraint(_))
            && extension.is_none()
            && places.get(next).is_none_or(|&it| !span.encloses(it))
    }

    fn disappears(&mut self, item: ItemId) -> bool {
        match &self.ast[item].kind {
            ItemKind::Schema(schema) => {
                if schema.kind == SchemaKind::Walker {
                    self.refuse(self.ast[schema.name].span, Obstacle::Walker);
                }
                true
            }
            &ItemKind::Alias { name, .. } => self.types.contains_function(self.pattern_type(name)),
            ItemKind::Function(function) if self.is_template(item) => {
                if function.body.is_none() {
                    self.refuse(self.ast[function.name].span, Obstacle::FunctionWithoutValue);
                }
                true
            }
            _ => false,
        }
    }

    fn item(&mut self, item: ItemId) {
        let ast = self.ast;
        match &ast[item].kind {
            ItemKind::Declaration(declaration) => {
                let has_value =
                    declaration.value.is_some() || self.program.symbols.assignment(item).is_some();
                if !has_value
                    && self.types.contains_function(self.pattern_type(declaration.pattern))
                {
                    self.refuse(ast[declaration.pattern].span, Obstacle::FunctionWithoutValue);
                }
                self.as_output(self.is_output_only(declaration), |it| {
                    it.declare(declaration, true)
                });
            }
            &ItemKind::Assignment { target, value, is_json } => {
                self.assignment(target, value, is_json)
            }
            &ItemKind::Alias { name, ty, .. } => {
                let held = self.held_by(name);
                self.visit_type(ty, held);
            }
            ItemKind::Function(function) => {
                let name = self.distinct_name(item);
                self.function(item, function, name.as_deref());
            }
            kind => self.as_output(matches!(kind, ItemKind::Output { .. }), |it| {
                ast.item_children(item)
                    .into_iter()
                    .filter_map(Child::expr)
                    .for_each(|expr| it.visit(expr));
            }),
        }
    }

    fn assignment(&mut self, target: ExprId, value: ExprId, is_json: bool) {
        let symbol = self.ast.identifier(target).and_then(|name| self.program.symbols.value(name));
        let Some(ItemKind::Declaration(declaration)) = symbol.map(|it| &self.ast[it.item].kind)
        else {
            return self.visit(value);
        };
        let held = self.held_by(declaration.pattern);
        if !is_json {
            self.as_output(self.is_output_only(declaration), |it| {
                it.definition(declaration, value, held)
            });
        } else if self.prints_otherwise(held) {
            self.refuse(self.ast.span(value), Obstacle::Json);
        }
    }

    /// A list fills an array over some instances too, though their numbers do not start at 1.
    fn definition(&mut self, declaration: &Declaration, value: ExprId, held: Ty) {
        let is_list = self
            .types
            .as_array(self.type_of(value))
            .is_some_and(|it| !self.is_extended(self.types.parts(it)[0]));
        match is_list.then(|| self.partial_index_sets(declaration.ty)).flatten() {
            Some(sets) => {
                let text = format!(
                    "array{}d({}, {})",
                    sets.len(),
                    sets.join(", "),
                    self.text_as(value, held)
                );
                self.replace(self.ast.outer_span(value), text);
            }
            None => self.visit_as(value, held),
        }
    }

    /// A declaration in a `let`.
    pub(super) fn declaration(&mut self, declaration: &'a Declaration) {
        self.declare(declaration, false);
    }

    pub(super) fn declaration_text(&mut self, declaration: &'a Declaration) -> String {
        self.edited(self.extent(declaration), |it| it.declaration(declaration))
    }

    fn extent(&self, declaration: &Declaration) -> Span {
        let ast = self.ast;
        let last = declaration.value.or(ast[declaration.annotations].last().copied());
        ast[declaration.ty]
            .span
            .to(last.map_or(ast[declaration.pattern].span, |it| ast.outer_span(it)))
    }

    fn declare(&mut self, declaration: &'a Declaration, is_top_level: bool) {
        let ast = self.ast;
        let held = self.held_by(declaration.pattern);
        // MiniZinc fills a local `any`, but not one that a top-level domain depends on.
        if is_top_level || !matches!(ast[declaration.ty].kind, TypeExpr::Any) {
            self.visit_type(declaration.ty, held);
        }
        self.visit_all(&ast[declaration.annotations]);
        declaration.value.into_iter().for_each(|value| self.definition(declaration, value, held));
        let Some(whole) = self.name_for_whole(declaration.pattern) else { return };
        let annotation = if self.is_output_only(declaration) { " :: output_only" } else { "" };
        let mut parts = String::new();
        for (name, value) in self.names_in(declaration.pattern, &whole, held) {
            let ty = self.held_by(name);
            parts += &format!(
                "; {}: {}{annotation} = {value}",
                self.filled_hole(ty),
                self.source(ast[name].span)
            );
        }
        self.insert_after(self.extent(declaration), parts);
    }
}
