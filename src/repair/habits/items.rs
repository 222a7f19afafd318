//! Other ways to write an include, an objective, a constraint, output or a function.

use super::Recogniser;
use crate::diagnostics::Habit;
use crate::repair::candidate::{Candidate, Trust};
use crate::repair::site::{COMPARISONS, CONNECTIVES, Site};
use crate::source::TextEdit;

pub(super) const HABITS: &[Recogniser] = &[
    include,
    objective,
    bare_solve,
    search_after_goal,
    constraint_block,
    subject_to,
    labelled_constraint,
    print,
    output_without_list,
    function_body,
];

/// `#include <globals.mzn>`, `import globals`, `include 'globals.mzn';`.
fn include(site: &Site) -> Option<Candidate> {
    let line = &site.text[site.start(0)..site.line(0).end];
    let written = line.split([';', '%']).next()?.trim_end();
    let keywords = ["#include", "include", "import", "Include"];
    let name = keywords.iter().find_map(|keyword| written.strip_prefix(keyword))?;
    let file = name.trim_matches([' ', '<', '>', '\'', '"', '(', ')']);
    let is_path = |character: char| character.is_alphanumeric() || "_./-".contains(character);
    if file.is_empty() || !file.chars().all(is_path) || name.starts_with(is_path) {
        return None;
    }
    let extension = if file.contains('.') { "" } else { ".mzn" };
    let end = if line[written.len()..].trim_start().starts_with(';') { "" } else { ";" };
    let bytes = site.start(0)..site.start(0) + written.len();
    let edit = site.edit(bytes, format!("include \"{file}{extension}\"{end}"));
    Some(Candidate::new(Habit::Include, [edit]).trust(Trust::IfItChecks))
}

/// `minimize cost;`, AMPL's `minimize total: cost;`, an LP file's `max: cost;`, `solve min cost;`.
fn objective(site: &Site) -> Option<Candidate> {
    let keyword = usize::from(site.reads(0, &["solve"]) || site.reads(0, &["objective"]));
    let keyword = keyword + usize::from(keyword == 1 && site.is(1, ":"));
    let goal = match site.word(keyword).to_lowercase().as_str() {
        "minimize" | "minimise" => "minimize",
        "maximize" | "maximise" => "maximize",
        "min" if !site.is(keyword + 1, "(") => "minimize",
        "max" if !site.is(keyword + 1, "(") => "maximize",
        _ => return None,
    };
    let label = match () {
        () if site.is(keyword + 1, ":") => 1,
        () if site.is_name(keyword + 1) && site.is(keyword + 2, ":") => 2,
        () => 0,
    };
    let edit = site.replace_lead(0..keyword + 1 + label, format!("solve {goal} "));
    Some(Candidate::new(Habit::Objective, [edit]))
}

/// `solve;`, `satisfy;` and `solve();`.
fn bare_solve(site: &Site) -> Option<Candidate> {
    let written = site.slice(0..site.end);
    let is_bare = ["solve", "satisfy", "solve()", "solve satisfy()"].contains(&written);
    let edit = site.replace(0..site.end, "solve satisfy");
    is_bare.then(|| Candidate::new(Habit::Objective, [edit]).trust(Trust::IfItChecks))
}

/// `solve satisfy :: int_search(…);`.
fn search_after_goal(site: &Site) -> Option<Candidate> {
    let edits = [site.remove(1..2), site.ending(site.end, " satisfy")];
    site.reads(0, &["solve", "satisfy", "::"])
        .then(|| Candidate::new(Habit::SearchAfterGoal, edits))
}

/// The tokens that `subject to` takes, in any of its spellings.
fn subject_to_length(site: &Site) -> Option<usize> {
    let spellings: [&[&str]; 4] =
        [&["subject", "to"], &["s", ".", "t", "."], &["such", "that"], &["subj", "to"]];
    spellings.into_iter().find(|words| site.reads(0, words)).map(<[_]>::len)
}

/// OPL's `subject to { a; b; }`.
fn constraint_block(site: &Site) -> Option<Candidate> {
    let opener =
        subject_to_length(site).or(site.is_any(0, &["constraints", "constraint"]).then_some(1))?;
    let closer = site.closer_of(opener, "{")?;
    let ends: Vec<usize> = site.find_all(opener + 1..closer, &[";"]).collect();
    let starts = std::iter::once(opener + 1).chain(ends.iter().map(|end| end + 1));
    let keywords = starts
        .filter(|&start| start < closer && !site.is(start, "constraint"))
        .map(|start| site.before(start, "constraint "));
    let after_block = closer + 1 + usize::from(site.is(closer + 1, ";"));
    let mut edits = vec![site.replace_lead(0..opener + 1, ""), site.remove(closer..after_block)];
    edits.extend(keywords);
    edits.extend((!site.is(closer - 1, ";")).then(|| site.ending(closer, ";")));
    Some(Candidate::new(Habit::SubjectTo, edits).trust(Trust::Evident))
}

