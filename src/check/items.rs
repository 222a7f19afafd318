//! The signature and the body of each kind of item.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::ascription::Site;
use super::expectation::Expected;
use super::graph::depth_first;
use super::patterns::Binding;
use super::{Checker, Role};
use crate::diagnostics::{DeclarationProblem, Finding, NameProblem, Related, Situation};
use crate::program::{CallableKind, Program, SymbolKind};
use crate::source::Origin;
use crate::syntax::{
    Constraint, Declaration, Expr, ExprId, ItemId, ItemKind, Known, PatternId, TypeExpr, TypeExprId,
};
use crate::types::{Kind, Ty};

/// How far the signature of an item has come.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Progress {
    Started,
    Declared,
    /// Its type had holes, so its definition is checked too.
    Defined,
}

impl Checker<'_> {
    pub(super) fn check_signatures(&mut self) {
        let program = self.program;
        self.inferred_in_order()
            .into_iter()
            .chain(written_items(program))
            .for_each(|item| self.ensure_signature(item));
        for (id, callable) in program.symbols.callables.iter() {
            // The test for an edge has no errors of its own, so it waits for a call or a query.
            let can_wait = callable.kind == CallableKind::Schema;
            if program.origin(callable.item) != Origin::BuiltIn && !can_wait {
                self.signatures_of(id);
            }
        }
    }

    pub(super) fn check_bodies(&mut self, is_wanted: impl Fn(ItemId) -> bool) {
        let mut first_solve = None;
        for item in written_items(self.program)
            .chain(self.program.definitions.iter().copied())
            .filter(|&item| is_wanted(item))
        {
            let defines_a_value = matches!(
                self.ast[item].kind,
                ItemKind::Declaration(_) | ItemKind::Enum { .. } | ItemKind::Alias { .. }
            );
            self.in_item(item, defines_a_value.then_some(item), |checker| {
                checker.item_body(item, &mut first_solve)
            });
        }
    }

    /// The `any` declarations, each after those that it mentions. Any order would do, since a
    /// signature is worked out on demand, but in this one a long chain takes no deep stack.
    fn inferred_in_order(&self) -> Vec<ItemId> {
        let ast = self.ast;
        let symbols = &self.program.symbols;
        let definition = |item: ItemId| match &ast[item].kind {
            ItemKind::Declaration(declaration)
                if matches!(ast[declaration.ty].kind, TypeExpr::Any) =>
            {
                declaration.value
            }
            _ => None,
        };
        let mentions = |value: ExprId| {
            let mentioned =
                ast.within(value).filter_map(|inner| symbols.value(ast.identifier(inner)?));
            mentioned
                .filter(|symbol| definition(symbol.item).is_some())
                .map(|symbol| (symbol.item, ()))
                .collect()
        };
        let edges: IndexMap<ItemId, Vec<_>, FxBuildHasher> = ast
            .items
            .iter()
            .filter_map(|(item, _)| Some((item, mentions(definition(item)?))))
            .collect();
        depth_first(edges.keys().copied(), |item| &edges[&item]).order
    }

    /// Works out the types of the names that `item` declares. In a cycle, the item that is reached
    /// a second time has none yet; `validate` reports that.
    pub(super) fn ensure_signature(&mut self, item: ItemId) {
        if self.items.contains_idx(item) {
            return;
        }
        self.items.insert(item, Progress::Started);
        let ast = self.ast;
        let progress = self.in_item(item, Some(item), |checker| {
            match &ast[item].kind {
                ItemKind::Declaration(declaration) => {
                    return checker.declaration_signature(item, declaration);
                }
                ItemKind::Alias { name, annotations, ty } => {
                    checker.alias_signature(*name, &ast[*annotations], *ty)
                }
                ItemKind::Enum { name, .. } => checker.enum_signature(item, *name),
                ItemKind::Solve { goal, objective_name, .. } => {
                    if let Some((objective, name)) = goal.objective().zip(*objective_name) {
                        checker.objective(objective, name);
                    }
                }
                ItemKind::Function(function) if function.is_atom() => {
                    _ = checker.tables.patterns.insert(function.name, (Role::Variable, Ty::ANN))
                }
                _ => {}
            }
            Progress::Declared
        });
        self.items.insert(item, progress);
    }

    fn declaration_signature(&mut self, item: ItemId, declaration: &Declaration) -> Progress {
        let assignment =
            self.program.symbols.assignment(item).map(|assignment| &self.ast[assignment]);
        let assigned = assignment.and_then(|assignment| match assignment.kind {
            ItemKind::Assignment { value, is_json: false, .. } if !assignment.is_broken => {
                Some(value)
            }
            _ => None,
        });
        let site = Site::Variable {
            is_defined: declaration.value.is_some(),
            is_assigned: assigned.is_some(),
        };
        let (ty, progress) =
            match (self.ascribe(declaration.ty, site), declaration.value.or(assigned)) {
                (written, Some(value)) if self.has_holes(written) => (
                    self.as_declared(item, declaration, |checker| {
                        checker.fill_holes(declaration, written, value, true)
                    }),
                    Progress::Defined,
                ),
                (written, _) => (written, Progress::Declared),
            };
        // A definition that is cut short cannot be trusted to fill a hole.
        let is_cut_short = progress == Progress::Defined
            && self.ast[item].is_broken
            && self.ast[item].extension.is_none();
        self.bind_irrefutable(
            declaration.pattern,
            if is_cut_short { Ty::ERROR } else { ty },
            Binding::TopLevel,
        );
        progress
    }

    fn alias_signature(&mut self, name: PatternId, annotations: &[ExprId], ty: TypeExprId) {
        let aliased = self.ascribe(ty, Site::Other);
        self.tables.patterns.insert(name, (Role::Type, aliased));
        if let (Some(&annotation), Kind::Union(_)) = (annotations.first(), self.types.kind(aliased))
        {
            self.error(self.span(annotation), DeclarationProblem::AnnotatedUnion);
        }
    }

    fn objective(&mut self, objective: ExprId, name: PatternId) {
        let found = self.infer(objective);
        // Of the optional numbers, only an int has a value as an objective when it is absent.
        let number =
            Ty::FLOAT.with_var(true).with_opt(!matches!(found.base(), Ty::FLOAT | Ty::BOOL));
        let ty = self.require(objective, found, &Expected::new(number, Situation::Objective));
        self.tables.patterns.insert(name, (Role::Variable, ty));
    }

    fn item_body(&mut self, item: ItemId, first_solve: &mut Option<ItemId>) {
        let ast = self.ast;
        match &ast[item].kind {
            ItemKind::Include { .. } => {}
            ItemKind::Schema(schema) => self.check_defaults(schema),
            ItemKind::Declaration(declaration) => self.declaration_body(item, declaration),
            &ItemKind::Assignment { target, value, is_json } => {
                self.assignment(item, target, value, is_json)
            }
            ItemKind::Enum { name, annotations, .. } => {
                self.enum_body(item);
                self.annotations(&ast[*annotations], self.pattern_type(*name));
            }
            ItemKind::Alias { name, annotations, .. } => {
                self.annotations(&ast[*annotations], self.pattern_type(*name))
            }
            ItemKind::Constraint(constraint) => _ = self.constraint(constraint, Ty::VAR_BOOL),
            ItemKind::Solve { annotations, .. } => {
                if let Some(first) = first_solve.replace(item) {
                    self.report(
                        Finding::new(ast[item].span, NameProblem::SecondSolve)
                            .related(ast[first].span, Related::FirstDefinition),
                    );
                }
                self.annotations(&ast[*annotations], Ty::BOTTOM);
            }
            &ItemKind::Output { section, value } => {
                self.in_output_mode(|checker| checker.output(section, value))
            }
            ItemKind::Function(function) => self.function_body(item, function, None),
        }
    }

    fn declaration_body(&mut self, item: ItemId, declaration: &Declaration) {
        let ty = self.pattern_type(declaration.pattern);
        self.annotations(&self.ast[declaration.annotations], ty);
        match declaration.value {
            Some(value) if self.items[item] == Progress::Declared => {
                self.define(item, declaration, value)
            }
            None if self.program.symbols.assignment(item).is_none() => {
                self.declaration_without_value(declaration)
            }
            _ => {}
        }
    }

    fn define(&mut self, item: ItemId, declaration: &Declaration, value: ExprId) {
        let expected = self.definition_of(declaration, self.pattern_type(declaration.pattern));
        let fits = !self
            .as_declared(item, declaration, |checker| checker.check(value, &expected))
            .is_error();
        if !fits && !self.type_of(value).is_error() {
            self.doubts.misdeclared.insert(declaration.pattern, self.type_of(value));
        }
    }

    fn assignment(&mut self, item: ItemId, target: ExprId, value: ExprId, is_json: bool) {
        let ast = self.ast;
        let symbols = &self.program.symbols;
        let Some(name) = ast.identifier(target) else { return };
        let Some(symbol) = symbols.value(name) else {
            // JSON files carry other things beside data, and MiniZinc passes over them.
            if !is_json {
                self.undefined_value(target, name);
            }
            return;
        };
        self.ensure_signature(symbol.item);
        self.resolve_to(target, symbol.pattern, self.pattern_type(symbol.pattern));
        if symbol.kind == SymbolKind::Atom && !is_json {
            self.check(value, &Expected::new(Ty::ANN, Situation::Definition(self.text(name))));
        }
        let (SymbolKind::Variable, ItemKind::Declaration(declaration)) =
            (symbol.kind, &ast[symbol.item].kind)
        else {
            return;
        };
        if declaration.pattern != symbol.pattern {
            if declaration.value.is_none() {
                self.assignment_to_part(target, symbol.pattern, value, is_json);
            }
            return;
        }
        let is_the_definition = symbols.assignment(symbol.item) == Some(item);
        if is_the_definition && self.items[symbol.item] == Progress::Defined {
            return;
        }
        self.frame.dependent = is_the_definition.then_some(symbol.item);
        if is_json {
            self.check_json(
                value,
                &self.definition_of(declaration, self.pattern_type(symbol.pattern)),
            );
        } else {
            self.define(symbol.item, declaration, value);
        }
    }

    /// Data may fix a decision that a pattern declares, so that a solution reads back.
    fn assignment_to_part(
        &mut self,
        target: ExprId,
        part: PatternId,
        value: ExprId,
        is_json: bool,
    ) {
        let (ty, name) = (self.pattern_type(part), self.ast.binding_text(part).to_owned());
        match (self.types.has_decisions(ty), is_json) {
            (true, true) => self.check_json(value, &Expected::new(ty, Situation::Definition(name))),
            (true, false) => _ = self.check(value, &Expected::new(ty, Situation::Definition(name))),
            (false, true) => {}
            (false, false) => _ = self.error(self.span(target), NameProblem::NotAssignable(name)),
        }
    }

    /// Gives the type of the condition.
    pub(super) fn constraint(&mut self, constraint: &Constraint, expected: Ty) -> Ty {
        if let Some(name) = constraint.name {
            self.infer(name);
        }
        self.check(constraint.condition, &Expected::new(expected, Situation::Constraint))
    }

    fn output(&mut self, section: Option<ExprId>, value: ExprId) {
        let ast = self.ast;
        let json_section = section.and_then(|section| match &ast[section] {
            Expr::Call { callee, arguments }
                if arguments.len() == 1 && ast.known(*callee) == Some(Known::JsonSection) =>
            {
                Some(ast[*arguments][0])
            }
            _ => None,
        });
        if let Some(name) = json_section.or(section) {
            let found = self.infer(name);
            if found != Ty::ANN {
                self.require(name, found, &Expected::new(Ty::STRING, Situation::OutputSection));
            }
        }
        // A computed section may turn out to be JSON, which takes any value.
        let is_text = section.is_none_or(|section| {
            matches!(ast[section], Expr::Literal(_) | Expr::Interpolation { .. })
        });
        let found = self.infer(value);
        if is_text && found != Ty::STRING && found != Ty::ANN {
            self.require(
                value,
                found,
                &Expected::new(self.types.list(Ty::STRING), Situation::Output),
            );
        }
    }

    pub(super) fn pattern_type(&self, pattern: PatternId) -> Ty {
        self.tables.patterns.get(pattern).map_or(Ty::ERROR, |entry| entry.1)
    }
}

/// The items that are not those of the built-in library.
fn written_items(program: &Program) -> impl Iterator<Item = ItemId> {
    let items = program.ast.items.iter().map(|(item, _)| item);
    items.filter(|&item| program.origin(item) != Origin::BuiltIn)
}
