//! Builds a model item by item, and keeps the assignments that satisfy it so far.

use std::cell::Cell;

use crate::language::{Bindings, Sort, Term, Value, listed};
use crate::run::{Expected, Instance};
use crate::scope::Scope;
use crate::terms::LIBRARY;

const MOST_ASSIGNMENTS: usize = 200;

/// A field, a keyed array or a function. Each entry is bound under its text, such as `cost[Early]`.
pub(crate) struct Table {
    /// How an entry is read, with `@` for the key.
    pub(crate) form: String,
    pub(crate) key: Sort,
    pub(crate) entry: Sort,
    pub(crate) is_par: bool,
}

#[derive(Default)]
pub(crate) struct Generator {
    state: Cell<u64>,
    /// A bit for each construct. A model that leaves out many combines the others more often.
    pub(crate) constructs: u64,
    /// The value of `n`, which ends the alias `Small`.
    pub(crate) limit: i64,
    pub(crate) sorts: Vec<Sort>,
    pub(crate) tables: Vec<Table>,
    pub(crate) top: Scope,
    pub(crate) items: Vec<String>,
    data: String,
    shown: Vec<Term>,
    solutions: Vec<Bindings>,
}

pub(crate) fn generate(seed: u64) -> Instance {
    let solutions = vec![Bindings::default()];
    let mut model = Generator { state: Cell::new(seed), solutions, ..Generator::default() };
    model.constructs = model.random();
    model.top.depth = 2 + model.below(2);
    model.declare_types();
    model.declare_decisions();
    model.declare_functions();
    model.constrain();
    model.observe();
    model.finish(seed)
}

