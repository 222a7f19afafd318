//! The signatures that a schema gives rise to: `spawn`, edge tests, attributes and `visit`.

use std::sync::Arc;

use smallvec::{SmallVec, smallvec};

use super::SchemaMember;
use crate::check::Checker;
use crate::check::calls::CallSite;
use crate::diagnostics::{Finding, Related, SchemaProblem};
use crate::overload::{Argument, Parameter, Signature};
use crate::program::{Callable, CallableId, CallableKind, SymbolKind};
use crate::source::Span;
use crate::syntax::{ExprId, Known, Name, PatternId, SchemaKind, SchemaType};
use crate::types::{NominalId, NominalKind, Ty};

fn signature(
    name: Name,
    declaration: Option<PatternId>,
    parameters: SmallVec<[Parameter; 4]>,
    result: Ty,
) -> Signature {
    Signature { name, declaration, parameters, result, has_body: true, is_from_library: false }
}

impl Checker<'_> {
    /// The slots of `id` that are `wanted`, with their types worked out.
    fn typed_slots(
        &mut self,
        id: NominalId,
        needed_at: Span,
        is_wanted: fn(&SchemaMember) -> bool,
    ) -> Vec<SchemaMember> {
        let hierarchy = self.types.hierarchy();
        for &slot in self.tables.schema.slots(hierarchy, id).iter().filter(|slot| is_wanted(slot)) {
            self.member_type(slot, needed_at);
        }
        self.tables.schema.slots(hierarchy, id).iter().copied().filter(is_wanted).collect()
    }

    fn parameters(&self, slots: &[SchemaMember]) -> SmallVec<[Parameter; 4]> {
        let parameter = |slot: &SchemaMember| Parameter {
            name: Some(slot.name),
            declaration: Some(slot.declaration),
            ty: self.widen_open_role(slot.ty),
            has_default: slot.fallback.is_some(),
        };
        slots.iter().map(parameter).collect()
    }

    /// Replaces a role that admits `any` by `any`, which says more to a reader.
    fn widen_open_role(&self, ty: Ty) -> Ty {
        match self.types.nominal(ty) {
            Some(role) if self.types.hierarchy().is_open(role) => {
                self.any_node_or_edge().with_bits_of(ty)
            }
            _ if self.types.element(ty).is_some() => {
                self.types.map_parts(ty, |part| self.widen_open_role(part))
            }
            _ => ty,
        }
    }

    /// The test for an edge, or the function that makes an attribute.
    pub(in crate::check) fn schema_signatures(&mut self, callable: Callable) -> Vec<Signature> {
        let types = self.types;
        let ty = self.pattern_type(callable.pattern);
        let Some(id) = types.nominal(ty) else { return Vec::new() };
        let signature = |parameters, result| {
            signature(callable.name, Some(callable.pattern), parameters, result)
        };
        let span = self.ast[callable.pattern].span;
        if types.is_attribute(ty) {
            let value = self.content_type(id, span).unwrap_or(Ty::ERROR);
            return vec![signature(smallvec![Parameter::unnamed(value)], ty)];
        }
        let slots = self.typed_slots(id, span, SchemaMember::is_role);
        let mut roles = self.parameters(&slots);
        if types.hierarchy().is_cut_short(id) {
            roles.push(Parameter::unnamed(Ty::ERROR));
        }
        let decided =
            roles.iter().map(|&role| Parameter { ty: types.force_var(role.ty), ..role }).collect();
        // Where an edge holds a decision, so does the answer, whoever is asked about.
        if slots.iter().any(|role| types.has_decisions(role.ty)) {
            return vec![signature(decided, Ty::VAR_BOOL)];
        }
        vec![signature(roles, Ty::BOOL), signature(decided, Ty::VAR_BOOL)]
    }

    /// The signatures that `id` has in this call. Those of an edge test depend on the arguments.
    pub(in crate::check) fn signatures_for(
        &mut self,
        id: CallableId,
        site: &CallSite,
    ) -> Option<Arc<[Signature]>> {
        let signatures = self.signatures_of(id)?;
        let callable = self.program.symbols.callables[id];
        if callable.kind != CallableKind::Schema
            || self.types.is_attribute(self.pattern_type(callable.pattern))
        {
            return Some(signatures);
        }
        Some(signatures.iter().map(|test| self.edge_test_for(test.clone(), site)).collect())
    }

    /// A test that names a role may leave others out, and one player may stand for a set or a list.
    fn edge_test_for(&self, mut test: Signature, site: &CallSite) -> Signature {
        let types = self.types;
        let names_a_role = site.arguments.iter().any(|argument| argument.name.is_some());
        test.parameters.iter_mut().for_each(|role| role.has_default |= names_a_role);
        let positions = test.match_arguments(&site.arguments).unwrap_or_default();
        for (argument, position) in site.arguments.iter().zip(positions) {
            let role = &mut test.parameters[position];
            if let Some(player) =
                types.element(role.ty).filter(|_| types.is_graph_type(argument.ty))
            {
                role.ty = player.with_opt(false).with_var(test.result.is_var());
            }
        }
        test
    }

    /// The type of `Host(2)`, which is how output names an instance. A function of that name wins.
    pub(in crate::check) fn numbered_instance(&mut self, site: &CallSite) -> Option<Ty> {
        let symbols = &self.program.symbols;
        let symbol = symbols.value(site.name).filter(|it| it.kind == SymbolKind::Schema)?;
        let mut overloads = symbols.overloads(site.name).iter();
        let is_number = site.arguments[..] == [Argument::positional(Ty::INT)]
            && overloads.all(|&it| symbols.callables[it].kind == CallableKind::Schema)
            && self.types.is_graph_type(self.pattern_type(symbol.pattern));
        is_number.then(|| self.use_symbol(site.head, symbol))
    }

    /// Reports a call that would make an instance of an abstract attribute.
    pub(in crate::check) fn makes_abstract_attribute(&mut self, site: &CallSite) -> bool {
        let symbol = self
            .program
            .symbols
            .value(site.name)
            .filter(|symbol| symbol.kind == SymbolKind::Schema);
        let syntax = symbol.and_then(|symbol| {
            self.tables
                .schema
                .syntax(self.ast, self.types.nominal(self.pattern_type(symbol.pattern))?)
        });
        syntax.is_some_and(|syntax| {
            syntax.kind == SchemaKind::Attribute && self.report_if_abstract(site, syntax)
        })
    }

    fn report_if_abstract(&mut self, site: &CallSite, syntax: &SchemaType) -> bool {
        if syntax.is_abstract {
            let finding = Finding::new(
                self.name_span(site),
                SchemaProblem::SpawnAbstract(self.text(site.name)),
            );
            self.report(finding.related(self.ast[syntax.name].span, Related::Declaration));
        }
        syntax.is_abstract
    }

    pub(in crate::check) fn spawn(&mut self, expr: ExprId, head: ExprId, values: &[ExprId]) -> Ty {
        self.infer_closed(values);
        let Some(name) = self.ast.identifier(head) else { return Ty::ERROR };
        if !self.is_defined(name) {
            return self.undefined_type(head, name);
        }
        let ty = self.named_type(head);
        let site = self.call_site(expr, head, values);
        let spawnable = ty
            .and_then(|ty| self.types.nominal(ty))
            .and_then(|id| Some((id, self.tables.schema.syntax(self.ast, id)?)))
            .filter(|(_, syntax)| syntax.kind != SchemaKind::Attribute);
        let (Some(ty), Some((id, syntax))) = (ty, spawnable) else {
            return if ty == Some(Ty::ERROR) {
                Ty::ERROR
            } else {
                self.error(self.span(head), SchemaProblem::NotSpawnable(self.text(name)))
            };
        };
        if let Some(mut site) = site
            && !self.report_if_abstract(&site, syntax)
            && !self.types.hierarchy().is_cut_short(id)
            && let Some(signature) = self.spawn_signature(name, id, self.span(head))
        {
            self.settle(&mut site, std::slice::from_ref(&*signature));
            self.resolve_among(&site, &[&*signature]);
            self.spawns.extend(self.frame.dependent.map(|dependent| (dependent, expr)));
        }
        ty.base()
    }

    /// The signature of `spawn name(…)`, where `name` stands for the type `id`. A type with an
    /// abstract member has none, which is reported.
    fn spawn_signature(&mut self, name: Name, id: NominalId, at: Span) -> Option<Arc<Signature>> {
        if let Some(known) = self.tables.schema.spawns.borrow().get(&name) {
            return Some(known.clone());
        }
        let slots = self.typed_slots(id, at, |_| true);
        if let Some(slot) = slots.iter().find(|slot| slot.is_abstract) {
            let problem = SchemaProblem::SpawnWithAbstractMember {
                ty: self.text(name),
                member: self.text(slot.name),
            };
            let finding = Finding::new(at, problem);
            self.report(finding.related(self.ast[slot.declaration].span, Related::Declaration));
            return None;
        }
        let declaration = self.program.symbols.value(name).map(|symbol| symbol.pattern);
        let made = signature(name, declaration, self.parameters(&slots), self.types.named(id));
        Some(self.tables.schema.spawns.borrow_mut().entry(name).or_insert(made.into()).clone())
    }

    /// The signature of `visit`, where the call is one of it on a walker.
    pub(in crate::check) fn visit_signatures(&mut self, site: &CallSite) -> Option<[Signature; 2]> {
        let walker =
            site.arguments.first().filter(|_| site.name.known() == Some(Known::Visit))?.ty.base();
        let id = self.types.nominal(walker).filter(|&id| {
            self.types.hierarchy().kind(id) == NominalKind::Declared(SchemaKind::Walker)
        })?;
        let visited = self.content_type(id, self.span(site.expr))?;
        Some([false, true].map(|var| {
            signature(
                site.name,
                None,
                smallvec![Parameter::unnamed(walker), Parameter::unnamed(visited.with_var(var))],
                Ty::BOOL.with_var(var),
            )
        }))
    }
}
