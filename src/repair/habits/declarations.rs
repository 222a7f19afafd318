//! Declarations as C, OPL, AMPL, Pascal and Python write them.

use std::ops::Range;

use super::Recogniser;
use crate::diagnostics::{Habit, SyntaxProblem};
use crate::repair::candidate::{Candidate, Trust};
use crate::repair::site::{COMPARISONS, Site};

pub(super) const HABITS: &[Recogniser] = &[array_type, several_names, declaration, parameter];

/// The words that other languages have for the types that MiniZinc has.
const TYPE_WORDS: &[(&str, &str)] = &[
    ("int", "int"),
    ("integer", "int"),
    ("long", "int"),
    ("float", "float"),
    ("double", "float"),
    ("real", "float"),
    ("bool", "bool"),
    ("boolean", "bool"),
    ("string", "string"),
    ("str", "string"),
    ("range", "set of int"),
];

/// `var array [S] of int`, `array [S][T] of`, `array (S) of` and `array of`.
fn array_type(site: &Site) -> Option<Candidate> {
    let at = site.at;
    let edits = if site.is(at, "array") && site.is(site.previous(), "var") {
        let of = site.find(at..site.end, &["of"])?;
        let var = if site.is(of + 1, "var") { "" } else { " var" };
        vec![site.replace_lead(at - 1..at, ""), site.ending(of + 1, var)]
    } else if site.is(site.previous(), "array") && site.is(at, "of") {
        // A parameter takes any index set, but a variable may have lost its own.
        let candidate = Candidate::new(Habit::ArrayType, [site.before(at, "[int] ")]);
        return Some(candidate.unsafe_if(site.enclosing(at).is_none_or(|it| !site.is(it, "("))));
    } else if site.is(site.previous(), "array") && site.is_any(at, &["(", "{"]) {
        vec![site.swap(at, "["), site.swap(site.partner(at)?, "]")]
    } else if site.is(site.previous(), "]") && site.is(at, "[") && site.is(0, "array") {
        let mut edits = Vec::new();
        let mut opener = at;
        while let Some(closer) = site.closer_of(opener, "[") {
            edits.push(site.replace(opener - 1..opener + 1, ", "));
            opener = closer + 1;
        }
        edits
    } else {
        return None;
    };
    Some(Candidate::new(Habit::ArrayType, edits))
}

/// `var 1..9: a, b, c;`.
fn several_names(site: &Site) -> Option<Candidate> {
    let colon = site.find(0..site.at, &[":"]).filter(|_| site.is(site.at, ","))?;
    let is_function = site.is(colon + 2, "(");
    let starts_a_name = |&comma: &usize| {
        site.is_name(comma + 1) && (comma + 2 == site.end || site.is_any(comma + 2, &[",", "="]))
    };
    let commas: Vec<usize> = site.find_all(colon..site.end, &[","]).collect();
    let ty = site.slice(0..colon);
    let edits = commas.iter().map(|&comma| site.swap(comma, format!("; {ty}:")));
    (!is_function && commas.iter().all(starts_a_name))
        .then(|| Candidate::new(Habit::SeveralNames, edits))
}

/// `predicate p(var int x, int y)`, and the like in a `let`.
fn parameter(site: &Site) -> Option<Candidate> {
    let lacks_colon = matches!(site.problem, SyntaxProblem::Unexpected { wanted: [":"], .. });
    let is_declared =
        site.is_name(site.at) && site.is_any(site.at + 1, &[",", ")", "=", ";", "}", "("]);
    (lacks_colon && is_declared && (site.enclosing(site.at).is_some() || site.is(0, "function")))
        .then(|| Candidate::new(Habit::Declaration, [site.ending(site.at, ":")]))
}

/// A declaration in any order of its parts.
#[derive(Default)]
struct Parts {
    is_var: bool,
    /// `array […] of`, if that was written as MiniZinc does.
    array: String,
    /// The type or the domain of one element.
    element: Option<String>,
    is_non_negative: bool,
    name: usize,
    index_sets: Vec<String>,
    /// Whether an index set was written as a size, which counts from 0 in other languages.
    has_size: bool,
    bounds: Vec<Range<usize>>,
    habit: Option<Habit>,
}

