//! Prints nodes, attributes and unions as the source writes them, and not as they are held.
//!
//! `show(duty)` becomes `show_Duty(fix(duty))`, a function that tells the members apart.

use rustc_hash::FxHashMap;

use super::OutputMode;
use super::model::{Context, Item};
use crate::core::{Core, NodeId, Op, SymbolId};
use crate::diagnostics::Obstacle;
use crate::settings::with_stack;
use crate::syntax::Name;
use crate::types::{Kind, Ty};

/// The library functions that [`default_output`](super::default_output) prints with too.
pub(super) fn function_for(mode: OutputMode) -> &'static str {
    match mode {
        OutputMode::Item => "show",
        OutputMode::Dzn => "showDzn",
        OutputMode::Json => "showJSON",
    }
}

pub(super) fn run(context: &Context, items: &mut [Item]) {
    let core = context.core;
    let mut pass = Show::new(context, items);
    context.rewrite(items, |id| match core[id].parts() {
        (Op::Interpolation, parts)
            if parts.iter().any(|&it| pass.prints_otherwise(core.ty(it))) =>
        {
            let pieces = parts
                .iter()
                .enumerate()
                .filter(|(at, it)| at % 2 == 1 || core[**it].op != Op::Text("".into()));
            let texts = pieces
                .map(|(at, &it)| if at % 2 == 0 { it } else { pass.text(it, OutputMode::Item) });
            core.concatenation(Ty::STRING, Vec::from_iter(texts))
        }
        (&Op::Library(name, overload), [settings @ .., value]) if core.ty(id) == Ty::STRING => {
            let name = core.text(name);
            let mode = [OutputMode::Dzn, OutputMode::Json]
                .into_iter()
                .find(|&it| function_for(it) == name);
            match (name.as_str(), settings, mode) {
                // Unlike MiniZinc's own, the output that is added must read back as data.
                (.., Some(OutputMode::Dzn)) if overload.is_none() => {
                    Some(pass.text(*value, OutputMode::Dzn))
                }
                (_, [], Some(mode)) => pass.replacement(*value, mode),
                ("show" | "format", [], _) => pass.replacement(*value, OutputMode::Item),
                ("format", &[width], _) => pass
                    .replacement(*value, OutputMode::Item)
                    .map(|text| core.call_as("format_justify_string", Ty::STRING, &[width, text])),
                _ if (name.starts_with("show") || name == "format")
                    && pass.prints_otherwise(core.ty(*value)) =>
                {
                    Some(context.refuse(id, Obstacle::Printing(name)))
                }
                _ => None,
            }
            .unwrap_or(id)
        }
        _ => id,
    });
}

pub(super) struct Show<'a> {
    context: &'a Context<'a>,
    core: &'a Core<'a>,
    /// For each enum, its constructors with the types of their arguments.
    constructors: FxHashMap<Ty, Vec<(Name, Ty)>>,
    functions: FxHashMap<(Ty, OutputMode), SymbolId>,
}

