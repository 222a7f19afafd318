//! Diagnostics and descriptions of a model, in the shapes that the callers of `minizinc` parse.

use std::path::Path;

use serde_json::{Map, Value, json};

use super::{Diagnostic, json_line, printable};
use crate::diagnostics::{Problem, Severity};
use crate::query::{Snapshot, Variable};
use crate::source::{Location, SourceFile, canonical};
use crate::syntax::Goal;
use crate::types::{Kind, Ty};

/// What the name of each piece of data on the command line starts with.
pub(crate) const COMMAND_LINE_DATA: &str = "-D#";

/// A diagnostic, classified and placed as MiniZinc would.
pub(crate) struct Message<'a> {
    diagnostic: &'a Diagnostic,
    /// The kind of error; `None` for a warning that stays one.
    what: Option<&'static str>,
    /// `None` for data on the command line.
    file: Option<String>,
}

impl<'a> Message<'a> {
    /// `None` for a note, which MiniZinc has no form for.
    pub(crate) fn new(
        snapshot: &Snapshot,
        diagnostic: &'a Diagnostic,
        warnings_are_errors: bool,
    ) -> Option<Message<'a>> {
        let what = match diagnostic.severity {
            Severity::Error => Some(kind_of_error(snapshot, diagnostic)),
            Severity::Warning => warnings_are_errors.then_some("warning"),
            Severity::Note => return None,
        };
        let source = &snapshot.program.sources[diagnostic.location.span.file];
        let has_file = source.path.is_some() || !source.name.starts_with(COMMAND_LINE_DATA);
        Some(Message { diagnostic, what, file: has_file.then(|| full_name(source)) })
    }

    /// One line of `--json-stream`.
    pub(crate) fn json(&self) -> String {
        json_line(&self.object()) + "\n"
    }

    /// What that line holds.
    pub(crate) fn object(&self) -> Value {
        let mut object = match self.what {
            Some(what) => json!({ "type": "error", "what": what }),
            None => json!({ "type": "warning" }),
        };
        let [first_line, first_column, last_line, last_column] =
            if self.file.is_some() { corners(&self.diagnostic.location) } else { [0; 4] };
        object["location"] = json!({
            "filename": self.file,
            "firstLine": first_line,
            "firstColumn": first_column,
            "lastLine": last_line,
            "lastColumn": last_column,
        });
        object["message"] = self.diagnostic.in_full().into();
        object
    }

    /// The lines for standard error.
    pub(crate) fn lines(&self) -> Vec<String> {
        let Diagnostic { message, location, .. } = self.diagnostic;
        let range = match corners(location) {
            [line, column, last_line, last_column] if line != last_line => {
                format!("{line}.{column}-{last_line}.{last_column}")
            }
            [line, column, _, last] if column != last => format!("{line}.{column}-{last}"),
            [line, column, ..] => format!("{line}.{column}"),
        };
        let place = format!("{}:{range}", self.file.as_ref().unwrap_or(&location.file));
        let heading = match self.what {
            Some("syntax error") => {
                [format!("{place}:"), format!("Error: syntax error, {message}")]
            }
            Some("warning") => [format!("Error: {message}"), place],
            Some(what) => [format!("Error: {what}: {message}"), place],
            None => [format!("Warning: {message}"), place],
        };
        heading.into_iter().chain(self.diagnostic.remarks()).chain([String::new()]).collect()
    }
}

impl Diagnostic {
    /// The message with the notes and the help below it, for a reader who gets no snippet.
    pub(crate) fn in_full(&self) -> String {
        let lines = std::iter::once(self.message.clone()).chain(self.remarks());
        lines.map(|line| printable(&line).into_owned()).collect::<Vec<_>>().join("\n")
    }

    fn remarks(&self) -> impl Iterator<Item = String> {
        let notes = self.notes.iter().map(|note| format!("note: {note}"));
        let remarks = notes.chain(self.help.iter().map(|help| format!("help: {help}")));
        remarks.flat_map(|remark| remark.lines().map(str::to_owned).collect::<Vec<_>>())
    }
}

/// The line of `--json-stream` for a run that could not start.
pub(crate) fn failure(message: &str) -> String {
    json_line(&json!({ "type": "error", "what": "error", "message": message })) + "\n"
}

fn kind_of_error(snapshot: &Snapshot, diagnostic: &Diagnostic) -> &'static str {
    let finding = snapshot.checked.findings.listed.iter().find(|finding| {
        finding.span == diagnostic.location.span && finding.problem.code() == diagnostic.code
    });
    match finding.map(|finding| &finding.problem) {
        _ if diagnostic.code == "include-not-found" => "include error",
        _ if diagnostic.code == "invalid-json" => "JSON parsing error",
        Some(Problem::Input(_) | Problem::Syntax(_) | Problem::NeedsExtended(_)) => "syntax error",
        _ => "type error",
    }
}