/// `int n`, `n: int`, `var int: x[1..3]`, `dvar int+ x in 0..5`, `var x >= 0, integer`, `param n`.
fn declaration(site: &Site) -> Option<Candidate> {
    let mut parts = Parts::default();
    let after_name = parts.read_head(site)?;
    let mut end = parts.read_tail(site, after_name);
    let has_value = site.is(end, "=") || site.reads(end, &[":", "="]);
    // OPL's `= ...` leaves the value to the data.
    let is_external = site.slice(end..site.end).replace(' ', "") == "=...";
    if end != site.end && !has_value {
        return None;
    }
    let name = site.word(parts.name);
    let is_typed = parts.element.is_some();
    let mut text = format!("{}: {name}", parts.written_type(has_value && !is_external));
    if is_external {
        end = site.end;
    } else if site.is(end, ":") {
        text += " =";
        end += 2;
    }
    let mut bounds: Vec<&str> =
        parts.bounds.iter().map(|bound| site.slice(bound.clone())).collect();
    let starts_at_zero = parts.element.as_ref().is_some_and(|domain| domain.starts_with("0.."));
    bounds.extend((parts.is_non_negative && !starts_at_zero).then_some(">= 0"));
    let is_array = !parts.array.is_empty() || !parts.index_sets.is_empty();
    let constraint = |bound: &&str| {
        if is_array {
            format!("; constraint forall(element in {name})(element {bound})")
        } else {
            format!("; constraint {name} {bound}")
        }
    };
    let constraints: String = bounds.iter().map(constraint).collect();
    if text == site.slice(0..end) && constraints.is_empty() {
        return None;
    }
    let edits = [site.replace(0..end, text), site.ending(site.end, constraints)];
    let is_doubtful = !is_typed && (!has_value || is_external);
    let trust = if is_typed { Trust::IfItParses } else { Trust::IfItChecks };
    let habit = parts.habit.unwrap_or(Habit::Declaration);
    Some(
        Candidate::new(habit, edits)
            .trust(trust)
            .guess_if(is_doubtful || parts.is_zero_based(site)),
    )
}

impl Parts {
    /// Reads up to the name, and gives the token after it.
    fn read_head(&mut self, site: &Site) -> Option<usize> {
        let mut token = 0;
        let mut is_announced = false;
        loop {
            match site.word(token) {
                "var" | "dvar" | "dexpr" => self.is_var = true,
                "param" | "par" | "const" | "constant" | "final" | "let" | "val" => {}
                "array" => {
                    let of = site.find(token..site.end, &["of"])?;
                    self.array = format!("{} ", site.slice(token..of + 1));
                    token = of;
                }
                _ => break,
            }
            is_announced = true;
            token += 1;
        }
        let ends_name = |next: usize| {
            next == site.end
                || site.is_any(next, &["[", "{", "in", ","])
                || site.is_any(next, COMPARISONS)
        };
        if site.is_name(token) && site.is(token + 1, ":") && !site.is_name(token + 2) {
            // Pascal's and Python's order, or AMPL's `:=`.
            self.name = token;
            let is_assignment = site.is(token + 2, "=");
            let end = site.find(token + 2..site.end, &["="]).unwrap_or(site.end);
            self.is_var |= site.is(token + 2, "var");
            let start = token + 2 + usize::from(site.is(token + 2, "var"));
            self.element = (!is_assignment).then(|| type_text(site, start..end));
            let is_type = site
                .is_any(start, &["int", "float", "bool", "string", "set", "array", "{"])
                || site.find(start..end, &[".."]).is_some();
            return if is_assignment {
                is_announced.then_some(token + 1)
            } else {
                is_type.then_some(end)
            };
        }
        if is_announced
            && site.is_name(token)
            && ends_name(token + 1)
            && type_word(site, token).is_none()
        {
            self.name = token;
            return Some(token + 1);
        }
        let is_name = |&name: &usize| {
            name > token && site.is_name(name) && ends_name(name + 1)
                || name > token && site.is_name(name) && site.reads(name + 1, &[":", "="])
        };
        self.name = match site.find(token..site.end, &[":"]) {
            Some(colon) if is_name(&(colon + 1)) => colon + 1,
            _ => site.siblings(token).take_while(|&name| name < site.end).find(is_name)?,
        };
        let mut end = self.name - usize::from(site.is(self.name - 1, ":"));
        self.is_non_negative = site.is(end.checked_sub(1)?, "+");
        end -= usize::from(self.is_non_negative);
        let is_type = type_word(site, token).is_some() || site.is_any(token, &["set", "{", "opt"]);
        let has_colon = site.is(self.name - 1, ":");
        if !(is_announced || is_type || has_colon && site.is(self.name + 1, "[")) || token >= end {
            return None;
        }
        self.read_element(site, token..end);
        Some(self.name + 1)
    }

