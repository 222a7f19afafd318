//! Generates well-typed terms. Each construct gives `None` where it cannot make the wanted sort.

use std::cmp::Ordering;
use std::rc::Rc;

use crate::generator::Generator;
use crate::language::Value::{self, Bool, Function, Int};
use crate::language::{Sort, Term};
use crate::scope::Scope;

/// Items that a model gets if it calls the name. `#` is `_var` or `_par`, and `~` that inst.
pub(crate) const LIBRARY: [(&str, &str); 11] = [
    ("same", "function any $T: same(any $T: n) = n"),
    ("apply", "function any $U: apply(op(any $U: (any $T)): f, any $T: n) = f(n)"),
    ("second", "function ~$T: second#(list of ~$T: d) = d[2]"),
    ("later", "function ~$$E: later#(~$$E: d, ~$$E: e) = max(d, e)"),
    ("place", "function ~int: place#(~$$E: d) = enum2int(d)"),
    ("adder", "function op(~int: (~int)): adder#(~int: n) = lambda (~int: x) => x + n"),
    (
        "compose",
        "function op(~int: (~int)): compose#(op(~int: (~int)): f, op(~int: (~int)): g) = lambda (n) => f(g(n))",
    ),
    ("all_different", "include \"all_different.mzn\""),
    ("alldifferent_except_0", "include \"alldifferent_except_0.mzn\""),
    ("table", "include \"table.mzn\""),
    ("global_cardinality", "include \"global_cardinality.mzn\""),
];

/// Ways to pass a decision through the domain `Small`, outside which it is undefined.
const THROUGH_DOMAIN: [&str; 5] = [
    "(let { tuple(var Small, int): (kept, _) = (@, 0) } in kept)",
    "(let { op(var Small: (var int)): keep = lambda (kept) => kept } in keep(@))",
    "(let { op(var int: (var Small)): keep = lambda (var int: kept) => kept } in keep(@))",
    "(let { record(var Small: at) | string: slot = (at: @) } in case slot of (at: kept) => kept, _ => 0 endcase)",
    "(let { var (Leave | Small): level = @ } in case level of Leave: _ => 0, kept => kept endcase)",
];

type Construct = fn(&Generator, &Sort, &Scope) -> Option<Term>;

/// Each construct, after its weight and the sort that it makes if that is only one.
const CONSTRUCTS: [(usize, Option<&str>, Construct); 22] = [
    (5, Some("bool"), Generator::comparison),
    (3, Some("bool"), Generator::connective),
    (5, Some("int"), Generator::arithmetic),
    (6, None, Generator::lookup),
    (1, None, Generator::local),
    (1, None, Generator::conditional),
    (1, None, Generator::element),
    (1, None, Generator::generic),
    (1, None, Generator::local_function),
    (1, None, Generator::destructuring),
    (3, None, Generator::case),
    (3, None, Generator::narrowing),
    (3, Some("bool"), Generator::overlap),
    (2, Some("bool"), Generator::membership),
    (3, Some("bool"), Generator::global),
    (5, Some("bool"), Generator::edge_test),
    (2, Some("bool"), Generator::aggregate),
    (3, Some("int"), Generator::aggregate),
    (3, Some("int"), Generator::number),
    (4, Some("int"), Generator::call),
    (4, Some("int"), Generator::through_domain),
    (3, Some("Place"), Generator::construction),
];

/// The bits of the constructs that every model may use.
const ALWAYS_ON: u64 = 0b11111;

fn suffix(scope: &Scope) -> &'static str {
    if scope.is_par { "_par" } else { "_var" }
}

fn count(values: &Value, wanted: &Value) -> i64 {
    values.parts().iter().filter(|value| *value == wanted).count() as i64
}

