//! Generates the terms that test values and take them apart.

use crate::generator::Generator;
use crate::language::Value::{self, Bool, Int};
use crate::language::{Bindings, Kind, Sort, Term, listed};
use crate::scope::Scope;

/// What follows `isa`.
#[derive(Clone)]
struct Test {
    text: String,
    kinds: Vec<Kind>,
    /// The end of the domain, if the type has one.
    limit: Option<i64>,
}

impl Test {
    fn passes(&self, value: &Value) -> bool {
        self.kinds.contains(&value.kind())
            && self.limit.is_none_or(|end| (1..=end).contains(&value.int()))
    }

    /// What is left of `kinds` after the test. A test for a domain that fails removes nothing.
    fn leaves(&self, kinds: &[Kind], has_passed: bool) -> Vec<Kind> {
        let stays = |kind: &&Kind| {
            self.kinds.contains(kind) == has_passed || !has_passed && self.limit.is_some()
        };
        kinds.iter().filter(stays).copied().collect()
    }
}

enum Pattern {
    /// A name, or `_`.
    Name(&'static str),
    Literal(Value),
    Typed(Test, &'static str),
    Constructor(&'static str, Box<Pattern>),
    /// A field of an instance, with `@` for the instance.
    Field(String, &'static str),
    Pair(Box<[Pattern; 2]>),
}

impl Pattern {
    fn text(&self) -> String {
        match self {
            Pattern::Name(name) => name.to_string(),
            Pattern::Literal(value) => value.to_string(),
            Pattern::Typed(test, name) => format!("({}): {name}", test.text),
            Pattern::Constructor(name, argument) => format!("{name}({})", argument.text()),
            Pattern::Field(form, name) => format!("({}: {name})", &form[2..]),
            Pattern::Pair(parts) => format!("({}, {})", parts[0].text(), parts[1].text()),
        }
    }

    fn bind(&self, value: &Value, outer: &Bindings) -> Option<Bindings> {
        match (self, value) {
            (Pattern::Name(name), _) => Some(outer.with(name, value.clone())),
            (Pattern::Literal(literal), _) => (literal == value).then(|| outer.clone()),
            (Pattern::Typed(test, name), _) => {
                test.passes(value).then(|| outer.with(name, value.clone()))
            }
            (Pattern::Constructor(name, argument), Value::Named(named)) => {
                argument.bind(&named.constructor.as_ref().filter(|it| it.0 == *name)?.1, outer)
            }
            (Pattern::Field(form, name), _) => {
                Some(outer.with(name, outer.get(&form.replace('@', &value.to_string()))))
            }
            (Pattern::Pair(parts), Value::Tuple(values)) => {
                parts[1].bind(&values[1], &parts[0].bind(&values[0], outer)?)
            }
            _ => None,
        }
    }
}

impl Generator {
    /// A test that some values of the sort pass and some fail.
    fn test(&self, sort: &Sort) -> Option<Test> {
        let test = |text: &str, kinds: &[Kind], limit| Test {
            text: text.into(),
            kinds: kinds.into(),
            limit,
        };
        let named = self
            .sorts
            .iter()
            .filter(|it| it.is_inferred())
            .map(|it| test(&it.name, &it.kinds, None));
        let others = [test("string", &["string"], None), test("Small", &["int"], Some(self.limit))];
        let splits =
            |test: &Test| [true, false].iter().all(|&it| !test.leaves(&sort.kinds, it).is_empty());
        self.any(named.chain(others).filter(splits))
    }

    /// A pattern that takes a value apart and binds `name`, and the scope that has the name.
    fn shape(
        &self,
        sort: &Sort,
        name: &'static str,
        is_par: bool,
        scope: &Scope,
    ) -> Option<(Pattern, Scope)> {
        let (inner, int) = (|| Box::new(Pattern::Name(name)), self.sort("int"));
        let mut shapes = Vec::new();
        if sort.includes(&["Place"]) {
            shapes.push((Pattern::Constructor("Bay", inner()), int));
            shapes.push((Pattern::Constructor("At", inner()), self.sort("Shift")));
        }
        if sort.includes(&["tuple"]) {
            shapes.push((Pattern::Pair(Box::new([*inner(), Pattern::Name("_")])), int));
        }
        for table in self.tables.iter().filter(|it| it.is_par && it.key.includes(&sort.kinds)) {
            if table.form.strip_prefix("@.").is_some_and(|field| !field.contains('.')) {
                shapes.push((Pattern::Field(table.form.clone(), name), &table.entry));
            }
        }
        let (pattern, part) = self.any(shapes)?;
        Some((pattern, scope.narrowing(name, part.kinds.clone(), is_par)))
    }

    fn pattern(
        &self,
        sort: &Sort,
        name: &'static str,
        is_par: bool,
        scope: &Scope,
    ) -> (Pattern, Scope) {
        let chosen = match self.below(4) {
            0 if sort.includes(&["<>"]) => Some((Pattern::Literal(Value::Absent), scope.clone())),
            0 | 1 => self.shape(sort, name, is_par, scope),
            _ => None,
        };
        let typed = || {
            let test = self.test(sort).filter(|_| self.one_in(2))?;
            let scope = scope.narrowing(name, test.leaves(&sort.kinds, true), is_par);
            Some((Pattern::Typed(test, name), scope))
        };
        let literal = || {
            let value = self.any(sort.values.iter().filter(|value| !value.is_instance()))?;
            Some((Pattern::Literal(value.clone()), scope.clone()))
        };
        chosen
            .or_else(typed)
            .or_else(literal)
            .unwrap_or_else(|| (Pattern::Name("_"), scope.clone()))
    }

    pub(crate) fn case(&self, result: &Sort, scope: &Scope) -> Option<Term> {
        let (sort, at) = self.subject(scope);
        let partner = self.one_in(4).then(|| self.subject(scope));
        let mut subject = self.exact(sort, &at);
        // An arm may narrow the subject too, if that is a name.
        let mut scope = scope.clone();
        scope.variables.iter_mut().for_each(|it| it.is_exact &= it.name != subject.text);
        let scope = &scope;
        if let Some((sort, at)) = &partner {
            subject = Term::list([subject, self.exact(sort, at)]).within("(@)");
        }
        let (mut arms, mut left, mut named) = (Vec::new(), sort.kinds.clone(), Vec::new());
        for _ in 0..=self.below(2) {
            let (mut pattern, mut inner) = self.pattern(sort, self.local_name(), at.is_par, scope);
            if let Some((sort, at)) = &partner {
                let second;
                (second, inner) = self.pattern(sort, "other", at.is_par, &inner);
                pattern = Pattern::Pair(Box::new([pattern, second]));
            }
            let guard = self.one_in(4).then(|| self.bool(&inner));
            match &pattern {
                _ if guard.is_some() => {}
                Pattern::Typed(test, _) => left = test.leaves(&left, false),
                Pattern::Name(_) | Pattern::Field(..) => left.clear(),
                // Arms that name every value of a member remove it. Numbers and strings have no end.
                Pattern::Literal(value) if !["int", "string", "tuple"].contains(&value.kind()) => {
                    named.push(value.clone());
                    let is_open = |it: &Value| it.kind() == value.kind() && !named.contains(it);
                    left.retain(|&kind| {
                        kind != value.kind() || kind == "Place" || sort.values.iter().any(is_open)
                    });
                }
                _ => {}
            }
            arms.push((pattern, guard, self.term(result, &inner)));
        }
        if !left.is_empty() {
            let name = if partner.is_some() { "_" } else { self.local_name() };
            let inner =
                if name == "_" { scope.clone() } else { scope.narrowing(name, left, at.is_par) };
            arms.push((Pattern::Name(name), None, self.term(result, &inner)));
        }
        let written = arms.iter().map(|(pattern, guard, body)| match guard {
            Some(guard) => format!("{} where {guard} => {body}", pattern.text()),
            None => format!("{} => {body}", pattern.text()),
        });
        let text = format!("case {subject} of {} endcase", listed(written));
        Some(Term::new(text, move |outer| {
            let value = subject.value(outer)?;
            let taken = arms.iter().find_map(|(pattern, guard, body)| {
                let inner = pattern.bind(&value, outer)?;
                guard.as_ref().is_none_or(|it| it.holds(&inner)).then(|| body.value(&inner))
            });
            taken.expect("the arms cover every value")
        }))
    }

    pub(crate) fn narrowing(&self, result: &Sort, scope: &Scope) -> Option<Term> {
        let (sort, at) = self.subject(scope);
        let test = self.test(sort)?;
        let known = self.any(scope.usable().filter(|it| it.is_exact && it.kinds == sort.kinds));
        let known = known.filter(|_| !self.one_in(3));
        let (name, is_par) =
            known.map_or((self.local_name(), at.is_par), |it| (it.name, it.is_par));
        let branch = |outcome: Option<bool>| {
            let kinds = outcome.map_or(sort.kinds.clone(), |it| test.leaves(&sort.kinds, it));
            self.term(result, &scope.narrowing(name, kinds, is_par))
        };
        let condition = isa(name, test.clone());
        // A connective narrows what stands beside it too, so its name must end with it.
        let body = match known.is_none() && result.name == "bool" {
            true => self.connect(condition, branch),
            false => Term::conditional(condition, branch(Some(true)), branch(Some(false))),
        };
        if known.is_some() {
            return Some(body);
        }
        let value = self.definition(sort, &at);
        let text = format!("(let {{ {}{}: {name} = {value} }} in {body})", at.inst(), sort.name);
        Some(Term::binding(text, name, value, body))
    }

    pub(crate) fn destructuring(&self, result: &Sort, scope: &Scope) -> Option<Term> {
        let (name, [(first, at), (second, other_at)]) =
            (self.local_name(), [(); 2].map(|()| self.subject(scope)));
        let (a, b) = (self.exact(first, &at), self.exact(second, &other_at));
        let inner =
            scope.declaring(name, first, at.is_par).declaring("other", second, other_at.is_par);
        let body = self.term(result, &inner);
        let declared =
            format!("tuple({}{}, {}{})", at.inst(), first.name, other_at.inst(), second.name);
        let text = self.pick([
            format!("(let {{ any: ({name}, other) = ({a}, {b}) }} in {body})"),
            format!("(let {{ any: (to: other, at: {name}) = (at: {a}, to: {b}) }} in {body})"),
            format!("(lambda ({declared}: ({name}, other)) => {body})(({a}, {b}))"),
        ]);
        Some(Term::new(text, move |outer| {
            body.value(&outer.with(name, a.value(outer)?).with("other", b.value(outer)?))
        }))
    }

    /// `sum`, `forall` or `exists` over a generator.
    pub(crate) fn aggregate(&self, result: &Sort, scope: &Scope) -> Option<Term> {
        // MiniZinc does not say what an undefined element means behind a `var` filter.
        let scope = &scope.total();
        let (name, (sort, mut at)) = (self.local_name(), self.subject(scope));
        let is_whole = sort.is_enum() && self.one_in(3);
        let is_mixed = !is_whole && sort.is_inferred() && self.one_in(2);
        at.is_par |= is_whole;
        let element = |()| if is_mixed { self.term(sort, &at) } else { self.exact(sort, &at) };
        let source = match is_whole {
            true => Term::list(sort.values.iter().map(Term::constant)).within(&sort.name),
            false => Term::list([(); 2].map(element)).within("[@]"),
        };
        // A mixed list may be of a subtype, which a pattern or a test need not suit.
        let shape = self.shape(sort, name, at.is_par, scope).filter(|_| !is_mixed);
        let test = self.test(sort).filter(|_| !is_mixed && shape.is_none() && self.one_in(2));
        let kinds = test.as_ref().map_or(sort.kinds.clone(), |it| it.leaves(&sort.kinds, true));
        let (pattern, inner) =
            shape.unwrap_or_else(|| (Pattern::Name(name), scope.narrowing(name, kinds, at.is_par)));
        let filter =
            test.map(|it| isa(name, it)).or_else(|| self.one_in(2).then(|| self.bool(&inner)));
        let body = self.term(result, &inner);
        let function = if result.name == "int" { "sum" } else { self.pick(["forall", "exists"]) };
        let clause = filter.as_ref().map_or(String::new(), |filter| format!(" where {filter}"));
        let text = format!("{function}({} in {source}{clause})({body})", pattern.text());
        Some(Term::new(text, move |outer| {
            let source = source.value(outer)?;
            let matched = source.parts().iter().filter_map(|value| pattern.bind(value, outer));
            let kept = matched.filter(|inner| filter.as_ref().is_none_or(|it| it.holds(inner)));
            let values: Vec<Value> = kept.map(|inner| body.value(&inner)).collect::<Option<_>>()?;
            Some(match function {
                "sum" => Int(values.iter().map(Value::int).sum()),
                "forall" => Bool(values.iter().all(Value::holds)),
                _ => Bool(values.iter().any(Value::holds)),
            })
        }))
    }
}

fn isa(name: &str, test: Test) -> Term {
    let form = format!("(@ isa {})", test.text);
    Term::strict(&form, [Term::name(name)], move |[value]| Some(Bool(test.passes(&value))))
}