    fn read_element(&mut self, site: &Site, tokens: Range<usize>) {
        let second = tokens.start + 1;
        let is_primitive = type_word(site, tokens.start).is_some() && second < tokens.end;
        self.element = Some(if is_primitive && site.reads(second, &["[", "]"]) {
            self.index_sets = vec!["int".to_owned(); (tokens.end - second) / 2];
            type_text(site, tokens.start..second)
        } else if is_primitive {
            // `int(0..5)`, `int 0..5` and `int in 0..5` say the type twice.
            self.habit = Some(Habit::DomainAfterName);
            let is_bracketed =
                site.partner(second) == Some(tokens.end - 1) && !site.is(second, "{");
            let start =
                second + usize::from(is_bracketed || site.is_any(second, &["in", ":", "of"]));
            site.slice(start..tokens.end - usize::from(is_bracketed)).to_owned()
        } else {
            type_text(site, tokens)
        });
    }

    /// Reads the index sets, the domain and the bounds after the name, up to any value.
    fn read_tail(&mut self, site: &Site, mut token: usize) -> usize {
        while let Some(closer) = site.partner(token).filter(|_| site.is_any(token, &["[", "{"])) {
            self.habit = Some(Habit::SizeAfterName);
            let mut start = token + 1;
            for end in site.find_all(start..closer, &[","]).chain([closer]) {
                let set = site.slice(start..end);
                let is_size = end == start + 1 && site.is_number(start);
                self.has_size |= is_size;
                self.index_sets.push(match set {
                    "" => "int".to_owned(),
                    _ if is_size => format!("1..{set}"),
                    _ => set.to_owned(),
                });
                start = end + 1;
            }
            token = closer + 1;
        }
        while token < site.end {
            let end = site.expression_end(token + 1, &[COMPARISONS, &["integer", "binary"]]);
            token = match site.word(token) {
                "," => token + 1,
                word @ ("integer" | "binary") => {
                    self.element = Some(if word == "binary" { "0..1" } else { "int" }.to_owned());
                    token + 1
                }
                "in" if end > token + 1 => {
                    self.habit.get_or_insert(Habit::DomainAfterName);
                    self.element = Some(self.with_domain(site.slice(token + 1..end)));
                    end
                }
                "<" | "<=" | ">" | ">=" | "!=" | "≤" | "≥" if self.is_var && end > token + 1 => {
                    self.habit.get_or_insert(Habit::BoundAfterName);
                    self.bounds.push(token..end);
                    end
                }
                _ => break,
            };
        }
        token
    }

    fn with_domain(&self, domain: &str) -> String {
        let is_set = self.element.as_ref().is_some_and(|element| element.starts_with("set of"));
        if is_set { format!("set of {domain}") } else { domain.to_owned() }
    }

    /// Whether a size may be meant to count from 0: the file reads the element there.
    fn is_zero_based(&self, site: &Site) -> bool {
        let first_element = format!("{}[0", site.word(self.name));
        self.has_size && (site.text.contains(&first_element) || site.text.contains("in 0.."))
    }

    fn written_type(&self, has_value: bool) -> String {
        let array = match &self.index_sets[..] {
            [] => self.array.clone(),
            sets => format!("array [{}] of ", sets.join(", ")),
        };
        let var = if self.is_var { "var " } else { "" };
        match &self.element {
            Some(element) => format!("{array}{var}{element}"),
            None if has_value && array.is_empty() => "any".to_owned(),
            None => format!("{array}{var}int"),
        }
    }
}

fn type_word(site: &Site, token: usize) -> Option<&'static str> {
    let known = TYPE_WORDS.iter().find(|(foreign, _)| site.reads(token, &[foreign]));
    known.map(|(_, own)| *own)
}

fn type_text(site: &Site, tokens: Range<usize>) -> String {
    let text = site.slice(tokens.clone());
    match text {
        "set" => "set of int".to_owned(),
        "{int}" | "{float}" => format!("set of {}", site.word(tokens.start + 1)),
        _ => type_word(site, tokens.start).filter(|_| tokens.len() == 1).unwrap_or(text).to_owned(),
    }
}
