//! The one place that knows which expressions are inside which.

use smallvec::SmallVec;

use super::tree::position;
use super::{Ast, Declaration, Expr, ExprId, ItemId, ItemKind, LetItem, Pattern, PatternId};
use super::{FunctionResult, TypeExpr, TypeExprId};

/// A node of any arena.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Child {
    Expr(ExprId),
    Pattern(PatternId),
    Type(TypeExprId),
}

/// Nodes in the order in which they are evaluated, which for all but generators is that of the text.
#[derive(Default)]
struct Children(SmallVec<[Child; 8]>);

impl Children {
    fn exprs<'a>(&mut self, exprs: impl IntoIterator<Item = &'a ExprId>) {
        self.0.extend(exprs.into_iter().copied().map(Child::Expr));
    }

    fn patterns<'a>(&mut self, patterns: impl IntoIterator<Item = &'a PatternId>) {
        self.0.extend(patterns.into_iter().copied().map(Child::Pattern));
    }

    fn types<'a>(&mut self, types: impl IntoIterator<Item = &'a TypeExprId>) {
        self.0.extend(types.into_iter().copied().map(Child::Type));
    }

    fn declaration(&mut self, ast: &Ast, declaration: &Declaration) {
        self.types([&declaration.ty]);
        self.patterns([&declaration.pattern]);
        self.exprs(&ast[declaration.annotations]);
        self.exprs(&declaration.value);
    }
}

impl Ast {
    /// The nodes directly inside `node`.
    pub(crate) fn children(&self, node: Child) -> SmallVec<[Child; 8]> {
        let mut children = Children::default();
        match node {
            Child::Expr(expr) => self.in_expr(expr, &mut children),
            Child::Pattern(pattern) => self.in_pattern(pattern, &mut children),
            Child::Type(ty) => self.in_type(ty, &mut children),
        }
        children.0
    }

