//! Other ways to say "for each": OPL's and AMPL's sums, Python's comprehensions, and loops.

use std::ops::Range;

use super::Recogniser;
use crate::diagnostics::Habit;
use crate::repair::candidate::{Candidate, Trust};
use crate::repair::site::{COMPARISONS, CONNECTIVES, Site};
use crate::source::TextEdit;

pub(super) const HABITS: &[Recogniser] = &[
    counting_loop,
    for_loop,
    python_comprehension,
    bar_without_brackets,
    filter_after_generators,
    filter_without_where,
    body_without_brackets,
    generators_without_brackets,
    several_conditions,
];

const QUANTIFIERS: &[&str] = &["forall", "exists", "for_all", "∀", "∃"];
const AGGREGATES: &[&str] = &["sum", "product", "prod", "min", "max", "count", "∑", "Σ", "∏"];

/// The names that the generators in `tokens` bind.
pub(super) fn bound_names<'a>(site: &Site<'a>, tokens: Range<usize>) -> Vec<&'a str> {
    let is_bound = |&token: &usize| {
        let is_listed =
            site.is(token + 1, ",") && !site.is_any(token.saturating_sub(1), &["in", ".."]);
        site.is_name(token) && (site.is_any(token + 1, &["in", "∈"]) || is_listed)
    };
    site.siblings(tokens.start)
        .take_while(|&token| token < tokens.end)
        .filter(is_bound)
        .map(|token| site.word(token))
        .collect()
}

/// The token after the body that starts at `body`. As in mathematics, a sum ends at a `+` or `-`,
/// unless a later term still mentions one of its variables.
fn body_end(site: &Site, function: usize, generators: Range<usize>, body: usize) -> usize {
    if !site.is_any(function, AGGREGATES) {
        return site.expression_end(body, &[]);
    }
    let names = bound_names(site, generators);
    let widest = site.expression_end(body, &[CONNECTIVES, COMPARISONS]);
    let next_sum = site
        .find_all(body + 1..widest, AGGREGATES)
        .find(|&token| site.is_any(token - 1, &["+", "-"]));
    let widest = next_sum.map_or(widest, |sum| sum - 1);
    let last_use = (body..widest).rfind(|&token| site.is_any(token, &names)).unwrap_or(body);
    site.find_all(body..widest, &["+", "-"]).find(|&sign| sign > last_use).unwrap_or(widest)
}

/// Makes the statements between braces one condition between round brackets.
pub(super) fn block_as_condition(site: &Site, opener: usize, closer: usize) -> Vec<TextEdit> {
    let mut edits = vec![site.swap(opener, "("), site.swap(closer, ")")];
    edits.extend(join_statements(site, opener + 1..closer, &[";"]));
    edits
}

/// Joins the conditions in `tokens` with `/\`, and takes out the word `constraint` before each.
pub(super) fn join_statements(site: &Site, tokens: Range<usize>, ends: &[&str]) -> Vec<TextEdit> {
    let mut statements = Vec::new();
    let mut start = tokens.start;
    for end in site.find_all(tokens.clone(), ends).chain([tokens.end]) {
        statements.extend((start < end).then_some(start..end));
        start = end + 1;
    }
    let mut edits = Vec::new();
    for statement in &statements {
        let is_loose =
            site.find(statement.clone(), &["\\/", "->", "<-", "<->", "xor", "let"]).is_some();
        let needs_brackets = is_loose && statements.len() > 1;
        let has_keyword = site.is(statement.start, "constraint");
        if has_keyword {
            edits.push(site.replace_lead(statement.start..statement.start + 1, ""));
        }
        if needs_brackets {
            edits.push(site.before(statement.start + usize::from(has_keyword), "("));
            edits.push(site.ending(statement.end, ")"));
        }
        if Some(statement) != statements.last() {
            edits.push(site.swap(statement.end, " /\\"));
        } else if statement.end < tokens.end {
            edits.push(site.swap(statement.end, ""));
        }
    }
    edits
}

/// Puts round brackets around the body that starts at `body`. Also gives the token after it.
fn bracket_body(
    site: &Site,
    function: usize,
    generators: Range<usize>,
    body: usize,
) -> (Vec<TextEdit>, usize) {
    if let Some(closer) = site.closer_of(body, "{") {
        return (block_as_condition(site, body, closer), closer + 1);
    }
    let lead = usize::from(site.is_any(body, &[":", "do", "."]));
    let start = body + lead + usize::from(site.is(body + lead, "constraint"));
    let end = body_end(site, function, generators, start);
    let is_on_one_line =
        !site.gap_before(start).contains('\n') && !site.gap_before(body).contains('\n');
    let opener = if is_on_one_line {
        site.edit(site.stop(body - 1)..site.start(start), "(")
    } else {
        site.replace_lead(body..start, "(")
    };
    (vec![opener, site.ending(end, ")")], end)
}

