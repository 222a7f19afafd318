//! The signatures that a schema gives rise to: `spawn`, edge tests, attributes and `visit`.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use smallvec::{SmallVec, smallvec};

use crate::check::Checker;
use crate::check::calls::CallSite;
use crate::diagnostics::{Finding, Related, SchemaProblem};
use crate::overload::{Parameter, Signature};
use crate::program::{Callable, SymbolKind};
use crate::syntax::{ExprId, Known, Member, Name, PatternId, SchemaKind, SchemaType};
use crate::types::{NominalId, NominalKind, Ty};

fn signature(
    name: Name,
    declaration: Option<PatternId>,
    parameters: SmallVec<[Parameter; 4]>,
    result: Ty,
) -> Signature {
    Signature { name, declaration, parameters, result, has_body: true, is_from_library: false }
}

impl<'a> Checker<'a> {
    fn lineage(&self, id: NominalId) -> Vec<&'a SchemaType> {
        self.tables.schema.lineage(self.ast, self.types.hierarchy(), id)
    }

    /// One parameter for each name, except the roles that another role specialises.
    fn parameters(&self, members: &[&Member]) -> SmallVec<[Parameter; 4]> {
        let mut excluded: FxHashSet<Name> =
            members.iter().filter_map(|member| self.ast.identifier(member.specialises?)).collect();
        let parameter = |member: &&Member| {
            let name = self.ast.binding(member.name).filter(|&name| excluded.insert(name))?;
            let ty = self.pattern_type(member.name);
            Some(Parameter {
                name: Some(name),
                declaration: Some(member.name),
                ty: self.widen_open_role(ty),
                has_default: ty.is_opt(),
            })
        };
        members.iter().filter_map(parameter).collect()
    }

    /// Replaces a role that admits `any` by `any`, so that a value of another such role fits it.
    fn widen_open_role(&self, ty: Ty) -> Ty {
        match self.types.nominal(ty) {
            Some(role) if self.types.hierarchy().is_open(role) => {
                self.any_node_or_edge().with_bits_of(ty)
            }
            _ if self.types.is_array(ty) => {
                self.types.map_parts(ty, |part| self.widen_open_role(part))
            }
            _ => ty,
        }
    }

    fn roles(&self, id: NominalId) -> Vec<&'a Member> {
        self.lineage(id).into_iter().flat_map(|syntax| &syntax.roles).collect()
    }

    /// The test for an edge, or the function that makes an attribute.
    pub(in crate::check) fn schema_signatures(&mut self, callable: Callable) -> Vec<Signature> {
        let types = self.types;
        let ty = self.pattern_type(callable.pattern);
        let Some(id) = types.nominal(ty) else { return Vec::new() };
        let signature = |parameters, result| {
            signature(callable.name, Some(callable.pattern), parameters, result)
        };
        if types.hierarchy().kind(id) == NominalKind::Declared(SchemaKind::Attribute) {
            return vec![signature(
                smallvec![Parameter::unnamed(self.tables.schema.content(id).unwrap_or(Ty::ERROR))],
                ty,
            )];
        }
        let roles = self.parameters(&self.roles(id));
        let decided =
            roles.iter().map(|&role| Parameter { ty: types.force_var(role.ty), ..role }).collect();
        vec![signature(roles, Ty::BOOL), signature(decided, Ty::VAR_BOOL)]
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
        self.infer_all(values);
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
        if let Some(site) = site
            && !self.report_if_abstract(&site, syntax)
            && !self.is_cut_short(id)
        {
            let signature = self.spawn_signature(name, id);
            self.resolve_among(&site, &[&*signature]);
        }
        ty.base()
    }

    /// The signature of `spawn name(…)`, where `name` stands for the type `id`.
    fn spawn_signature(&self, name: Name, id: NominalId) -> Arc<Signature> {
        let make = || {
            let mut members = self.roles(id);
            members.extend(self.lineage(id).into_iter().flat_map(|syntax| &syntax.fields));
            let declaration = self.program.symbols.value(name).map(|symbol| symbol.pattern);
            Arc::new(signature(name, declaration, self.parameters(&members), self.types.named(id)))
        };
        self.tables.schema.spawns.borrow_mut().entry(name).or_insert_with(make).clone()
    }

    /// The signature of `visit`, where the call is one of it on a walker.
    pub(in crate::check) fn visit_signatures(&self, site: &CallSite) -> Option<[Signature; 2]> {
        let walker =
            site.arguments.first().filter(|_| site.name.known() == Some(Known::Visit))?.ty.base();
        let id = self.types.nominal(walker).filter(|&id| {
            self.types.hierarchy().kind(id) == NominalKind::Declared(SchemaKind::Walker)
        })?;
        let visited = self.tables.schema.content(id)?;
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
