//! Holds a model to the expectations in its comments. `docs/architecture.md` lists the marks.

use mzty::{Diagnostic, Dialect, Edit, Error, Model};

/// A model and its data, as (name, text). The model comes first.
pub(crate) struct Case {
    pub(crate) files: Vec<(String, String)>,
    pub(crate) dialect: Option<Dialect>,
    pub(crate) complete: bool,
    pub(crate) checks_values: bool,
}

/// A diagnostic that is expected.
struct Mark<'a> {
    file: &'a str,
    line: u32,
    severity: &'a str,
    code: &'a str,
    /// Text that its JSON form must hold, or `fix` for a repair that must remove it.
    details: Vec<&'a str>,
}

impl Case {
    pub(crate) fn model(&self) -> Model {
        let model = self
            .files
            .iter()
            .fold(Model::new(), |model, (name, text)| model.text(name, text))
            .complete(self.complete)
            .types_only(!self.checks_values);
        let warned = self.files[0].1.lines().filter_map(|line| line.strip_prefix("% warn: "));
        let model = warned.flat_map(str::split_whitespace).fold(model, Model::warn);
        self.dialect.into_iter().fold(model, Model::dialect)
    }

    pub(crate) fn diagnostics(&self) -> Vec<Diagnostic> {
        self.model().check().unwrap().diagnostics().to_vec()
    }

    /// Every way in which the case differs from its marks.
    pub(crate) fn faults(&self) -> Vec<String> {
        let (mut unexpected, mut faults) = (self.diagnostics(), Vec::new());
        for mark in self.marks() {
            let place = format!("{}:{}", mark.file, mark.line);
            match unexpected
                .iter()
                .position(|diagnostic| mark.matches(diagnostic))
                .map(|position| unexpected.remove(position))
            {
                Some(diagnostic) => faults.extend(
                    mark.details
                        .iter()
                        .filter_map(|detail| self.detail_fault(&mark, &diagnostic, detail))
                        .map(|fault| format!("{place}: {fault}")),
                ),
                None => faults.push(format!("{place}: no {} `{}`", mark.severity, mark.code)),
            }
        }
        faults.extend(unexpected.iter().map(|diagnostic| format!("unexpected {diagnostic}")));
        faults.extend(self.query_faults());
        faults
    }

    fn marks(&self) -> Vec<Mark<'_>> {
        let mut marks = Vec::new();
        for (name, text) in &self.files {
            for (text, line) in text.lines().zip(1..) {
                // JSON has no comments, so its marks stand in the model: `% json line 2 % error: code`.
                let elsewhere = text
                    .strip_prefix("% json line ")
                    .and_then(|rest| rest.split(' ').next()?.parse().ok());
                let (file, line) =
                    elsewhere.map_or((name, line), |line| (&self.files.last().unwrap().0, line));
                for (severity, rest) in text
                    .split("% ")
                    .skip(1)
                    .filter_map(|mark| mark.split_once(": "))
                    .filter(|(word, _)| ["error", "warning", "note"].contains(word))
                {
                    let mut parts = rest.trim_end().split("; ");
                    marks.push(Mark {
                        file,
                        line,
                        severity,
                        code: parts.next().unwrap(),
                        details: parts.collect(),
                    });
                }
            }
        }
        marks
    }

    fn detail_fault(&self, mark: &Mark, diagnostic: &Diagnostic, detail: &str) -> Option<String> {
        if detail != "fix" {
            let (json, wanted) = (
                serde_json::to_string(diagnostic).unwrap(),
                serde_json::to_string(detail).unwrap(),
            );
            return (!json.contains(&wanted[1..wanted.len() - 1]))
                .then(|| format!("no mention of {detail} in {json}"));
        }
        let Some(fix) = &diagnostic.fix else { return Some("no fix".to_owned()) };
        let files = self
            .files
            .iter()
            .map(|(name, text)| (name.clone(), apply(name, text, &fix.edits)))
            .collect();
        let added_lines =
            fix.edits.iter().map(|edit| edit.replacement.matches('\n').count() as u32).sum::<u32>();
        let on_line = |diagnostics: Vec<Diagnostic>, line| {
            diagnostics
                .into_iter()
                .filter(|other| other.location.file == mark.file && other.location.line == line)
                .collect::<Vec<_>>()
        };
        let left = on_line(Case { files, ..*self }.diagnostics(), mark.line + added_lines);
        (left.len() >= on_line(self.diagnostics(), mark.line).len())
            .then(|| format!("the fix leaves {}", left[0]))
    }

    fn query_faults(&self) -> Vec<String> {
        let (model, (name, text)) = (self.model(), &self.files[0]);
        let fault = |(text, line): (&str, u32)| {
            let (kind, rest) =
                text.split_once(' ').filter(|(kind, _)| ["%?", "%>"].contains(kind))?;
            let (query, expected) =
                rest.split_once("  =>  ").expect("a query has `  =>  ` before its answer");
            let (query, expected) = (query.trim(), expected.trim());
            let answer = if kind == "%?" {
                model.type_of(query).map_err(|error| codes(&model, query, &error))
            } else {
                winner(&model, query)
            };
            let is_right = match &answer {
                Ok(answer) => answer == expected,
                Err(codes) if expected == "reject" => {
                    codes.iter().all(|code| !SLIPS.contains(code))
                }
                Err(codes) => expected.strip_prefix("reject ") == Some(&codes.join(" ")),
            };
            let answer = answer.unwrap_or_else(|codes| format!("reject {}", codes.join(" ")));
            (!is_right).then(|| format!("{name}:{line}: {query} gives {answer}, not {expected}"))
        };
        text.lines().zip(1..).filter_map(fault).collect()
    }
}

