//! `if` and `let` as other languages write them.

use super::Recogniser;
use super::generators::{continues, join_statements};
use crate::diagnostics::Habit;
use crate::repair::candidate::{Candidate, Trust};
use crate::repair::site::{COMPARISONS, CONNECTIVES, Site};

pub(super) const HABITS: &[Recogniser] = &[
    conditional_item,
    braced_branches,
    else_if,
    missing_endif,
    ternary,
    python_conditional,
    untyped_let,
];

/// `if c then constraint a; else constraint b; endif`, and a `;` that ends a branch.
fn conditional_item(site: &Site) -> Option<Candidate> {
    let keyword = site.siblings_before(site.at).find(|&token| site.is(token, "if"))?;
    if !site.is_any(site.at, &["constraint", ";"]) || site.is(site.previous(), "endif") {
        return None;
    }
    let stops = ["then", "else", "elseif", "endif", "if", "solve", "output"];
    let mut edits = Vec::new();
    let mut branch = None;
    for token in site.siblings(keyword + 1).filter(|&token| site.is_any(token, &stops)) {
        if let Some(start) = branch.take() {
            edits.extend(join_statements(site, start..token, &[";"]));
        }
        match site.word(token) {
            "then" | "else" => branch = Some(token + 1),
            "elseif" => {}
            "endif" => {
                edits.extend((keyword == 0).then(|| site.before(0, "constraint ")));
                let is_open = keyword == 0 && !continues(site, token + 1);
                edits.extend(is_open.then(|| site.ending(token + 1, ";")));
                return Some(
                    Candidate::new(Habit::ConditionalItem, edits).trust(Trust::IfItChecks),
                );
            }
            _ => break,
        }
    }
    None
}

/// `if (c) { a } else if (d) { b } else { e }`.
fn braced_branches(site: &Site) -> Option<Candidate> {
    let keyword = site.siblings_before(site.at).find(|&token| site.is(token, "if"))?;
    let mut edits = Vec::from_iter((keyword == 0).then(|| site.before(0, "constraint ")));
    let mut opener = site.at;
    loop {
        let closer = site.closer_of(opener, "{")?;
        let is_last = site.is(opener - 1, "else");
        edits.push(if is_last {
            site.remove(opener..opener + 1)
        } else {
            site.swap_spaced(opener, "then")
        });
        edits.extend(join_statements(site, opener + 1..closer, &[";"]));
        if !site.is(closer + 1, "else") {
            let is_open = site.enclosing(keyword).is_none() && !continues(site, closer + 1);
            let space = if site.gap_before(closer).is_empty() { " " } else { "" };
            edits
                .push(site.swap(closer, format!("{space}endif{}", if is_open { ";" } else { "" })));
            return Some(Candidate::new(Habit::Conditional, edits));
        }
        let continues_chain = site.is(closer + 2, "if");
        let end = closer + 2 + usize::from(continues_chain);
        edits.push(site.replace(closer..end, if continues_chain { " elseif" } else { " else" }));
        opener = site.siblings(end).find(|&token| site.is(token, "{"))?;
    }
}

/// `else if`, with one `endif` for the whole chain.
fn else_if(site: &Site) -> Option<Candidate> {
    let first = site.siblings_before(site.at).last()?;
    let count = |word: &str| site.find_all(first..site.at, &[word]).count();
    let chained: Vec<usize> = site
        .find_all(first..site.at, &["else"])
        .filter(|&token| site.is(token + 1, "if"))
        .collect();
    let missing = count("if").checked_sub(count("endif"))?;
    let mut edits: Vec<_> =
        chained.iter().map(|&token| site.replace(token..token + 2, "elseif")).collect();
    edits.extend((missing == chained.len() + 1).then(|| site.ending(site.at, " endif")));
    (!chained.is_empty() && (chained.len()..=chained.len() + 1).contains(&missing))
        .then(|| Candidate::new(Habit::ElseIf, edits))
}

/// A conditional that runs up to a closing bracket or the end of the item.
fn missing_endif(site: &Site) -> Option<Candidate> {
    let is_end = site.at == site.end || site.closes(site.at) || site.is_any(site.at, &[",", "|"]);
    let branch =
        site.siblings_before(site.at).find(|&token| site.is_any(token, &["then", "else"]))?;
    // Past an operator that the first branch lacks, the `endif` could stand on either side of it.
    let then = site.siblings_before(site.at).find(|&token| site.is(token, "then"))?;
    let is_doubtful = |operators: &[&str]| {
        site.find(branch..site.at, operators).is_some()
            && (branch == then || site.find(then..branch, operators).is_none())
    };
    let is_open =
        branch != then && is_doubtful(&["+", "-", "*", "++"]) && !is_doubtful(COMPARISONS)
            || is_doubtful(CONNECTIVES);
    let candidate = Candidate::new(Habit::Conditional, [site.ending(site.at, " endif")]);
    is_end.then(|| candidate.trust(Trust::IfItChecks).guess_if(is_open))
}

/// `c ? a : b`.
fn ternary(site: &Site) -> Option<Candidate> {
    let colon = site.find(site.at..site.end, &[":"]).filter(|_| site.is(site.at, "?"))?;
    let bracketed =
        site.partner(site.previous()).filter(|&opener| opener == 0 || !site.is_name(opener - 1));
    let start = bracketed.unwrap_or_else(|| site.expression_start(site.at, &[]));
    // In `x = c ? a : b`, the `=` may assign, as it does in C, or be a part of the condition.
    let is_doubtful = site.find(start..site.at, &["="]).is_some();
    let edits = [
        site.before(start, "if "),
        site.swap_spaced(site.at, "then"),
        site.swap_spaced(colon, "else"),
        site.ending(site.expression_end(colon + 1, &[]), " endif"),
    ];
    Some(Candidate::new(Habit::Conditional, edits).trust(Trust::IfItChecks).guess_if(is_doubtful))
}

/// `a if c else b`.
fn python_conditional(site: &Site) -> Option<Candidate> {
    let otherwise =
        site.find(site.at + 1..site.end, &["else", "then"]).filter(|_| site.is(site.at, "if"))?;
    let start = site.expression_start(site.at, &[COMPARISONS, CONNECTIVES]);
    let condition = site.slice(site.at + 1..otherwise);
    let edits = [
        site.before(start, format!("if {condition} then ")),
        site.remove(site.at..otherwise),
        site.ending(site.expression_end(otherwise + 1, &[&["for"]]), " endif"),
    ];
    (site.is(otherwise, "else") && start < site.at)
        .then(|| Candidate::new(Habit::Conditional, edits).trust(Trust::IfItChecks))
}

/// `let x = 1 in …`, `let int: x = 1 in …` and `let { x = 1 } in …`.
fn untyped_let(site: &Site) -> Option<Candidate> {
    if site.is(site.previous(), "let") {
        let end = site.siblings(site.at).find(|&token| site.is(token, "in"))?;
        let hole = if site.is(site.at + 1, "=") { "any: " } else { "" };
        let edits = [site.before(site.at, format!("{{ {hole}")), site.ending(end, " }")];
        return Some(Candidate::new(Habit::Let, edits).trust(Trust::IfItChecks));
    }
    let block = site.enclosing(site.at)?;
    let name = site.previous();
    let is_untyped =
        site.is(site.at, "=") && site.is_name(name) && site.is_any(name - 1, &["{", ";", ","]);
    (is_untyped && site.is(block.checked_sub(1)?, "let"))
        .then(|| Candidate::new(Habit::Let, [site.before(name, "any: ")]))
}
