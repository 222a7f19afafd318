//! Which closures each expression may hold.
//!
//! A function type becomes the union of those closures. A closure is a lambda or a function's
//! name, with the closures in what it captures, so its type is finite unless they nest for ever.

use std::collections::BTreeSet;
use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::forms::Form;
use super::{Context, Lowerer};
use crate::diagnostics::Obstacle;
use crate::program::Program;
use crate::settings::with_stack;
use crate::syntax::{Child, Expr, ExprId, ItemKind, LetItem, PatternId};
use crate::types::{Kind, NominalKind, Ty, VariableId};

const DEEPEST_CLOSURE: u32 = 64;
const MOST_CLOSURES: usize = 20_000;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct ClosureId(pub(super) u32);

/// Stands for a function type that no closure reaches.
const NO_CLOSURE: ClosureId = ClosureId(u32::MAX);

pub(super) type Flow = BTreeSet<ClosureId>;

/// An expression, and the context in which it is evaluated.
type Occurrence = (ExprId, Rc<Context>);

#[derive(Default)]
pub(super) struct Flows {
    /// The expression that each pattern, other than a parameter's, takes its value from.
    sources: FxHashMap<PatternId, ExprId>,
    /// Each closure, with how deep closures nest in it.
    closures: IndexMap<Occurrence, u32, FxBuildHasher>,
    /// What is known of bodies and definitions. It grows until it no longer changes.
    results: FxHashMap<Occurrence, Flow>,
    settled: FxHashSet<Occurrence>,
    in_this_round: FxHashSet<Occurrence>,
    has_grown: bool,
    has_given_up: bool,
}

impl Flows {
    pub(super) fn new(program: &Program) -> Flows {
        let ast = &program.ast;
        let mut bound = Vec::new();
        for (id, item) in program.users_items() {
            if let ItemKind::Declaration(declaration) = &item.kind {
                let assigned = program.assigned_value(id);
                bound.extend(declaration.value.or(assigned).map(|it| (declaration.pattern, it)));
            }
        }
        for (_, expr) in ast.exprs.iter() {
            match expr {
                Expr::Let(block) => {
                    let locals = block.items.iter().filter_map(LetItem::as_declaration);
                    bound.extend(locals.filter_map(|it| Some((it.pattern, it.value?))));
                }
                Expr::Case(case) => {
                    bound.extend(case.arms.iter().map(|arm| (arm.pattern, case.scrutinee)))
                }
                Expr::Comprehension(list) => {
                    for generator in &list.generators {
                        bound.extend(generator.patterns.iter().map(|&it| (it, generator.source)));
                    }
                }
                _ => {}
            }
        }
        let parts =
            |(whole, source)| super::patterns::parts_of(ast, whole).map(move |it| (it, source));
        Flows { sources: bound.into_iter().flat_map(parts).collect(), ..Flows::default() }
    }

    pub(super) fn source(&self, pattern: PatternId) -> Option<ExprId> {
        self.sources.get(&pattern).copied()
    }

    pub(super) fn closure(&self, closure: ClosureId) -> Option<Occurrence> {
        self.closures.get_index(closure.0 as usize).map(|(occurrence, _)| occurrence.clone())
    }
}

