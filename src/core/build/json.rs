//! JSON data, read as its declaration asks.

use super::Body;
use crate::core::{Domain, NodeId, Op};
use crate::program::{CallableKind, SymbolKind};
use crate::syntax::{Expr, ExprId, Field, json_member};
use crate::types::{Kind, Ty};

impl Body<'_, '_> {
    /// A list in JSON has no index sets, so it takes the declared ones.
    pub(super) fn json(&mut self, value: ExprId, domain: NodeId) -> NodeId {
        let core = self.core;
        let node = self.json_as(value, core.ty(domain)).unwrap_or(core.omitted());
        let (Op::Domain(Domain::Array), [indices @ .., _]) = core[domain].parts() else {
            return node;
        };
        let sets: Option<Vec<_>> =
            indices.iter().map(|&it| core[it].operands.first().copied()).collect();
        sets.filter(|sets| !sets.is_empty()).map_or(node, |sets| core.reshaped(sets, node))
    }

    /// `None` if the value is no `ty`.
    pub(super) fn json_as(&mut self, value: ExprId, ty: Ty) -> Option<NodeId> {
        let (core, types, ast) = (self.core, self.types, self.ast);
        let ty = types.parify(ty);
        let node = core.at(ast.span(value), || match (&ast[value], types.kind(ty)) {
            (&Expr::Literal(literal), _) => Some(core.literal(literal)),
            (Expr::Run(_), _) => self.run(value),
            (Expr::Absent, _) => Some(core.absent()),
            (_, Kind::Union(_)) => {
                // A member of an enum would fit a number too, so the numbers come last.
                let mut members = types.members_in_order(ty, &ast.names);
                members.sort_by_key(|&member| {
                    matches!(types.leaf(member).base(), Ty::INT | Ty::FLOAT)
                });
                members.into_iter().find_map(|member| self.json_as(value, member))
            }
            (&Expr::JsonString(text), Kind::String) => Some(core.string(&ast.names[text])),
            (Expr::JsonArray { .. }, Kind::Array { .. }) => self.json_array(value, ty),
            (Expr::JsonArray { elements, .. }, &Kind::Set(member)) => {
                Some(core.add(Op::Set, ty.base(), self.json_list(&ast[*elements], member)?))
            }
            (Expr::JsonArray { elements, .. }, Kind::Tuple(fields)) => {
                let mut parts = Vec::new();
                for &element in &ast[*elements] {
                    let field = |parts: &Vec<NodeId>| fields.get(parts.len()).copied();
                    match self.run(element) {
                        Some(run) => {
                            for literal in core.literals(run) {
                                parts.push(core.coerce(literal, field(&parts)?));
                            }
                        }
                        None => parts.push(self.json_as(element, field(&parts)?)?),
                    }
                }
                (parts.len() == fields.len()).then(|| core.add(Op::Tuple, ty.base(), parts))
            }
            (Expr::JsonObject(members), Kind::Record(fields)) => {
                members.iter().all(|it| types.record_field(ty, it.name).is_some()).then_some(())?;
                let field = |&(name, ty): &(_, Ty)| match members.iter().find(|it| it.name == name)
                {
                    Some(member) => self.json_as(member.value, ty),
                    None => ty.is_opt().then(|| core.absent()),
                };
                Some(core.add(
                    Op::Tuple,
                    ty.base(),
                    fields.iter().map(field).collect::<Option<Vec<_>>>()?,
                ))
            }
            (Expr::JsonObject(members), &Kind::Set(member)) => self.json_set(members, member),
            (_, &Kind::Set(member)) => {
                Some(core.add(Op::Set, ty.base(), [self.json_as(value, member)?]))
            }
            _ => self.json_named(value),
        })?;
        // The elements of an array have been read as theirs, and its indices are the declaration's.
        let is_array = types.is_array(ty) && types.is_array(core.ty(node));
        (is_array || types.is_subtype(core.ty(node), types.erase_index_enums(ty)))
            .then(|| core.coerce(node, ty))
    }

    fn json_list(&mut self, values: &[ExprId], element: Ty) -> Option<Vec<NodeId>> {
        let mut nodes = Vec::new();
        for &value in values {
            match self.run(value).filter(|_| !element.is_primitive()) {
                Some(run) => nodes.extend(
                    self.core.literals(run).into_iter().map(|it| self.core.coerce(it, element)),
                ),
                None => nodes.push(self.json_as(value, element)?),
            }
        }
        Some(nodes)
    }

