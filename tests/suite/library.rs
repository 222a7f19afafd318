//! Walks the whole of `stdlib/`: every file can be included, every declaration can win a call,
//! and every definition is well typed and can be chosen.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexSet;
use mzty::{Dialect, Model};
use pretty_assertions::assert_eq;
use rayon::prelude::*;

use crate::marks::{parameter_types, parameters};
use crate::support::{assert_no_faults, project_files, read};

/// What `$T` and `$$E`, and an index of any shape, are tried as.
const INSTANCES: [(&str, &str, &str); 6] = [
    ("int", "int", "int"),
    ("Day", "Day", "Day, Day"),
    ("float", "bool", "Day, int"),
    ("tuple(int, int)", "Day", "int"),
    ("string", "int", "int, int"),
    ("set of int", "int", "int"),
];

/// A hook may use an enum that only its constraint's file declares.
const ENUMS: &str = "include \"neural_net.mzn\"; include \"experimental/blackbox.mzn\";";

/// The `%% name` parts of the library, each with its declarations.
fn headers() -> Vec<(String, Vec<String>)> {
    let mut headers: Vec<(String, Vec<String>)> = Vec::new();
    for line in project_files("stdlib", "mzn")
        .iter()
        .flat_map(|path| read(path).lines().map(str::to_owned).collect::<Vec<_>>())
    {
        match line.strip_prefix("%% ") {
            Some(name) => headers.push((name.to_owned(), Vec::new())),
            None if line.is_empty()
                || ["%", "/**", "include ", "define ", " "]
                    .iter()
                    .any(|start| line.starts_with(start)) => {}
            None => headers.last_mut().unwrap().1.push(line),
        }
    }
    headers
}

/// A `define` item, without that word.
struct Definition {
    header: String,
    text: String,
}

impl Definition {
    /// The name and the bracketed parameters.
    fn head(&self) -> (&str, &str) {
        let end = self.text.find(") =").unwrap();
        split(&self.text[..=end]).unwrap()
    }

    /// A model in which it is an ordinary function called `defined`, so that its faults show.
    fn model(&self) -> Model {
        let (name, parameters) = self.head();
        let head = format!("{name}{parameters}");
        let renamed = self.text.replacen(&head, &format!("defined{parameters}"), 1);
        including(&self.header).text("definition.mzn", renamed).types_only(true)
    }
}

/// All definitions, in the order in which they are tried.
fn definitions() -> Vec<Definition> {
    let mut definitions: Vec<Definition> = Vec::new();
    let mut header = String::new();
    for path in project_files("stdlib", "mzn") {
        for line in read(&path).lines() {
            if let Some(name) = line.strip_prefix("%% ") {
                header = name.to_owned();
            } else if let Some(text) = line.strip_prefix("define ") {
                definitions.push(Definition { header: header.clone(), text: text.to_owned() });
            } else if line.starts_with(' ') {
                definitions.last_mut().unwrap().text += &format!("\n{line}");
            }
        }
    }
    definitions
}

fn including(header: &str) -> Model {
    Model::new()
        .text("m.mzn", format!("include \"{header}\"; enum Day = {{Mon}};"))
        .dialect(Dialect::Extended)
}

/// The name and the bracketed parameters of a function's declaration.
fn split(declaration: &str) -> Option<(&str, &str)> {
    let (opener, _) = declaration
        .match_indices('(')
        .find(|&(offset, _)| !declaration[..offset].ends_with("tuple"))?;
    let (head, rest) = declaration.split_at(opener);
    Some((head.rsplit(' ').next()?, &rest[..=rest.rfind(')')?]))
}

/// A declared parameter type with its variables replaced, and `any` as `modifiers`.
fn instantiate(
    ty: &str,
    (general, enumerable, index): (&str, &str, &str),
    modifiers: &str,
) -> String {
    let mut pieces = ty.split('$');
    let mut text = pieces.next().unwrap().to_owned();
    while let Some(piece) = pieces.next() {
        let (is_enumerable, piece) =
            if piece.is_empty() { (true, pieces.next().unwrap()) } else { (false, piece) };
        let rest = piece.trim_start_matches(char::is_alphanumeric);
        let is_index = text.matches('[').count() > text.matches(']').count();
        let is_sole = text.ends_with('[') && rest.starts_with(']');
        text += match () {
            () if is_enumerable
                && enumerable == "bool"
                && (is_index || text.ends_with("set of ")) =>
            {
                "int"
            }
            () if is_enumerable => enumerable,
            () if is_index && is_sole => index,
            () if is_index => "int",
            () => general,
        };
        text += rest;
    }
    text.replace("any ", modifiers)
}

/// Calls that suit the declaration exactly, by position and by name.
fn calls(name: &str, declared: &str) -> IndexSet<String> {
    let mut calls = IndexSet::new();
    for (instance, modifiers) in INSTANCES
        .into_iter()
        .flat_map(|instance| ["", "var ", "var opt "].map(|modifiers| (instance, modifiers)))
    {
        let argument = |ty: &str| {
            format!("par {}", instantiate(ty, instance, modifiers))
                .replace("par var", "var")
                .replace("par par", "par")
                .replace("par array", "array")
                .replace("par list", "list")
        };
        let arguments = |is_named: bool| {
            parameters(declared)
                .iter()
                .map(|&(ty, name)| {
                    if is_named {
                        format!("{}: {}", name.split(' ').next().unwrap(), argument(ty))
                    } else {
                        argument(ty)
                    }
                })
                .collect::<Vec<_>>()
                .join(", ")
        };
        calls.extend([false, true].map(|is_named| format!("{name}({})", arguments(is_named))));
    }
    calls
}

