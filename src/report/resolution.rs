//! The answer of `mzty resolve`: the story of one tournament.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use serde::Serialize;

use super::wording::{count, misfit};
use super::{Diagnostic, answer};
use crate::check::{Trace, United};
use crate::diagnostics::Misfit;
use crate::overload::{Argument, Instance, Rule, Signature, Standing};
use crate::query::Snapshot;
use crate::types::{Kind, Ty};

const WIDTH: usize = 100;

/// Which overload a call gets.
///
/// ```
/// let resolution = mzty::Model::new().resolve("max(var int, float)")?;
/// assert_eq!(resolution.result.as_deref(), Some("var float"));
/// assert_eq!(resolution.winner.as_deref(), Some("var float: max(var float: x, var float: y)"));
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Resolution {
    /// The overload that wins, as it is declared; `None` if none fits, or several do.
    pub winner: Option<String>,
    /// The winner with its type-inst variables replaced, and one parameter for each argument.
    pub instantiated: Option<String>,
    /// The type of the call.
    pub result: Option<String>,
    /// The value of each `$T` and `$$E`.
    pub bindings: BTreeMap<String, String>,
    /// The variables that became one: the callee's, those of the generic functions that are passed
    /// to it, and lambda parameters without a type.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub united: Vec<Vec<String>>,
    /// What becomes of each argument.
    pub arguments: Vec<Coercion>,
    /// Every other overload: first those that fit the call, and then those that do not.
    pub candidates: Vec<Candidate>,
    /// The errors in the call, if there is no winner.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub errors: Vec<Diagnostic>,
}

/// How an argument becomes a parameter.
///
/// ```
/// let resolution = mzty::Model::new().resolve("max(var int, float)")?;
/// assert_eq!(resolution.arguments[0].steps, ["int to float"]);
/// assert_eq!(resolution.arguments[1].steps, ["par to var"]);
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Coercion {
    /// The argument's type.
    pub from: String,
    /// The parameter's type.
    pub to: String,
    /// The changes on the way; none if it fits as it is.
    pub steps: Vec<String>,
}

/// An overload that did not win.
///
/// ```
/// let resolution = mzty::Model::new().resolve("abs(int)")?;
/// let runner_up = &resolution.candidates[0];
/// assert!(runner_up.fits && runner_up.reason.contains("more specific"));
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Candidate {
    /// The overload, as it is declared.
    pub signature: String,
    /// Whether it could take the arguments.
    pub fits: bool,
    /// The overload that it lost to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lost_to: Option<String>,
    /// The rule that put it out.
    pub reason: String,
    /// Its parameter types alone.
    #[serde(skip)]
    outline: String,
    /// The reason without what is particular to this candidate, to group it with others.
    #[serde(skip)]
    heading: String,
}

impl Resolution {
    /// The resolution of the snapshot's first query. Fails where that is no call that could be tried.
    pub(crate) fn new(snapshot: &Snapshot) -> Result<Resolution, Vec<Diagnostic>> {
        let outcome = answer(snapshot, 0);
        let Some(trace) = &snapshot.checked.answers[0].trace else {
            return Err(outcome.err().unwrap_or_default());
        };
        let story = Story { snapshot, trace };
        let mut resolution =
            Resolution { errors: outcome.err().unwrap_or_default(), ..Resolution::default() };
        let winner = trace.tournament.winner().filter(|_| resolution.errors.is_empty());
        if let Some((position, instance)) = winner {
            story.tell_winner(&trace.candidates[position], instance, &mut resolution);
        }
        let others = (0..trace.candidates.len())
            .filter(|&position| winner.is_none_or(|winner| winner.0 != position));
        resolution.candidates = others.map(|position| story.candidate(position)).collect();
        // The library declares some overloads in several files.
        let mut seen: FxHashSet<String> = resolution.winner.iter().cloned().collect();
        resolution.candidates.retain(|candidate| seen.insert(candidate.signature.clone()));
        resolution
            .candidates
            .sort_by_key(|candidate| (!candidate.fits, candidate.heading.contains("number of")));
        Ok(resolution)
    }

