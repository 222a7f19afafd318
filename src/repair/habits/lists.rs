//! Matrices, lists and strings.

use super::Recogniser;
use super::generators::bound_names;
use crate::diagnostics::Habit;
use crate::repair::candidate::{Candidate, Trust};
use crate::repair::site::Site;

pub(super) const HABITS: &[Recogniser] =
    &[matrix_bars, several_heads, missing_commas, several_values_in_string, format_string];

/// `[ | 1, 2 | 3, 4 ]`, `[1, 2 | 3, 4]`, `[1, 2; 3, 4]`, and rows with a bar at both ends.
fn matrix_bars(site: &Site) -> Option<Candidate> {
    let is_list = |&opener: &usize| site.is_any(opener, &["[", "[|"]);
    let opener = site.enclosing(site.at).filter(is_list)?;
    let closer = site.partner(opener).filter(|&closer| site.is_any(closer, &["]", "|]"]))?;
    let inside = opener + 1..closer;
    let is_apart = site.is(opener, "[") && site.is(opener + 1, "|");
    let is_comprehension = site.find(inside.clone(), &["in", "∈"]).is_some();
    let is_index = site.is_name(opener.checked_sub(1)?);
    if is_index || is_comprehension && !is_apart {
        return None;
    }
    let bars: Vec<usize> = site.find_all(inside, &["|", ";"]).collect();
    let mut edits = Vec::new();
    for (position, &bar) in bars.iter().enumerate() {
        let follows_bar =
            position > 0 && site.slice(bars[position - 1] + 1..bar).trim_matches(',').is_empty();
        if bar == opener + 1 || bar + 1 == closer {
            edits.push(site.swap(bar, ""));
        } else if follows_bar {
            edits.extend((bars[position - 1] + 1..=bar).map(|stray| site.swap(stray, "")));
        } else if site.is(bar, ";") {
            edits.push(site.swap_spaced(bar, "|"));
        }
    }
    edits.extend(site.is(opener, "[").then(|| site.swap(opener, "[|")));
    edits.extend(site.is(closer, "]").then(|| site.swap(closer, "|]")));
    let trust = if is_apart { Trust::IfItParses } else { Trust::IfItChecks };
    (!bars.is_empty() && !edits.is_empty())
        .then(|| Candidate::new(Habit::MatrixBars, edits).trust(trust))
}

/// `["a", show(x[i]) | i in S]`.
fn several_heads(site: &Site) -> Option<Candidate> {
    let opener = site.enclosing(site.at).filter(|_| site.is(site.at, "|"))?;
    let closer = site.closer_of(opener, "[")?;
    let names = bound_names(site, site.at + 1..closer);
    let commas: Vec<usize> = site.find_all(opener + 1..site.at, &[","]).collect();
    let last_comma = *commas.last().filter(|_| !names.is_empty())?;
    let first_use = (opener..site.at).find(|&token| site.is_any(token, &names)).unwrap_or(site.at);
    // What comes before the first use of a variable may be a title, to be printed only once.
    let leading = commas.iter().take_while(|&&comma| comma < first_use);
    let has_title = leading.clone().any(|&comma| site.word(comma - 1).ends_with("\\n\""));
    let may_have_title = leading.count() > 0 && first_use > last_comma;
    let join = |&comma: &usize| {
        if comma + 1 == site.at { site.swap(comma, "") } else { site.swap_spaced(comma, "++") }
    };
    let candidate = Candidate::new(Habit::SeveralHeads, commas.iter().map(join));
    Some(candidate.trust(Trust::IfItChecks).guess_if(has_title || may_have_title))
}

/// `[1 2 3]`, and strings in a row in an output item.
fn missing_commas(site: &Site) -> Option<Candidate> {
    let opener =
        site.enclosing(site.at).filter(|&opener| site.is_any(opener, &["[", "[|", "{"]))?;
    let is_string = |token: usize| site.word(token).starts_with('"');
    let ends_string = |token: usize| site.word(token).ends_with('"');
    let is_enum = site.is(0, "enum");
    let lacks_comma = |&token: &usize| {
        let before = token - 1;
        let starts_text = is_string(token) || site.is(token, "show");
        site.is_number(before) && site.is_number(token)
            || is_enum && site.is_name(before) && site.is_name(token)
            || (ends_string(before) || site.is(before, ")")) && starts_text
    };
    let gaps: Vec<usize> = site.siblings(opener + 1).filter(lacks_comma).collect();
    // Between `[|` and `|]`, it may be the bar of a new row that is missing.
    let may_be_row = site.is(opener, "[|") && gaps.iter().any(|&token| site.starts_line(token));
    let edits = gaps.iter().map(|&token| {
        if may_be_row && site.starts_line(token) {
            site.ending(token, " |")
        } else {
            site.ending(token, ",")
        }
    });
    // `[1 -2 3]` has three elements or two.
    let has_sign =
        site.find(opener + 1..site.end, &["-"]).is_some_and(|sign| site.is_number(sign - 1));
    let is_comprehension =
        site.is(opener, "[") && site.find(opener + 1..site.end, &["|"]).is_some();
    // `1 000` is one number.
    let has_thousands = gaps.iter().any(|&token| site.word(token).starts_with("00"));
    (gaps.contains(&site.at) && !is_comprehension)
        .then(|| Candidate::new(Habit::MissingCommas, edits).guess_if(has_sign || has_thousands))
}

/// `"\(a, b)"`.
fn several_values_in_string(site: &Site) -> Option<Candidate> {
    let opener = site.enclosing(site.at).filter(|_| site.is(site.at, ","))?;
    let closer = site.partner(opener).filter(|_| site.word(opener).ends_with("\\("))?;
    let edits = site
        .find_all(site.at..closer, &[","])
        .map(|comma| site.replace_lead(comma..comma + 1, "), \\("));
    Some(Candidate::new(Habit::SeveralValuesInString, edits))
}

/// Python's `f"x = {x}"`.
fn format_string(site: &Site) -> Option<Candidate> {
    let text = site.word(site.at);
    let is_prefixed = site.is(site.previous(), "f") && site.gap_before(site.at).is_empty();
    let converted = text.replace('{', "\\(").replace('}', ")");
    (is_prefixed && text.starts_with('"') && !text.contains("{{")).then(|| {
        let edit = site.replace(site.previous()..site.at + 1, converted);
        Candidate::new(Habit::FormatString, [edit]).trust(Trust::IfItChecks)
    })
}