impl Generator {
    /// SplitMix64, so that a seed gives the same model on every platform.
    fn random(&self) -> u64 {
        let state = self.state.get().wrapping_add(0x9E37_79B9_7F4A_7C15);
        self.state.set(state);
        let mixed = (state ^ (state >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ (mixed >> 31)
    }

    pub(crate) fn below(&self, bound: usize) -> usize {
        (self.random() % bound as u64) as usize
    }

    pub(crate) fn one_in(&self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    pub(crate) fn any<T>(&self, choices: impl IntoIterator<Item = T>) -> Option<T> {
        let mut choices: Vec<T> = choices.into_iter().collect();
        (!choices.is_empty()).then(|| choices.swap_remove(self.below(choices.len())))
    }

    pub(crate) fn pick<T>(&self, choices: impl IntoIterator<Item = T>) -> T {
        self.any(choices).unwrap()
    }

    pub(crate) fn find_sort(&self, name: &str) -> Option<&Sort> {
        self.sorts.iter().find(|sort| sort.name == name)
    }

    pub(crate) fn sort(&self, name: &str) -> &Sort {
        self.find_sort(name).expect(name)
    }

    /// Later sorts are made of earlier ones, and so are preferred.
    pub(crate) fn sort_where(&self, is_fit: impl Fn(&Sort) -> bool) -> &Sort {
        let fit: Vec<&Sort> = self.sorts.iter().filter(|sort| is_fit(sort)).collect();
        fit[self.below(fit.len()).max(self.below(fit.len()))]
    }

    pub(crate) fn bind(&mut self, name: &str, term: &Term) {
        for solution in &mut self.solutions {
            *solution = solution.with(name, term.value(solution).expect(&term.text));
        }
    }

    pub(crate) fn require(&mut self, holds: impl Fn(&Bindings) -> bool) {
        self.solutions.retain(holds);
    }

    /// Every decision is printed, so that no two solutions have the same line.
    pub(crate) fn decide(&mut self, name: &str, source: &str, values: &[Value]) {
        let extend = |old: &Bindings| -> Vec<_> {
            values.iter().map(|value| old.with(name, value.clone())).collect()
        };
        self.solutions = self.solutions.iter().flat_map(extend).collect();
        self.shown.push(Term::name(name).within(source));
    }

    pub(crate) fn parameter(&mut self, declared: &str, name: &str, value: &str) {
        if self.one_in(3) {
            self.items.push(format!("{declared}: {name}"));
            self.data += &format!("{name} = {value};\n");
        } else {
            self.items.push(format!("{declared}: {name} = {value}"));
        }
    }

    fn declare_decisions(&mut self) {
        for name in ["d", "e", "g"] {
            let sort = self.sort_where(|it| it.can_be_var() && it.values.len() > 1).clone();
            if self.solutions.len() * sort.values.len() <= MOST_ASSIGNMENTS {
                self.items.push(format!("var {}: {name}", sort.name.replace("int", "0..3")));
                self.decide(name, "@", &sort.values);
                self.top = self.top.declaring(name, &sort, false);
            }
        }
        let sort = self.sort_where(|_| true).clone();
        let wish = self.literal(&sort);
        self.parameter(&sort.name, "wish", &wish.text);
        self.bind("wish", &wish);
        self.top = self.top.declaring("wish", &sort, true);
    }

    fn declare_functions(&mut self) {
        if self.one_in(4) {
            let (key, entry) = (self.sort_where(Sort::is_enum), self.sort_where(Sort::can_be_var));
            let (key, entry, name) = (key.clone(), entry.clone(), self.local_name());
            let body = self.definition(&entry, &self.top.declaring(name, &key, false));
            let header = format!("function var {}: rule(var {}: {name})", entry.name, key.name);
            self.items.push(format!("{header} = {body}"));
            for value in &key.values {
                let argument = Term::constant(value);
                let call = Term::binding(format!("rule({argument})"), name, argument, body.clone());
                self.bind(&format!("rule({value})"), &call);
                self.shown.extend((self.one_in(8) && can_be_shown(&body)).then_some(call));
            }
            self.tables.push(Table { form: "rule(@)".into(), key, entry, is_par: false });
        }
        if self.one_in(3) {
            let closure = self.function(&self.top, true);
            self.items.push(format!("op(var int: (var int)): f = {closure}"));
            self.bind("f", &closure);
            self.top = self.top.with_function("f");
            let call = Term::strict("@(2)", [Term::name("f")], |[f]| f.call(Value::Int(2)));
            self.shown.extend((self.one_in(3) && can_be_shown(&closure)).then_some(call));
        }
    }

    /// A term that is not the same in all solutions, if a few tries find one.
    fn telling(&self, sort: &Sort, scope: &Scope) -> Option<Term> {
        (0..10).map(|_| self.definition(sort, scope)).find(|term| {
            let first = term.value(&self.solutions[0]);
            self.solutions.iter().any(|solution| term.value(solution) != first)
        })
    }

    fn constrain(&mut self) {
        for _ in 0..=self.below(2) {
            if let Some(term) = self.telling(self.sort("bool"), &self.top) {
                self.items.push(format!("constraint {term}"));
                self.require(|solution| term.holds(solution));
            }
        }
    }

    /// A wrong value shows more often in a line of its own than through a constraint.
    fn observe(&mut self) {
        let sorts = [self.sort("bool").clone(), self.sort_where(Sort::can_be_var).clone()];
        for (name, sort) in ["flag", "seen"].into_iter().zip(sorts) {
            let Some(term) = self.telling(&sort, &self.top) else { continue };
            self.items.push(if self.one_in(4) && sort.is_inferred() {
                format!("tuple(var {}, any): ({name}, _) = ({term}, 0)", sort.name)
            } else {
                format!("var {}: {name} = {term}", sort.name)
            });
            self.bind(name, &term);
            self.shown.push(Term::name(name));
        }
        let mut output = self.top.par();
        output.variables.iter_mut().for_each(|variable| variable.is_par = true);
        if self.one_in(2) {
            let term = self.term(self.sort_where(|_| true), &output);
            self.shown.push(term);
        }
    }

    fn finish(mut self, seed: u64) -> Instance {
        let show = |term: &Term| format!("show({term}), \"|\"");
        self.items.push(format!("output [{}, \"\\n\"]", listed(self.shown.iter().map(show))));
        let text = self.items.concat();
        for (name, item) in LIBRARY {
            for (suffix, inst) in [("", ""), ("_par", ""), ("_var", "var ")] {
                if text.contains(&format!("{name}{suffix}(")) {
                    self.items.push(item.replace('#', suffix).replace('~', inst));
                }
            }
        }
        let line = |solution: &Bindings| -> String {
            let values = self.shown.iter().map(|term| term.value(solution).expect(&term.text));
            values.map(|value| format!("{value}|")).collect()
        };
        Instance {
            name: format!("seed_{seed}"),
            model: self.layout(),
            data: (!self.data.is_empty()).then(|| ("dzn", self.data.clone())),
            expected: Expected::All(self.solutions.iter().map(line).collect()),
        }
    }

    /// Neither comments nor the order of items mean anything, apart from that of the spawns.
    fn layout(&self) -> String {
        let (is_shuffled, has_comments) = (self.one_in(4), self.one_in(4));
        let mut items = Vec::new();
        for item in &self.items {
            let moves = is_shuffled && !item.contains("spawn");
            let place = if moves { self.below(items.len() + 1) } else { items.len() };
            items.insert(place, format!("{item};\n"));
        }
        // No string has a space in it, so a comment may follow any space.
        let comment = |word: &str| match has_comments && self.one_in(15) {
            true => format!("{word}{}", self.pick(["/* ), \"n; */ ", "% endif | (\n  "])),
            false => word.to_owned(),
        };
        items.concat().split_inclusive(' ').map(comment).collect()
    }
}

/// MiniZinc cannot evaluate these global constraints in output, in a plain model either.
fn can_be_shown(body: &Term) -> bool {
    !["global_cardinality", "different"].iter().any(|name| body.text.contains(name))
}
