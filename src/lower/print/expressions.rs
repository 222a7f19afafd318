//! Expressions.

use super::Printer;
use super::operators::Level;
use crate::core::{NodeId, Op, SymbolId, UNNAMED};
use crate::syntax::{Literal, Name};
use crate::types::{Kind, Ty};

impl Printer<'_> {
    /// `node` without the conversions that MiniZinc makes by itself.
    fn bare(&self, mut node: NodeId) -> NodeId {
        while let (Op::Convert, &[value]) = self.core[node].parts() {
            node = value;
        }
        node
    }

    fn callee(&self, node: NodeId) -> Option<Name> {
        match self.core[self.bare(node)].op {
            Op::Library(name, _) => Some(name),
            Op::Call(symbol) => Some(self.core[symbol].name),
            _ => None,
        }
    }

    fn level(&self, node: NodeId) -> Level {
        let operator = self.callee(node).filter(|name| name.is_operator());
        match (self.core[self.bare(node)].parts(), operator) {
            ((Op::Let, _), _) => Level::Open,
            ((_, [_, _]), Some(operator)) => Level::of_infix(operator).unwrap_or(Level::Atom),
            ((_, [_]), Some(operator)) if self.core.text(operator).contains("..") => Level::Range,
            ((_, [_]), Some(_)) | ((Op::Annotated, _), _) => Level::Prefix,
            ((&Op::Literal(literal), _), _) if spelling(literal).starts_with('-') => Level::Prefix,
            _ => Level::Atom,
        }
    }

    pub(super) fn bracketed_if(&mut self, needs_brackets: bool, node: NodeId) {
        self.write(if needs_brackets { "(" } else { "" });
        self.expr(node);
        self.write(if needs_brackets { ")" } else { "" });
    }

    /// `node`, in brackets unless it binds at least as tightly as `least`.
    pub(super) fn expr_at(&mut self, least: Level, node: NodeId) {
        let is_joined = least == Level::SetOperation && self.level(node) == Level::Concatenation;
        self.bracketed_if(self.level(node) < least || is_joined, node);
    }

    fn enclosed(&mut self, opening: &str, nodes: &[NodeId], closing: &str) {
        self.write(opening);
        self.separated(nodes, ", ", Self::expr);
        self.write(closing);
    }

    pub(super) fn annotations(&mut self, annotations: &[NodeId]) {
        for &annotation in annotations {
            self.write(" :: ");
            self.expr_at(Level::Atom, annotation);
        }
    }

    pub(super) fn expr(&mut self, id: NodeId) {
        let (core, id) = (self.core, self.bare(id));
        let node = &core[id];
        core.at(node.span, || match node.parts() {
            (&Op::Literal(literal), _) => self.write(&spelling(literal)),
            (Op::Text(text), _) => self.write(&format!("\"{}\"", escaped(text))),
            (Op::Run(_), _) => self.separated(&core.literals(id), ", ", Self::expr),
            (Op::Absent, _) => self.write("<>"),
            (Op::Anonymous, _) => self.write("_"),
            (&Op::WholeRange(operator), _) => self.write(&core.text(operator)),
            (&Op::Variable(symbol), _) => self.symbol(symbol),
            (Op::AllValues, _) => self.ty(core.element_of(id), false),
            (Op::Interpolation, parts) => self.interpolation(parts),
            (Op::Array, elements) => self.enclosed("[", elements, "]"),
            (Op::Set, members) => self.enclosed("{", members, "}"),
            (Op::Tuple, fields) => {
                self.write("(");
                self.fields(node.ty, |it, position, name| {
                    if let Some(name) = name {
                        it.name(name);
                        it.write(": ");
                    }
                    it.expr(fields[position]);
                });
                self.write(
                    if matches!(core.types.kind(node.ty), Kind::Tuple(it) if it.len() == 1) {
                        ",)"
                    } else {
                        ")"
                    },
                );
            }
            (Op::Shaped(shape), [elements, keys @ ..]) => self.shaped(shape, *elements, keys),
            (Op::Comprehension, &[.., key, element]) => {
                let (opening, closing) =
                    if core.types.is_array(node.ty) { ("[", "]") } else { ("{", "}") };
                let (clauses, element) = self.comprehension(id, |it| {
                    if !core[key].is_omitted() {
                        it.expr_at(Level::Atom, key);
                        it.write(": ");
                    }
                    it.expr(element);
                });
                self.write(&format!("{opening}{element} | {clauses}{closing}"));
            }
            // Fixing one element spares MiniZinc a copy of the whole array.
            (Op::Index, [array, indices @ ..]) if core[*array].op == Op::Fix => {
                self.write("fix(");
                self.expr_at(Level::Atom, core[*array].operands[0]);
                self.enclosed("[", indices, "])");
            }
            (Op::Index, [array, indices @ ..]) => {
                self.expr_at(Level::Atom, *array);
                self.enclosed("[", indices, "]");
            }
            (&Op::Field(position), &[whole]) => {
                self.expr_at(Level::Atom, whole);
                self.write(".");
                match core.types.kind(core.ty(whole)) {
                    Kind::Record(fields) => self.name(fields[position].0),
                    _ => self.write(&(position + 1).to_string()),
                }
            }
            (Op::Fix, value) => self.enclosed("fix(", value, ")"),
            (Op::Call(_) | Op::Library(..), arguments) => self.call(id, arguments),
            (Op::If, operands) => self.conditional(operands),
            (Op::Let, [items @ .., body]) => self.scoped(|it| {
                it.write("let { ");
                it.separated(items, "; ", Self::any);
                it.write(" } in ");
                it.expr(*body);
            }),
            (Op::Annotated, [value, annotations @ ..]) => {
                self.expr_at(Level::Atom, *value);
                self.annotations(annotations);
            }
            // The check of the result rejects the gap that this leaves.
            (op, _) => debug_assert!(false, "{op:?} has not been lowered"),
        })
    }

    /// Prints each field of a tuple or a record, given its position and any name.
    pub(super) fn fields(&mut self, ty: Ty, mut each: impl FnMut(&mut Self, usize, Option<Name>)) {
        let types = self.core.types;
        let positions = types.positions_in_order(ty, &self.core.names());
        self.separated(&positions, ", ", |it, position| match types.kind(ty) {
            Kind::Record(fields) => each(it, position, Some(fields[position].0)),
            _ => each(it, position, None),
        });
    }

    fn interpolation(&mut self, parts: &[NodeId]) {
        self.write("\"");
        for (position, &part) in parts.iter().enumerate() {
            match &self.core[part].op {
                Op::Text(text) if position % 2 == 0 => self.write(&escaped(text)),
                _ => self.enclosed("\\(", &[part], ")"),
            }
        }
        self.write("\"");
    }

    fn conditional(&mut self, operands: &[NodeId]) {
        for (position, arm) in operands.chunks(2).enumerate() {
            if let [condition, _] = *arm {
                self.enclosed(
                    if position == 0 { "if " } else { " elseif " },
                    &[condition],
                    " then ",
                );
            } else if self.core[arm[0]].is_omitted() {
                break;
            } else {
                self.write(" else ");
            }
            self.expr(arm[arm.len() - 1]);
        }
        self.write(" endif");
    }

    fn call(&mut self, call: NodeId, arguments: &[NodeId]) {
        let (core, level) = (self.core, self.level(call));
        let Some(name) = self.callee(call) else { return };
        let text = core.text(name);
        match (level, arguments) {
            (Level::Atom, &[list]) if text.is_ascii() && self.suits_generator_call(list) => {
                let body = core[list].operands[core[list].operands.len() - 1];
                let (clauses, element) = self.comprehension(list, |it| it.expr(body));
                self.name(name);
                self.write(&format!("({clauses})({element})"));
            }
            (Level::Atom, _) => {
                self.name(name);
                self.enclosed("(", arguments, ")");
            }
            // An open range is named like `..o`, where the `o` is its open end.
            (_, &[operand]) => {
                let (before, after) = text
                    .strip_suffix(['o'])
                    .map_or((text.trim_start_matches('o'), ""), |it| ("", it));
                self.write(if name == Name::NOT { "not " } else { before });
                self.expr_at(Level::Atom, operand);
                self.write(after);
            }
            _ => self.separated(
                &[0, 1],
                &if level == Level::Range { text } else { format!(" {text} ") },
                |it, side| {
                    let operand = arguments[side];
                    let is_same = it.callee(operand) == Some(name);
                    it.bracketed_if(!level.holds(it.level(operand), side == 0, is_same), operand);
                },
            ),
        }
    }

    /// Whether `f(list)` can be written `f(i in S)(e)`, which takes only named generators.
    fn suits_generator_call(&self, list: NodeId) -> bool {
        let core = self.core;
        let (Op::Comprehension, [clauses @ .., key, _]) = core[list].parts() else { return false };
        let is_named = |clause: NodeId| matches!(core[clause].op, Op::Generator(it) if !self.is_unused(it, list));
        let is_plain = |at: usize| {
            is_named(clauses[at])
                || core[clauses[at]].op == Op::Filter && at > 0 && is_named(clauses[at - 1])
        };
        core[*key].is_omitted()
            && core.types.is_array(core.ty(list))
            && (0..clauses.len()).all(is_plain)
    }

    /// Whether the source has `_` for `symbol`, or a pattern of which `scope` needs nothing.
    fn is_unused(&self, symbol: SymbolId, scope: NodeId) -> bool {
        self.core[symbol].name == self.core.name(UNNAMED)
            && self.core.descendants(scope).all(|it| it.op != Op::Variable(symbol))
    }

    /// The texts of the clauses of `comprehension`, and of what `element` prints in their scope.
    fn comprehension(
        &mut self,
        comprehension: NodeId,
        element: impl FnOnce(&mut Self),
    ) -> (String, String) {
        let core = self.core;
        let clauses = &core[comprehension].operands[..core[comprehension].operands.len() - 2];
        let outer = self.scope.len();
        let mut parts: Vec<String> = Vec::new();
        // The source of the last generator, if nothing has followed it; and whether a `where` has.
        let (mut last_source, mut has_filter) = (None, true);
        for &clause in clauses {
            let operand = self.aside(|it| {
                it.expr_at(
                    if core[clause].op == Op::Filter {
                        Level::Equivalence
                    } else {
                        Level::SetOperation
                    },
                    core[clause].operands[0],
                )
            });
            let Some(symbol) = core[clause].binder() else {
                parts.extend(has_filter.then(|| "_ in 1..1".to_owned()));
                parts.last_mut().into_iter().for_each(|last| *last += &format!(" where {operand}"));
                (last_source, has_filter) = (None, true);
                continue;
            };
            self.bind(symbol);
            let is_unnamed = self.is_unused(symbol, comprehension);
            let is_generator = matches!(core[clause].op, Op::Generator(_));
            let name = if is_unnamed && is_generator {
                "_".to_owned()
            } else {
                self.aside(|it| it.symbol(symbol))
            };
            let part = format!("{name} {} {operand}", if is_generator { "in" } else { "=" });
            if let Some(last) =
                parts.last_mut().filter(|_| is_generator && last_source.as_ref() == Some(&operand))
            {
                last.truncate(last.len() - operand.len() - " in ".len());
            }
            parts.push(part);
            (last_source, has_filter) = (is_generator.then_some(operand), false);
        }
        let element = self.aside(element);
        self.scope.truncate(outer);
        (parts.join(", "), element)
    }

    fn shaped(&mut self, shape: &[u32], elements: NodeId, keys: &[NodeId]) {
        let core = self.core;
        let expand = |list: NodeId| {
            Vec::from_iter(core[list].operands.iter().flat_map(|&it| core.literals(it)))
        };
        let (elements, keys): (_, Vec<_>) =
            (expand(elements), keys.iter().map(|&it| expand(it)).collect());
        let keyed = |it: &mut Self, key: Option<&NodeId>| {
            if let Some(&key) = key {
                it.expr_at(Level::Atom, key);
                it.write(": ");
            }
        };
        match (shape, &keys[..]) {
            ([_], [keys]) => {
                self.write("[");
                self.separated(&Vec::from_iter(0..elements.len()), ", ", |it, at| {
                    keyed(it, keys.get(at));
                    it.expr(elements[at]);
                });
                self.write("]");
            }
            (&[height, width], [rows, columns]) if height == 0 || width > 0 => {
                self.write("[| ");
                columns.iter().for_each(|key| keyed(self, Some(key)));
                self.write(if columns.is_empty() { "" } else { "| " });
                let all = Vec::from_iter(elements.chunks(width.max(1) as usize).enumerate());
                self.separated(&all, " | ", |it, (at, row)| {
                    keyed(it, rows.get(at));
                    it.enclosed("", row, "");
                });
                self.write(" |]");
            }
            _ => {
                self.write(&format!("array{}d(", shape.len()));
                shape.iter().for_each(|length| self.write(&format!("1..{length}, ")));
                self.enclosed("[", &elements, "])");
            }
        }
    }
}

fn spelling(literal: Literal) -> String {
    match literal {
        Literal::Bool(value) => value.to_string(),
        Literal::Int(value) => value.to_string(),
        Literal::Float(value) => format!("{value:?}"),
        Literal::Infinity { is_negative } => {
            if is_negative { "-infinity" } else { "infinity" }.to_owned()
        }
        Literal::String(_) => String::new(),
    }
}

fn escaped(text: &str) -> String {
    let escape = |character: char| match character {
        '"' | '\\' => format!("\\{character}"),
        '\n' => "\\n".to_owned(),
        '\t' => "\\t".to_owned(),
        _ if character.is_ascii_control() => format!("\\x{:02x}", u32::from(character)),
        _ => character.to_string(),
    };
    text.chars().map(escape).collect()
}
