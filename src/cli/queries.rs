//! The commands that answer a question.

use std::convert::Infallible;
use std::ffi::OsString;
use std::io::{BufRead, IsTerminal};
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use serde::Serialize;
use serde_json::json;

use super::options::{ModelOptions, read_stdin};
use super::spelling;
use super::terminal::{Failure, Status, Terminal, remark};
use crate::program::Request;
use crate::query::{Overload, Snapshot};
use crate::report::{self, Diagnostic, Resolution, Subtyping, json_line, printable};
use crate::source::Position;
use crate::syntax::Fragment;

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
enum AnswerFormat {
    /// Text
    #[default]
    Human,
    /// One JSON object a line
    Json,
}

/// What all queries share.
#[derive(Args)]
struct Scope {
    /// See the top-level names of this model or data
    #[arg(long = "in", value_name = "FILE")]
    models: Vec<PathBuf>,
    /// How to print the answer
    #[arg(long, value_enum, default_value_t)]
    format: AnswerFormat,
    #[command(flatten)]
    options: ModelOptions,
}

impl Scope {
    fn request(&self, also: Option<&Path>) -> Result<Request, Failure> {
        let paths: Vec<PathBuf> =
            self.models.iter().cloned().chain(also.map(Path::to_owned)).collect();
        self.options.request(&paths)
    }

    fn ask(&self, fragment: Fragment, texts: &[impl AsRef<str>]) -> Result<Snapshot, Failure> {
        Ok(Snapshot::with_queries(&self.request(None)?, fragment, texts)?)
    }

    /// One answer in the chosen format. The text for people is a list of lines.
    fn render(
        &self,
        json: &impl Serialize,
        lines: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> String {
        match self.format {
            AnswerFormat::Json => json_line(json) + "\n",
            AnswerFormat::Human => {
                lines.into_iter().map(|line| printable(line.as_ref()).into_owned() + "\n").collect()
            }
        }
    }

    fn print(&self, text: &str, is_success: bool) -> Result<Status, Failure> {
        self.options.terminal().print(text)?;
        Ok(Status::of(is_success))
    }

    /// Reports the errors in the text of a query.
    fn reject(&self, errors: &[Diagnostic], snapshot: &Snapshot) -> Result<Status, Failure> {
        if self.format == AnswerFormat::Json {
            return self.print(&(json_line(&json!({ "errors": errors })) + "\n"), false);
        }
        self.options.terminal().complain(errors, &snapshot.program.sources);
        Ok(Status::Rejected)
    }

    /// Prints what `ask` says of each expression, or of each line of standard input for `-`.
    /// In JSON the answer is under `key`.
    fn answer_each(
        &self,
        key: &str,
        expressions: &[String],
        ask: impl Fn(&[&str]) -> Result<Answers, Failure>,
    ) -> Result<Status, Failure> {
        let reads_lines = expressions == ["-"];
        let answer = |texts: &[&str]| self.print_answers(key, texts, ask(texts)?, reads_lines);
        if !reads_lines {
            return answer(&expressions.iter().map(String::as_str).collect::<Vec<_>>());
        }
        if std::io::stdin().is_terminal() {
            // Somebody is typing, and waits for each answer.
            let mut lines = std::io::stdin().lock().lines().map_while(Result::ok);
            return lines.try_fold(Status::Success, |_, line| answer(&[&line]));
        }
        let text = read_stdin()?.map_err(|_| {
            Failure::Message("standard input is not text, or is too large".to_owned())
        })?;
        answer(&text.lines().collect::<Vec<_>>())
    }

    fn print_answers(
        &self,
        key: &str,
        expressions: &[&str],
        (snapshot, answers): Answers,
        keeps_lines_aligned: bool,
    ) -> Result<Status, Failure> {
        let is_success = answers.iter().all(Result::is_ok);
        let mut text = String::new();
        for (expression, answer) in expressions.iter().zip(answers) {
            match answer {
                Ok(answer) => {
                    text +=
                        &self.render(&json!({ "expression": expression, key: answer }), [&answer])
                }
                Err(errors) if keeps_lines_aligned || self.format == AnswerFormat::Json => {
                    let line = errors
                        .iter()
                        .take(1)
                        .map(|error| format!("error[{}]: {}", error.code, error.message));
                    text +=
                        &self.render(&json!({ "expression": expression, "errors": errors }), line);
                }
                Err(errors) => {
                    self.print(&std::mem::take(&mut text), false)?;
                    self.reject(&errors, &snapshot)?;
                }
            }
        }
        self.print(&text, is_success)
    }
}

/// For each expression its answer or its errors, which refer to the snapshot.
type Answers = (Snapshot, Vec<Result<String, Vec<Diagnostic>>>);

/// Says that a question has no answer.
fn no_answer(reason: &str) -> Result<Status, Failure> {
    remark(&format!("error: {reason}"));
    Ok(Status::Rejected)
}

#[derive(Args)]
pub(super) struct Type {
    /// Expressions, or `-` to read one a line from standard input
    #[arg(value_name = "EXPR", required_unless_present = "at", value_parser = query_text)]
    expressions: Vec<String>,
    /// Describe the innermost expression or pattern at this place
    #[arg(long, value_name = "FILE:LINE:COLUMN", conflicts_with = "expressions", value_parser = parse_place)]
    at: Option<(PathBuf, Position)>,
    #[command(flatten)]
    scope: Scope,
}

/// Puts a space before each query that starts with a minus sign, so that it is no flag to `clap`,
/// which could otherwise allow such values only by taking all later flags for values too.
pub(super) fn shield_minus_signs(arguments: &mut [OsString]) {
    let [_, command, rest @ ..] = arguments else { return };
    if ["type", "eval", "subtype", "join"].iter().any(|query| command == query) {
        for argument in rest {
            let text = argument.to_string_lossy();
            let is_flag = ["--", "-I", "-G"].iter().any(|flag| text.starts_with(flag))
                || text == "-h"
                || text == "-";
            if text.starts_with('-') && !is_flag {
                *argument = format!(" {text}").into();
            }
        }
    }
}

fn query_text(text: &str) -> Result<String, Infallible> {
    Ok(text.trim_start().to_owned())
}

fn parse_place(text: &str) -> Result<(PathBuf, Position), String> {
    let mut parts = text.rsplitn(3, ':');
    let mut number = || parts.next()?.parse().ok().filter(|&number| number > 0);
    match (number(), number(), parts.next()) {
        (Some(column), Some(line), Some(file)) => Ok((file.into(), Position { line, column })),
        _ => Err("expected FILE:LINE:COLUMN, with both numbers from 1".to_owned()),
    }
}

impl Type {
    pub(super) fn run(self) -> Result<Status, Failure> {
        if let Some((file, position)) = &self.at {
            return self.describe(file, *position);
        }
        self.scope.answer_each("type", &self.expressions, |expressions| {
            let snapshot = self.scope.ask(Fragment::Expression, expressions)?;
            let answer = |position| Ok(snapshot.display(report::answer(&snapshot, position)?));
            let answers = (0..expressions.len()).map(answer).collect();
            Ok((snapshot, answers))
        })
    }