    /// `roots` and all the nodes inside them, each before its children, and the last child first.
    pub(crate) fn descendants(
        &self,
        roots: impl IntoIterator<Item = Child>,
    ) -> impl Iterator<Item = Child> {
        let mut pending = Vec::from_iter(roots);
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            pending.extend(self.children(node));
            Some(node)
        })
    }

    /// `expr` and the expressions inside it, in the order of [`Ast::descendants`].
    pub(crate) fn within(&self, expr: ExprId) -> impl Iterator<Item = ExprId> {
        self.descendants([Child::Expr(expr)]).filter_map(Child::expr)
    }

    /// The smallest expression that holds `expr`.
    pub(crate) fn parent(&self, expr: ExprId) -> Option<ExprId> {
        self.parents.get_or_init(|| self.find_parents())[position(expr)]
    }

    fn find_parents(&self) -> Vec<Option<ExprId>> {
        let mut parents = vec![None; self.exprs.len()];
        for (outer, _) in self.exprs.iter() {
            let mut pending = self.children(Child::Expr(outer));
            while let Some(node) = pending.pop() {
                match node {
                    Child::Expr(inner) => parents[position(inner)] = Some(outer),
                    _ => pending.extend(self.children(node)),
                }
            }
        }
        parents
    }

    /// The nodes directly inside an item.
    pub(crate) fn item_children(&self, item: ItemId) -> SmallVec<[Child; 8]> {
        let mut children = Children::default();
        match &self[item].kind {
            ItemKind::Include { .. } => {}
            ItemKind::Declaration(declaration) => children.declaration(self, declaration),
            ItemKind::Assignment { target, value, .. } => children.exprs([target, value]),
            ItemKind::Enum { name, annotations, definition } => {
                children.patterns([name]);
                children.exprs(self[*annotations].iter().chain(definition));
            }
            ItemKind::Alias { name, annotations, ty } => {
                children.patterns([name]);
                children.exprs(&self[*annotations]);
                children.types([ty]);
            }
            ItemKind::Constraint(constraint) => {
                children.exprs(constraint.name.iter().chain([&constraint.condition]));
            }
            ItemKind::Solve { annotations, goal, .. } => {
                children.exprs(self[*annotations].iter().chain(&goal.objective()));
            }
            ItemKind::Output { section, value } => children.exprs(section.iter().chain([value])),
            ItemKind::Function(function) => {
                if let FunctionResult::Written(result) = &function.result {
                    children.types([result]);
                }
                children.patterns([&function.name]);
                for parameter in &function.parameters {
                    children.declaration(self, parameter);
                }
                children.patterns(&function.call_annotations);
                children.exprs(self[function.annotations].iter().chain(&function.body));
            }
            ItemKind::Schema(schema) => {
                children.patterns([&schema.name]);
                children.exprs(&schema.parents);
                children.types(&schema.content);
                children.types(schema.plays.iter().map(|plays| &plays.role));
                for member in schema.roles.iter().chain(&schema.fields) {
                    children.types([&member.ty]);
                    children.patterns([&member.name]);
                    children.exprs(member.specialises.iter().chain(&member.default));
                }
            }
        }
        children.0
    }

    fn in_expr(&self, expr: ExprId, children: &mut Children) {
        match &self[expr] {
            Expr::Missing
            | Expr::Literal(_)
            | Expr::Run(_)
            | Expr::Absent
            | Expr::Anonymous
            | Expr::Identifier(_)
            | Expr::WholeRange(_)
            | Expr::JsonString(_) => {}
            Expr::Interpolation { parts: list, .. }
            | Expr::Set(list)
            | Expr::Array(list)
            | Expr::Tuple(list)
            | Expr::JsonArray { elements: list, .. } => children.exprs(&self[*list]),
            Expr::ShapedArray(array) => {
                children.exprs(array.dimensions.iter().flatten());
                children.exprs(&self[array.elements]);
            }
            Expr::Comprehension(comprehension) => {
                for generator in &comprehension.generators {
                    children.exprs([&generator.source]);
                    children.patterns(&generator.patterns);
                    children.exprs(&generator.condition);
                }
                children.exprs(comprehension.index.iter().chain([&comprehension.body]));
            }
            Expr::Record(fields) | Expr::JsonObject(fields) => {
                children.exprs(fields.iter().map(|field| &field.value));
            }
            Expr::Index { array: head, indices: list }
            | Expr::Call { callee: head, arguments: list }
            | Expr::Spawn { name: head, arguments: list }
            | Expr::Annotated { value: head, annotations: list } => {
                children.exprs([head]);
                children.exprs(&self[*list]);
            }
            Expr::Field { value, .. }
            | Expr::Named { value, .. }
            | Expr::Unary { operand: value, .. } => children.exprs([value]),
            Expr::Binary { left, right, .. } => children.exprs([left, right]),
            Expr::If(conditional) => {
                for (condition, value) in &conditional.branches {
                    children.exprs([condition, value]);
                }
                children.exprs(&conditional.otherwise);
            }
            Expr::Let(block) => {
                for item in &block.items {
                    match item {
                        LetItem::Declaration(local) => children.declaration(self, local),
                        LetItem::Constraint(constraint) => {
                            children.exprs(constraint.name.iter().chain([&constraint.condition]));
                        }
                    }
                }
                children.exprs([&block.body]);
            }
            Expr::Case(case) => {
                children.exprs([&case.scrutinee]);
                for arm in &case.arms {
                    children.patterns([&arm.pattern]);
                    children.exprs(arm.guard.iter().chain([&arm.value]));
                }
            }
            Expr::Lambda(lambda) => {
                children.types(&lambda.result);
                for parameter in &lambda.parameters {
                    children.declaration(self, parameter);
                }
                children.exprs([&lambda.body]);
            }
            Expr::TypeTest { value, tested, .. } => {
                children.exprs([value]);
                children.types([tested]);
            }
            Expr::OfType(written) => children.types([written]),
        }
    }

    fn in_pattern(&self, pattern: PatternId, children: &mut Children) {
        match &self[pattern].kind {
            Pattern::Missing
            | Pattern::Wildcard
            | Pattern::Name(_)
            | Pattern::Absent
            | Pattern::Literal(..) => {}
            Pattern::Constructor { name, argument } => {
                children.exprs([name]);
                children.patterns([argument]);
            }
            Pattern::Typed { tested, inner } => {
                children.types([tested]);
                children.patterns([inner]);
            }
            Pattern::Tuple(fields) => children.patterns(fields),
            Pattern::Record(fields) => children.patterns(fields.iter().map(|field| &field.value)),
        }
    }

    fn in_type(&self, ty: TypeExprId, children: &mut Children) {
        match &self[ty].kind {
            TypeExpr::Missing
            | TypeExpr::Primitive(_)
            | TypeExpr::Variable(_)
            | TypeExpr::Any
            | TypeExpr::Underscore => {}
            TypeExpr::Domain(domain) => children.exprs([domain]),
            TypeExpr::Modified { inner, .. } => children.types([inner]),
            TypeExpr::Set { cardinality, element } => {
                children.exprs(cardinality);
                children.types([element]);
            }
            TypeExpr::Array { indices, element } => {
                for index in indices {
                    children.patterns(&index.binder);
                    children.types([&index.set]);
                }
                children.types([element]);
            }
            TypeExpr::Tuple(parts) | TypeExpr::Concatenation(parts) | TypeExpr::Union(parts) => {
                children.types(parts);
            }
            TypeExpr::Record(fields) => children.types(fields.iter().map(|field| &field.value)),
            TypeExpr::Function { result, parameters } => {
                children.types([result].into_iter().chain(parameters));
            }
        }
    }
}

impl Child {
    pub(crate) fn expr(self) -> Option<ExprId> {
        match self {
            Child::Expr(expr) => Some(expr),
            _ => None,
        }
    }
}
