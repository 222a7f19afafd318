//! The generator's own language: values, their types, and terms that can evaluate themselves.

use std::fmt;
use std::rc::Rc;

/// The exact type of a value. A static type is a set of these, so subtyping is inclusion.
pub(crate) type Kind = &'static str;

#[derive(Clone)]
pub(crate) enum Value {
    Absent,
    Bool(bool),
    Int(i64),
    Text(&'static str),
    Tuple(Vec<Value>),
    Named(Rc<Named>),
    Function(Rc<dyn Fn(Value) -> Option<Value>>),
}

/// A member of an enum, or an instance of a node or an edge.
pub(crate) struct Named {
    pub(crate) kind: Kind,
    /// The enum's name and the place in it. An instance has no such name, and so sorts first.
    pub(crate) rank: (&'static str, i64),
    pub(crate) shown: String,
    pub(crate) source: String,
    pub(crate) constructor: Option<(&'static str, Value)>,
}

impl Value {
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Value::Absent => "<>",
            Value::Bool(_) => "bool",
            Value::Int(_) => "int",
            Value::Text(_) => "string",
            Value::Tuple(_) => "tuple",
            Value::Named(named) => named.kind,
            Value::Function(_) => "op",
        }
    }

    pub(crate) fn rank(&self) -> (&'static str, i64) {
        if let Value::Named(named) = self { named.rank } else { ("", self.int()) }
    }

    pub(crate) fn is_instance(&self) -> bool {
        matches!(self, Value::Named(named) if named.rank.0.is_empty())
    }

    pub(crate) fn int(&self) -> i64 {
        match *self {
            Value::Int(number) => number,
            Value::Bool(holds) => holds.into(),
            _ => panic!("{self} is no number"),
        }
    }

    pub(crate) fn holds(&self) -> bool {
        self.int() == 1
    }

    pub(crate) fn parts(&self) -> &[Value] {
        if let Value::Tuple(parts) = self { parts } else { &[] }
    }

    pub(crate) fn call(&self, argument: Value) -> Option<Value> {
        let Value::Function(function) = self else { panic!("{self} is no function") };
        function(argument)
    }
}

/// As `show` prints it.
impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Value::Bool(holds) => write!(out, "{holds}"),
            Value::Int(number) => write!(out, "{number}"),
            Value::Text(text) => write!(out, "{text:?}"),
            Value::Tuple(parts) => write!(out, "({})", listed(parts)),
            Value::Named(named) => out.write_str(&named.shown),
            Value::Absent | Value::Function(_) => out.write_str(self.kind()),
        }
    }
}

/// No two values of a model are shown alike.
impl PartialEq for Value {
    fn eq(&self, other: &Value) -> bool {
        self.to_string() == other.to_string()
    }
}

pub(crate) fn listed(items: impl IntoIterator<Item = impl ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

/// A type that the model can write.
#[derive(Clone, Default)]
pub(crate) struct Sort {
    pub(crate) name: String,
    pub(crate) kinds: Vec<Kind>,
    /// All values in order, or some samples if there is no end to them.
    pub(crate) values: Vec<Value>,
    /// The names of the types that a union or an `opt` is made of.
    pub(crate) members: Vec<String>,
}

impl Sort {
    pub(crate) fn new(name: &str, values: impl IntoIterator<Item = Value>) -> Sort {
        let values: Vec<Value> = values.into_iter().collect();
        Sort { name: name.into(), kinds: vec![values[0].kind()], values, members: Vec::new() }
    }

    pub(crate) fn includes(&self, kinds: &[Kind]) -> bool {
        kinds.iter().all(|kind| self.kinds.contains(kind))
    }

    pub(crate) fn is_enum(&self) -> bool {
        self.values.iter().all(|value| matches!(value, Value::Named(_)))
    }

    pub(crate) fn can_be_var(&self) -> bool {
        !self.includes(&["string"])
    }

    /// Whether its values may be mixed anywhere, and not only where the type is declared.
    pub(crate) fn is_inferred(&self) -> bool {
        let is_alike = |value: &Value| value.is_instance() == self.values[0].is_instance();
        self.kinds.len() == 1 || self.is_enum() && self.values.iter().all(is_alike)
    }
}

/// The values of the names in scope, innermost first.
#[derive(Clone, Default)]
pub(crate) struct Bindings(Option<Rc<(String, Value, Bindings)>>);

impl Bindings {
    pub(crate) fn with(&self, name: &str, value: Value) -> Bindings {
        Bindings(Some(Rc::new((name.into(), value, self.clone()))))
    }

    pub(crate) fn get(&self, wanted: &str) -> Value {
        let (name, value, outer) = &**self.0.as_ref().expect(wanted);
        if name == wanted { value.clone() } else { outer.get(wanted) }
    }
}

/// Gives `None` where the term is undefined.
type Meaning = dyn Fn(&Bindings) -> Option<Value>;

/// An expression's text and its meaning. Each construct makes both, so they are read side by side.
#[derive(Clone)]
pub(crate) struct Term {
    pub(crate) text: String,
    meaning: Rc<Meaning>,
}

impl Term {
    pub(crate) fn new(
        text: String,
        meaning: impl Fn(&Bindings) -> Option<Value> + 'static,
    ) -> Term {
        Term { text, meaning: Rc::new(meaning) }
    }

    pub(crate) fn value(&self, bindings: &Bindings) -> Option<Value> {
        (self.meaning)(bindings)
    }

    pub(crate) fn holds(&self, bindings: &Bindings) -> bool {
        self.value(bindings).is_some_and(|value| value.holds())
    }

    pub(crate) fn constant(value: &Value) -> Term {
        let text = if let Value::Named(it) = value { it.source.clone() } else { value.to_string() };
        let value = value.clone();
        Term::new(text, move |_| Some(value.clone()))
    }

    pub(crate) fn name(name: &str) -> Term {
        let name = name.to_owned();
        Term::new(name.clone(), move |bindings| Some(bindings.get(&name)))
    }

    /// Writes the operands at each `@` in turn, and is undefined if one of them is.
    pub(crate) fn strict<const N: usize>(
        form: &str,
        operands: [Term; N],
        operation: impl Fn([Value; N]) -> Option<Value> + 'static,
    ) -> Term {
        let text =
            operands.iter().fold(form.to_owned(), |text, it| text.replacen('@', &it.text, 1));
        let all = Term::list(operands);
        Term::new(text, move |bindings| {
            let values = all.value(bindings)?;
            operation(std::array::from_fn(|index| values.parts()[index].clone()))
        })
    }

    /// The terms with commas between them, to be put in brackets of any shape.
    pub(crate) fn list(terms: impl IntoIterator<Item = Term>) -> Term {
        let terms: Vec<Term> = terms.into_iter().collect();
        Term::new(listed(&terms), move |bindings| {
            terms.iter().map(|term| term.value(bindings)).collect::<Option<_>>().map(Value::Tuple)
        })
    }

    /// The same meaning, written at the `@` of `form`.
    pub(crate) fn within(self, form: &str) -> Term {
        Term { text: form.replace('@', &self.text), ..self }
    }

    /// The branch that is not taken may be undefined.
    pub(crate) fn conditional(condition: Term, then: Term, otherwise: Term) -> Term {
        let text = format!("if {condition} then {then} else {otherwise} endif");
        Term::new(text, move |it| if condition.holds(it) { &then } else { &otherwise }.value(it))
    }

    pub(crate) fn binding(text: String, name: &'static str, value: Term, body: Term) -> Term {
        Term::new(text, move |outer| body.value(&outer.with(name, value.value(outer)?)))
    }
}

impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.text)
    }
}
