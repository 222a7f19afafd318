//! What a term may use at the place where it is generated.

use crate::language::{Kind, Sort};

#[derive(Clone)]
pub(crate) struct Variable {
    pub(crate) name: &'static str,
    pub(crate) kinds: Vec<Kind>,
    pub(crate) is_par: bool,
    /// Whether its type is just the declared one. Narrowing may know more than `kinds` does.
    pub(crate) is_exact: bool,
}

#[derive(Clone, Default)]
pub(crate) struct Scope {
    pub(crate) variables: Vec<Variable>,
    pub(crate) depth: usize,
    /// Whether the term must be par.
    pub(crate) is_par: bool,
    /// Whether the term may be undefined, as a Boolean around it would then be false.
    pub(crate) may_fail: bool,
}

impl Scope {
    pub(crate) fn par(&self) -> Scope {
        Scope { is_par: true, ..self.clone() }
    }

    pub(crate) fn total(&self) -> Scope {
        Scope { may_fail: false, ..self.clone() }
    }

    pub(crate) fn inst(&self) -> &'static str {
        if self.is_par { "" } else { "var " }
    }

    pub(crate) fn usable(&self) -> impl Iterator<Item = &Variable> {
        self.variables.iter().filter(|variable| variable.is_par || !self.is_par)
    }

    /// Hides any variable of the same name.
    pub(crate) fn with(&self, variable: Variable) -> Scope {
        let mut scope = self.clone();
        scope.variables.retain(|outer| outer.name != variable.name);
        scope.variables.push(variable);
        scope
    }

    pub(crate) fn declaring(&self, name: &'static str, sort: &Sort, is_par: bool) -> Scope {
        self.with(Variable { name, kinds: sort.kinds.clone(), is_par, is_exact: true })
    }

    pub(crate) fn narrowing(&self, name: &'static str, kinds: Vec<Kind>, is_par: bool) -> Scope {
        self.with(Variable { name, kinds, is_par, is_exact: false })
    }

    /// A function value fits only places like the one it was made for, so that is its kind.
    pub(crate) fn function_kind(&self) -> Kind {
        match (self.is_par, self.may_fail) {
            (true, true) => "partial par op",
            (true, false) => "par op",
            (false, true) => "partial var op",
            (false, false) => "var op",
        }
    }

    pub(crate) fn with_function(&self, name: &'static str) -> Scope {
        self.narrowing(name, vec![self.function_kind()], true)
    }

    pub(crate) fn functions(&self) -> impl Iterator<Item = &Variable> {
        let kinds = [self.function_kind(), self.total().function_kind()];
        self.variables.iter().filter(move |variable| kinds.contains(&variable.kinds[0]))
    }
}
