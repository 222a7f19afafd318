//! Defunctionalisation: a function value becomes a record of what it captures, which `flatten`
//! later makes a tuple.
//!
//! ```text
//! map(lambda (int: x) => x + k, xs)                 % k is a local
//! ```
//! becomes
//! ```text
//! map_2((closure: true, closure_k: k), xs)
//! function int: apply_lambda(int: k, int: x) = x + k;
//! ```
//! A function type becomes the union of the closures that can reach it. So that this is finite
//! where closures capture closures, a function is copied for the types that each call gives it.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashMap;

use super::model::{Context, Item};
use crate::core::{Core, Domain, NodeId, Op, SymbolId, SymbolKind};
use crate::diagnostics::Obstacle;
use crate::types::{Kind, Ty};

/// The most copies of functions. Recursion may ask for ever more.
const COPIES: usize = 2_000;

pub(super) fn run(context: &Context, items: &mut [Item]) {
    let core = context.core;
    let has_function =
        |item: &Item| core.descendants(item.root).any(|it| core.types.contains_function(it.ty));
    if !items.iter().any(has_function) {
        return;
    }
    let mut pass = Closures {
        context,
        core,
        definitions: FxHashMap::default(),
        globals: FxHashMap::default(),
        locals: FxHashMap::default(),
        closures: IndexMap::new(),
        copies: IndexMap::new(),
    };
    for item in context.top_level(items) {
        if let Op::Function(symbol) | Op::Assign(symbol) = core[item].op {
            pass.definitions.insert(symbol, item);
        } else if let (&Op::Declare(symbol), &[_, value, ..]) = core[item].parts()
            && !core[value].is_omitted()
        {
            pass.definitions.insert(symbol, item);
        }
    }
    for item in items {
        item.root = pass.item(item.root);
    }
    pass.copies
        .values()
        .filter_map(|copy| copy.function)
        .for_each(|function| context.add(function));
}

/// A lambda, with the types that its captured variables have.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Closure {
    lambda: NodeId,
    captures: Vec<(SymbolId, Ty)>,
}

/// A function or a closure, for some types of arguments.
struct Copy {
    symbol: SymbolId,
    result: Ty,
    /// `None` while its body is being rewritten.
    function: Option<NodeId>,
    is_recursive: bool,
}

struct Closures<'a> {
    context: &'a Context<'a>,
    core: &'a Core<'a>,
    /// The item that gives each function its body, and each variable its value.
    definitions: FxHashMap<SymbolId, NodeId>,
    /// The values of top-level variables that hold functions, once they are rewritten.
    globals: FxHashMap<SymbolId, NodeId>,
    locals: FxHashMap<SymbolId, Ty>,
    /// By the type of their records.
    closures: IndexMap<Ty, Closure>,
    /// By the function or the lambda, and the types of all that it is given.
    copies: IndexMap<(NodeId, Vec<Ty>), Copy>,
}