    /// The text for a terminal. With `explain`, the other candidates follow, grouped by their fate.
    pub(crate) fn lines(&self, explain: bool) -> Vec<String> {
        let mut lines = Vec::new();
        lines.extend(self.winner.iter().map(|winner| format!("winner: {winner}")));
        lines.extend(
            self.instantiated.iter().map(|instantiated| format!("called as: {instantiated}")),
        );
        lines.extend(
            self.bindings.iter().map(|(variable, value)| format!("  {variable} = {value}")),
        );
        for (position, Coercion { from, to, steps }) in self.arguments.iter().enumerate() {
            let change = if steps.is_empty() {
                ", as it is".to_owned()
            } else {
                format!(" becomes {to} ({})", steps.join(", "))
            };
            lines.push(format!("  argument {}: {from}{change}", position + 1));
        }
        for class in self.united.iter().filter(|_| explain) {
            lines.push(format!("  one variable: {}", class.join(" = ")));
        }
        let mut groups: IndexMap<&str, Vec<&str>> = IndexMap::new();
        for candidate in self.candidates.iter().filter(|_| explain) {
            groups.entry(&candidate.heading).or_default().push(&candidate.outline);
        }
        if explain && self.winner.is_some() {
            lines.push(String::new());
            lines.push(match self.candidates.iter().filter(|candidate| candidate.fits).count() {
                0 => format!("It is the only one of {} that fits the arguments.", count(self.candidates.len() + 1, "overload")),
                rivals => format!("{} of {} overloads fit the arguments, and the one that needs the least coercion wins.", rivals + 1, self.candidates.len() + 1),
            });
        }
        for (heading, outlines) in groups {
            lines.push(format!("{heading}:"));
            lines.extend(fill_lines(&outlines));
        }
        lines
    }
}

fn fill_lines(words: &[&str]) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut().filter(|line| line.len() + word.len() + 2 <= WIDTH) {
            Some(line) => *line += &format!("  {word}"),
            None => lines.push(format!("  {word}")),
        }
    }
    lines
}

struct Story<'a> {
    snapshot: &'a Snapshot,
    trace: &'a Trace,
}

