//! The top-level names, and which assignment gives each its value.

use la_arena::{Arena, Idx};
use rustc_hash::FxHashMap;

use super::Program;
use crate::diagnostics::{Finding, NameProblem, Related, SyntaxProblem};
use crate::source::Origin;
use crate::syntax::{
    ByName, EnumCase, ExprId, ItemId, ItemKind, Known, Name, PatternId, SchemaKind, enum_cases,
};

/// A top-level name that is not called.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Symbol {
    pub(crate) kind: SymbolKind,
    pub(crate) pattern: PatternId,
    pub(crate) item: ItemId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SymbolKind {
    Variable,
    Enum,
    /// A member of the enum of this name.
    Member(Name),
    Alias,
    /// An annotation without parameters.
    Atom,
    Schema,
}

pub(crate) type CallableId = Idx<Callable>;

/// A declaration that gives a name one or more signatures.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Callable {
    pub(crate) kind: CallableKind,
    pub(crate) name: Name,
    pub(crate) pattern: PatternId,
    pub(crate) item: ItemId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CallableKind {
    Function,
    /// An enum's constructor over this set.
    Constructor(ExprId),
    Inverse(ExprId),
    /// The test for an edge, or the maker of an attribute.
    Schema,
}

#[derive(Debug, Default)]
pub(crate) struct Symbols {
    values: ByName<Symbol>,
    pub(crate) callables: Arena<Callable>,
    overloads: ByName<Vec<CallableId>>,
    definitions: ByName<Vec<CallableId>>,
    /// A constructor and its inverse share their pattern.
    by_declaration: FxHashMap<(Name, PatternId), CallableId>,
    functions: FxHashMap<ItemId, CallableId>,
    /// For a declaration without a value, the item that assigns it.
    assignments: FxHashMap<ItemId, ItemId>,
    enums: FxHashMap<ItemId, Vec<EnumCase>>,
}

impl Symbols {
    pub(crate) fn value(&self, name: Name) -> Option<Symbol> {
        self.values.get(name).copied()
    }

    pub(crate) fn values(&self) -> impl Iterator<Item = (Name, Symbol)> {
        self.values.iter().copied()
    }

    /// The library's declarations come first.
    pub(crate) fn overloads(&self, name: Name) -> &[CallableId] {
        self.overloads.get(name).map_or(&[], Vec::as_slice)
    }

    /// The library's definitions for the functions of this name.
    pub(crate) fn definitions(&self, name: Name) -> &[CallableId] {
        self.definitions.get(name).map_or(&[], Vec::as_slice)
    }

    /// The callable of this name that `pattern` declares.
    pub(crate) fn callable(&self, name: Name, pattern: PatternId) -> Option<CallableId> {
        self.by_declaration.get(&(name, pattern)).copied()
    }

    /// The callable that a function item declares.
    pub(crate) fn function(&self, item: ItemId) -> Option<CallableId> {
        self.functions.get(&item).copied()
    }

    pub(crate) fn assignment(&self, declaration: ItemId) -> Option<ItemId> {
        self.assignments.get(&declaration).copied()
    }

    /// `None` for an enum that nothing defines.
    pub(crate) fn enum_cases(&self, item: ItemId) -> Option<&[EnumCase]> {
        self.enums.get(&item).map(Vec::as_slice)
    }
}

pub(super) fn collect(program: &mut Program) {
    // The library goes first, so that a clash with it is reported in the user's file.
    let mut items: Vec<ItemId> = program.ast.items.iter().map(|(id, _)| id).collect();
    items.sort_by_key(|&item| program.origin(item) == Origin::User);
    for &item in &items {
        program.declare_item(item);
    }
    // Enum members are declared last, so that a clash reads the same when data defines them.
    for &item in &items {
        if let ItemKind::Enum { name, definition: Some(definition), .. } = program.ast[item].kind {
            program.define_enum(item, name, definition, item);
        }
    }
    for &item in &items {
        if let ItemKind::Assignment { target, value, .. } = program.ast[item].kind {
            program.assign(item, target, value);
        }
    }
}

impl Program {
    fn declare_item(&mut self, item: ItemId) {
        match &self.ast[item].kind {
            ItemKind::Declaration(declaration) => {
                for (_, pattern) in self.ast.bindings(declaration.pattern) {
                    self.declare(SymbolKind::Variable, pattern, item);
                }
            }
            ItemKind::Enum { name, .. } => self.declare(SymbolKind::Enum, *name, item),
            ItemKind::Alias { name, .. } => self.declare(SymbolKind::Alias, *name, item),
            &ItemKind::Solve { objective_name: Some(name), .. } => {
                // A solution checker declares the name itself, to receive the checked model's objective.
                let file = &self.sources[self.ast[item].span.file].name;
                let is_checker = file.ends_with(".mzc") || file.ends_with(".mzc.mzn");
                // A second solve item has an error of its own.
                let first = self.ast.binding(name).and_then(|name| self.symbols.value(name));
                if !is_checker
                    && first.is_none_or(|first| {
                        !matches!(self.ast[first.item].kind, ItemKind::Solve { .. })
                    })
                {
                    self.declare(SymbolKind::Variable, name, item);
                }
            }
            ItemKind::Function(function) if function.is_atom() => {
                self.declare(SymbolKind::Atom, function.name, item)
            }
            ItemKind::Function(function) => self.declare_callable(
                CallableKind::Function,
                self.ast.binding(function.name),
                function.name,
                item,
            ),
            ItemKind::Schema(schema) => {
                let name = schema.name;
                let kind = schema.kind;
                self.declare(SymbolKind::Schema, name, item);
                if matches!(kind, SchemaKind::Edge | SchemaKind::Attribute) {
                    self.declare_callable(CallableKind::Schema, self.ast.binding(name), name, item);
                }
            }
            ItemKind::Include { .. }
            | ItemKind::Assignment { .. }
            | ItemKind::Constraint(_)
            | ItemKind::Solve { .. }
            | ItemKind::Output { .. } => {}
        }
    }

