//! The user's functions: their names, and a copy for each use where MiniZinc could not have one.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::flows::Flow;
use super::helpers::Helper;
use super::patterns::parts_of;
use super::{Context, Lowerer, with_locals};
use crate::check::{Call, Generics, variables_in};
use crate::overload::Signature;
use crate::program::{CallableId, CallableKind};
use crate::settings::with_stack;
use crate::source::Origin;
use crate::syntax::{Child, Function, FunctionResult, ItemId, ItemKind};
use crate::types::{Kind, Ty, VariableId};

#[derive(Default)]
pub(super) struct Templates {
    verdicts: FxHashMap<ItemId, bool>,
    names: FxHashMap<ItemId, Option<String>>,
}

impl<'a> Lowerer<'a> {
    /// The user's function that `callable` is, if it has a body.
    pub(super) fn users_function(&self, callable: CallableId) -> Option<(ItemId, &'a Function)> {
        let callable = self.program.symbols.callables[callable];
        let ItemKind::Function(function) = &self.ast[callable.item].kind else { return None };
        let is_users = callable.kind == CallableKind::Function
            && self.program.origin(callable.item) == Origin::User;
        (is_users && function.body.is_some()).then_some((callable.item, function))
    }

    pub(super) fn signature(&self, item: ItemId) -> Option<&'a Signature> {
        self.tables.signatures.get(self.program.symbols.function(item)?)?.first()
    }

    /// Whether the function exists only as its copies: it takes or gives functions, or is generic
    /// and does something that needs to know its types.
    pub(super) fn is_template(&mut self, item: ItemId) -> bool {
        if let Some(&verdict) = self.templates.verdicts.get(&item) {
            return verdict;
        }
        let Some(signature) = self.signature(item) else { return false };
        let mut declared = signature.parameters.iter().map(|it| it.ty).chain([signature.result]);
        self.templates.verdicts.insert(item, false);
        let verdict = declared.any(|ty| self.types.contains_function(ty))
            || signature.has_generic_parameter(self.types)
                && (self.has_index_as_value(signature)
                    || with_stack(|| self.needs_its_types(item)));
        self.templates.verdicts.insert(item, verdict);
        verdict
    }

    /// Whether a `$T` stands both for the indices of an array and for a value.
    fn has_index_as_value(&self, signature: &Signature) -> bool {
        let declared = signature.parameters.iter().map(|it| it.ty).chain([signature.result]);
        Generics::of(self.types, &self.ast.names, declared).used_both_ways().is_some()
    }

    fn needs_its_types(&mut self, item: ItemId) -> bool {
        let ast = self.ast;
        ast[item].extension.is_some()
            || ast.descendants(ast.item_children(item)).filter_map(Child::expr).any(|expr| {
                let call = self.tables.call(expr);
                let callee = call.and_then(|call| self.users_function(call.callable?));
                call.is_none() && self.is_extended(self.tables.type_of(expr))
                    || callee.is_some_and(|(callee, _)| self.is_template(callee))
            })
    }

    /// The context of the copy that a call needs, if it needs one.
    pub(super) fn context_of_call(&mut self, call: &Call, flows: &[Flow]) -> Option<Rc<Context>> {
        let (item, function) = self.users_function(call.callable?)?;
        let bindings = call.instance.bindings.iter();
        let bindings: Vec<_> =
            bindings.map(|&(variable, ty)| (variable, self.instantiated(ty))).collect();
        let is_beyond_minizinc = |&(variable, ty): &(VariableId, Ty)| {
            self.is_extended(ty)
                || matches!(variable, VariableId::Enumerable(_)) && ty.base() == Ty::BOOL
        };
        if !bindings.iter().any(is_beyond_minizinc) && !self.is_template(item) {
            return None;
        }
        let mut context = Context { bindings, ..Context::default() };
        for parameter in &self.signature(item)?.parameters {
            let variables = variables_in(self.types, parameter.ty).into_iter();
            context.kept.extend(variables.filter(|it| it.keeps_inst).map(|it| it.id));
        }
        for (position, parameter) in function.parameters.iter().enumerate() {
            let flow = match (
                call.instance.positions.iter().position(|&it| it == position),
                parameter.value,
            ) {
                (Some(given), _) => flows.get(given).cloned().unwrap_or_default(),
                (None, Some(default)) => self.flow_in(default, Rc::default()),
                (None, None) => Flow::new(),
            };
            if !flow.is_empty() {
                context
                    .flows
                    .extend(parts_of(self.ast, parameter.pattern).map(|part| (part, flow.clone())));
            }
            let written = self.signature(item)?.parameters[position].ty;
            if let Some(ty) = self.disguised_type(written, &context.bindings) {
                context.disguised.insert(parameter.pattern, ty);
            }
        }
        Some(Rc::new(context))
    }

    /// The real type of a parameter whose `$$E` stands for nodes or a union.
    fn disguised_type(&self, written: Ty, bindings: &[(VariableId, Ty)]) -> Option<Ty> {
        let types = self.types;
        let scalar = types.element(written).unwrap_or(written);
        let Kind::Variable(variable) = *types.kind(scalar) else { return None };
        let &(_, value) = bindings.iter().find(|it| it.0 == variable.id)?;
        (matches!(variable.id, VariableId::Enumerable(_)) && self.is_extended(value))
            .then_some(value.base())
    }

    /// The name of the copy of a function for `context`.
    pub(super) fn copy(
        &mut self,
        item: ItemId,
        function: &'a Function,
        context: Rc<Context>,
    ) -> String {
        let stem = self.ast.binding_text(function.name);
        self.helper(Helper::Copy(item, context.clone()), stem, |it, name| {
            let text = it.within(context, |it| {
                it.edited(it.ast[item].span, |it| it.function(item, function, Some(name)))
            });
            text.trim_end_matches(';').to_owned()
        })
    }

    /// The types as which the current copy of a function holds its parameters and its result.
    pub(super) fn held_signature(&mut self, item: ItemId, function: &Function) -> (Vec<Ty>, Ty) {
        let Some(signature) = self.signature(item) else { return (Vec::new(), Ty::ERROR) };
        let mut parameters = Vec::new();
        for (declaration, parameter) in function.parameters.iter().zip(&signature.parameters) {
            let flow = self.flow_into(declaration.pattern);
            parameters.push(self.filled(self.instantiated(parameter.ty), &flow));
        }
        let result = self.instantiated(signature.result);
        let body = function.body.filter(|_| self.types.contains_function(result));
        let flow = body.map(|body| self.flow_in(body, self.context.clone())).unwrap_or_default();
        (parameters, self.filled(result, &flow))
    }

    pub(super) fn function(&mut self, item: ItemId, function: &'a Function, name: Option<&str>) {
        let ast = self.ast;
        if let Some(name) = name {
            self.replace(ast[function.name].span, name.to_owned());
        }
        let (parameters, result) = self.held_signature(item, function);
        if let FunctionResult::Written(written) = function.result {
            self.visit_type(written, result);
        }
        let mut locals = Vec::new();
        for (declaration, ty) in function.parameters.iter().zip(parameters) {
            self.visit_type(declaration.ty, ty);
            self.visit_all(&ast[declaration.annotations]);
            declaration.value.into_iter().for_each(|default| self.visit_as(default, ty));
            if let Some(whole) = self.name_for_whole(declaration.pattern) {
                locals.extend(self.destructured(declaration.pattern, &whole, ty));
            }
        }
        self.visit_all(&ast[function.annotations]);
        match function.body {
            Some(body) if locals.is_empty() => self.visit_as(body, result),
            Some(body) => {
                let text = self.text_as(body, result);
                self.replace(ast.outer_span(body), with_locals(&locals, &text));
            }
            None => {}
        }
    }

    /// A name of its own for an overload that MiniZinc might confuse with another.
    pub(super) fn distinct_name(&mut self, item: ItemId) -> Option<String> {
        if let Some(name) = self.templates.names.get(&item) {
            return name.clone();
        }
        let name = self.signature(item).filter(|own| self.has_rival(item, own));
        let name = name.map(|own| self.fresh(&self.ast.names[own.name]));
        self.templates.names.insert(item, name.clone());
        name
    }

    fn has_rival(&self, item: ItemId, own: &Signature) -> bool {
        let symbols = &self.program.symbols;
        let text = &self.ast.names[own.name];
        // MiniZinc and its library find these by their names.
        let has_form = |suffix| self.ast.names.find(&format!("{text}{suffix}")).is_some();
        let is_form = text.ends_with("_reif") || text.ends_with("_imp");
        if text.starts_with("fzn_")
            || is_form
            || has_form("_reif")
            || has_form("_imp")
            || !own.has_body
        {
            return false;
        }
        let is_extended =
            |signature: &Signature| signature.parameters.iter().any(|it| self.is_extended(it.ty));
        let needed = |signature: &Signature| {
            signature.parameters.iter().filter(|it| !it.has_default).count()
        };
        symbols.overloads(own.name).iter().any(|&other| {
            let rival = symbols.callables[other].item;
            match self.signature(rival).filter(|_| self.program.origin(rival) == Origin::User) {
                _ if rival == item => false,
                None => is_extended(own),
                // The first of the user's overloads keeps the name.
                Some(other) => {
                    (rival < item || !other.has_body)
                        && needed(own) <= other.parameters.len()
                        && needed(other) <= own.parameters.len()
                }
            }
        })
    }
}
