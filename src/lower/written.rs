//! Written types: holes are filled, and what MiniZinc lacks gets its form. Domains stay.

use super::Lowerer;
use super::forms::{Form, with_bits};
use crate::check::Extent;
use crate::program::{Symbol, SymbolKind};
use crate::settings::with_stack;
use crate::source::Span;
use crate::syntax::{ExprId, ItemKind, TypeExpr, TypeExprId};
use crate::types::{Kind, Ty};

impl Lowerer<'_> {
    pub(super) fn type_text(&mut self, written: TypeExprId, held: Ty) -> String {
        self.edited(self.ast[written].span, |it| it.visit_bare_type(written, held))
    }

    /// Makes `written` the type of what is held as a `held`.
    pub(super) fn visit_type(&mut self, written: TypeExprId, held: Ty) {
        self.remove_brackets(written);
        self.visit_bare_type(written, held);
    }

    /// MiniZinc has no round brackets around a type.
    fn remove_brackets(&mut self, written: TypeExprId) {
        let mut span = self.ast[written].span;
        let text = self.program.sources[span.file].text();
        while let Some(before) = text[..span.start as usize].trim_end().strip_suffix('(')
            && let Some(after) = text[span.end as usize..].trim_start().strip_prefix(')')
            && !matches!(self.ast[written].kind, TypeExpr::Domain(_))
            && !ends_with_callee(before.trim_end())
        {
            span =
                Span { start: before.len() as u32, end: (text.len() - after.len()) as u32, ..span };
            self.replace(Span { end: span.start + 1, ..span }, " ".to_owned());
            self.replace(Span { start: span.end - 1, ..span }, String::new());
        }
    }

    fn visit_bare_type(&mut self, written: TypeExprId, held: Ty) {
        let ast = self.ast;
        let types = self.types;
        let inner = self.unmodified(written);
        with_stack(|| match (&ast[inner].kind, types.kind(held)) {
            (TypeExpr::Array { indices, element }, Kind::Array { index, element: held }) => {
                match &indices[..] {
                    // One variable may stand for several dimensions.
                    [sole] => self.visit_index(sole.set, types.dimensions(index)),
                    _ => indices
                        .iter()
                        .zip(types.dimensions(index))
                        .for_each(|(it, &ty)| self.visit_index(it.set, &[ty])),
                }
                self.visit_type(*element, *held);
            }
            (&TypeExpr::Set { cardinality, element }, &Kind::Set(member))
                if !self.is_listed_set(held) =>
            {
                cardinality.into_iter().for_each(|it| self.visit(it));
                self.visit_type(element, member);
            }
            (TypeExpr::Tuple(fields), Kind::Tuple(parts)) => {
                fields.iter().zip(parts).for_each(|(&field, &part)| self.visit_type(field, part));
            }
            (TypeExpr::Record(fields), Kind::Record(_)) => {
                for field in fields {
                    self.visit_type(
                        field.value,
                        types.record_field(held, field.name).unwrap_or(Ty::ERROR),
                    );
                }
            }
            (TypeExpr::Concatenation(parts), _)
                if !self.types.contains_function(self.written(inner)) =>
            {
                parts.iter().for_each(|&part| self.visit_type(part, self.written(part)));
            }
            _ => self.visit_leaf(written, inner, held),
        });
    }

    pub(super) fn written(&self, written: TypeExprId) -> Ty {
        self.tables.written.get(written).copied().unwrap_or(Ty::ERROR)
    }

    fn unmodified(&self, written: TypeExprId) -> TypeExprId {
        match self.ast[written].kind {
            TypeExpr::Modified { inner, .. } => inner,
            _ => written,
        }
    }

    fn visit_leaf(&mut self, written: TypeExprId, inner: TypeExprId, held: Ty) {
        let text = match self.ast[inner].kind {
            TypeExpr::Primitive(_) | TypeExpr::Missing => return,
            TypeExpr::Variable(_) if self.context.bindings.is_empty() => return,
            TypeExpr::Any | TypeExpr::Underscore => self.filled_hole(held),
            TypeExpr::Domain(set) if self.is_set_of_values(set) => return self.visit(set),
            // The alias is lowered where it is declared.
            TypeExpr::Domain(name)
                if self.alias(name).is_some()
                    && !self.types.contains_function(self.written(inner)) =>
            {
                return;
            }
            TypeExpr::Domain(_) | TypeExpr::Union(_) if self.types.is_enumerable(held) => {
                let domain = self.values_of(inner, held.base());
                with_bits(held, &domain.unwrap_or_else(|| self.spell(held.base())))
            }
            _ => self.spell(held),
        };
        self.replace(self.ast[written].span, text);
    }

    /// A hole takes whatever index sets its value has, which need not be a whole enum.
    pub(super) fn filled_hole(&mut self, held: Ty) -> String {
        let Kind::Array { index, element } = self.types.kind(held) else { return self.spell(held) };
        let indices: Vec<_> =
            self.types.dimensions(index).iter().map(|&it| self.open_index(it)).collect();
        format!("array [{}] of {}", indices.join(", "), self.spell(*element))
    }

    fn open_index(&self, dimension: Ty) -> &'static str {
        if matches!(self.types.kind(dimension), Kind::Enum(_)) { "_" } else { "int" }
    }

    fn visit_index(&mut self, written: TypeExprId, dimensions: &[Ty]) {
        let text = match (&self.ast[written].kind, dimensions) {
            (TypeExpr::Any | TypeExpr::Underscore, _) => {
                dimensions.iter().map(|&it| self.open_index(it)).collect::<Vec<_>>().join(", ")
            }
            (TypeExpr::Variable(_), _) if !self.context.bindings.is_empty() => {
                dimensions.iter().map(|&it| self.spell(it)).collect::<Vec<_>>().join(", ")
            }
            (_, &[dimension]) if self.form(dimension) == Form::Numbered => {
                self.values_of(written, dimension).unwrap_or_default()
            }
            _ => return self.visit_type(written, dimensions[0]),
        };
        self.replace(self.ast[written].span, text);
    }

    /// The index sets of an array type, if one of them holds only some values of a numbered type.
    pub(super) fn partial_index_sets(&mut self, written: TypeExprId) -> Option<Vec<String>> {
        let TypeExpr::Array { indices, .. } = &self.ast[written].kind else { return None };
        indices.iter().find(|it| {
            self.form(self.written(it.set)) == Form::Numbered && self.has_domain(it.set)
        })?;
        indices.iter().map(|it| self.values_of(it.set, self.written(it.set))).collect()
    }

    /// The set of the values that a written type allows, each as an `element`, if they are finite.
    fn values_of(&mut self, written: TypeExprId, element: Ty) -> Option<String> {
        let written = self.unmodified(written);
        let own = self.written(written).base();
        let [own_set, set] = [own, element].map(|it| self.types.set_of(it));
        match &self.ast[written].kind {
            _ if self.form(own) == Form::Numbered && !self.has_domain(written) => {
                let all = self.domain(own);
                Some(self.converted(&all, own_set, set))
            }
            TypeExpr::Union(members) => {
                let sets: Option<Vec<_>> =
                    members.iter().map(|&it| self.values_of(it, element)).collect();
                Some(format!("({})", sets?.join(") union (")))
            }
            &TypeExpr::Domain(name) => match self.alias(name) {
                Some(aliased) => with_stack(|| self.values_of(aliased, element)),
                None => Some(self.text_as(name, set)),
            },
            _ => None,
        }
    }

    /// Whether a written type allows fewer values than its type has.
    pub(super) fn has_domain(&self, written: TypeExprId) -> bool {
        !Extent::of(written, self.program, self.types, self.tables).restricted.is_empty()
    }

    fn symbol(&self, name: ExprId) -> Option<Symbol> {
        let symbol = self.program.symbols.value(self.ast.identifier(name)?)?;
        (self.tables.references.get(name)?.declaration == symbol.pattern).then_some(symbol)
    }

    fn alias(&self, name: ExprId) -> Option<TypeExprId> {
        match self.ast[self.symbol(name)?.item].kind {
            ItemKind::Alias { ty, .. } => Some(ty),
            _ => None,
        }
    }

    /// Whether a domain is an expression, and not the name of an alias or of a schema's type.
    fn is_set_of_values(&self, domain: ExprId) -> bool {
        let is_type = self
            .symbol(domain)
            .is_some_and(|it| matches!(it.kind, SymbolKind::Alias | SymbolKind::Schema));
        !is_type && matches!(self.types.kind(self.type_of(domain)), Kind::Set(_))
    }

    /// The set that the name of a schema's type, or of an alias, stands for as a value.
    pub(super) fn values_of_type_name(&mut self, name: ExprId, set: Ty) -> Option<String> {
        let element = self.types.element(set)?;
        match (self.alias(name), self.symbol(name)?.kind) {
            (Some(aliased), _) => self.values_of(aliased, element).map(|it| format!("({it})")),
            (_, SymbolKind::Schema) if self.is_listed_set(set) => Some(self.owned_values(element)),
            (_, SymbolKind::Schema) => Some(self.domain(element)),
            _ => None,
        }
    }
}

/// Whether a bracket after `text` opens a list, as after `tuple` or the name of a function.
fn ends_with_callee(text: &str) -> bool {
    let word = text.rsplit(|it: char| !it.is_alphanumeric() && !"_'".contains(it)).next();
    !matches!(word, None | Some("" | "of" | "var" | "par" | "opt" | "function"))
}
