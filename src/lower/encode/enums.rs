//! The enums that stand for nodes, edges and unions of enums, and the tables between them.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Encoder;
use crate::core::{NodeId, Op, SymbolKind};
use crate::lower::numbering::Segment;
use crate::syntax::Name;
use crate::types::{Kind, Ty};

#[derive(Default)]
pub(super) struct Enums {
    /// Types with the same values share one enum.
    declared: RefCell<FxHashMap<Rc<[Segment]>, Declared>>,
    conversions: RefCell<FxHashMap<(Ty, Ty), NodeId>>,
    tests: RefCell<FxHashMap<(Ty, Vec<bool>), NodeId>>,
}

#[derive(Clone)]
struct Declared {
    ty: Ty,
    /// The set of its members.
    values: NodeId,
    /// For each enum in the union, its constructor.
    constructors: Vec<(Ty, Name)>,
}

impl Encoder<'_> {
    pub(super) fn enum_for(&self, ty: Ty) -> Ty {
        if self.types.is_enum(ty) { ty.base() } else { self.declared(ty).ty }
    }

    pub(super) fn all_values(&self, ty: Ty) -> NodeId {
        let core = self.core;
        match ty.base() {
            Ty::BOOL => {
                core.add(Op::Set, self.types.set_of(Ty::BOOL), [core.bool(false), core.bool(true)])
            }
            ty if self.types.is_enum(ty) => core.all_values(ty),
            ty => self.declared(ty).values,
        }
    }

    fn declared(&self, ty: Ty) -> Declared {
        let segments = self.numbering.segments(ty);
        let known = self.enums.declared.borrow().get(&segments).cloned();
        known.unwrap_or_else(|| {
            let declared = self.declare(ty.base(), &segments);
            self.enums.declared.borrow_mut().entry(segments).or_insert(declared).clone()
        })
    }

    fn declare(&self, source: Ty, segments: &[Segment]) -> Declared {
        let core = self.core;
        let name = self.enum_name(source, segments);
        let has_members = segments.iter().any(|it| matches!(it, Segment::Enum(_)));
        if !has_members && !self.context.has_enums {
            let numbers = core.up_to(self.numbering.count(segments));
            let symbol = core.declare(name, SymbolKind::Global);
            let values = self.context.define(symbol, core.unbounded(core.ty(numbers)), numbers);
            return Declared { ty: Ty::INT, values, constructors: Vec::new() };
        }
        let ty = self.types.intern(Kind::Enum(name));
        let part = |constructor, argument| {
            core.add(Op::Constructor(constructor), self.types.set_of(ty), [argument])
        };
        let named = |what: &str| core.fresh_name(&format!("{} of {what}", core.text(name)));
        let (mut operands, mut constructors) = (vec![core.list(Ty::ANN, [])], Vec::new());
        let instances = segments.iter().take_while(|it| matches!(it, Segment::Site(_))).count();
        let count = self.numbering.count(&segments[..instances]);
        if !has_members {
            operands.push(part(core.name("anon_enum"), count));
        } else if instances > 0 {
            operands.push(part(named("instance"), core.up_to(count)));
        }
        for &segment in &segments[instances..] {
            let member = self.numbering.exact_type(segment);
            let constructor = named(&core.display(member));
            operands.push(part(constructor, core.all_values(member)));
            constructors.push((member, constructor));
        }
        self.context.add(core.add(
            Op::Enum(core.declare(name, SymbolKind::External)),
            ty,
            operands,
        ));
        Declared { ty, values: core.all_values(ty), constructors }
    }

    /// The item of a node type or an alias goes, so its name is free for the enum.
    fn enum_name(&self, ty: Ty, segments: &[Segment]) -> Name {
        let named = self.context.type_names();
        let has_values = |other: Ty| {
            self.numbering.is_numbered(other) && *self.numbering.segments(other) == *segments
        };
        let found =
            named.iter().find(|it| it.0 == ty).or_else(|| named.iter().find(|it| has_values(it.0)));
        found.map_or_else(|| self.core.fresh_name(&self.context.name_of(ty)), |it| it.1)
    }

    fn held_name(&self, ty: Ty) -> String {
        match self.enum_for(ty) {
            Ty::INT => self.context.name_of(ty),
            held => self.core.display(held),
        }
    }

    /// The value of the numbered type `ty` that has `number`; likewise for a set.
    pub(super) fn numbered(&self, number: NodeId, ty: Ty) -> NodeId {
        let (core, held) = (self.core, self.enum_for(ty));
        let result = self.types.with_leaf(core.ty(number), held);
        if held == Ty::INT {
            number
        } else {
            core.call_as("to_enum", result, &[self.all_values(ty), number])
        }
    }

    /// The inverse of [`Encoder::numbered`].
    pub(super) fn number(&self, value: NodeId) -> NodeId {
        let (core, ty) = (self.core, self.core.ty(value));
        if self.types.leaf(ty).base() == Ty::INT {
            value
        } else {
            core.call_as("enum2int", self.types.with_leaf(ty, Ty::INT), &[value])
        }
    }

    /// `value` as one of the union `to`, if that has a constructor for `from`. It may be a set.
    pub(super) fn constructed(&self, value: NodeId, from: Ty, to: Ty) -> Option<NodeId> {
        let declared = (!self.types.is_enum(to)).then(|| self.declared(to))?;
        let &(_, constructor) = declared.constructors.iter().find(|it| it.0 == from.base())?;
        let ty = self.types.with_leaf(self.core.ty(value), declared.ty);
        Some(self.core.add(Op::Library(constructor, None), ty, [value]))
    }

    /// A value of one numbered type as one of another. It is defined even for a value that `to`
    /// lacks, so that a branch which is not taken constrains nothing.
    pub(super) fn renumbered(&self, value: NodeId, from: Ty, to: Ty) -> NodeId {
        let (core, numbering) = (self.core, self.numbering);
        let (own, wanted) = (numbering.segments(from), numbering.segments(to));
        if let Some(constructed) = self.constructed(value, from, to) {
            return constructed;
        } else if own == wanted && self.enum_for(from) == self.enum_for(to) {
            return value;
        }
        let is_widening = own.iter().all(|segment| wanted.contains(segment));
        let known = self.enums.conversions.borrow().get(&(from.base(), to.base())).copied();
        let table = known.unwrap_or_else(|| {
            let place = |segment: &Segment| wanted.iter().position(|it| it == segment);
            let are_neighbours = |a: &Segment, b: &Segment| place(a).map(|it| it + 1) == place(b);
            let name = format!("{} of {}", self.held_name(to), self.held_name(from));
            self.table(
                &name,
                from,
                own.chunk_by(are_neighbours),
                |run, position| {
                    let number = numbering
                        .offset(to, run[0])
                        .map_or(core.int(1), |offset| core.sum([offset, position]));
                    // `to` may have no value at all, and that must not fail where nothing asks for one.
                    if is_widening { self.numbered(number, to) } else { number }
                },
                if is_widening { self.enum_for(to) } else { Ty::INT },
            )
        });
        self.enums.conversions.borrow_mut().insert((from.base(), to.base()), table);
        let found = core.add(
            Op::Index,
            core.element_of(table).with_bits_of(core.ty(value)),
            [table, value],
        );
        if is_widening { found } else { self.numbered(found, to) }
    }

    /// Whether the exact type of `value`, which is of the numbered type `ty`, is one that `passes`.
    pub(super) fn has_exact_type(
        &self,
        value: NodeId,
        ty: Ty,
        name: &str,
        passes: impl Fn(Ty) -> bool,
    ) -> NodeId {
        let (core, segments) = (self.core, self.numbering.segments(ty));
        let answer = |segment: &Segment| passes(self.numbering.exact_type(*segment));
        let answers: Vec<bool> = segments.iter().map(answer).collect();
        if !answers.contains(&true) || !answers.contains(&false) {
            return self.constant(value, answers.contains(&true));
        }
        let key = (ty.base(), answers);
        let known = self.enums.tests.borrow().get(&key).copied();
        let table = known.unwrap_or_else(|| {
            let runs = segments.chunk_by(|a, b| answer(a) == answer(b));
            self.table(
                &format!("is {name}"),
                ty,
                runs,
                |run, _| core.bool(answer(&run[0])),
                Ty::BOOL,
            )
        });
        self.enums.tests.borrow_mut().insert(key, table);
        core.index(table, value)
    }

    /// Declares an array over `ty`, which has an `entry` for each position in each of the `runs`.
    fn table<'s>(
        &self,
        name: &str,
        ty: Ty,
        runs: impl Iterator<Item = &'s [Segment]>,
        entry: impl Fn(&[Segment], NodeId) -> NodeId,
        element: Ty,
    ) -> NodeId {
        let core = self.core;
        let lists = runs.map(|run| {
            core.each(core.up_to(self.numbering.count(run)), |position| entry(run, position))
        });
        let entries = core.concatenation(self.types.list(element), Vec::from_iter(lists));
        self.context.define(
            core.global(name),
            core.array_over(self.all_values(ty), core.unbounded(element)),
            entries,
        )
    }
}
