//! Checks what the tree promises: every name is bound, and every operand has the type it needs.

use rustc_hash::FxHashMap;

use super::{Core, Domain, NodeId, Op, SymbolId, SymbolKind};
use crate::types::{Kind, Ty};

/// The first fault in the tree of these `items`, which must hold every top-level declaration.
pub(crate) fn verify(core: &Core, items: &[NodeId]) -> Result<(), String> {
    let mut verifier = Verifier { core, globals: FxHashMap::default(), locals: Vec::new() };
    let mut pending = items.to_vec();
    while let Some(item) = pending.pop() {
        match core[item].op {
            Op::Items => pending.extend(&core[item].operands),
            Op::Declare(symbol) | Op::Function(symbol) => _ = verifier.globals.insert(symbol, item),
            _ => {}
        }
    }
    items.iter().try_for_each(|&item| verifier.node(item))
}

struct Verifier<'a> {
    core: &'a Core<'a>,
    globals: FxHashMap<SymbolId, NodeId>,
    /// The declarations and generators that are in scope.
    locals: Vec<NodeId>,
}

impl Verifier<'_> {
    fn node(&mut self, id: NodeId) -> Result<(), String> {
        let core = self.core;
        let node = &core[id];
        let outer = self.locals.len();
        // Parameters are in scope in the result and the body, which come before them.
        if let (Op::Function(_) | Op::Lambda, [_, _, rest @ ..]) = node.parts() {
            self.locals.extend(rest.iter().filter(|&&it| core[it].binder().is_some()));
        }
        for &operand in &node.operands {
            core.at(node.span, || self.node(operand))?;
            self.locals.extend(core[operand].binder().map(|_| operand));
        }
        self.locals.truncate(outer);
        self.rule(id).map_err(|fault| {
            let place = core.program.sources.locate(node.span);
            format!("{place}: {:?} of type {} {fault}", node.op, core.display(node.ty))
        })
    }

    fn rule(&self, id: NodeId) -> Result<(), String> {
        let (core, types) = (self.core, self.core.types);
        let ty = core.ty(id);
        let all = |operands: &[NodeId], ty| operands.iter().try_for_each(|&it| self.fits(it, ty));
        let each = |operands: &[NodeId], types: &[Ty]| match operands.len() == types.len() {
            true => operands.iter().zip(types).try_for_each(|(&it, &ty)| self.fits(it, ty)),
            false => Err(format!("has {} operands", operands.len())),
        };
        match core[id].parts() {
            _ if ty.is_error() => Err("is wrong".to_owned()),
            (&Op::Variable(symbol), _) if core[symbol].kind != SymbolKind::External => {
                self.fits(self.declaration(symbol)?, ty)
            }
            (&Op::Call(symbol), arguments) => {
                let function = self.declaration(symbol)?;
                let parameters = core[function].parameters().iter().map(|&it| core.ty(it));
                each(arguments, &Vec::from_iter(parameters))?;
                self.fits(function, ty)
            }
            (&Op::Assign(symbol), &[value]) => {
                self.defines(value, core.ty(self.declaration(symbol)?))
            }
            (Op::Declare(_), &[domain, value, ..]) => {
                self.fits(domain, ty).and(self.defines(value, ty))
            }
            (Op::Function(_), &[_, body, ..]) => self.defines(body, ty),
            (Op::Array | Op::Set, elements) => all(elements, core.element_of(id)),
            (Op::Comprehension, &[.., element]) => self.fits(element, core.element_of(id)),
            (Op::Tuple | Op::Domain(Domain::Fields), fields) => each(fields, &types.parts(ty)),
            (&Op::Field(position), &[whole]) => match types.parts(core.ty(whole)).get(position) {
                Some(&part) if !core.differ(part, ty) => Ok(()),
                _ => Err(format!("reads a {}", core.display(core.ty(whole)))),
            },
            (Op::Index, [array, ..])
                if core.differ(types.scalar(core.element_of(*array)), types.scalar(ty))
                    && core.differ(core.ty(*array), ty) =>
            {
                Err(format!("reads a {}", core.display(core.ty(*array))))
            }
            (Op::If, operands) => operands.chunks(2).try_for_each(|arm| match *arm {
                [condition, value] => self.fits(condition, Ty::BOOL).and(self.fits(value, ty)),
                _ => all(arm, ty),
            }),
            (Op::Let, &[.., value]) | (Op::Annotated | Op::Fix | Op::Binding(_), &[value, ..]) => {
                self.fits(value, ty)
            }
            (Op::Filter | Op::Constraint, &[condition, ..]) => self.fits(condition, Ty::BOOL),
            (Op::Apply, [function, arguments @ ..]) => match types.kind(core.ty(*function)) {
                Kind::Function { parameters, .. } => each(arguments, parameters),
                _ => Err("applies no function".to_owned()),
            },
            _ => Ok(()),
        }
    }

    fn declaration(&self, symbol: SymbolId) -> Result<NodeId, String> {
        let local = self.locals.iter().rfind(|&&it| self.core[it].binder() == Some(symbol));
        let declaration = local.or(self.globals.get(&symbol)).copied();
        declaration
            .ok_or_else(|| format!("has `{}` unbound", self.core.text(self.core[symbol].name)))
    }

    fn fits(&self, operand: NodeId, ty: Ty) -> Result<(), String> {
        let found = self.core.ty(operand);
        match self.core.differ(found, ty) {
            true => {
                Err(format!("has a {} for a {}", self.core.display(found), self.core.display(ty)))
            }
            false => Ok(()),
        }
    }

    fn defines(&self, value: NodeId, ty: Ty) -> Result<(), String> {
        if self.core.ty(value).is_var() && !self.core.types.has_decisions(ty) {
            return Err("is defined by a decision".to_owned());
        }
        self.fits(value, ty)
    }
}