    fn describe(&self, file: &Path, position: Position) -> Result<Status, Failure> {
        let snapshot = Snapshot::of_types(&self.scope.request(Some(file))?)?;
        let Some(node) = snapshot.node_at(file, position) else {
            self.scope.print(&self.scope.render(&json!({ "type": null }), [""; 0]), false)?;
            return no_answer(&format!(
                "there is no expression or pattern at {}:{}:{}",
                file.display(),
                position.line,
                position.column
            ));
        };
        let mut lines = vec![node.ty.clone()];
        if let Some(definition) = &node.definition {
            lines
                .push(format!("resolves to `{}` at {}", definition.signature, definition.location));
            lines.extend(definition.doc.clone());
        }
        self.scope.print(&self.scope.render(&node, lines), true)
    }
}

#[derive(Args)]
pub(super) struct Eval {
    /// Expressions, or `-` to read one a line from standard input
    #[arg(value_name = "EXPR", required = true, value_parser = query_text)]
    expressions: Vec<String>,
    /// Let each expression take so many steps [default: 20000000]
    #[arg(long, value_name = "STEPS")]
    budget: Option<u64>,
    #[command(flatten)]
    scope: Scope,
}

impl Eval {
    pub(super) fn run(self) -> Result<Status, Failure> {
        let mut request = self.scope.request(None)?;
        request.settings.budget = self.budget;
        self.scope.answer_each("value", &self.expressions, |expressions| {
            let (snapshot, values) = Snapshot::with_values(&request, expressions)?;
            let answer = |(position, value)| report::value(&snapshot, position, value);
            let answers = values.iter().enumerate().map(answer).collect();
            Ok((snapshot, answers))
        })
    }
}

#[derive(Args)]
pub(super) struct Types {
    /// The model
    file: PathBuf,
    #[command(flatten)]
    scope: Scope,
}

impl Types {
    pub(super) fn run(self) -> Result<Status, Failure> {
        let snapshot = Snapshot::of_types(&self.scope.request(Some(&self.file))?)?;
        let name = if self.file == Path::new("-") { Path::new("stdin") } else { &self.file };
        let declarations = snapshot
            .program
            .sources
            .find(name)
            .into_iter()
            .flat_map(|file| snapshot.declarations_in(file));
        let lines = declarations.filter_map(|node| {
            let definition = node.definition?;
            let mut object = json!(definition);
            (object["role"], object["type"]) = (json!(node.role), json!(node.ty));
            Some(self.scope.render(&object, [&definition.signature]))
        });
        self.scope.print(&lines.collect::<String>(), true)
    }
}

#[derive(Args)]
pub(super) struct Resolve {
    /// A call whose arguments are types or expressions, as in 'max(var int, 1.5)'
    #[arg(allow_hyphen_values = true)]
    call: String,
    /// Add every other overload, and the rule that put it out
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    scope: Scope,
}

impl Resolve {
    pub(super) fn run(self) -> Result<Status, Failure> {
        let scope = &self.scope;
        let snapshot = self.scope.ask(Fragment::Call, &[&self.call])?;
        let mut resolution = match Resolution::new(&snapshot) {
            Ok(resolution) => resolution,
            Err(errors) => return scope.reject(&errors, &snapshot),
        };
        if scope.format == AnswerFormat::Human {
            scope.reject(&resolution.errors, &snapshot)?;
        }
        if !self.explain {
            resolution.candidates.clear();
        }
        scope.print(
            &scope.render(&resolution, resolution.lines(self.explain)),
            resolution.winner.is_some(),
        )
    }
}

#[derive(Args)]
pub(super) struct Overloads {
    /// The name of a function, or an operator
    #[arg(allow_hyphen_values = true)]
    name: String,
    #[command(flatten)]
    scope: Scope,
}

impl Overloads {
    pub(super) fn run(self) -> Result<Status, Failure> {
        let snapshot = Snapshot::of_types(&self.scope.request(None)?)?;
        let overloads = snapshot.overloads(&self.name);
        if overloads.is_empty() {
            let help = spelling::suggestion(&self.name, snapshot.function_names());
            let help = help.map(|help| format!("; {help}")).unwrap_or_default();
            return no_answer(&format!("there is no function or predicate `{}`{help}", self.name));
        }
        let mut text = String::new();
        for group in overloads.chunk_by(|a, b| (&a.doc, &a.include) == (&b.doc, &b.include)) {
            let Overload { doc, include, .. } = &group[0];
            let mut heading: Vec<String> =
                (!text.is_empty()).then(String::new).into_iter().collect();
            heading.extend(
                doc.iter()
                    .map(|doc| format!("% {doc}"))
                    .chain(include.iter().map(|file| format!("% needs: include \"{file}\";"))),
            );
            for overload in group {
                text += &self
                    .scope
                    .render(overload, heading.drain(..).chain([overload.signature.clone()]));
            }
        }
        self.scope.print(&text, true)
    }
}

#[derive(Args)]
pub(super) struct Subtype {
    /// The type that is to fit
    #[arg(value_name = "A", value_parser = query_text)]
    subtype: String,
    /// The type that it is to fit
    #[arg(value_name = "B", value_parser = query_text)]
    supertype: String,
    #[command(flatten)]
    scope: Scope,
}

impl Subtype {
    pub(super) fn run(self) -> Result<Status, Failure> {
        let scope = &self.scope;
        let snapshot = self.scope.ask(Fragment::Type, &[&self.subtype, &self.supertype])?;
        match report::answers(&snapshot) {
            Ok(types) => {
                let answer = Subtyping::new(&snapshot, types[0], types[1]);
                scope.print(&scope.render(&answer, answer.to_string().lines()), answer.holds)
            }
            Err(errors) => scope.reject(&errors, &snapshot),
        }
    }
}

#[derive(Args)]
pub(super) struct Join {
    /// The types to join
    #[arg(value_name = "TYPE", required = true, value_parser = query_text)]
    types: Vec<String>,
    #[command(flatten)]
    scope: Scope,
}

impl Join {
    pub(super) fn run(self) -> Result<Status, Failure> {
        let scope = &self.scope;
        let snapshot = self.scope.ask(Fragment::Type, &self.types)?;
        let types = match report::answers(&snapshot) {
            Ok(types) => types,
            Err(errors) => return scope.reject(&errors, &snapshot),
        };
        match snapshot.checked.types.join_all(&types).map(|join| snapshot.display(join)) {
            Err((position, so_far)) if scope.format == AnswerFormat::Human => no_answer(&format!(
                "`{}` and `{}` have no common supertype",
                snapshot.display(so_far),
                snapshot.display(types[position])
            )),
            join => scope
                .print(&scope.render(&json!({ "type": join.as_ref().ok() }), &join), join.is_ok()),
        }
    }
}

#[derive(Args)]
pub(super) struct Explain {
    /// The code in a diagnostic's brackets, such as type-mismatch
    code: Option<String>,
    /// How to print the answer
    #[arg(long, value_enum, default_value_t)]
    format: AnswerFormat,
}

impl Explain {
    pub(super) fn run(self) -> Result<Status, Failure> {
        let lessons = report::lessons().filter(|lesson| {
            self.code.as_ref().is_none_or(|code| code.eq_ignore_ascii_case(lesson.code))
        });
        let render = |lesson: report::Lesson| match (self.format, &self.code) {
            (AnswerFormat::Json, _) => json_line(&lesson) + "\n",
            (AnswerFormat::Human, Some(_)) => lesson.plain(),
            (AnswerFormat::Human, None) => format!("{:<24} {}\n", lesson.code, lesson.summary()),
        };
        let text: String = lessons.map(render).collect();
        if text.is_empty() {
            return Err(Failure::unknown_code(&self.code.unwrap_or_default()));
        }
        Terminal::plain().print(&text)?;
        Ok(Status::Success)
    }
}