impl Closures<'_> {
    fn has_function(&self, node: NodeId) -> bool {
        self.core.types.contains_function(self.core.ty(node))
    }

    fn is_higher_order(&self, function: NodeId) -> bool {
        self.has_function(function)
            || self.core[function].parameters().iter().any(|&it| self.has_function(it))
    }

    fn item(&mut self, id: NodeId) -> NodeId {
        let core = self.core;
        let mut operands = core[id].operands.to_vec();
        match core[id].op {
            Op::Items => core.map(id, |item| self.item(item)),
            Op::Alias if self.has_function(id) => core.items(Vec::new()),
            Op::Function(_) if self.is_higher_order(id) => core.items(Vec::new()),
            Op::Declare(symbol) | Op::Assign(symbol) if self.has_function(id) => {
                let value = self.global(symbol, id);
                let ty = self.filled(core.ty(id), &self.closures_in(core.ty(value)));
                match &mut operands[..] {
                    [assigned] => *assigned = core.coerce(value, ty),
                    [domain, own, ..] => {
                        *domain = self.domain(*domain, ty);
                        *own = if core[*own].is_omitted() { *own } else { core.coerce(value, ty) };
                    }
                    [] => {}
                }
                core.rebuild(id, ty, operands)
            }
            _ => self.visit(id),
        }
    }

    /// The value of a top-level variable, which `mention` needs.
    fn global(&mut self, symbol: SymbolId, mention: NodeId) -> NodeId {
        let core = self.core;
        if let Some(&value) = self.globals.get(&symbol) {
            return value;
        }
        // A definition that needs itself has no value.
        let Some(definition) = self.definitions.remove(&symbol) else {
            self.context.refuse(mention, Obstacle::FunctionWithoutValue);
            return core.omitted();
        };
        let value = core[definition].operands[usize::from(core[definition].binder().is_some())];
        let value = core.at(core[value].span, || self.visit(value));
        *self.globals.entry(symbol).or_insert(value)
    }

    fn closures_in(&self, ty: Ty) -> IndexSet<Ty> {
        match self.closures.contains_key(&ty.base()) {
            true => IndexSet::from([ty.base()]),
            false => self
                .core
                .types
                .parts(ty)
                .into_iter()
                .flat_map(|part| self.closures_in(part))
                .collect(),
        }
    }

    /// `ty`, with each function type replaced by those of the `closures` that have it.
    fn filled(&self, ty: Ty, closures: &IndexSet<Ty>) -> Ty {
        let (core, types) = (self.core, self.core.types);
        match types.kind(ty) {
            Kind::Function { .. } => {
                let fits = |closure: &Ty| core.ty(self.closures[closure].lambda) == ty.base();
                types.union(closures.iter().copied().filter(fits)).with_opt(ty.is_opt())
            }
            _ if types.contains_function(ty) => {
                types.map_parts(ty, |part| self.filled(part, closures))
            }
            _ => ty,
        }
    }

    /// `domain` for `ty`, in which closures stand for functions.
    fn domain(&mut self, domain: NodeId, ty: Ty) -> NodeId {
        let core = self.core;
        if !self.has_function(domain) {
            return self.visit(domain);
        }
        let mut operands = core[domain].operands.to_vec();
        let parts = match core[domain].op {
            Op::Domain(Domain::Fields) => core.types.parts(ty).to_vec(),
            _ => vec![core.types.scalar(ty); operands.len()],
        };
        operands
            .iter_mut()
            .zip(parts)
            .for_each(|(operand, ty)| *operand = self.domain(*operand, ty));
        core.rebuild(domain, ty, operands)
    }

    fn visit(&mut self, id: NodeId) -> NodeId {
        let (core, node) = (self.core, &self.core[id]);
        match node.parts() {
            _ if self.context.is_refused() => id,
            (Op::Lambda, _) => self.closure(id),
            (Op::Apply, _) => self.apply(id),
            (&Op::Variable(symbol), _) if self.has_function(id) => {
                let ty = self
                    .locals
                    .get(&symbol)
                    .copied()
                    .filter(|_| core[symbol].kind == SymbolKind::Local);
                let ty = ty.unwrap_or_else(|| {
                    let value = self.global(symbol, id);
                    self.filled(node.ty, &self.closures_in(core.ty(value)))
                });
                core.variable(symbol, ty)
            }
            (&Op::Call(symbol), _)
                if self.definitions.get(&symbol).is_some_and(|&it| self.is_higher_order(it)) =>
            {
                let arguments = core.map_operands(id, |it| self.visit(it));
                self.call(self.definitions[&symbol], &[], arguments)
            }
            (Op::Convert, &[value]) if self.has_function(value) && self.has_function(id) => {
                match self.adapted(value, node.ty) {
                    Some(adapted) => self.visit(adapted),
                    None => self.merge(id),
                }
            }
            (&Op::Is { tested, exact }, &[value]) if core.types.contains_function(tested) => {
                let value = self.visit(value);
                let passes = |&closure: &Ty| {
                    core.types.is_subtype(core.ty(self.closures[&closure].lambda), tested)
                };
                let closures = self.closures_in(core.ty(value));
                let passing =
                    closures.iter().copied().filter(passes).chain([self.filled(tested, &closures)]);
                core.add(Op::Is { tested: core.types.union(passing), exact }, node.ty, [value])
            }
            _ => self.merge(id),
        }
    }

    /// The general rule: a node may hold any closure that one of its operands does.
    fn merge(&mut self, id: NodeId) -> NodeId {
        let (core, node) = (self.core, &self.core[id]);
        let is_domain = |it: NodeId| {
            matches!(core[it].op, Op::Domain(_)) && core.types.contains_function(core.ty(it))
        };
        let new = core.map(id, |it| if is_domain(it) { it } else { self.visit(it) });
        if !self.has_function(id) && !node.operands.iter().any(|&it| self.has_function(it)) {
            return new;
        }
        // What a declaration holds reaches the whole only through its variable.
        let values = core[new].operands.iter().filter(|&&it| core[it].binder().is_none());
        let closures = values.flat_map(|&it| self.closures_in(core.ty(it))).collect();
        let ty = self.filled(node.ty, &closures);
        let mut operands = core[new].operands.to_vec();
        for (operand, &old) in operands.iter_mut().zip(&node.operands) {
            if is_domain(old) {
                *operand = self.domain(old, ty);
            } else if core[old].binder().is_none() {
                *operand = core.coerce(*operand, self.filled(core.ty(old), &closures));
            }
        }
        self.locals.extend(node.binder().map(|symbol| (symbol, ty)));
        core.rebuild(id, ty, operands)
    }

    /// One step of a conversion between function types, or between what holds them.
    fn adapted(&self, value: NodeId, to: Ty) -> Option<NodeId> {
        let (core, types) = (self.core, self.core.types);
        let from = core.ty(value);
        let counterpart = |member: Ty| {
            types.members(&to).iter().copied().find(|&it| types.is_subtype(member.base(), it))
        };
        let changes = |&member: &Ty| {
            types.contains_function(member)
                && counterpart(member).is_some_and(|it| core.differ(member, it))
        };
        types.members(&from).iter().any(changes).then_some(())?;
        Some(core.if_present(value, core.absent(), |value| {
            match (types.kind(from), types.kind(to)) {
                (Kind::Union(members), _) => core.bind(value, |value| {
                    let arm = |&it: &Ty| {
                        (core.is(value, it, false), core.coerce(core.narrow(value, it), to))
                    };
                    core.choice(
                        to,
                        members.iter().filter(|&&it| counterpart(it).is_some()).map(arm).collect(),
                    )
                }),
                (_, Kind::Union(_)) => {
                    core.coerce(core.coerce(value, counterpart(from).unwrap_or(from)), to)
                }
                (Kind::Function { .. }, _) => core.wrapper(
                    value,
                    to.base(),
                    &Vec::from_iter(types.parts(to).into_iter().map(|it| core.unbounded(it))),
                ),
                _ => core.convert_parts(value, to, |part, ty| core.coerce(part, ty)),
            }
        }))
    }

    fn closure(&mut self, lambda: NodeId) -> NodeId {
        let core = self.core;
        let bound: IndexSet<_> = core.descendants(lambda).filter_map(|it| it.binder()).collect();
        let free = core.descendants(lambda).filter_map(|it| match it.op {
            Op::Variable(symbol)
                if core[symbol].kind == SymbolKind::Local && !bound.contains(&symbol) =>
            {
                let current =
                    self.locals.get(&symbol).filter(|_| core.types.contains_function(it.ty));
                Some((symbol, current.copied().unwrap_or(it.ty)))
            }
            _ => None,
        });
        let closure =
            Closure { lambda, captures: IndexMap::<_, _>::from_iter(free).into_iter().collect() };
        let known = self.closures.iter().find(|(_, known)| **known == closure).map(|(&ty, _)| ty);
        let ty = known.unwrap_or_else(|| {
            // Fresh names sort as they are made, so the fields are in the order of the captures.
            let mark = core.fresh_name("closure");
            self.context.closure_marks.borrow_mut().insert(mark);
            let name = |symbol: SymbolId| {
                core.fresh_name(&format!("{} {}", core.text(mark), core.text(core[symbol].name)))
            };
            let fields = closure.captures.iter().map(|&(symbol, ty)| (name(symbol), ty));
            core.types.record([(mark, Ty::BOOL)].into_iter().chain(fields))
        });
        if ty.is_error() || self.copies.len() > COPIES {
            return self.context.refuse(lambda, Obstacle::UnboundedClosure);
        }
        let captured = closure.captures.iter().map(|&(symbol, ty)| core.variable(symbol, ty));
        let record = core.add(Op::Tuple, ty, [core.bool(true)].into_iter().chain(captured));
        self.closures.insert(ty, closure);
        record
    }

    fn apply(&mut self, id: NodeId) -> NodeId {
        let core = self.core;
        let operands = core.map_operands(id, |it| self.visit(it));
        let closures = self.closures_in(core.ty(operands[0]));
        // Each operand is evaluated once, whichever closure it turns out to be.
        let mut declarations = Vec::new();
        let named = |(position, &operand): (usize, &NodeId)| match position {
            0 => core.named("callee", operand, &mut declarations),
            _ if closures.len() > 1 => core.named("argument", operand, &mut declarations),
            _ => operand,
        };
        let operands: Vec<_> = operands.iter().enumerate().map(named).collect();
        let mut arms = Vec::new();
        for ty in closures {
            let (closure, record) = (self.closures[&ty].clone(), core.narrow(operands[0], ty));
            let captured =
                (1..=closure.captures.len()).map(|position| core.field(record, position));
            let call = self.call(
                closure.lambda,
                &closure.captures,
                captured.chain(operands[1..].to_vec()).collect(),
            );
            arms.push((core.is(operands[0], core.types.parify(ty), false), call));
        }
        let ty = self.filled(
            core.ty(id),
            &arms.iter().flat_map(|arm| self.closures_in(core.ty(arm.1))).collect(),
        );
        arms.iter_mut().for_each(|arm| arm.1 = core.coerce(arm.1, ty));
        core.let_in(&declarations, core.choice(ty, arms))
    }

    /// A call of the copy of a function or a lambda that suits the `arguments`.
    fn call(
        &mut self,
        code: NodeId,
        captures: &[(SymbolId, Ty)],
        mut arguments: Vec<NodeId>,
    ) -> NodeId {
        let core = self.core;
        let first = if core[code].op == Op::Lambda { 2 } else { 4 };
        let mut types: Vec<_> = captures.iter().map(|it| it.1).collect();
        for (&parameter, argument) in
            core[code].operands[first..].iter().zip(&mut arguments[captures.len()..])
        {
            types.push(self.filled(core.ty(parameter), &self.closures_in(core.ty(*argument))));
            *argument = core.coerce(*argument, types[types.len() - 1]);
        }
        if self.context.is_refused() {
            return core.omitted();
        }
        if core[core[code].operands[1]].is_omitted() {
            return self.context.refuse(code, Obstacle::FunctionWithoutValue);
        }
        let key = (code, types);
        if !self.copies.contains_key(&key) {
            core.at(core[code].span, || self.copy(&key, captures, first));
        }
        let copy = &mut self.copies[&key];
        copy.is_recursive |= copy.function.is_none();
        // MiniZinc overlooks an undefined decision that is passed to a function which gives none.
        let mut declarations = Vec::new();
        if !core.types.has_decisions(copy.result) && copy.result != Ty::BOOL {
            for argument in arguments.iter_mut().filter(|it| core.has_decisions(**it)) {
                *argument = core.named("argument", *argument, &mut declarations);
            }
        }
        core.let_in(&declarations, core.add(Op::Call(copy.symbol), copy.result, arguments))
    }

    /// `first` is the position of the first parameter among the operands.
    fn copy(&mut self, key: &(NodeId, Vec<Ty>), captures: &[(SymbolId, Ty)], first: usize) {
        let (core, (code, types)) = (self.core, key);
        let (old, declared) = (&core[*code].operands, core.ty(core[*code].operands[0]));
        let stem = if let Op::Function(own) = core[*code].op {
            core.text(core[own].name)
        } else {
            "apply_lambda".to_owned()
        };
        let (symbol, position) = (core.global(&stem), self.copies.len());
        let outer = std::mem::take(&mut self.locals);
        let mut result = self.filled(declared, &IndexSet::new());
        // A recursive call must assume a result, which may turn out to hold more closures.
        let (parameters, body) = loop {
            self.copies.truncate(position);
            self.copies
                .insert(key.clone(), Copy { symbol, result, function: None, is_recursive: false });
            let captured = captures.iter().map(|&(symbol, ty)| (symbol, core.unbounded(ty)));
            let own = old[first..]
                .iter()
                .filter_map(|&it| Some((core[it].binder()?, core[it].operands[0])));
            let mut parameters = Vec::new();
            for ((symbol, domain), &ty) in captured.chain(own).zip(types) {
                self.locals.insert(symbol, ty);
                parameters.push(core.declaration(symbol, self.domain(domain, ty), core.omitted()));
            }
            let body = self.visit(old[1]);
            let closures = [result, core.ty(body)].into_iter().flat_map(|ty| self.closures_in(ty));
            let assumed =
                std::mem::replace(&mut result, self.filled(declared, &closures.collect()));
            if result == assumed || !self.copies[position].is_recursive || self.context.is_refused()
            {
                break (parameters, body);
            }
        };
        let function = core.function(
            symbol,
            self.domain(old[0], result),
            &parameters,
            core.coerce(body, result),
        );
        let mut operands = core[function].operands.to_vec();
        operands[2..first].iter_mut().zip(&old[2..]).for_each(|(new, &old)| *new = self.visit(old));
        self.locals = outer;
        let function = Some(core.rebuild(function, result, operands));
        self.copies[position] = Copy { symbol, result, function, is_recursive: false };
    }
}