/// The first line and column and the last. MiniZinc counts the last column in.
fn corners(location: &Location) -> [u32; 4] {
    let least = if location.line == location.end_line { location.column } else { 1 };
    [location.line, location.column, location.end_line, (location.end_column - 1).max(least)]
}

fn full_name(source: &SourceFile) -> String {
    let absolute = |path: &Path| canonical(path).to_string_lossy().into_owned();
    source.path.as_deref().map_or_else(|| source.name.clone(), absolute)
}

/// The line that `--model-interface-only` prints.
pub(crate) fn model_interface(snapshot: &Snapshot) -> String {
    let variables = snapshot.variables();
    let described = |is_wanted: fn(&&Variable) -> bool| {
        by_name(snapshot, variables.iter().filter(is_wanted), outline_of_type)
    };
    let files = snapshot.included_files().into_iter();
    let files: Vec<_> = files.map(|file| full_name(&snapshot.program.sources[file])).collect();
    let interface = json!({
        "type": "interface",
        "input": described(|variable| variable.is_input),
        "output": described(|variable| variable.is_output),
        "method": match snapshot.goal() {
            Goal::Satisfy => "sat",
            Goal::Minimize(_) => "min",
            Goal::Maximize(_) => "max",
        },
        "has_output_item": snapshot.has_output_item(),
        "included_files": files,
        "globals": snapshot.global_constraints(),
    });
    json_line(&interface) + "\n"
}

/// The line that `--model-types-only` prints.
pub(crate) fn model_types(snapshot: &Snapshot) -> String {
    let variables = by_name(snapshot, snapshot.variables().iter(), details_of_type);
    // MiniZinc 2.10 leaves `enums` empty, whatever the model declares.
    json_line(&json!({ "var_types": { "vars": variables, "enums": [] } })) + "\n"
}

fn by_name<'a>(
    snapshot: &Snapshot,
    variables: impl Iterator<Item = &'a Variable>,
    describe: fn(&Snapshot, Ty) -> Value,
) -> Map<String, Value> {
    let names = &snapshot.program.ast.names;
    let entry = |variable: &Variable| {
        let name = &names[variable.name];
        let mut description = describe(snapshot, variable.ty);
        // An enum is described as the plain set of integers that it stands for.
        if let Some(object) = description.as_object_mut()
            && object.get("enum_type").is_some_and(|own| own == name)
        {
            object.shift_remove("enum_type");
        }
        (name.to_owned(), description)
    };
    variables.map(entry).collect()
}

/// What is left of a type without its array and its set.
fn core_of(snapshot: &Snapshot, ty: Ty) -> &Kind {
    let types = &snapshot.checked.types;
    let scalar = types.scalar(ty);
    match types.kind(scalar) {
        Kind::Set(member) => types.kind(*member),
        kind => kind,
    }
}

fn outline_of_type(snapshot: &Snapshot, ty: Ty) -> Value {
    let types = &snapshot.checked.types;
    let mut object = json!({
        "type": match core_of(snapshot, ty) {
            Kind::Int | Kind::Enum(_) => "int",
            Kind::Bool => "bool",
            Kind::Float => "float",
            Kind::String => "string",
            Kind::Ann => "ann",
            // MiniZinc keeps an array inside another in a tuple of one field.
            Kind::Tuple(_) | Kind::Array { .. } => "tuple",
            Kind::Record(_) => "record",
            _ => "?",
        }
    });
    if types.scalar(ty).is_opt() {
        object["optional"] = true.into();
    }
    if matches!(types.kind(types.scalar(ty)), Kind::Set(_)) {
        object["set"] = true.into();
    }
    if let Kind::Array { index, .. } = types.kind(ty) {
        object["dim"] = types.dimensions(index).len().into();
    }
    object
}

fn details_of_type(snapshot: &Snapshot, ty: Ty) -> Value {
    let types = &snapshot.checked.types;
    let names = &snapshot.program.ast.names;
    let mut object = outline_of_type(snapshot, ty);
    if let Kind::Array { index, .. } = types.kind(ty) {
        let name = |&dimension: &Ty| match types.kind(dimension) {
            Kind::Enum(name) => &names[*name],
            _ => "int",
        };
        object["dims"] = types.dimensions(index).iter().map(name).collect();
    }
    let details = |&field: &Ty| details_of_type(snapshot, field);
    match core_of(snapshot, ty) {
        Kind::Enum(name) => object["enum_type"] = names[*name].into(),
        Kind::Tuple(fields) => object["field_types"] = fields.iter().map(details).collect(),
        Kind::Array { .. } => object["field_types"] = json!([details(&types.scalar(ty))]),
        Kind::Record(fields) => {
            let mut fields: Map<String, Value> =
                fields.iter().map(|(name, ty)| (names[*name].to_owned(), details(ty))).collect();
            fields.sort_keys();
            object["field_types"] = fields.into();
        }
        _ => {}
    }
    object
}