impl Story<'_> {
    fn signature(&self, signature: &Signature) -> String {
        signature.display(&self.snapshot.checked.types, &self.snapshot.program.ast.names)
    }

    fn list(&self, types: impl Iterator<Item = Ty>) -> String {
        format!("({})", types.map(|ty| self.snapshot.display(ty)).collect::<Vec<_>>().join(", "))
    }

    fn outline(&self, position: usize) -> String {
        self.list(self.trace.candidates[position].parameters.iter().map(|parameter| parameter.ty))
    }

    fn tell_winner(&self, winner: &Signature, instance: &Instance, resolution: &mut Resolution) {
        let snapshot = self.snapshot;
        let result = self.snapshot.display(instance.result);
        resolution.winner = Some(self.signature(winner));
        resolution.instantiated = Some(format!(
            "{result}: {}{}",
            snapshot.program.ast.names.quoted(winner.name),
            self.list(instance.parameters.iter().copied())
        ));
        resolution.result = Some(result);
        resolution.bindings = instance
            .bindings
            .iter()
            .map(|&(variable, value)| {
                (
                    snapshot.display(snapshot.checked.types.variable(variable, false)),
                    snapshot.display(value),
                )
            })
            .collect();
        let describe = |class: &Vec<United>| class.iter().map(|&it| self.united(it)).collect();
        resolution.united = self.trace.united.iter().map(describe).collect();
        let coercion = |(argument, &to): (&Argument, &Ty)| Coercion {
            from: snapshot.display(argument.ty),
            to: snapshot.display(to),
            steps: self.steps(argument.ty, to),
        };
        resolution.arguments =
            self.trace.arguments.iter().zip(&instance.parameters).map(coercion).collect();
    }

    fn united(&self, member: United) -> String {
        let snapshot = self.snapshot;
        let program = &snapshot.program;
        match member {
            United::Variable(function, variable) => {
                let variable = snapshot.display(snapshot.checked.types.variable(variable, false));
                format!("{variable} of {}", program.ast.names.quoted(function))
            }
            United::Parameter(pattern) => {
                format!("parameter {}", program.sources.text(program.ast[pattern].span))
            }
        }
    }

    fn steps(&self, from: Ty, to: Ty) -> Vec<String> {
        let types = &self.snapshot.checked.types;
        let change = |from: Ty, to: Ty| {
            format!("{} to {}", self.snapshot.display(from), self.snapshot.display(to))
        };
        let mut steps = match (types.kind(from), types.kind(to)) {
            _ if from.base() == to.base() => Vec::new(),
            (&Kind::Set(from), &Kind::Array { element, .. }) => {
                std::iter::once("set to array".to_owned())
                    .chain(self.steps(from, element))
                    .collect()
            }
            (Kind::Set(_), Kind::Set(_)) | (Kind::Array { .. }, Kind::Array { .. }) => {
                self.part_steps(from, to)
            }
            _ if types.have_same_shape(from, to) => self.part_steps(from, to),
            _ => vec![change(from.base(), to.base())],
        };
        steps.extend((to.is_var() && !from.is_var()).then(|| "par to var".to_owned()));
        steps.extend((to.is_opt() && !from.is_opt()).then(|| "present to opt".to_owned()));
        steps
    }

    fn part_steps(&self, from: Ty, to: Ty) -> Vec<String> {
        let types = &self.snapshot.checked.types;
        let names = &self.snapshot.program.ast.names;
        let steps: indexmap::IndexSet<String> = types
            .parts_in_order(from, names)
            .into_iter()
            .zip(types.parts_in_order(to, names))
            .flat_map(|(from, to)| self.steps(from, to))
            .collect();
        steps.into_iter().collect()
    }

    fn candidate(&self, position: usize) -> Candidate {
        let snapshot = self.snapshot;
        let tournament = &self.trace.tournament;
        let standing = &tournament.standings[position];
        let mut candidate = Candidate {
            signature: self.signature(&self.trace.candidates[position]),
            fits: true,
            lost_to: None,
            reason: String::new(),
            outline: self.outline(position),
            heading: String::new(),
        };
        match standing {
            Standing::Survived(_) => {
                candidate.reason = "it fits, and no other overload beats it".to_owned();
                candidate.heading = "fit, and are not beaten".to_owned();
            }
            Standing::Unfit(reason) => {
                candidate.fits = false;
                candidate.reason =
                    misfit(&reason.display(&snapshot.checked.types, &snapshot.program.ast.names));
                candidate.heading = match *reason {
                    Misfit::Arity { .. } => "out, for another number of arguments".to_owned(),
                    Misfit::Argument { argument, found, .. } => format!(
                        "out, because argument {} is `{}`",
                        argument + 1,
                        snapshot.display(found)
                    ),
                    _ => format!("out, because {}", candidate.reason),
                };
            }
            &Standing::Lost { ref instance, to, rule, narrower_at } => {
                let victor = if tournament.winner().is_some_and(|winner| winner.0 == to) {
                    "the winner".to_owned()
                } else {
                    self.outline(to)
                };
                let (heading, detail) = self.loss(instance, to, rule, narrower_at);
                candidate.lost_to = Some(self.signature(&self.trace.candidates[to]));
                candidate.reason = format!("it lost to {victor}, {heading}{detail}");
                candidate.heading = format!("lost to {victor}, {heading}");
            }
        }
        candidate
    }

    /// What the victor has that the loser lacks, and then what the loser has in its place.
    fn loss(
        &self,
        loser: &Instance,
        victor: usize,
        rule: Rule,
        narrower_at: Option<usize>,
    ) -> (String, String) {
        let heading = match rule {
            Rule::MoreSpecific => {
                let standing = &self.trace.tournament.standings[victor];
                let (
                    Standing::Survived(victor) | Standing::Lost { instance: victor, .. },
                    Some(argument),
                ) = (standing, narrower_at)
                else {
                    return ("which is more specific".to_owned(), String::new());
                };
                let [won, lost] = [victor, loser]
                    .map(|instance| self.snapshot.display(instance.parameters[argument]));
                return (
                    format!("whose `{won}` for argument {} is more specific", argument + 1),
                    format!(" than `{lost}`"),
                );
            }
            Rule::Concrete => "which takes the same types without a type-inst variable",
            Rule::NarrowerVariables => "which takes the same types here and fewer in general",
            Rule::HasBody => "which takes the same types and has a definition",
            Rule::AsDeclared => {
                "which takes the same values and is nearer to the argument in the schema"
            }
            Rule::FewerDefaults => "which takes the same types and needs fewer defaults",
            Rule::FirstDifference => {
                "which is more specific at the first argument where they differ"
            }
            Rule::Interchangeable => "which is no different for this call",
        };
        (heading.to_owned(), String::new())
    }
}
