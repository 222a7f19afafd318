//! A model as seen from outside: what goes in, what comes out, and what it is made of.

use rustc_hash::FxHashSet;

use super::Snapshot;
use crate::source::{FileId, Origin};
use crate::syntax::{
    Declaration, Expr, ExprId, Goal, ItemId, ItemKind, Known, Name, TypeExpr, TypeExprId,
};
use crate::types::{Kind, Ty};

/// A top-level variable, parameter or enum in the user's files.
pub(crate) struct Variable {
    pub(crate) name: Name,
    pub(crate) ty: Ty,
    /// Whether it still waits for data.
    pub(crate) is_input: bool,
    /// Whether a solution lists it.
    pub(crate) is_output: bool,
}

impl Snapshot {
    /// The variables in the order of their declarations. Annotations are not among them.
    pub(crate) fn variables(&self) -> Vec<Variable> {
        let program = &self.program;
        let ast = &self.program.ast;
        let outputs_are_listed = self.written_items().any(|(_, kind)| {
            matches!(kind, ItemKind::Declaration(declaration)
                if ast.has_annotation(declaration.annotations, Known::AddToOutput))
        });
        let variable = |(item, kind): (ItemId, &ItemKind)| {
            let (pattern, value, declaration) = match kind {
                ItemKind::Declaration(declaration) => {
                    (declaration.pattern, declaration.value, Some(declaration))
                }
                ItemKind::Enum { name, definition, .. } => (*name, *definition, None),
                _ => return None,
            };
            let ty = self.checked.tables.patterns.get(pattern)?.1;
            let has_value = value.is_some() || program.symbols.assignment(item).is_some();
            Some(Variable {
                name: ast.binding(pattern)?,
                ty: declaration.map_or(ty, |declaration| self.as_declared(declaration.ty, ty)),
                is_input: !has_value && !self.checked.types.has_decisions(ty),
                is_output: declaration
                    .is_some_and(|declaration| self.is_output(declaration, ty, outputs_are_listed)),
            })
        };
        self.written_items().filter_map(variable).filter(|found| found.ty != Ty::ANN).collect()
    }

    /// `ty` with `int` for each index set that is inferred: MiniZinc names only a written one.
    fn as_declared(&self, written: TypeExprId, ty: Ty) -> Ty {
        let ast = &self.program.ast;
        let types = &self.checked.types;
        let Kind::Array { index, element } = types.kind(ty) else { return ty };
        let is_hole =
            |part: TypeExprId| matches!(ast[part].kind, TypeExpr::Any | TypeExpr::Underscore);
        let is_inferred = |position: usize| match &ast[written].kind {
            TypeExpr::Array { indices, .. } => {
                indices.get(position).is_none_or(|index| is_hole(index.set))
            }
            _ => is_hole(written),
        };
        let dimensions = types.dimensions(index).iter().enumerate();
        let dimensions: Vec<Ty> = dimensions
            .map(|(position, &own)| if is_inferred(position) { Ty::INT } else { own })
            .collect();
        types.array(types.index(&dimensions), *element)
    }

    fn is_output(&self, declaration: &Declaration, ty: Ty, outputs_are_listed: bool) -> bool {
        let is_marked = |name| self.program.ast.has_annotation(declaration.annotations, name);
        let is_left_to_the_solver = || {
            self.checked.types.has_decisions(ty)
                && declaration.value.is_none_or(|value| self.has_anonymous_element(value))
        };
        is_marked(Known::AddToOutput)
            || is_marked(Known::Output)
            || !outputs_are_listed && !is_marked(Known::NoOutput) && is_left_to_the_solver()
    }

    fn has_anonymous_element(&self, value: ExprId) -> bool {
        let ast = &self.program.ast;
        let elements = match &ast[value] {
            Expr::Array(elements) => elements,
            Expr::ShapedArray(array) => &array.elements,
            _ => return false,
        };
        ast[*elements].iter().any(|&element| matches!(ast[element], Expr::Anonymous))
    }

    /// What the solve item asks for. A model without one is to be satisfied.
    pub(crate) fn goal(&self) -> Goal {
        let goal = self.written_items().find_map(|(_, kind)| match kind {
            ItemKind::Solve { goal, .. } => Some(*goal),
            _ => None,
        });
        goal.unwrap_or(Goal::Satisfy)
    }

    pub(crate) fn has_output_item(&self) -> bool {
        self.written_items().any(|(_, kind)| matches!(kind, ItemKind::Output { .. }))
    }

    /// The user's model files other than the first, in the order in which MiniZinc lists them:
    /// a file's includes in turn, and then what lies below each, starting with the last.
    pub(crate) fn included_files(&self) -> Vec<FileId> {
        let program = &self.program;
        let is_model = |file: &FileId| {
            program.sources[*file].origin == Origin::User && !program.data_files.contains(file)
        };
        let models = || program.sources.iter().map(|(file, _)| file).filter(is_model);
        let Some(first) = models().next() else { return Vec::new() };
        let included: FxHashSet<FileId> = program.includes.iter().map(|entry| entry.1).collect();
        let mut listed: Vec<FileId> =
            models().skip(1).filter(|file| !included.contains(file)).collect();
        let mut pending: Vec<FileId> = listed.iter().copied().chain([first]).collect();
        let mut seen: FxHashSet<FileId> = pending.iter().copied().collect();
        while let Some(includer) = pending.pop() {
            for &(span, file) in &program.includes {
                if span.file == includer && is_model(&file) && seen.insert(file) {
                    listed.push(file);
                    pending.push(file);
                }
            }
        }
        listed
    }

    /// The items in the user's files.
    pub(super) fn written_items(&self) -> impl Iterator<Item = (ItemId, &ItemKind)> {
        let items = self.program.ast.items.iter();
        items
            .filter(|&(id, _)| self.program.origin(id) == Origin::User)
            .map(|(id, item)| (id, &item.kind))
    }
}