/// The errors that a mistyped query gives. A bare `reject` does not cover them.
const SLIPS: [&str; 10] = [
    "argument-count",
    "chained-operator",
    "invalid-literal",
    "lookalike-character",
    "missing-include",
    "missing-semicolon",
    "needs-extended",
    "not-callable",
    "syntax-error",
    "undefined-name",
];

/// The codes of a query's errors. A function that is used as a value is spelt right, so that
/// error is left out.
fn codes(model: &Model, query: &str, error: &Error) -> Vec<&'static str> {
    let names_a_function = |Diagnostic { location, code, .. }: &Diagnostic| {
        let before_end = query.chars().take(location.end_column as usize - 1);
        let name: String = before_end.skip(location.column as usize - 1).collect();
        *code == "undefined-name" && !model.overloads(&name).unwrap().is_empty()
    };
    let errors = error.diagnostics().iter().filter(|diagnostic| !names_a_function(diagnostic));
    errors.map(|diagnostic| diagnostic.code).collect()
}

/// `(parameter types of the winner) -> result of the call`, or the codes of the query's errors.
fn winner(model: &Model, call: &str) -> Result<String, Vec<&'static str>> {
    let resolution = model.resolve(call).map_err(|error| codes(model, call, &error))?;
    let (winner, result) = resolution.winner.zip(resolution.result).ok_or_else(Vec::new)?;
    Ok(format!("({}) -> {result}", parameter_types(&winner).join(", ")))
}

/// The parameters of a printed signature, each as its type and its name.
pub(crate) fn parameters(signature: &str) -> Vec<(&str, &str)> {
    let (mut parameters, mut depth, mut end) = (Vec::new(), 0, signature.len() - 1);
    for (offset, character) in signature.char_indices().rev() {
        depth += i32::from(")]}".contains(character)) - i32::from("([{".contains(character));
        if depth == 0 || depth == 1 && character == ',' {
            let parameter = signature[offset + 1..end].trim().split(" :: ").next().unwrap();
            parameters.extend(
                (!parameter.is_empty())
                    .then(|| parameter.rsplit_once(": ").unwrap_or((parameter, ""))),
            );
            end = offset;
        }
        if depth == 0 {
            break;
        }
    }
    parameters.reverse();
    parameters
}

pub(crate) fn parameter_types(signature: &str) -> Vec<&str> {
    parameters(signature).into_iter().map(|parameter| parameter.0).collect()
}

impl Mark<'_> {
    fn matches(&self, diagnostic: &Diagnostic) -> bool {
        let severity = format!("{:?}", diagnostic.severity).to_lowercase();
        (&*diagnostic.location.file, diagnostic.location.line, &*severity, diagnostic.code)
            == (self.file, self.line, self.severity, self.code)
    }
}

/// Applies edits as a tool would, by their lines and columns.
pub(crate) fn apply(name: &str, text: &str, edits: &[Edit]) -> String {
    let offset = |line: u32, column: u32| {
        let start: usize = text.split_inclusive('\n').take(line as usize - 1).map(str::len).sum();
        start + text[start..].chars().take(column as usize - 1).map(char::len_utf8).sum::<usize>()
    };
    let mut edited = text.to_owned();
    for Edit { location, replacement, .. } in
        edits.iter().rev().filter(|edit| edit.location.file == name)
    {
        edited.replace_range(
            offset(location.line, location.column)..offset(location.end_line, location.end_column),
            replacement,
        );
    }
    edited
}
