//! Mistakes that are mended in a declaration, and not where they show.

use super::rewrite;
use crate::check::ascription::is_scalar;
use crate::check::expectation::Expected;
use crate::check::explain::Explainer;
use crate::diagnostics::{Hint, Idiom, Situation};
use crate::source::{Origin, Span};
use crate::syntax::{
    Declaration, Expr, ExprId, Function, FunctionResult, IndexSet, ItemKind, Name, Primitive,
    TypeExpr, TypeExprId,
};
use crate::types::{Kind, Ty};

impl<'a> Explainer<'a> {
    /// The declared type that `value` plainly has.
    pub(super) fn redeclared(&self, value: ExprId, found: Ty, expected: &Expected) -> Option<Hint> {
        let types = self.types;
        let variable = self.variable_defined_as(value)?;
        let written = self.ast[variable.ty].span;
        let is_primitive = matches!(self.ast[variable.ty].kind, TypeExpr::Primitive(_));
        let is_written_out = self.written_elements(value).is_some();
        // Data that disagrees with its model is as likely to be wrong as the model.
        let is_in_place = variable.value == Some(value);
        if !is_in_place || self.is_needed_fixed(variable, self.whole_file(written)) {
            return None;
        }
        let declare = |text: &str, is_evident| {
            Some(Hint::Redeclare { at: written, prefix: text.to_owned(), is_evident })
        };
        match *types.kind(found) {
            Kind::Set(member) if found.is_var() || member != expected.ty.base() => None,
            Kind::Set(_) if expected.ty.is_var() => self.value_as_domain(variable, value),
            Kind::Set(_) if is_primitive && !self.is_used_as_number(variable) => {
                declare("set of ", self.is_used_as_set(variable))
            }
            Kind::Array { index, element }
                if is_primitive && is_written_out && element == expected.ty =>
            {
                let indices = vec!["int"; types.dimensions(&index).len()].join(", ");
                declare(&format!("array [{indices}] of "), false)
            }
            _ => {
                let is_table = types.is_array(found) && is_written_out;
                // In a table or a decision the floats are intended, so the `int` is the mistake.
                let holds_floats = types.scalar(found).base() == Ty::FLOAT
                    && types.is_array(found) == types.is_array(expected.ty)
                    && (is_table || found.is_var() && expected.ty.is_var())
                    && !self.source(value).contains('/');
                let edit = self.written_int(variable.ty).filter(|_| holds_floats)?.replace("float");
                rewrite(Idiom::UndeclaredFloats, [edit])
            }
        }
    }

    /// The `int` of `var int` or of `array [S] of int`.
    fn written_int(&self, written: TypeExprId) -> Option<Span> {
        let scalar = match self.ast[self.element_type(written)].kind {
            TypeExpr::Modified { inner, .. } => &self.ast[inner],
            _ => &self.ast[self.element_type(written)],
        };
        matches!(scalar.kind, TypeExpr::Primitive(Primitive::Int)).then_some(scalar.span)
    }

    /// `var 1..9: x` for `var int: x = 1..9`.
    fn value_as_domain(&self, variable: &Declaration, value: ExprId) -> Option<Hint> {
        let definition = Span { start: self.ast[variable.pattern].span.end, ..self.span(value) };
        let domain = self.source(value);
        let is_plain = self.program.sources.text(definition).strip_suffix(domain)?.trim() == "=";
        let is_written_out = self.is_range(value) || matches!(self.ast[value], Expr::Set(_));
        let edits = [self.written_int(variable.ty)?.replace(domain), definition.replace("")];
        rewrite(Idiom::DomainAsValue, (is_plain && is_written_out).then_some(edits)?)
    }

    /// Whether the variable is a domain, an index set or what a generator runs over.
    fn is_used_as_set(&self, variable: &Declaration) -> bool {
        let ast = self.ast;
        let domains = ast.types.values().filter_map(|written| match written.kind {
            TypeExpr::Domain(domain) => Some(domain),
            _ => None,
        });
        let generators = ast.exprs.values().flat_map(|node| match node {
            Expr::Comprehension(comprehension) => &comprehension.generators[..],
            _ => &[],
        });
        let sources = generators.filter(|it| !it.assigns).map(|it| it.source);
        let name = ast.binding(variable.pattern);
        domains.chain(sources).any(|set| ast.identifier(set) == name)
    }