/// `sum(i in S) x[i]` and `forall(i in S) { … }`.
fn body_without_brackets(site: &Site) -> Option<Candidate> {
    let closer = site.previous();
    let opener = site.partner(closer).filter(|_| site.is(closer, ")"))?;
    let function = opener.checked_sub(1).filter(|&function| site.is_name(function))?;
    site.find(opener + 1..closer, &["in", "∈"])?;
    let (mut edits, end) = bracket_body(site, function, opener + 1..closer, site.at);
    if function == 0 {
        edits.push(site.before(0, "constraint "));
    }
    if site.is(site.at, "{") && site.enclosing(function).is_none() && !continues(site, end) {
        edits.push(site.ending(end, ";"));
    }
    Some(Candidate::new(Habit::BodyWithoutBrackets, edits))
}

/// Whether the item goes on, or properly ends, at the token after a block.
pub(super) fn continues(site: &Site, token: usize) -> bool {
    site.is(token, ";") || site.is_any(token, CONNECTIVES) || site.is_any(token, COMPARISONS)
}

/// AMPL's `sum {i in S} x[i]`, and `forall i in S: x[i] > 0`.
fn generators_without_brackets(site: &Site) -> Option<Candidate> {
    let is_function =
        |&token: &usize| site.is_any(token, QUANTIFIERS) || site.is_any(token, AGGREGATES);
    let function = [site.previous(), site.at].into_iter().find(is_function)?;
    let first = function + 1;
    let name = match site.word(function) {
        "∀" | "for_all" => "forall",
        "∃" => "exists",
        "∑" | "Σ" => "sum",
        "∏" | "prod" => "product",
        name => name,
    };
    let (generators, body) = match site.partner(first) {
        Some(closer) => (first + 1..closer, closer + 1),
        None => {
            let end = site.find(first..site.end, &[":", "(", "{", "do"])?;
            (first..end, end)
        }
    };
    site.find(generators.clone(), &["in", "∈"])?;
    let keyword = if function == 0 { "constraint " } else { "" };
    let mut edits =
        vec![site.replace_lead(function..generators.start, format!("{keyword}{name}("))];
    edits.push(if generators.end < body {
        site.swap(generators.end, ")")
    } else {
        site.ending(body, ")")
    });
    edits.extend(
        site.find(generators.clone(), &[":"]).map(|colon| site.swap_spaced(colon, "where")),
    );
    let is_bracketed = site
        .closer_of(body, "(")
        .is_some_and(|closer| closer + 1 == body_end(site, function, generators.clone(), body));
    if !is_bracketed {
        edits.extend(bracket_body(site, function, generators, body).0);
    }
    Some(Candidate::new(Habit::GeneratorBrackets, edits))
}

/// `for (int i = 1; i <= n; i++)`, of which this mends the head.
fn counting_loop(site: &Site) -> Option<Candidate> {
    let closer = site.closer_of(1, "(").filter(|_| site.is(0, "for"))?;
    let [first, second] = site.find_all(2..closer, &[";"]).collect::<Vec<_>>()[..] else {
        return None;
    };
    let equals = site.find(2..first, &["="])?;
    let name = site.word(equals - 1);
    let step = site.slice(second + 1..closer).replace(' ', "").replace(name, "");
    let dots = match site.word(first + 2) {
        "<=" => "..",
        "<" => "..<",
        _ => return None,
    };
    let low = site.slice(equals + 1..first);
    let high = site.slice(first + 3..second);
    let edit = site.replace(2..closer, format!("{name} in {low}{dots}{high}"));
    (["++", "+=1"].contains(&step.as_str()) && site.is(first + 1, name))
        .then(|| Candidate::new(Habit::Loop, [edit]).trust(Trust::Evident))
}

/// `for i in S { constraint …; }`, `for (i in S) …` and `for i in S: …`.
fn for_loop(site: &Site) -> Option<Candidate> {
    let keyword = (0..=site.at).rfind(|&token| site.is_any(token, &["for", "foreach"]))?;
    let starts_condition = keyword == 0 || site.is_any(keyword - 1, &["constraint", "(", "/\\"]);
    let first = keyword + 1;
    let (generators, body) = match site.closer_of(first, "(") {
        Some(closer) => (first + 1..closer, closer + 1),
        None => {
            let end = site.find(first..site.end, &[":", "{", "do", "constraint"])?;
            (first..end, end)
        }
    };
    site.find(generators.clone(), &["in"]).filter(|_| starts_condition)?;
    let head = if keyword == 0 { "constraint forall(" } else { "forall(" };
    let (mut edits, end) = bracket_body(site, keyword, generators.clone(), body);
    edits.push(site.replace_lead(keyword..generators.start, head));
    edits.extend((generators.end == body).then(|| site.ending(body, ")")));
    if site.enclosing(keyword).is_none() && !continues(site, end) {
        edits.push(site.ending(end, ";"));
    }
    // In Python, the lines after the first may belong to the loop too.
    let next = end + usize::from(site.is(end, ";"));
    let has_more = site.is(body, ":") && site.gap_before(next).ends_with([' ', '\t']);
    Some(Candidate::new(Habit::Loop, edits).guess_if(has_more))
}

