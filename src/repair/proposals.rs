//! The edits that what is known of a finding calls for. They have not been tried yet.

use super::{grades, renames};
use crate::diagnostics::Applicability::{self, Safe, Unsafe};
use crate::diagnostics::{
    DeclarationProblem, Finding, Hint, InputProblem, JsonMisfit, Problem, Repair, Situation,
    SyntaxProblem, TrapProblem, Unportable,
};
use crate::program::Program;
use crate::source::{Sources, Span, TextEdit};

/// The repairs that may mend `finding`. Only a misspelt name has more than one.
pub(super) fn proposals(finding: &Finding, program: &Program) -> Vec<Repair> {
    let sources = &program.sources;
    let proposed = match &finding.hint {
        Some(Hint::Misspelt { span, candidates }) => {
            return renames::proposals(finding, *span, candidates, program);
        }
        Some(hint) => for_hint(hint, &finding.problem, program),
        None => None,
    };
    let proposed = proposed.or_else(|| for_problem(&finding.problem, finding.span, sources));
    let is_usable = |edits: &[TextEdit]| {
        !edits.is_empty()
            && edits.is_sorted_by(|a, b| a.span.file == b.span.file && a.span.end <= b.span.start)
    };
    let repair = proposed.filter(|(_, edits)| is_usable(edits));
    Vec::from_iter(repair.map(|(applicability, edits)| Repair { edits, applicability }))
}

/// Whether the repair of `finding` guesses at a name.
pub(super) fn is_rename(finding: &Finding) -> bool {
    matches!(finding.hint, Some(Hint::Misspelt { .. } | Hint::RespellAndInclude { .. }))
}

type Proposal = (Applicability, Vec<TextEdit>);

fn for_hint(hint: &Hint, problem: &Problem, program: &Program) -> Option<Proposal> {
    let safe_if = Applicability::safe_if;
    let is_definition =
        matches!(problem, Problem::Mismatch { situation: Situation::Definition(_), .. });
    let sources = &program.sources;
    let wrap_each = |spans: &[Span], opening: &str| {
        spans.iter().flat_map(|span| span.wrap(opening, ")")).collect()
    };
    Some(match hint {
        Hint::SyntaxRepair(repair) => (repair.applicability?, repair.edits.clone()),
        Hint::Rewrite { idiom, edits } => (grades::of_idiom(*idiom, is_definition), edits.clone()),
        Hint::Foreign { span, replacement } => {
            let grade = grades::of_spelling(*span, replacement, sources);
            (grade, vec![respell(*span, replacement, sources)])
        }
        Hint::Include { file, at } => (grades::of_include(file), vec![include(file, *at, sources)]),
        Hint::RespellAndInclude { span, name, file, is_foreign } => {
            let is_safe = *is_foreign || renames::is_evident(*span, name, program);
            let edits = vec![include(file, *span, sources), span.replace(name)];
            (safe_if(is_safe).max(grades::of_include(file)), edits)
        }
        Hint::IndexIt { arguments } => {
            (Safe, brackets(*arguments, sources)?.rebracket("[", "]").into())
        }
        // The call may as well have an argument too many.
        Hint::MakeArray { arguments } => {
            (Unsafe, brackets(*arguments, sources)?.rebracket("([", "])").into())
        }
        Hint::MakeList { value } => (Safe, value.wrap("[", "]").into()),
        Hint::UseDiv { operators, is_exact } => (
            safe_if(*is_exact),
            operators.iter().map(|&slash| respell(slash, "div", sources)).collect(),
        ),
        Hint::Concatenate { operator, is_certain: true } => (Safe, vec![operator.replace("++")]),
        // In a definition it may be the declared `string` that is wrong.
        Hint::Show { values } => {
            // `++` binds tighter, so in `"n = " ++ x + 1` it is the whole sum that is to be shown.
            let rest = |value: &Span| sources[value.file].text()[value.end as usize..].trim_start();
            let is_term = |rest: &str| rest.starts_with(['+', '-', '*']) && !rest.starts_with("++");
            if matches!(problem, Problem::Call(_)) && values.iter().map(rest).any(is_term) {
                return None;
            }
            // `'x'` names `x`, but may be meant as a string.
            let is_quoted = values.iter().any(|&value| sources.text(value).starts_with('\''));
            (safe_if(!is_definition && !is_quoted), wrap_each(values, "show("))
        }
        // An error may come from naming a decision by mistake. The extension means just this.
        Hint::Fix { value } => (
            safe_if(matches!(problem, Problem::ReliesOnExtension(_))),
            wrap_each(&[*value], "fix("),
        ),
        Hint::Redeclare { at, prefix, is_evident } => {
            (safe_if(*is_evident), vec![at.prepend(prefix)])
        }
        Hint::CompareWithZero { value, is_condition: true } => {
            (Unsafe, vec![value.append(" != 0")])
        }
        Hint::IndexLiteral { literal, index_sets } => {
            let sets: Vec<_> = index_sets.iter().map(|set| set.text(sources)).collect();
            (Safe, wrap_each(&[*literal], &format!("array{}d({}, ", sets.len(), sets.join(", "))))
        }
        Hint::JoinIndices { span, joined } => (Safe, vec![span.replace(joined)]),
        // The range may as well start at 0, or anywhere.
        Hint::RangeFromSize { size } => (Unsafe, vec![size.prepend("1..")]),
        Hint::AttributeValue { value } => (Safe, vec![value.append(".value")]),
        Hint::MakeAttribute { name, value } => (Safe, wrap_each(&[*value], &format!("{name}("))),
        _ => return None,
    })
}