    fn is_used_as_number(&self, variable: &Declaration) -> bool {
        let ast = self.ast;
        let name = ast.binding(variable.pattern);
        ast.exprs.values().any(|node| match node {
            Expr::Binary { operator, left, right } => {
                matches!(&ast.names[*operator], "+" | "-" | "*" | "div" | "<" | "<=" | ">" | ">=")
                    && [left, right].iter().any(|&operand| ast.identifier(*operand) == name)
            }
            _ => false,
        })
    }

    /// Lets the declaration behind `expected` take the decisions in `value`.
    pub(in crate::check) fn declared_as_decision(
        &self,
        value: ExprId,
        expected: &Expected,
    ) -> Option<Hint> {
        let because = expected.because?;
        if self.program.sources[because.file].origin != Origin::User {
            return None;
        }
        let (idiom, written) = match expected.situation {
            Situation::Definition(_) => {
                let variable = self.variable_defined_as(value)?;
                let is_free = !self.is_needed_fixed(variable, self.whole_file(because));
                (Idiom::UndeclaredDecision, is_free.then_some(variable.ty)?)
            }
            Situation::Result(_) => match self.function_at(because)?.0.result {
                FunctionResult::Written(result) => (Idiom::UndeclaredDecision, result),
                _ => return None,
            },
            Situation::Argument { .. } => {
                let (function, span) = self.function_at(because)?;
                let parameter = function
                    .parameters
                    .iter()
                    .find(|parameter| self.ast[parameter.pattern].span == because)?;
                if let TypeExpr::Variable(name) = self.ast[self.element_type(parameter.ty)].kind {
                    return self.generalised(function, name);
                }
                let is_predicate = matches!(function.result, FunctionResult::Predicate);
                let is_free = is_predicate && !self.is_needed_fixed(parameter, span);
                (Idiom::FixedParameter, is_free.then_some(parameter.ty)?)
            }
            _ => return None,
        };
        self.types.varify(self.types.scalar(expected.ty))?;
        let scalar = &self.ast[self.element_type(written)];
        let takes_var = match scalar.kind {
            TypeExpr::Primitive(_) | TypeExpr::Set { .. } => true,
            TypeExpr::Domain(_) => is_scalar(self.types, self.types.scalar(expected.ty)),
            TypeExpr::Modified { inst, .. } => inst.is_none(),
            _ => false,
        };
        rewrite(idiom, takes_var.then(|| [scalar.span.prepend("var ")])?)
    }

    /// `any $T` for each plain `$T` in the signature of `function`.
    fn generalised(&self, function: &Function, variable: Name) -> Option<Hint> {
        let result = match function.result {
            FunctionResult::Written(result) => Some(result),
            _ => None,
        };
        let spelling = format!("any {}", &self.ast.names[variable]);
        let edits: Vec<_> = result
            .into_iter()
            .chain(function.parameters.iter().map(|parameter| parameter.ty))
            .map(|written| &self.ast[self.element_type(written)])
            .filter(|scalar| matches!(scalar.kind, TypeExpr::Variable(name) if name == variable))
            .map(|scalar| scalar.span.replace(&spelling))
            .collect();
        rewrite(Idiom::FixedTypeVariable, edits)
    }