impl<'a> Show<'a> {
    pub(super) fn new(context: &'a Context<'a>, items: &[Item]) -> Show<'a> {
        let core = context.core;
        let mut constructors: FxHashMap<Ty, Vec<_>> = FxHashMap::default();
        for item in
            context.top_level(items).into_iter().filter(|&it| matches!(core[it].op, Op::Enum(_)))
        {
            for &part in &core[item].operands {
                if let (&Op::Constructor(name), &[set]) = core[part].parts()
                    && core.text(name) != "_"
                {
                    constructors
                        .entry(core.ty(item))
                        .or_default()
                        .push((name, core.element_of(set)));
                }
            }
        }
        Show { context, core, constructors, functions: FxHashMap::default() }
    }

    /// Whether MiniZinc would print something else than the source's value.
    pub(super) fn prints_otherwise(&self, ty: Ty) -> bool {
        let types = self.core.types;
        match types.kind(ty) {
            Kind::Union(_) | Kind::Nominal(_) | Kind::Function { .. } => true,
            Kind::Array { element, .. } => self.prints_otherwise(*element),
            Kind::Enum(_) => self.wrapped(ty).next().is_some(),
            _ => types.parts(ty).into_iter().any(|part| self.prints_otherwise(part)),
        }
    }

    /// The constructors of the enum `ty` whose arguments MiniZinc would print otherwise.
    fn wrapped(&self, ty: Ty) -> impl Iterator<Item = (Name, Ty)> {
        let all = self.constructors.get(&ty.base()).into_iter().flatten().copied();
        all.filter(|it| with_stack(|| self.prints_otherwise(it.1)))
    }

    fn replacement(&mut self, value: NodeId, mode: OutputMode) -> Option<NodeId> {
        self.prints_otherwise(self.core.ty(value)).then(|| self.text(value, mode))
    }

    fn text(&mut self, value: NodeId, mode: OutputMode) -> NodeId {
        let (core, types) = (self.core, self.core.types);
        let ty = types.parify(core.ty(value));
        let needs_index_sets = mode == OutputMode::Dzn && types.is_array(ty);
        if !self.prints_otherwise(ty) && !needs_index_sets {
            return core.call_as(function_for(mode), Ty::STRING, &[value]);
        }
        let symbol = self.functions.get(&(ty, mode)).copied().unwrap_or_else(|| {
            let symbol =
                core.global(&format!("{} {}", function_for(mode), self.context.name_of(ty)));
            self.functions.insert((ty, mode), symbol);
            let (parameter, value) = core.parameter("value", core.unbounded(ty));
            let absent = core.string(if mode == OutputMode::Json { "null" } else { "<>" });
            let body = with_stack(|| core.if_present(value, absent, |it| self.body(it, mode)));
            self.context.add(core.function(symbol, core.unbounded(Ty::STRING), &[parameter], body));
            symbol
        });
        let call = |value| core.add(Op::Call(symbol), Ty::STRING, [value]);
        if !core.has_decisions(value) {
            return call(value);
        }
        // Outside output, a decision may have no value yet.
        core.bind(value, |value| {
            let is_fixed = core.call_as("is_fixed", Ty::BOOL, &[value]);
            core.if_else(
                Ty::STRING,
                is_fixed,
                call(core.call_as("fix", ty, &[value])),
                core.string("_"),
            )
        })
    }

    fn between(&self, opening: &str, text: NodeId, closing: &str) -> NodeId {
        self.core
            .concatenation(Ty::STRING, [self.core.string(opening), text, self.core.string(closing)])
    }

    fn listed(&self, opening: &str, texts: NodeId, closing: &str) -> NodeId {
        self.between(
            opening,
            self.core.call_as("join", Ty::STRING, &[self.core.string(", "), texts]),
            closing,
        )
    }

    /// `Name(argument)`, as a constructor is written.
    fn applied(&mut self, name: &str, argument: NodeId, mode: OutputMode) -> NodeId {
        let argument = self.text(argument, mode);
        match mode {
            OutputMode::Json => self.between(&format!("{{\"c\":\"{name}\", \"e\":"), argument, "}"),
            _ => self.between(&format!("{name}("), argument, ")"),
        }
    }

    /// The text of `value`, which is par and not absent.
    fn body(&mut self, value: NodeId, mode: OutputMode) -> NodeId {
        let (core, types, numbering) = (self.core, self.core.types, self.context.numbering());
        let (ty, is_json) = (core.ty(value), mode == OutputMode::Json);
        let arms: Vec<_> = match types.kind(ty) {
            Kind::Array { .. } => return self.array(value, mode),
            Kind::Set(_) => {
                let members = core.each(value, |it| self.text(it, mode));
                return if is_json {
                    self.listed("{\"set\":[", members, "]}")
                } else {
                    self.listed("{", members, "}")
                };
            }
            Kind::Tuple(_) | Kind::Record(_) => return self.fields(value, mode),
            Kind::Enum(_) => {
                let wrapped = Vec::from_iter(self.wrapped(ty));
                let arm = |(name, argument): (Name, Ty)| {
                    let made = core.add(Op::Library(name, None), types.set_of(ty), []);
                    let inverse = core.name(&format!("{}⁻¹", core.text(name)));
                    let text = self.applied(
                        &core.text(name),
                        core.add(Op::Argument(inverse), argument, [value]),
                        mode,
                    );
                    (core.add(Op::Matches, Ty::BOOL, [value, made]), text)
                };
                wrapped
                    .into_iter()
                    .map(arm)
                    .chain([(
                        core.bool(true),
                        core.call_as(function_for(mode), Ty::STRING, &[value]),
                    )])
                    .collect()
            }
            _ if types.is_attribute(ty) => {
                let content = core.content(ty);
                let content = core.add(Op::AttributeValue, content.unwrap_or(Ty::ERROR), [value]);
                if mode == OutputMode::Item {
                    return self.text(content, mode);
                }
                let subtypes =
                    types.nominal(ty).map(|id| types.hierarchy().common_subtypes(id, id));
                let exact = subtypes.into_iter().flatten().map(|id| types.named(id));
                exact
                    .map(|it| {
                        (core.is(value, it, true), self.applied(&core.display(it), content, mode))
                    })
                    .collect()
            }
            _ if numbering.is_numbered(ty) => {
                let arm = |exact: Ty| {
                    let own = core.narrow(value, exact);
                    let text = match types.is_enum(exact) {
                        true => self.text(own, mode),
                        false => {
                            self.applied(&core.display(exact), core.coerce(own, Ty::INT), mode)
                        }
                    };
                    (core.is(value, exact, true), text)
                };
                numbering.exact_types(ty).into_iter().map(arm).collect()
            }
            Kind::Union(members) => {
                // An enum would pass the test for `int`, and an `int` none for an enum.
                let mut members = members.to_vec();
                members.sort_by_key(|member| member.is_primitive());
                members
                    .into_iter()
                    .map(|it| (core.is(value, it, false), self.text(core.narrow(value, it), mode)))
                    .collect()
            }
            _ => return self.context.refuse(value, Obstacle::ShownFunction),
        };
        core.choice(Ty::STRING, arms)
    }

    fn fields(&mut self, value: NodeId, mode: OutputMode) -> NodeId {
        let (core, ty, is_json) = (self.core, self.core.ty(value), mode == OutputMode::Json);
        let positions = core.types.positions_in_order(ty, &core.names());
        let is_record = matches!(core.types.kind(ty), Kind::Record(_));
        let (opening, closing) = match (is_json, is_record) {
            (true, true) => ("{", "}"),
            (true, false) => ("[", "]"),
            (false, false) if positions.len() == 1 => ("(", ",)"),
            (false, _) => ("(", ")"),
        };
        let field = |position: usize| {
            let text = self.text(core.field(value, position), mode);
            let Kind::Record(fields) = core.types.kind(ty) else { return text };
            let name = fields[position].0;
            let label = if is_json {
                format!("{:?}", core.text(name))
            } else {
                core.names().quoted(name).into_owned()
            };
            core.concatenation(Ty::STRING, [core.string(&(label + ": ")), text])
        };
        let texts = core.list(Ty::STRING, Vec::from_iter(positions.into_iter().map(field)));
        self.listed(opening, texts, closing)
    }

    fn array(&mut self, array: NodeId, mode: OutputMode) -> NodeId {
        let core = self.core;
        let dimensions = core.types.dimensions(&core.types.parts(core.ty(array))[0]).len();
        let sets: Vec<_> =
            (0..dimensions).map(|position| core.index_set(array, position)).collect();
        if mode == OutputMode::Json {
            let (generators, indices): (Vec<_>, Vec<_>) =
                sets.iter().map(|&set| core.generator("i", set)).unzip();
            let element = self.text(
                core.add(Op::Index, core.element_of(array), [array].into_iter().chain(indices)),
                mode,
            );
            let row =
                |inner, &generator| self.listed("[", core.comprehension(&[generator], inner), "]");
            return generators.iter().rev().fold(element, row);
        }
        // As MiniZinc does, data names the keys of an array over enums.
        let key = core.element_of(sets[0]);
        let has_keys = core.types.members(&key).iter().all(|&it| core.types.is_enum(it));
        if mode == OutputMode::Dzn && dimensions == 1 && has_keys {
            let entries = core.each(sets[0], |key| {
                let entry = [
                    self.text(key, mode),
                    core.string(": "),
                    self.text(core.index(array, key), mode),
                ];
                core.concatenation(Ty::STRING, entry)
            });
            return self.listed("[", entries, "]");
        }
        let elements = core.each(array, |element| self.text(element, mode));
        let list = self.listed("[", elements, "]");
        if mode == OutputMode::Item {
            return list;
        }
        let arguments: Vec<_> =
            sets.iter().map(|&set| self.text(set, mode)).chain([list]).collect();
        let reshaped =
            self.listed(&format!("array{dimensions}d("), core.list(Ty::STRING, arguments), ")");
        let numbers = core.coerce(sets[0], core.types.set_of(Ty::INT));
        let is_list = core.test("=", numbers, core.up_to(core.length(array)));
        if dimensions == 1 { core.if_else(Ty::STRING, is_list, list, reshaped) } else { reshaped }
    }
}