/// Parameter types without what no call can see: domains, `list`, and the names of variables.
fn outline(model: &Model, declared: &str) -> Vec<String> {
    let types = parameter_types(declared).join(", ");
    let overloads = model
        .clone()
        .text("own.mzn", format!("test outline_of({types});"))
        .overloads("outline_of")
        .unwrap();
    assert!(!overloads[0].signature.contains("unknown"), "{declared} has a parameter with no type");
    let anonymous = |ty: &str| {
        ty.split('$')
            .enumerate()
            .map(|(position, piece)| {
                if position == 0 { piece } else { piece.trim_start_matches(char::is_alphanumeric) }
            })
            .collect::<Vec<_>>()
            .join("$")
    };
    parameter_types(&overloads[0].signature).into_iter().map(anonymous).collect()
}

#[test]
fn every_header_can_be_included() {
    assert_no_faults(headers().iter().flat_map(|(header, _)| {
        including(header)
            .check()
            .unwrap()
            .diagnostics()
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>()
    }));
}

#[test]
fn every_declaration_wins_a_call() {
    let fault = |(header, declaration): (&String, &String)| {
        let model = including(header).text("enums.mzn", ENUMS);
        let Some((name, declared)) = split(declaration) else {
            let is_name = |word: &&str| {
                word.starts_with(char::is_alphabetic)
                    && !["enum", "annotation", "opt"].contains(word)
                    && !word.ends_with(':')
            };
            return model
                .type_of(declaration.split([' ', ';']).find(is_name)?)
                .err()
                .map(|error| format!("{declaration} {error}"));
        };
        let wanted = outline(&model, declared);
        let mut winners =
            calls(name, declared).into_iter().filter_map(|call| model.resolve(&call).ok()?.winner);
        (!winners.any(|winner| outline(&model, &winner) == wanted))
            .then(|| format!("{header}: no call reaches {declaration}"))
    };
    let headers = headers();
    let declarations: Vec<_> = headers
        .iter()
        .flat_map(|(header, declarations)| {
            declarations.iter().map(move |declaration| (header, declaration))
        })
        .collect();
    assert!(declarations.len() > 2_500);
    assert_no_faults(declarations.into_par_iter().filter_map(fault).collect::<Vec<_>>());
}

/// The tournament settles every tie in the library but one: that of two definitions which take
/// the same types under different names. So no call is ambiguous if there is no such pair.
#[test]
fn no_two_declarations_are_ambiguous_for_any_call() {
    let (model, mut names_by_types, mut twins) =
        (including("globals.mzn").text("enums.mzn", ENUMS), BTreeMap::new(), BTreeSet::new());
    for declaration in headers()
        .iter()
        .flat_map(|header| &header.1)
        .filter(|declaration| !declaration.contains(":: native"))
    {
        let Some((name, declared)) = split(declaration) else { continue };
        let types: Vec<_> =
            outline(&model, declared).iter().map(|ty| ty.replace("$$", "int")).collect();
        let names: Vec<_> =
            parameters(declared).iter().map(|parameter| parameter.1.to_owned()).collect();
        if *names_by_types.entry((name.to_owned(), types)).or_insert(names.clone()) != names {
            twins.insert(name.to_owned());
        }
    }
    // MiniZinc itself needs named arguments to tell these apart.
    assert_eq!(twins, BTreeSet::from(["cumulatives".to_owned()]));
}

#[test]
fn every_definition_is_well_typed_in_both_dialects() {
    let faults = |definition: &Definition| {
        let mut faults = Vec::new();
        for dialect in [Dialect::MiniZinc, Dialect::Extended] {
            let analysis = definition.model().dialect(dialect).check().unwrap();
            let (name, parameters) = definition.head();
            for diagnostic in analysis.diagnostics() {
                faults.push(format!("{name}{parameters} in {dialect:?}: {diagnostic}"));
            }
        }
        faults
    };
    let definitions = definitions();
    assert!(definitions.len() > 50);
    assert_no_faults(definitions.par_iter().flat_map_iter(faults).collect::<Vec<_>>());
}

#[test]
fn every_definition_is_the_first_to_accept_some_call() {
    let headers = headers();
    let declarations: Vec<_> =
        headers.iter().flat_map(|header| &header.1).filter_map(|text| split(text)).collect();
    let definitions = definitions();
    let fault = |(position, definition): (usize, &Definition)| {
        let (name, own_parameters) = definition.head();
        let accepts = |definition: &Definition, call: &String| {
            let resolution = definition.model().resolve(call);
            resolution.is_ok_and(|resolution| resolution.winner.is_some())
        };
        let is_first = |call: String| {
            let mut rivals = definitions[..position].iter().filter(|it| it.head().0 == name);
            accepts(definition, &call) && !rivals.any(|rival| accepts(rival, &call))
        };
        let arity = parameters(own_parameters).len();
        let is_chosen = declarations
            .iter()
            .filter(|&&(other, declared)| other == name && parameters(declared).len() == arity)
            .flat_map(|(_, declared)| calls("defined", declared))
            // A definition takes its arguments by position.
            .filter(|call| !call.contains(": "))
            .any(is_first);
        (!is_chosen).then(|| format!("no call reaches the definition {name}{own_parameters}"))
    };
    assert_no_faults(definitions.par_iter().enumerate().filter_map(fault).collect::<Vec<_>>());
}