    /// `array [i in S]`, where the domain of the array's elements has an undefined `i` as an index.
    /// MiniZinc wants a name for every dimension or for none.
    pub(in crate::check) fn named_index(&self, name: ExprId) -> Option<Hint> {
        let ast = self.ast;
        let (declared, domain) =
            self.variables().find_map(|variable| match &ast[variable.ty].kind {
                TypeExpr::Array { indices, element }
                    if ast[*element].span.encloses(self.span(name)) =>
                {
                    Some((indices, ast[*element].span))
                }
                _ => None,
            })?;
        let mut names = vec![None; declared.len()];
        for (_, node) in ast.exprs.iter().filter(|&(id, _)| domain.encloses(ast.span(id))) {
            let Expr::Index { array, indices } = node else { continue };
            for (position, &index) in ast[*indices].iter().enumerate() {
                let is_undefined = ast.identifier(index).is_some_and(|name| !self.is_defined(name));
                if is_undefined && !names.contains(&Some(self.source(index))) {
                    let by_position = (declared.len() == indices.len()).then_some(position);
                    let dimension =
                        self.same_index_set(declared, *array, position).or(by_position)?;
                    if names[dimension].replace(self.source(index)).is_some() {
                        return None;
                    }
                }
            }
        }
        if !names.contains(&Some(self.source(name))) {
            return None;
        }
        let mut spare = self.unused_names().filter(|&spare| !names.contains(&Some(spare)));
        let mut edits = Vec::new();
        for (index, name) in declared.iter().zip(&names) {
            let set = &ast[index.set];
            if index.binder.is_some() || !matches!(set.kind, TypeExpr::Domain(_)) {
                return None;
            }
            let name = name.or_else(|| spare.next())?;
            edits.push(
                set.span.replace(format!("{name} in {}", self.program.sources.text(set.span))),
            );
        }
        rewrite(Idiom::UnnamedIndex, edits)
    }

    /// The one of `declared` that is written like the index set of `array` at `position`.
    fn same_index_set(
        &self,
        declared: &[IndexSet],
        array: ExprId,
        position: usize,
    ) -> Option<usize> {
        let text = |index: &IndexSet| self.program.sources.text(self.ast[index.set].span);
        let wanted = text(self.index_sets_of(array)?.get(position)?);
        let mut alike =
            (0..declared.len()).filter(|&dimension| text(&declared[dimension]) == wanted);
        alike.next().filter(|_| alike.next().is_none())
    }

    /// The index sets with which the top-level array `name` is declared.
    fn index_sets_of(&self, name: ExprId) -> Option<&'a [IndexSet]> {
        match &self.ast[self.global_declaration(name)?.ty].kind {
            TypeExpr::Array { indices, .. } => Some(indices),
            _ => None,
        }
    }

    /// A declaration in place of the one assignment to the undefined name `target` in a model.
    pub(in crate::check) fn assignment_as_declaration(&self, target: ExprId) -> Option<Hint> {
        let ast = self.ast;
        let name = ast.identifier(target);
        let mut assignments = ast.items.values().filter_map(|item| match item.kind {
            ItemKind::Assignment { target, value, .. } if ast.identifier(target) == name => {
                Some((target, value))
            }
            _ => None,
        });
        let (first, value) = assignments.next()?;
        let span = self.span(target);
        // Only a model holds other items than assignments.
        let is_in_model = ast.items.values().any(|item| {
            item.span.file == span.file
                && !item.is_broken
                && !matches!(item.kind, ItemKind::Assignment { .. })
        });
        let is_circular = ast.within(value).any(|inner| ast.identifier(inner) == name);
        if first != target || assignments.next().is_some() || !is_in_model || is_circular {
            return None;
        }
        let ty = match ast[value] {
            Expr::Literal(primitive) => self.spelling(Ty::from(primitive)),
            _ => "any".to_owned(),
        };
        rewrite(Idiom::UndeclaredAssignment, [span.prepend(format!("{ty}: "))])
    }

    /// The type of the elements, if `written` is an array type, and otherwise `written`.
    pub(super) fn element_type(&self, written: TypeExprId) -> TypeExprId {
        match self.ast[written].kind {
            TypeExpr::Array { element, .. } => element,
            _ => written,
        }
    }

    /// The function whose item holds `place`, and the span of that item.
    pub(in crate::check) fn function_at(&self, place: Span) -> Option<(&'a Function, Span)> {
        self.ast.items.values().find_map(|item| match &item.kind {
            ItemKind::Function(function) if item.span.encloses(place) => {
                Some((&**function, item.span))
            }
            _ => None,
        })
    }

    fn is_needed_fixed(&self, variable: &Declaration, scope: Span) -> bool {
        self.ast.binding(variable.pattern).is_none_or(|name| self.bounds_a_range(name, scope))
    }

    fn whole_file(&self, place: Span) -> Span {
        Span { start: 0, end: self.program.sources[place.file].text().len() as u32, ..place }
    }
}
