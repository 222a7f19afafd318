//! The declarations that lowering adds, each made once, under names that clash with nothing.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::fields::Part;
use super::flows::{ClosureId, Flow};
use super::{Context, Lowerer};
use crate::diagnostics::Obstacle;
use crate::program::Program;
use crate::settings::with_stack;
use crate::syntax::{ItemId, Name, PatternId};
use crate::types::Ty;

/// Only copies that call for ever more copies come near this.
const MOST_HELPERS: usize = 200_000;

/// What a new name stands for.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Helper {
    /// The numbers of a type's values.
    Domain(Ty),
    /// The numbers of those of its values that pass a type test.
    Passing(Ty, Ty, bool),
    /// For each number, whether it is in the set of this name.
    Membership(String),
    /// For each number of the first type, that of the same value in the second.
    Renumbering(Ty, Ty),
    Conversion(Ty, Ty),
    /// A function that leaves a coercion to MiniZinc.
    Coercion(Ty),
    Filler(Ty),
    Test(Ty, Ty, bool),
    Show(Ty),
    Field(Ty, Part, Ty),
    Column(Ty, Part, Ty),
    /// The members that an enum's constructor makes, and the argument of each member.
    Constructed(PatternId),
    Arguments(PatternId),
    Rows(usize),
    Instances(usize),
    Owned(Ty),
    EdgeCodes(Ty, Vec<(Name, Ty)>),
    EdgeTest(Ty, Vec<(Name, Ty)>),
    Captures(ClosureId),
    Lambda(ClosureId, Rc<Context>),
    Application(Ty, Vec<(Ty, Flow)>, Ty),
    Copy(ItemId, Rc<Context>),
}

pub(super) struct Helpers {
    /// No name of the program starts with this.
    prefix: String,
    count: usize,
    names: FxHashMap<Helper, String>,
    pub(super) declarations: Vec<String>,
}

impl Helpers {
    pub(super) fn new(program: &Program) -> Helpers {
        let texts: Vec<&str> = program.sources.iter().map(|(_, file)| file.text()).collect();
        let mut prefixes = (1..).map(|n| if n == 1 { "mz_".to_owned() } else { format!("mz{n}_") });
        let prefix = prefixes.find(|prefix| texts.iter().all(|text| !text.contains(prefix)));
        Helpers {
            prefix: prefix.unwrap_or_default(),
            count: 0,
            names: FxHashMap::default(),
            declarations: Vec::new(),
        }
    }
}

impl Lowerer<'_> {
    /// A name for use inside one helper.
    pub(super) fn local(&self, stem: &str) -> String {
        let stem: String =
            stem.chars().filter(|it| it.is_ascii_alphanumeric() || *it == '_').take(40).collect();
        format!("{}{stem}", self.helpers.prefix)
    }

    /// A name that is used nowhere else.
    pub(super) fn fresh(&mut self, stem: &str) -> String {
        self.helpers.count += 1;
        format!("{}_{}", self.local(stem), self.helpers.count)
    }

    /// The name of a helper. On first use, `declare` gives its declaration, which may mention it.
    pub(super) fn helper(
        &mut self,
        helper: Helper,
        stem: &str,
        declare: impl FnOnce(&mut Self, &str) -> String,
    ) -> String {
        if let Some(name) = self.helpers.names.get(&helper) {
            return name.clone();
        }
        if self.helpers.names.len() > MOST_HELPERS {
            return self.refuse(self.place, Obstacle::TooManyCopies);
        }
        let name = self.fresh(stem);
        self.helpers.names.insert(helper, name.clone());
        let declaration = with_stack(|| declare(self, &name));
        self.helpers.declarations.push(declaration);
        name
    }

    /// Applies a helper function from `from` to `to`, whose `body` is given its parameter.
    pub(super) fn through_function(
        &mut self,
        (helper, stem): (Helper, &str),
        [from, to]: [Ty; 2],
        argument: &str,
        body: impl FnOnce(&mut Self, &str) -> String,
    ) -> String {
        let name = self.helper(helper, stem, |it, name| {
            let x = it.local("x");
            let body = body(it, &x);
            let [from, to] = it.spell_pair(from, to);
            format!("function {to}: {name}({from}: {x}) = {body}")
        });
        format!("{name}({argument})")
    }
}
