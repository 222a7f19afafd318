//! Expressions, other than calls and `case`.

use super::Body;
use crate::core::{NodeId, Op, Operands};
use crate::program::SymbolKind;
use crate::syntax::{
    Comprehension, Expr, ExprId, ItemKind, Lambda, LetItem, Literal, Name, PatternId, ShapedArray,
};
use crate::types::{Kind, Ty};

impl<'a> Body<'a, '_> {
    /// A builder for what stands in another item, such as a default value.
    pub(super) fn elsewhere(&mut self) -> Body<'a, '_> {
        Body::new(self.core, self.core.tables, self.symbols, &[])
    }

    pub(super) fn expr(&mut self, expr: ExprId) -> NodeId {
        let (core, ty) = (self.core, self.tables.type_of(expr));
        core.at(self.ast.span(expr), || match self.tables.unnarrowed.get(&expr) {
            _ if ty.is_error() && !matches!(self.ast[expr], Expr::WholeRange(_)) => {
                self.wrong(expr)
            }
            Some(&declared) => core.narrow(self.unnarrowed(expr, declared), ty),
            None => self.unnarrowed(expr, ty),
        })
    }

    /// What has the error type because of another item is just the name that gave it that type.
    fn wrong(&mut self, expr: ExprId) -> NodeId {
        let (core, ast) = (self.core, self.ast);
        let names = ast.within(expr).filter(|&it| ast.identifier(it).is_some()).take(100);
        let mut references = names.filter_map(|it| self.tables.references.get(it));
        match references.find(|it| it.ty.is_error()) {
            Some(reference) => core.variable(self.symbol(reference.declaration), Ty::ERROR),
            None => core.add(Op::Omitted, Ty::ERROR, []),
        }
    }

    pub(super) fn expr_as(&mut self, expr: ExprId, ty: Ty) -> NodeId {
        self.core.coerce(self.expr(expr), ty)
    }

    pub(super) fn exprs(&mut self, exprs: &[ExprId]) -> Operands {
        exprs.iter().map(|&expr| self.expr(expr)).collect()
    }

    pub(super) fn optional(&mut self, expr: Option<ExprId>) -> NodeId {
        expr.map_or(self.core.omitted(), |expr| self.expr(expr))
    }

    pub(super) fn run(&self, expr: ExprId) -> Option<NodeId> {
        let Expr::Run(run) = self.ast[expr] else { return None };
        let ty = self.ast[run].primitive().into();
        Some(self.core.at(self.ast.span(expr), || self.core.add(Op::Run(run), ty, [])))
    }

    fn exprs_as(&mut self, exprs: &[ExprId], ty: Ty) -> Operands {
        let core = self.core;
        let mut nodes = self.exprs(exprs);
        if !core.is_plain(ty) {
            nodes = nodes.into_iter().flat_map(|it| core.literals(it)).collect();
        }
        nodes.into_iter().map(|part| core.coerce(part, ty)).collect()
    }

    /// `ty` is the type that `expr` has without the tests that guard it.
    fn unnarrowed(&mut self, expr: ExprId, ty: Ty) -> NodeId {
        let (core, types, ast) = (self.core, self.types, self.ast);
        let element = types.element(ty).unwrap_or(Ty::BOTTOM);
        match &ast[expr] {
            &Expr::Literal(Literal::String(text)) => core.string(&ast[text]),
            &Expr::Literal(literal) => core.literal(literal),
            Expr::Run(_) => self.run(expr).unwrap_or(core.omitted()),
            Expr::Absent => core.absent(),
            Expr::Anonymous => core.add(Op::Anonymous, ty, []),
            &Expr::WholeRange(operator) => core.add(Op::WholeRange(operator), Ty::BOTTOM, []),
            &Expr::Identifier(name) => self.identifier(expr, name, ty),
            &Expr::Interpolation { parts, first_piece } => {
                let mut pieces =
                    ast.pieces(first_piece, parts).iter().map(|piece| core.string(piece));
                let first = pieces.next();
                let rest = self.exprs(&ast[parts]).into_iter().zip(pieces).flat_map(<[_; 2]>::from);
                core.add(Op::Interpolation, ty, first.into_iter().chain(rest))
            }
            Expr::Set(members) => {
                core.add(Op::Set, ty, self.exprs_as(&ast[*members], element.with_bits_of(ty)))
            }
            Expr::Array(elements) => {
                core.add(Op::Array, ty, self.exprs_as(&ast[*elements], element))
            }
            Expr::ShapedArray(array) => self.shaped_array(array, ty),
            Expr::Comprehension(comprehension) => self.comprehension(comprehension, ty),
            Expr::Tuple(fields) => core.add(Op::Tuple, ty, self.exprs(&ast[*fields])),
            Expr::Record(fields) => {
                let mut fields = fields.to_vec();
                fields.sort_by_key(|field| field.name);
                core.add(Op::Tuple, ty, fields.iter().map(|field| self.expr(field.value)))
            }
            Expr::Index { array, indices } => self.index(*array, &ast[*indices], ty),
            &Expr::Field { value, name, .. } => {
                let owner = self.expr(value);
                self.field(owner, name, ty)
            }
            &Expr::Unary { operator, operand } => self.operation(expr, operator, &[operand], ty),
            &Expr::Binary { operator, left, right } => {
                self.operation(expr, operator, &[left, right], ty)
            }
            Expr::Call { callee, arguments } => self.call(*callee, &ast[*arguments], ty),
            Expr::Spawn { name, arguments } => self.spawn(*name, &ast[*arguments], ty),
            &Expr::Named { value, .. } => self.expr(value),
            Expr::If(choice) => {
                let mut operands = Vec::new();
                for &(condition, value) in &choice.branches {
                    operands.extend([self.expr(condition), self.expr_as(value, ty)]);
                }
                operands.push(core.coerce(self.optional(choice.otherwise), ty));
                core.add(Op::If, ty, operands)
            }
            Expr::Let(block) => {
                let item = |item: &LetItem| match item {
                    LetItem::Declaration(declaration) => self.local(declaration),
                    LetItem::Constraint(constraint) => self.constraint(constraint),
                };
                let items: Vec<_> = block.items.iter().map(item).collect();
                core.add(Op::Let, ty, items.into_iter().chain([self.expr(block.body)]))
            }
            Expr::Annotated { value, annotations } => core.add(
                Op::Annotated,
                ty,
                [self.expr(*value)].into_iter().chain(self.exprs(&ast[*annotations])),
            ),
            Expr::Case(case) => self.case(case, ty),
            Expr::Lambda(lambda) => self.lambda(lambda, ty),
            &Expr::TypeTest { value, tested, exact } => {
                let (value, domain) = (self.expr(value), self.own_domain(tested, Ty::ERROR));
                match core.has_bounds(domain) {
                    true => core.bind(value, |value| core.admits(domain, value, exact)),
                    false => core.add(
                        Op::Is { tested: types.parify(core.ty(domain)).base(), exact },
                        ty,
                        [value],
                    ),
                }
            }
            Expr::Missing | Expr::OfType(_) => core.omitted(),
            Expr::JsonArray { .. } | Expr::JsonObject(_) | Expr::JsonString(_) => core.omitted(),
        }
    }

    fn identifier(&mut self, expr: ExprId, name: Name, ty: Ty) -> NodeId {
        let core = self.core;
        let Some(&reference) = self.tables.references.get(expr) else { return core.omitted() };
        if let Some(&projection) = self.projections.get(&reference.declaration) {
            let projection = &core[projection];
            return core.add(projection.op.clone(), projection.ty, projection.operands.clone());
        }
        if reference.call.is_some() {
            return self.function_by_name(expr, name, ty);
        }
        let global =
            core.program.symbols.value(name).filter(|it| it.pattern == reference.declaration);
        if global.is_some_and(|it| {
            matches!(it.kind, SymbolKind::Alias | SymbolKind::Schema | SymbolKind::Enum)
        }) {
            return self.values_of(reference.declaration, ty);
        }
        let variable = core.variable(self.symbol(reference.declaration), reference.ty);
        let is_fixed = self.types.has_decisions(reference.ty) && !self.types.has_decisions(ty);
        if is_fixed { core.add(Op::Fix, ty, [variable]) } else { variable }
    }

    fn shaped_array(&mut self, array: &ShapedArray, ty: Ty) -> NodeId {
        let (core, types) = (self.core, self.types);
        let [index, element] = types.parts(ty)[..] else { return core.omitted() };
        let dimensions =
            if array.dimensions.len() == 1 { &[index] } else { types.dimensions(&index) };
        let mut operands =
            vec![core.list(element, self.exprs_as(&self.ast[array.elements], element))];
        for (keys, &dimension) in array.dimensions.iter().zip(dimensions) {
            operands.push(core.list(dimension, self.exprs_as(keys, dimension)));
        }
        core.add(Op::Shaped(array.shape.clone().into()), ty, operands)
    }

    fn comprehension(&mut self, comprehension: &Comprehension, ty: Ty) -> NodeId {
        let core = self.core;
        let mut clauses = Vec::new();
        for generator in &comprehension.generators {
            let source = self.expr(generator.source);
            for &pattern in &generator.patterns {
                let (symbol, element) = (self.symbol(pattern), self.pattern_type(pattern));
                let op =
                    if generator.assigns { Op::Binding(symbol) } else { Op::Generator(symbol) };
                clauses.push(core.add(op, element, [source]));
                if self.ast.binding(pattern).is_none() {
                    let test = self.bind(pattern, core.variable(symbol, element));
                    clauses.extend((core[test].as_bool() != Some(true)).then(|| core.filter(test)));
                }
            }
            clauses.extend(generator.condition.map(|condition| core.filter(self.expr(condition))));
        }
        clauses.push(self.optional(comprehension.index));
        clauses.push(
            self.expr_as(comprehension.body, self.types.element(ty).unwrap_or(ty).with_bits_of(ty)),
        );
        core.add(Op::Comprehension, ty, clauses)
    }

    fn index(&mut self, array: ExprId, indices: &[ExprId], ty: Ty) -> NodeId {
        let (core, types) = (self.core, self.types);
        let whole = types.as_array(self.tables.type_of(array)).unwrap_or(Ty::ERROR);
        let Kind::Array { index, .. } = types.kind(whole) else { return core.omitted() };
        let mut operands = Operands::from_slice(&[self.expr_as(array, whole)]);
        let dimensions = types.dimensions(index);
        if let &[key] = indices
            && dimensions.len() > 1
        {
            // One tuple stands for all the indices.
            return core.bind(self.expr(key), |key| {
                operands.extend((0..dimensions.len()).map(|position| core.field(key, position)));
                core.add(Op::Index, ty, operands)
            });
        }
        for (&index, &dimension) in indices.iter().zip(dimensions) {
            let index = self.expr(index);
            let is_slice = matches!(types.kind(core.ty(index)), Kind::Set(_));
            let wanted = if is_slice { types.set_of(dimension) } else { dimension };
            operands.push(core.coerce(index, wanted.with_bits_of(core.ty(index))));
        }
        core.add(Op::Index, ty, operands)
    }

    /// The field `name` of `owner`, which has the type `ty`.
    pub(super) fn field(&self, owner: NodeId, name: Name, ty: Ty) -> NodeId {
        let (core, types) = (self.core, self.types);
        let own = core.ty(owner);
        let position = match types.kind(types.scalar(own)) {
            Kind::Record(fields) => fields.iter().position(|field| field.0 == name),
            Kind::Tuple(_) => core.text(name).parse::<usize>().ok().map(|number| number - 1),
            _ => None,
        };
        match (types.kind(own), position) {
            (Kind::Array { .. }, _) => {
                core.map_array(owner, |it| self.field(it, name, types.scalar(ty)))
            }
            _ if own.is_opt() => {
                core.if_present(owner, core.absent(), |it| self.field(it, name, ty))
            }
            (_, Some(position)) => core.coerce(core.field(owner, position), ty),
            _ if types.is_attribute(own) => {
                let content = core.content(own);
                core.coerce(
                    core.add(
                        Op::AttributeValue,
                        content.unwrap_or(ty).with_var(own.is_var()),
                        [owner],
                    ),
                    ty,
                )
            }
            (Kind::Union(members), _) if !types.is_graph_type(own) => core.bind(owner, |owner| {
                let arm = |&member: &Ty| {
                    (
                        core.is(owner, types.parify(member), false),
                        self.field(core.narrow(owner, member), name, ty),
                    )
                };
                core.choice(ty, members.iter().map(arm).collect())
            }),
            _ => core.add(Op::Member(name), ty, [owner]),
        }
    }

    fn lambda(&mut self, lambda: &Lambda, ty: Ty) -> NodeId {
        let core = self.core;
        let parts = self.types.parts(ty);
        let parameters = lambda.parameters.iter().zip(&parts[1..]);
        let parameters: Vec<_> =
            parameters.map(|(written, &ty)| self.parameter(written, ty)).collect();
        let result = lambda.result.map_or(core.unbounded(parts[0]), |it| self.domain(it, parts[0]));
        let body = core.guard_functions(result, self.expr_as(lambda.body, parts[0]));
        core.add(Op::Lambda, ty, [result, body].into_iter().chain(parameters))
    }

    /// The set that the name of a type stands for. An alias may leave some values out.
    fn values_of(&mut self, name: PatternId, set: Ty) -> NodeId {
        let (core, ast) = (self.core, self.ast);
        let element = self.types.element(set).unwrap_or(set);
        let item =
            ast.binding(name).and_then(|name| core.program.symbols.value(name)).map(|it| it.item);
        match item.map(|item| &ast[item].kind) {
            _ if self.is_broken(item) => core.add(Op::Omitted, Ty::ERROR, []),
            Some(&ItemKind::Alias { ty, .. }) => {
                let domain = self.elsewhere().domain(ty, element);
                core.values_in(domain)
            }
            _ => core.all_values(element),
        }
    }
}