impl Lowerer<'_> {
    /// `ty`, with each function type replaced by those closures of `flow` that fit it.
    pub(super) fn filled(&mut self, ty: Ty, flow: &Flow) -> Ty {
        let types = self.types;
        match *types.kind(ty) {
            Kind::Function { .. } => {
                let wanted = self.without_enums(ty.base());
                let mut fitting: Vec<_> = flow.iter().copied().collect();
                fitting.retain(|&closure| {
                    let own = self.function_type(closure);
                    types.is_subtype(own, ty.base())
                        || types.is_subtype(self.without_enums(own), wanted)
                });
                if fitting.is_empty() {
                    fitting.push(NO_CLOSURE);
                }
                let marker =
                    |closure: ClosureId| types.variable(VariableId::Hole(closure.0), false);
                types.union(fitting.into_iter().map(marker)).with_bits_of(ty)
            }
            // An abstract attribute without a value type is one of its subtypes.
            Kind::Nominal(id)
                if matches!(types.hierarchy().kind(id), NominalKind::Declared(_))
                    && self.form(ty) != Form::Numbered
                    && self.tables.schema.content(id).is_none() =>
            {
                let children = types.hierarchy().children(id).iter();
                let children: Vec<_> =
                    children.map(|&it| self.filled(types.named(it), flow)).collect();
                types.union(children).with_bits_of(ty)
            }
            _ if self.is_extended(ty) => types.map_parts(ty, |part| self.filled(part, flow)),
            _ => ty,
        }
    }

    /// The view of a generic body, in which whatever stands for `$$E` is `int`.
    fn without_enums(&self, ty: Ty) -> Ty {
        match self.types.kind(ty) {
            _ if self.context.bindings.is_empty() => ty,
            _ if self.types.is_enumerable(ty) => Ty::INT.with_bits_of(ty),
            _ => self.types.map_parts(ty, |part| self.without_enums(part)),
        }
    }

    pub(super) fn function_type(&mut self, closure: ClosureId) -> Ty {
        let Some((source, context)) = self.flows.closure(closure) else { return Ty::BOTTOM };
        self.within(context, |it| it.type_of(source))
    }

    pub(super) fn flow(&mut self, expr: ExprId) -> Flow {
        if self.flows.has_given_up || !self.types.contains_function(self.type_of(expr)) {
            return Flow::new();
        }
        let ast = self.ast;
        let reference = self.tables.references.get(expr).copied();
        with_stack(|| match (&ast[expr], reference) {
            (Expr::Lambda(_), _) => self.closure_at(expr).into_iter().collect(),
            (Expr::Identifier(_), Some(it)) if it.call.is_some() => {
                self.closure_at(expr).into_iter().collect()
            }
            (Expr::Identifier(_), Some(it)) => self.flow_into(it.declaration),
            (&Expr::Call { callee, arguments }, _) => {
                self.flow_of_call(expr, callee, &ast[arguments])
            }
            (&Expr::Binary { left, right, .. }, _) => self.flow_of_call(expr, expr, &[left, right]),
            (&Expr::Unary { operand, .. }, _) => self.flow_of_call(expr, expr, &[operand]),
            (&Expr::Field { value, .. }, _)
                if !self.types.contains_function(self.type_of(value)) =>
            {
                self.flow_of_spawns()
            }
            (Expr::Let(block), _) => self.flow(block.body),
            _ => {
                let parts = ast.children(Child::Expr(expr)).into_iter().filter_map(Child::expr);
                parts.flat_map(|part| self.flow(part)).collect()
            }
        })
    }

    pub(super) fn flow_into(&mut self, pattern: PatternId) -> Flow {
        match (self.context.flows.get(&pattern), self.flows.source(pattern)) {
            (Some(flow), _) => flow.clone(),
            (None, Some(source)) if !self.types.contains_function(self.type_of(source)) => {
                self.flow_of_spawns()
            }
            (None, Some(source)) if self.is_top_level(pattern) => {
                self.flow_in(source, Rc::default())
            }
            (None, Some(source)) => self.flow_in(source, self.context.clone()),
            (None, None) => Flow::new(),
        }
    }

    pub(super) fn is_top_level(&self, pattern: PatternId) -> bool {
        let symbol = self.ast.binding(pattern).and_then(|name| self.program.symbols.value(name));
        symbol.is_some_and(|symbol| symbol.pattern == pattern)
    }

    fn flow_of_call(&mut self, expr: ExprId, head: ExprId, arguments: &[ExprId]) -> Flow {
        let flows: Vec<_> = arguments.iter().map(|&it| self.flow(it)).collect();
        if head == expr || !self.calls_a_value(head) {
            return self.flow_of_result(head, &flows);
        }
        let callee = self.held_type(head);
        let mut flow = Flow::new();
        for &member in self.types.members(&callee) {
            if let Form::Closure(closure) = self.form(member) {
                flow.extend(self.flow_of_application(closure, &flows));
            }
        }
        flow
    }

    /// The flow of a body or a definition, which may depend on itself.
    pub(super) fn flow_in(&mut self, body: ExprId, context: Rc<Context>) -> Flow {
        let key = (body, context.clone());
        let is_outermost = self.flows.in_this_round.is_empty();
        while !self.flows.settled.contains(&key) && self.flows.in_this_round.insert(key.clone()) {
            let found = self.within(context.clone(), |it| it.flow(body));
            let flows = &mut self.flows;
            let known = flows.results.entry(key.clone()).or_default();
            flows.has_grown |= !found.is_subset(known);
            known.extend(found);
            if is_outermost {
                let round = std::mem::take(&mut flows.in_this_round);
                if !std::mem::take(&mut flows.has_grown) {
                    flows.settled.extend(round);
                }
            }
        }
        self.flows.results.get(&key).cloned().unwrap_or_default()
    }

    /// The closure that a lambda, or the name of a function, makes here.
    pub(super) fn closure_at(&mut self, source: ExprId) -> Option<ClosureId> {
        let mut context = Context { flows: Default::default(), ..(*self.context).clone() };
        for (name, ty) in self.captures(source) {
            if self.types.contains_function(ty) {
                context.flows.insert(name, self.flow_into(name));
            }
        }
        let closures = &mut self.flows.closures;
        let depth = 1 + context
            .flows
            .values()
            .flatten()
            .map(|it| closures[it.0 as usize])
            .max()
            .unwrap_or(0);
        if depth > DEEPEST_CLOSURE || closures.len() > MOST_CLOSURES {
            self.flows.has_given_up = true;
            self.refuse(self.ast.span(source), Obstacle::UnboundedClosure);
            return None;
        }
        Some(ClosureId(closures.insert_full((source, Rc::new(context)), depth).0 as u32))
    }
}