    fn declare(&mut self, kind: SymbolKind, pattern: PatternId, item: ItemId) {
        let Some(name) = self.ast.binding(pattern) else { return };
        let first =
            *self.symbols.values.get_or_insert_with(name, || Symbol { kind, pattern, item });
        if first.pattern != pattern && !self.ast[item].is_broken {
            let mut here = self.ast[pattern].span;
            let mut other = self.ast[first.pattern].span;
            if self.sources[here.file].origin != Origin::User {
                std::mem::swap(&mut here, &mut other);
            }
            let finding =
                Finding::new(here, NameProblem::Duplicate(self.ast.names[name].to_owned()));
            self.findings.push(finding.related(other, Related::FirstDefinition));
        }
    }

    fn declare_callable(
        &mut self,
        kind: CallableKind,
        name: Option<Name>,
        pattern: PatternId,
        item: ItemId,
    ) {
        if let Some(name) = name {
            let callable = self.symbols.callables.alloc(Callable { kind, name, pattern, item });
            let is_definition = self.is_definition(item);
            let symbols = &mut self.symbols;
            let by_name =
                if is_definition { &mut symbols.definitions } else { &mut symbols.overloads };
            by_name.get_or_insert_with(name, Vec::new).push(callable);
            self.symbols.by_declaration.insert((name, pattern), callable);
            if kind == CallableKind::Function {
                self.symbols.functions.insert(item, callable);
            }
        }
    }

    fn define_enum(
        &mut self,
        item: ItemId,
        name: PatternId,
        definition: ExprId,
        defining_item: ItemId,
    ) {
        let Some(name) = self.ast.binding(name) else { return };
        let (cases, invalid) = enum_cases(&mut self.ast, definition, defining_item != item);
        if let Some(span) = invalid.filter(|_| !self.ast[defining_item].is_broken) {
            self.findings.push(Finding::new(span, SyntaxProblem::InvalidEnumDefinition));
            self.is_partial = true;
        }
        for &case in &cases {
            match case {
                EnumCase::Member(pattern) => self.declare(SymbolKind::Member(name), pattern, item),
                EnumCase::Constructor { name, inverse, set } => {
                    self.declare_callable(
                        CallableKind::Constructor(set),
                        self.ast.binding(name),
                        name,
                        item,
                    );
                    self.declare_callable(CallableKind::Inverse(set), Some(inverse), name, item);
                }
                EnumCase::AnonymousOver(_) | EnumCase::AnonymousSized(_) => {}
            }
        }
        self.symbols.enums.insert(item, cases);
    }

    /// An undefined target is left to the checker, which can suggest a name.
    fn assign(&mut self, assignment: ItemId, target: ExprId, value: ExprId) {
        let Some((name, symbol)) =
            self.ast.identifier(target).and_then(|name| Some((name, self.symbols.value(name)?)))
        else {
            return;
        };
        let (is_defined, is_assignable) = match (symbol.kind, &self.ast[symbol.item].kind) {
            (SymbolKind::Variable, ItemKind::Declaration(declaration)) => {
                let is_built_in = self.origin(symbol.item) == Origin::BuiltIn
                    && !self.ast.has_annotation(declaration.annotations, Known::Native);
                (declaration.value.is_some() || is_built_in, declaration.pattern == symbol.pattern)
            }
            (SymbolKind::Enum, ItemKind::Enum { definition, .. }) => (definition.is_some(), true),
            (SymbolKind::Atom, ItemKind::Function(atom)) => (atom.body.is_some(), true),
            _ => (false, false),
        };
        let earlier = self
            .symbols
            .assignment(symbol.item)
            .map(|item| self.ast[item].span)
            .or(is_defined.then(|| self.ast[symbol.pattern].span));
        let span = self.ast.span(target);
        let name = self.ast.names[name].to_owned();
        let finding = match earlier {
            _ if symbol.kind == SymbolKind::Schema => {
                Finding::new(span, NameProblem::SchemaTypeAssigned(name))
                    .related(self.ast[symbol.pattern].span, Related::Declaration)
            }
            // A name in a pattern may be a decision that data fixes, which takes types to know.
            None if !is_assignable && symbol.kind == SymbolKind::Variable => return,
            _ if !is_assignable
                && matches!(
                    self.ast[assignment].kind,
                    ItemKind::Assignment { is_json: true, .. }
                ) =>
            {
                return;
            }
            _ if !is_assignable => Finding::new(span, NameProblem::NotAssignable(name))
                .related(self.ast[symbol.pattern].span, Related::Declaration),
            Some(_) if self.settings.allow_multiple_assignments => return,
            Some(earlier) => Finding::new(span, NameProblem::AssignedTwice(name))
                .related(earlier, Related::FirstDefinition),
            None => {
                self.symbols.assignments.insert(symbol.item, assignment);
                if symbol.kind == SymbolKind::Enum {
                    self.define_enum(symbol.item, symbol.pattern, value, assignment);
                }
                return;
            }
        };
        if !self.ast[assignment].is_broken {
            self.findings.push(finding);
        }
    }
}