    /// An array of several dimensions is a list of rows, or else one flat list.
    fn json_array(&mut self, value: ExprId, ty: Ty) -> Option<NodeId> {
        let (core, ast) = (self.core, self.ast);
        let [index, element] = self.types.parts(ty)[..] else { return None };
        let mut level = vec![value];
        let mut lengths = Vec::new();
        for _ in self.types.dimensions(&index) {
            let Some(&Expr::JsonArray { length, .. }) = level.first().map(|&row| &ast[row]) else {
                break;
            };
            lengths.push(length);
            let rows = level.iter().filter_map(|&row| match ast[row] {
                Expr::JsonArray { elements, .. } => Some(&ast[elements]),
                _ => None,
            });
            level = rows.flatten().copied().collect();
        }
        let list = core.list(element, self.json_list(&level, element)?);
        if lengths.len() == 1 {
            return Some(list);
        }
        lengths.resize(self.types.dimensions(&index).len(), u32::from(!level.is_empty()));
        let keys = lengths.iter().map(|_| core.list(Ty::INT, []));
        let operands: Vec<_> = [list].into_iter().chain(keys).collect();
        let ty = self.types.array(self.types.index(&vec![Ty::INT; lengths.len()]), element);
        Some(core.add(Op::Shaped(lengths.into()), ty, operands))
    }

    /// `{"set": […]}`, in which a pair is a range.
    fn json_set(&mut self, members: &[Field<ExprId>], member: Ty) -> Option<NodeId> {
        let (core, ast) = (self.core, self.ast);
        let Expr::JsonArray { elements, .. } = ast[json_member(ast, members, "set")?] else {
            return None;
        };
        let ty = self.types.set_of(member);
        let (mut singles, mut ranges) = (Vec::new(), Vec::new());
        for &part in &ast[elements] {
            match ast[part] {
                Expr::JsonArray { elements, length: 2 } => {
                    ranges.push(core.call("..", ty, &self.json_list(&ast[elements], member)?))
                }
                Expr::JsonArray { elements, .. } => {
                    singles.extend(self.json_list(&ast[elements], member)?)
                }
                _ => singles.extend(self.json_list(&[part], member)?),
            }
        }
        Some(
            ranges
                .into_iter()
                .fold(core.add(Op::Set, ty, singles), |a, b| core.call("union", ty, &[a, b])),
        )
    }

    /// `"A"`, `{"e": "A"}`, `{"e": "Enum", "i": 1}` or `{"c": "Constructor", "e": …}`. The
    /// constructor may be a type of the schema.
    fn json_named(&mut self, value: ExprId) -> Option<NodeId> {
        let (core, types, ast) = (self.core, self.types, self.ast);
        let symbols = &core.program.symbols;
        let members = match &ast[value] {
            &Expr::JsonString(name) => {
                let symbol = symbols.value(name)?;
                let ty = self.pattern_type(symbol.pattern);
                return Some(match symbol.kind {
                    SymbolKind::Enum => core.all_values(types.leaf(ty)),
                    _ => core.variable(self.symbol(symbol.pattern), ty),
                });
            }
            Expr::JsonObject(members) => members,
            _ => return None,
        };
        let argument = json_member(ast, members, "e")?;
        let Some(&Expr::JsonString(name)) = json_member(ast, members, "c").map(|it| &ast[it])
        else {
            let named = self.json_named(argument)?;
            let Some(position) = json_member(ast, members, "i") else { return Some(named) };
            return Some(core.call(
                "to_enum",
                core.element_of(named),
                &[named, self.json_as(position, Ty::INT)?],
            ));
        };
        if let Some(symbol) = symbols.value(name).filter(|it| it.kind == SymbolKind::Schema) {
            let ty = self.pattern_type(symbol.pattern);
            if !types.is_attribute(ty) {
                return Some(core.add(Op::Convert, ty, [self.json_as(argument, Ty::INT)?]));
            }
            return self.attribute(ty, |body, ty| body.json_as(argument, ty));
        }
        let id = *symbols
            .overloads(name)
            .iter()
            .find(|&&it| matches!(symbols.callables[it].kind, CallableKind::Constructor(_)))?;
        let signature = self.tables.signature(id)?.clone();
        Some(core.add(
            Op::Library(name, Some(id)),
            signature.result,
            [self.json_as(argument, signature.parameters[0].ty)?],
        ))
    }
}