fn for_problem(problem: &Problem, place: Span, sources: &Sources) -> Option<Proposal> {
    let remove_each = |spans: &[Span]| spans.iter().map(|span| span.replace("")).collect();
    let edits = match problem {
        Problem::Input(InputProblem::Unportable(Unportable::PlusInExponent(signs))) => {
            remove_each(signs)
        }
        Problem::Syntax(problem) => match problem {
            SyntaxProblem::MissingSemicolon => vec![place.append(";")],
            SyntaxProblem::Lookalike { replacement, .. } => {
                // In another code page, the byte may be a letter.
                let grade = Applicability::safe_if(!sources[place.file].has_guessed_encoding);
                return Some((grade, vec![place.replace(replacement)]));
            }
            SyntaxProblem::MisplacedDocComment => vec![place.replace("/* ")],
            SyntaxProblem::InverseBeforeDigits => vec![place.replace("^ ")],
            SyntaxProblem::JsonSlip { edits, .. } => edits.clone(),
            _ => return None,
        },
        Problem::Declaration(DeclarationProblem::Json(misfit)) => match misfit {
            JsonMisfit::Quoted { strings, .. } => {
                strings.iter().flat_map(|string| string.rebracket("", "")).collect()
            }
            JsonMisfit::ZeroFractions(fractions) => remove_each(fractions),
            JsonMisfit::MemberInTuple(value) => value.wrap("{\"e\": ", "}").into(),
            JsonMisfit::SetInTuple(value) => value.wrap("{\"set\": ", "}").into(),
            JsonMisfit::Null { .. } | JsonMisfit::ArrayInTuple => return None,
        },
        Problem::Trap(TrapProblem::EnumAsInt { wrapped, .. }) => {
            wrapped.wrap("enum2int(", ")").into()
        }
        Problem::Trap(trap) => return Some((Unsafe, for_trap(trap, sources)?)),
        _ => return None,
    };
    Some((Safe, edits))
}

/// A trap is in a valid model, so its repair changes what that means.
fn for_trap(trap: &TrapProblem, sources: &Sources) -> Option<Vec<TextEdit>> {
    match *trap {
        TrapProblem::SwappedIndices { first, second } => {
            Some(vec![first.replace(sources.text(second)), second.replace(sources.text(first))])
        }
        TrapProblem::SelfPair { first, second, filter_at } => {
            let filter = format!(" where {} < {}", sources.text(first), sources.text(second));
            Some(vec![filter_at?.replace(filter)])
        }
        _ => None,
    }
}

/// The edit that adds an include item above the first line of the file that holds `place`.
fn include(file: &str, place: Span, sources: &Sources) -> TextEdit {
    let line_end = if sources[place.file].text().contains("\r\n") { "\r\n" } else { "\n" };
    Span::top_of(place.file).replace(format!("include \"{file}\";{line_end}"))
}

/// Replaces `span`, with spaces where a word would otherwise run into its neighbours.
pub(super) fn respell(span: Span, replacement: &str, sources: &Sources) -> TextEdit {
    let is_word = |character: char| character.is_alphanumeric() || character == '_';
    let gap = |touches: bool| if touches { " " } else { "" };
    let text = sources[span.file].text();
    let before = replacement.starts_with(is_word) && text[..span.start as usize].ends_with(is_word);
    let after = replacement.ends_with(is_word) && text[span.end as usize..].starts_with(is_word);
    span.replace(format!("{}{replacement}{}", gap(before), gap(after)))
}

/// `span` without its leading spaces, if it is then between round brackets.
fn brackets(span: Span, sources: &Sources) -> Option<Span> {
    let text = sources.text(span).trim_start();
    (text.starts_with('(') && text.ends_with(')'))
        .then(|| Span { start: span.end - text.len() as u32, ..span })
}