/// `[x[i] for i in S if c]` and `sum(x[i] for i in S)`.
fn python_comprehension(site: &Site) -> Option<Candidate> {
    let opener = site.enclosing(site.at).filter(|_| site.is(site.at, "for"))?;
    let closer = site.partner(opener)?;
    let mut edits = vec![site.swap(site.at, "|")];
    for token in site.find_all(site.at + 1..closer, &["for", "if"]) {
        if site.is(token, "if") {
            edits.push(site.swap(token, "where"));
        } else {
            edits.extend([site.ending(token, ","), site.remove(token..token + 1)]);
        }
    }
    if site.is(opener, "(") {
        edits.extend([site.swap(opener, "(["), site.swap(closer, "])")]);
    }
    Some(Candidate::new(Habit::PythonComprehension, edits))
}

/// `sum(x[i] | i in S)`.
fn bar_without_brackets(site: &Site) -> Option<Candidate> {
    let opener = site.enclosing(site.at).filter(|_| site.is(site.at, "|"))?;
    let closer = site.closer_of(opener, "(")?;
    site.find(site.at..closer, &["in", "∈"])?;
    let head = site.expression_start(site.at, &[]);
    let edits = [site.before(head, "["), site.ending(closer, "]")];
    let trust = if head == opener + 1 { Trust::IfItParses } else { Trust::IfItChecks };
    let candidate = Candidate::new(Habit::ComprehensionBrackets, edits).trust(trust);
    Some(candidate.unsafe_if(site.has_stray_bracket()))
}

/// `forall(i in S) where c (body)`, and `forall(i in S)(body) where c`.
fn filter_after_generators(site: &Site) -> Option<Candidate> {
    let last = site.previous();
    let opener = site.partner(last).filter(|_| site.is(site.at, "where") && site.is(last, ")"))?;
    let end = site.expression_end(site.at + 1, &[]);
    let edits = if site.is(opener.checked_sub(1)?, ")") {
        let filter = format!(" {}", site.slice(site.at..end));
        [site.before(opener - 1, filter), site.remove(site.at..end)]
    } else {
        let body =
            site.partner(end - 1).filter(|&body| site.is(body, "(") && body > site.at + 1)?;
        [site.swap(last, ""), site.ending(body, ")")]
    };
    Some(Candidate::new(Habit::Filter, edits))
}

/// `[… | i in S, c]`, `forall(i in S, c)(…)`, OPL's `i in S: c` and Python's `i in S if c`.
fn filter_without_where(site: &Site) -> Option<Candidate> {
    // A call's generators are only known to be wrong at the bracket that opens its body.
    let follows_call = site.is(site.at, "(") && site.is(site.previous(), ")");
    let reported =
        (0..=site.at).rfind(|&token| site.start(token) <= site.failure.reported.start as usize)?;
    let opener =
        if follows_call { site.partner(site.previous())? } else { site.enclosing(reported)? };
    let closer = site.partner(opener)?;
    let first =
        site.find(opener + 1..closer, &["|"]).filter(|_| !site.is(opener, "(")).unwrap_or(opener)
            + 1;
    let mut has_generator = false;
    let mut has_filter = false;
    let mut edits = Vec::new();
    for token in site.siblings(first) {
        let is_condition = || {
            let end = site.expression_end(token + 1, &[]);
            let is_generator = site.is_name(token + 1)
                && (site.is_any(token + 2, &["in", "∈"]) || end == token + 2 && site.is(end, ","));
            !is_generator && end > token + 1
        };
        match site.word(token) {
            "in" | "∈" if !has_filter => has_generator = true,
            "where" => has_filter = true,
            "," | ":" | "if" | "|" | "when" if has_generator && is_condition() => {
                edits.push(site.swap_spaced(token, if has_filter { "/\\" } else { "where" }));
                has_filter = true;
            }
            "," => has_filter = false,
            _ => {}
        }
    }
    let is_loose = site.find(first..closer, &["\\/", "->", "<->"]).is_some();
    let joins = edits.iter().any(|edit| edit.replacement.contains("/\\"));
    (!edits.is_empty()).then(|| Candidate::new(Habit::Filter, edits).guess_if(is_loose && joins))
}

/// `forall(i in S)(a; b)`, with commas or `constraint` too.
fn several_conditions(site: &Site) -> Option<Candidate> {
    let opener =
        site.enclosing(site.at).filter(|_| site.is_any(site.at, &[";", ",", "constraint"]))?;
    let closer = site.closer_of(opener, "(")?;
    let generators = site.partner(opener.checked_sub(1)?)?;
    let is_forall = site.is(generators.checked_sub(1)?, "forall");
    // A bracket that is simply missing pairs up with a later item's.
    let runs_on = site.find(site.at..closer, &["solve", "output", "var", "int", "array"]).is_some();
    let edits = join_statements(site, opener + 1..closer, &[";", ","]);
    (is_forall && !runs_on)
        .then(|| Candidate::new(Habit::SeveralConditions, edits).trust(Trust::IfItChecks))
}