/// AMPL's `subject to name: a;` and `s.t. name {i in S}: a;`.
fn subject_to(site: &Site) -> Option<Candidate> {
    let name = subject_to_length(site)?;
    if let Some(closer) = site.closer_of(name + 1, "{").filter(|&closer| site.is(closer + 1, ":")) {
        let edits = [
            site.replace(0..name + 2, format!("constraint :: \"{}\" forall(", site.word(name))),
            site.replace_lead(closer..closer + 2, ")("),
            site.ending(site.end, ")"),
        ];
        return Some(Candidate::new(Habit::SubjectTo, edits));
    }
    let colon = usize::from(site.is(name, ":"));
    let edit = named_constraint(site, name).unwrap_or(site.replace(0..name + colon, "constraint"));
    Some(Candidate::new(Habit::SubjectTo, [edit]))
}

/// Makes all that stands before the condition `constraint :: "name"`, if `name` is a label.
fn named_constraint(site: &Site, name: usize) -> Option<TextEdit> {
    let label = site.word(name).trim_matches('"');
    let is_label = site.is_name(name) || site.word(name).starts_with('"');
    (is_label && site.is(name + 1, ":"))
        .then(|| site.replace_lead(0..name + 2, format!("constraint :: \"{label}\" ")))
}

/// `constraint capacity: a <= b;`, and an LP file's `capacity: a <= b;`.
fn labelled_constraint(site: &Site) -> Option<Candidate> {
    let has_keyword = site.is(0, "constraint");
    let edit = named_constraint(site, usize::from(has_keyword))?;
    let compares = site.find(2..site.end, &["<=", ">=", "=", "==", "<", ">", "forall"]).is_some();
    // `Day: d >= Mon;` is a declaration with a bound, and so must not pass the check as this.
    let trust = if has_keyword || site.at > 3 || !site.is_any(3, COMPARISONS) {
        Trust::IfItParses
    } else {
        Trust::IfItChecks
    };
    (has_keyword || compares)
        .then(|| Candidate::new(Habit::LabelledConstraint, [edit]).trust(trust))
}

/// `x + y <= 3;` and `alldifferent(x);`.
pub(super) fn bare_constraint(site: &Site) -> Option<Candidate> {
    let is_declaration = site.find(0..site.end, &[":"]).is_some_and(|colon| colon < site.at);
    let is_misspelt_keyword = site.is_name(0) && site.is_name(1);
    let is_call = site.is_name(0) && site.is(1, "(");
    let is_condition = is_call
        || site.find(0..site.end, &[COMPARISONS, CONNECTIVES, &["in", "not"]].concat()).is_some();
    (is_condition && !is_declaration && !is_misspelt_keyword).then(|| {
        Candidate::new(Habit::BareConstraint, [site.before(0, "constraint ")])
            .trust(Trust::IfItChecks)
    })
}

/// `print("x", x);` and AMPL's `display x;`.
fn print(site: &Site) -> Option<Candidate> {
    if !site.is_any(0, &["print", "println", "display", "writeln"]) {
        return None;
    }
    let closer = site.closer_of(1, "(");
    let values = closer.map_or(1..site.end, |closer| 2..closer);
    let mut pieces = Vec::new();
    let mut start = values.start;
    for end in site.find_all(values.clone(), &[","]).chain([values.end]) {
        let value = site.slice(start..end);
        let is_string = value.starts_with('"') && value.ends_with('"');
        pieces.push(if is_string { value.to_owned() } else { format!("show({value})") });
        start = end + 1;
    }
    let written = 0..closer.map_or(site.end, |closer| closer + 1);
    let edit = site.replace(written, format!("output [{}, \"\\n\"]", pieces.join(", \" \", ")));
    Some(Candidate::new(Habit::Print, [edit]).trust(Trust::IfItChecks))
}

/// `output "x", show(x);`.
fn output_without_list(site: &Site) -> Option<Candidate> {
    let edits = [site.before(1, "["), site.ending(site.end, "]")];
    (site.is(0, "output") && site.is(site.at, ",") && site.enclosing(site.at).is_none())
        .then(|| Candidate::new(Habit::OutputList, edits).trust(Trust::IfItChecks))
}

/// `predicate p(…) { return a; }`, and `= return a`.
fn function_body(site: &Site) -> Option<Candidate> {
    if !site.is_any(0, &["predicate", "function", "test"]) {
        return None;
    }
    if site.is(site.previous(), "return") {
        let edit = site.replace_lead(site.previous()..site.at, "");
        return Some(Candidate::new(Habit::FunctionBody, [edit]));
    }
    let closer = site.closer_of(site.at, "{").filter(|_| site.is(site.previous(), ")"))?;
    let body = site.at + 1 + usize::from(site.is(site.at + 1, "return"));
    let body_end = closer - usize::from(site.is(closer - 1, ";"));
    let after_block = closer + 1 + usize::from(site.is(closer + 1, ";"));
    let edits = [
        site.replace(site.at..body, "="),
        site.ending(body_end, ";"),
        site.remove(body_end..after_block),
    ];
    (body < body_end).then(|| Candidate::new(Habit::FunctionBody, edits))
}