impl Generator {
    /// Most of these hide a top-level name.
    pub(crate) fn local_name(&self) -> &'static str {
        self.pick(["n", "n", "n", "d", "e", "f", "v", "w"])
    }

    pub(crate) fn literal(&self, sort: &Sort) -> Term {
        Term::constant(self.pick(&sort.values))
    }

    /// A term of the sort or of a subtype.
    pub(crate) fn term(&self, sort: &Sort, scope: &Scope) -> Term {
        if !sort.is_inferred() {
            return self.exact(sort, scope);
        }
        let is_bool = sort.name == "bool";
        let (depth, may_fail) = (scope.depth.saturating_sub(1), scope.may_fail || is_bool);
        let inner = Scope { depth, may_fail, ..scope.clone() };
        let mut choices = Vec::new();
        for (bit, (weight, made, construct)) in CONSTRUCTS.into_iter().enumerate() {
            let is_on = (self.constructs | ALWAYS_ON) >> bit & 1 == 1;
            if is_on && made.is_none_or(|name| name == sort.name) {
                choices.extend([construct].repeat(weight));
            }
        }
        let attempt = |_| self.pick(&choices)(self, sort, &inner);
        let is_leaf = scope.depth == 0 || !is_bool && self.one_in(4);
        let tries = if is_leaf { 0 } else { 10 };
        let term = (0..tries).find_map(attempt).unwrap_or_else(|| self.leaf(sort, &inner));
        // Undefinedness stops at the nearest Boolean.
        if is_bool {
            Term::new(term.text.clone(), move |it| Some(Bool(term.holds(it))))
        } else {
            term
        }
    }

    fn leaf(&self, sort: &Sort, scope: &Scope) -> Term {
        let fit: Vec<_> = scope.usable().filter(|it| sort.includes(&it.kinds)).collect();
        // The innermost name is the one that a pattern, a test or a lambda has just given.
        let variable = if self.one_in(3) { fit.last() } else { self.any(&fit) };
        match variable {
            Some(variable) if !self.one_in(4) => Term::name(variable.name),
            _ if sort.name == "bool" => {
                let depth = usize::from(self.one_in(3));
                self.comparison(sort, &Scope { depth, ..scope.clone() }).unwrap()
            }
            _ => self.literal(sort),
        }
    }

    /// A term of just this sort, for where a subtype would mean something else.
    pub(crate) fn exact(&self, sort: &Sort, scope: &Scope) -> Term {
        if sort.kinds.len() == 1 {
            return self.term(sort, scope);
        }
        let scope = if sort.can_be_var() { scope.clone() } else { scope.par() };
        match self.any(scope.usable().filter(|it| it.is_exact && it.kinds == sort.kinds)) {
            Some(variable) if scope.depth == 0 || !self.one_in(4) => Term::name(variable.name),
            _ => {
                let form = format!("(let {{ {}{}: it = @ }} in it)", scope.inst(), sort.name);
                self.definition(sort, &scope).within(&form)
            }
        }
    }

    /// What may define a name that is declared with the sort. Here any members may be mixed.
    pub(crate) fn definition(&self, sort: &Sort, scope: &Scope) -> Term {
        if sort.is_inferred() || scope.depth == 0 || self.one_in(2) {
            return self.member(sort, scope);
        }
        let inner = Scope { depth: scope.depth - 1, ..scope.clone() };
        if sort.includes(&["<>"]) {
            // MiniZinc 2.10.0 never takes the `else` of `var opt E: e = if c then A else <> endif`.
            let both = Term::list([
                self.term(self.sort(&sort.members[0]), &inner),
                self.member(sort, &inner),
            ]);
            return self.one_of_two(both, &inner);
        }
        Term::conditional(self.bool(&inner), self.member(sort, &inner), self.member(sort, &inner))
    }

    fn member(&self, sort: &Sort, scope: &Scope) -> Term {
        if sort.is_inferred() {
            return self.term(sort, scope);
        }
        match self.find_sort(self.pick(&sort.members)) {
            Some(member) if self.one_in(2) => self.term(member, scope),
            _ => self.literal(sort),
        }
    }

    pub(crate) fn bool(&self, scope: &Scope) -> Term {
        self.term(self.sort("bool"), scope)
    }

    fn int(&self, scope: &Scope) -> Term {
        self.term(self.sort("int"), scope)
    }

    fn terms(&self, length: usize, sort: &Sort, scope: &Scope) -> Term {
        Term::list((0..length).map(|_| self.term(sort, scope)))
    }

    /// Any sort, and the scope for a term of it, which is par now and then.
    pub(crate) fn subject(&self, scope: &Scope) -> (&Sort, Scope) {
        let sort = if self.one_in(4) { self.sort("int") } else { self.sort_where(|_| true) };
        (sort, if sort.can_be_var() && !self.one_in(6) { scope.clone() } else { scope.par() })
    }

    fn compare(&self, left: Term, right: Term, is_ordered: bool) -> Term {
        if is_ordered && self.one_in(2) {
            let (form, order) =
                self.pick([("(@ < @)", Ordering::Less), ("(@ > @)", Ordering::Greater)]);
            return Term::strict(form, [left, right], move |[a, b]| {
                Some(Bool(a.rank().cmp(&b.rank()) == order))
            });
        }
        let (form, is_equal) = self.pick([("(@ = @)", true), ("(@ != @)", false)]);
        Term::strict(form, [left, right], move |[a, b]| Some(Bool((a == b) == is_equal)))
    }

    fn comparison(&self, _: &Sort, scope: &Scope) -> Option<Term> {
        let sort =
            if self.one_in(2) { self.sort("int") } else { self.sort_where(|it| it.name != "bool") };
        let scope = &if sort.can_be_var() { scope.clone() } else { scope.par() };
        let left = if self.one_in(4) { self.term(sort, scope) } else { self.exact(sort, scope) };
        let right = if self.one_in(4) { self.term(sort, scope) } else { self.member(sort, scope) };
        let right = if right.text == left.text { self.literal(sort) } else { right };
        Some(self.compare(left, right, sort.is_enum() || sort.name == "int"))
    }

    fn overlap(&self, _: &Sort, scope: &Scope) -> Option<Term> {
        let sorts = [self.find_sort("Duty")?, self.find_sort(self.pick(["Away", "Spot"]))?];
        let [duty, other] = sorts.map(|sort| self.exact(sort, scope));
        Some(self.compare(duty, other, true))
    }

    fn connective(&self, _: &Sort, scope: &Scope) -> Option<Term> {
        Some(self.connect(self.bool(scope), |_| self.bool(scope)))
    }

    /// `right` is told what is known of `left` where it stands, if anything is.
    pub(crate) fn connect(&self, left: Term, right: impl Fn(Option<bool>) -> Term) -> Term {
        // The truth table is for false-false, false-true, true-false and true-true.
        let (form, known, table) = self.pick([
            ("(@ /\\ @)", Some(true), [0, 0, 0, 1]),
            ("(@ \\/ @)", Some(false), [0, 1, 1, 1]),
            ("(@ -> @)", Some(true), [1, 1, 0, 1]),
            ("(not @ /\\ @)", Some(false), [0, 1, 0, 0]),
            ("(not (@ /\\ @))", Some(true), [1, 1, 1, 0]),
            ("(@ <-> @)", None, [1, 0, 0, 1]),
        ]);
        let right = right(known);
        // A narrowed name has no meaning where the test came out the other way.
        Term::new(
            form.replacen('@', &left.text, 1).replacen('@', &right.text, 1),
            move |bindings| {
                let left = left.holds(bindings);
                let right = known.is_none_or(|it| it == left) && right.holds(bindings);
                Some(Bool(table[2 * usize::from(left) + usize::from(right)] == 1))
            },
        )
    }

    fn membership(&self, _: &Sort, scope: &Scope) -> Option<Term> {
        let sort = self.sort_where(|it| it.is_inferred() && it.name != "bool");
        let operands = [self.exact(sort, scope), self.terms(2, sort, &scope.par())];
        Some(Term::strict("(@ in {@})", operands, |[value, set]| {
            Some(Bool(count(&set, &value) > 0))
        }))
    }

    fn global(&self, _: &Sort, scope: &Scope) -> Option<Term> {
        let sort = self.sort_where(|it| it.is_inferred() && it.name != "bool");
        if scope.is_par {
            return None;
        }
        let pair = Term::list([self.exact(sort, scope), self.term(sort, scope)]);
        let row = || Term::list([self.literal(sort), self.literal(sort)]);
        let is_distinct = |[all]: [Value; 1]| Some(Bool(count(&all, &all.parts()[0]) == 1));
        // The last two are declared on `int`, which an instance does not fit.
        let fits_int = !sort.values.iter().any(Value::is_instance);
        Some(match self.below(if fits_int { 5 } else { 3 }) {
            0 => Term::strict("all_different([@])", [pair], is_distinct),
            1 => {
                Term::strict("(count([@], @) = 1)", [pair, self.term(sort, scope)], |[all, one]| {
                    Some(Bool(count(&all, &one) == 1))
                })
            }
            2 => {
                let operands = [pair, self.literal(sort), self.int(scope)];
                Term::strict("global_cardinality([@], [@], [@])", operands, |[all, one, times]| {
                    Some(Bool(count(&all, &one) == times.int()))
                })
            }
            3 if sort.is_enum() => Term::strict("alldifferent_except_0([@])", [pair], is_distinct),
            _ => {
                let operands = [pair, row(), row(), row()];
                Term::strict("table([@], [| @ | @ | @ |])", operands, |[pair, rows @ ..]| {
                    Some(Bool(rows.contains(&pair)))
                })
            }
        })
    }

    fn edge_test(&self, _: &Sort, scope: &Scope) -> Option<Term> {
        let edge = self.find_sort(self.pick(["serves", "express"]))?;
        let roles = [("vehicle", "Vehicle"), ("depot", "Depot")];
        let roles = self.pick([&roles[..], &roles[..], &roles[..1], &roles[1..]]).to_vec();
        let is_named = roles.len() == 1 || self.one_in(3);
        let players = Term::list(roles.iter().map(|(role, sort)| {
            let player = self.term(self.sort(sort), scope);
            if is_named { player.within(&format!("{role}: @")) } else { player }
        }));
        let instances = edge.values.clone();
        Some(Term::new(format!("{}({players})", edge.name), move |bindings| {
            let players = players.value(bindings)?;
            Some(Bool(instances.iter().any(|edge| {
                let actual = roles.iter().map(|(role, _)| bindings.get(&format!("{edge}.{role}")));
                Value::Tuple(actual.collect()) == players
            })))
        }))
    }

    fn arithmetic(&self, _: &Sort, scope: &Scope) -> Option<Term> {
        type Operation = fn(i64, i64) -> Option<i64>;
        let operations: [(&str, Operation); 4] = [
            ("(@ + @)", i64::checked_add),
            ("(@ - @)", i64::checked_sub),
            ("(@ div @)", i64::checked_div),
            ("(@ mod @)", i64::checked_rem),
        ];
        let (form, operation) = operations[self.below(if scope.may_fail { 4 } else { 2 })];
        let operands = [self.int(scope), self.int(scope)];
        Some(Term::strict(form, operands, move |[a, b]| operation(a.int(), b.int()).map(Int)))
    }

    fn number(&self, _: &Sort, scope: &Scope) -> Option<Term> {
        let sort = self.sort_where(Sort::is_enum);
        let form = self.pick(["enum2int(@)".into(), format!("place{}(@)", suffix(scope))]);
        let values = sort.values.clone();
        Some(Term::strict(&form, [self.exact(sort, scope)], move |[value]| {
            values.iter().position(|it| *it == value).map(|index| Int(index as i64 + 1))
        }))
    }

    fn through_domain(&self, _: &Sort, scope: &Scope) -> Option<Term> {
        // A par value outside a domain is an error, so `x` keeps the value a decision.
        let limit = (scope.may_fail && !scope.is_par).then_some(self.limit)?;
        let form = self.pick(THROUGH_DOMAIN).replace('@', "@ - @");
        Some(Term::strict(
            &form,
            [Term::name("x"), Term::constant(&Int(self.pick(0..2)))],
            move |[a, b]| Some(a.int() - b.int()).filter(|it| (1..=limit).contains(it)).map(Int),
        ))
    }

    fn construction(&self, sort: &Sort, scope: &Scope) -> Option<Term> {
        let places = sort.values.clone();
        Some(Term::strict("At(@)", [self.term(self.sort("Shift"), scope)], move |[shift]| {
            places.iter().find(|place| place.to_string() == format!("At({shift})")).cloned()
        }))
    }

    fn lookup(&self, sort: &Sort, scope: &Scope) -> Option<Term> {
        let usable = self.tables.iter().filter(|table| table.is_par || !scope.is_par);
        let table = self.any(usable.filter(|table| sort.includes(&table.entry.kinds)))?;
        let (key, form) = (self.term(&table.key, scope), table.form.clone());
        let key =
            if form.starts_with('@') && key.text.contains(' ') { key.within("(@)") } else { key };
        Some(Term::new(form.replace('@', &key.text), move |bindings| {
            Some(bindings.get(&form.replace('@', &key.value(bindings)?.to_string())))
        }))
    }

    fn conditional(&self, sort: &Sort, scope: &Scope) -> Option<Term> {
        Some(Term::conditional(self.bool(scope), self.term(sort, scope), self.term(sort, scope)))
    }

    fn element(&self, sort: &Sort, scope: &Scope) -> Option<Term> {
        Some(self.one_of_two(self.terms(2, sort, scope), scope))
    }

    fn one_of_two(&self, both: Term, scope: &Scope) -> Term {
        let index = match scope.may_fail {
            true => self.int(scope),
            false => {
                Term::strict("1 + bool2int(@)", [self.bool(scope)], |[it]| Some(Int(1 + it.int())))
            }
        };
        Term::strict("[@][@]", [both, index], |[both, index]| {
            both.parts().get(usize::try_from(index.int() - 1).ok()?).cloned()
        })
    }

    fn generic(&self, sort: &Sort, scope: &Scope) -> Option<Term> {
        let suffix = suffix(scope);
        Some(match self.below(3) {
            0 => self.term(sort, scope).within("same(@)"),
            1 => Term::strict(
                &format!("second{suffix}([@])"),
                [self.terms(2, sort, scope)],
                |[all]| Some(all.parts()[1].clone()),
            ),
            _ if sort.name == "bool" => return None,
            _ => Term::strict(
                &format!("later{suffix}(@, @)"),
                [self.exact(sort, scope), self.term(sort, scope)],
                |both| both.into_iter().max_by_key(Value::rank),
            ),
        })
    }

    /// A `let`, or a lambda that is applied at once.
    fn local(&self, sort: &Sort, scope: &Scope) -> Option<Term> {
        let (name, (bound, at)) = (self.local_name(), self.subject(scope));
        let body = self.term(sort, &scope.declaring(name, bound, at.is_par));
        let declared = format!("{}{}: {name}", at.inst(), bound.name);
        let form = self.below(6);
        let value = if form < 3 { self.definition(bound, &at) } else { self.exact(bound, &at) };
        let text = match form {
            0..3 => format!("(let {{ {declared} = {value} }} in {body})"),
            3 => format!("(let {{ any: {name} = {value} }} in {body})"),
            4 => format!("(lambda ({declared}) => {body})({value})"),
            _ => format!("apply(lambda ({name}) => {body}, {value})"),
        };
        Some(Term::binding(text, name, value, body))
    }

    fn local_function(&self, sort: &Sort, scope: &Scope) -> Option<Term> {
        let (name, inst) = (self.local_name(), scope.inst());
        let (function, body) =
            (self.function(scope, true), self.term(sort, &scope.with_function(name)));
        let text = format!("(let {{ op({inst}int: ({inst}int)): {name} = {function} }} in {body})");
        Some(Term::binding(text, name, function, body))
    }

    fn call(&self, _: &Sort, scope: &Scope) -> Option<Term> {
        let operands = [self.function(scope, false), self.int(scope)];
        Some(Term::strict("@(@)", operands, |[function, argument]| function.call(argument)))
    }

    /// A function from `int` to `int`. Where its type `is_given`, it need not say so itself.
    pub(crate) fn function(&self, scope: &Scope, is_given: bool) -> Term {
        let inner = Scope { depth: scope.depth.saturating_sub(1), ..scope.clone() };
        let (suffix, named) = (suffix(scope), self.any(scope.functions()));
        match (self.below(6), named) {
            (_, Some(variable)) if self.one_in(2) => Term::name(variable.name),
            (0, _) if is_given => {
                Term::new("abs".into(), |_| Some(Function(Rc::new(|it| Some(Int(it.int().abs()))))))
            }
            (1, _) => Term::strict(&format!("adder{suffix}(@)"), [self.int(&inner)], |[added]| {
                Some(Function(Rc::new(move |it| Some(Int(it.int() + added.int())))))
            }),
            (2, _) if scope.depth > 0 => {
                let both = [(); 2].map(|()| self.function(&inner, true));
                Term::strict(&format!("compose{suffix}(@, @)"), both, |[outer, inner]| {
                    Some(Function(Rc::new(move |it| outer.call(inner.call(it)?))))
                })
            }
            (3, _) if scope.depth > 0 => {
                let [then, otherwise] = [(); 2].map(|()| self.function(&inner, false));
                Term::conditional(self.bool(&inner.par()), then, otherwise).within("(@)")
            }
            _ => {
                let name = self.local_name();
                let body = self.int(&scope.declaring(name, self.sort("int"), scope.is_par));
                let declared = if is_given && self.one_in(2) {
                    String::new()
                } else {
                    format!("{}int: ", scope.inst())
                };
                Term::new(format!("(lambda ({declared}{name}) => {body})"), move |captured| {
                    let (body, captured) = (body.clone(), captured.clone());
                    Some(Function(Rc::new(move |it| body.value(&captured.with(name, it)))))
                })
            }
        }
    }
}
