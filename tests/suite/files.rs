//! Files as people save them, includes, and text that must stay text.

use pretty_assertions::assert_eq;

use crate::support::Sandbox;

const MODEL: &str = "% café\nstring: s = \"é\"; int: n = 1.5;\nint: m = nn;\n";

#[test]
fn every_way_of_saving_gives_the_same_diagnostics() {
    let sandbox = Sandbox::new(&[("m.mzn", MODEL)]);
    let clean = sandbox.mzty(&["check", "--format", "json", "m.mzn"]);
    assert_eq!((&clean.json()[0]["line"], &clean.json()[0]["column"]), (&2.into(), &27.into()));
    for text in [MODEL.to_owned(), MODEL.replace('\n', "\r\n"), MODEL.replace('\n', "\r")] {
        let utf16 = |bytes: fn(u16) -> [u8; 2]| {
            format!("\u{FEFF}{text}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
        };
        let marked = format!("\u{FEFF}{text}").into_bytes();
        for saved in [marked, utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            sandbox.write("m.mzn", saved);
            assert_eq!(sandbox.mzty(&["check", "--format", "json", "m.mzn"]), clean);
        }
        sandbox.write("m.mzn", Vec::from_iter(text.chars().map(|character| character as u8)));
        let guessed = sandbox.mzty(&["check", "--format", "json", "m.mzn"]).json();
        assert_eq!(
            (&guessed[0]["code"], &guessed[1..]),
            (&"guessed-encoding".into(), &*clean.json())
        );
    }
}

#[test]
fn a_code_page_is_a_guess_where_it_shows_and_its_bytes_are_kept() {
    let sandbox = Sandbox::new(&[]);
    sandbox.write("m.mzn", b"% \xC8\xF2\xEE\xE3\xEE\nint: n = 1;");
    assert_eq!(sandbox.mzty(&["check", "--format", "json", "m.mzn"]).stdout, "");
    let output = b"output [\"\xC8\xF2\xEE\xE3\xEE \x81\x8D\" | _ in 1..";
    sandbox.write("m.mzn", [b"var 1..2: n; ", &output[..], b"n];"].concat());
    let outcome = sandbox.mzty(&["lower", "--out-dir", "out", "m.mzn"]);
    assert!(outcome.stderr.contains("guessed-encoding"), "{outcome:?}");
    let lowered = std::fs::read(sandbox.path("out/m.mzn")).unwrap();
    assert_eq!(lowered, [b"var 1..2: n; ", &output[..], b"fix(n)];"].concat());
}

#[test]
fn a_binary_file_gets_one_error() {
    let sandbox = Sandbox::new(&[]);
    sandbox.write("m.mzn", (0..=255).cycle().take(10_000).collect::<Vec<u8>>());
    let outcome = sandbox.mzty(&["check", "--format", "json", "m.mzn"]);
    assert_eq!(
        (outcome.status, outcome.json().len(), &outcome.json()[0]["code"]),
        (Some(1), 1, &"not-text".into())
    );
}

#[test]
fn includes_are_read_once_and_may_form_a_cycle() {
    let sandbox = Sandbox::new(&[
        ("a.mzn", "include \"lib/b.mzn\"; include \"lib/../lib/b.mzn\"; int: a = b;"),
        ("lib/b.mzn", "include \"../a.mzn\"; int: b = 1;"),
    ]);
    assert_eq!(sandbox.mzty(&["check", "a.mzn"]).status, Some(0));
}

#[test]
fn the_search_path_and_the_library_come_before_the_includer_s_folder() {
    let sandbox = Sandbox::new(&[
        (
            "m.mzn",
            "include \"circuit.mzn\"; include \"own.mzn\"; constraint circuit([1]) /\\ n > 0;",
        ),
        ("circuit.mzn", "wrong"),
        ("own.mzn", "wrong"),
        ("path/own.mzn", "int: n;"),
    ]);
    assert_eq!(sandbox.mzty(&["check", "-I", "path", "m.mzn"]).status, Some(0));
    assert_eq!(sandbox.mzty(&["check", "m.mzn"]).status, Some(1));
}

#[test]
fn a_missing_include_is_the_only_error() {
    let outcome = Sandbox::new(&[("m.mzn", "include \"gone.mzn\";\nconstraint from_there(n);")])
        .mzty(&["check", "--format", "json", "m.mzn"]);
    assert_eq!(
        (outcome.status, outcome.json().len(), &outcome.json()[0]["code"]),
        (Some(1), 1, &"include-not-found".into())
    );
}

#[test]
fn an_installed_library_replaces_the_built_in_one_and_has_its_bodies_checked() {
    let sandbox = Sandbox::new(&[
        ("share/std/stdlib.mzn", "function int: '+'(int: a, int: b);"),
        ("share/std/solver_redefinitions.mzn", ""),
        ("share/std/extra.mzn", "predicate unused(int: x) = true;"),
        ("share/solver/extra.mzn", "\npredicate unused(int: x) = x + 1;"),
        ("m.mzn", "include \"extra.mzn\"; int: n = 1 + 2;"),
        ("product.mzn", "int: n = 1 * 2;"),
    ]);
    assert_eq!(sandbox.mzty(&["check", "--stdlib-dir", "share", "m.mzn"]).status, Some(0));
    assert_eq!(sandbox.mzty(&["check", "--stdlib-dir", "share", "product.mzn"]).status, Some(1));
    let with_solver = sandbox.mzty(&[
        "check",
        "--stdlib-dir",
        "share",
        "-G",
        "solver",
        "--format",
        "short",
        "m.mzn",
    ]);
    let file = "share/solver/extra.mzn".replace('/', std::path::MAIN_SEPARATOR_STR);
    assert!(
        with_solver.stdout.starts_with(&format!("{file}:2:28: error[type-mismatch]")),
        "{with_solver:?}"
    );
    assert_eq!(sandbox.mzty(&["check", "--stdlib-dir", "share/solver", "m.mzn"]).status, Some(2));
}

#[test]
fn a_solver_s_folder_replaces_single_files_of_the_built_in_library() {
    let sandbox = Sandbox::new(&[
        ("solver/redefinitions.mzn", "predicate only_here(var int: x);"),
        ("m.mzn", "constraint only_here(1 + 2);"),
    ]);
    assert_eq!(sandbox.mzty(&["check", "-G", "solver", "m.mzn"]).status, Some(0));
}

#[test]
#[cfg(unix)]
fn control_characters_never_reach_the_output() {
    let name = "a\x1b[31m\n::error::,b.mzn";
    let sandbox = Sandbox::new(&[
        (
            name,
            "int: n = '\x1b]0;title\x07\u{9b}\u{202e}%0A##[error]'; % \x1b[2J\ninclude \"\x1b[1m.mzn\";",
        ),
        ("plain.mzn", "int: n = 'x\x1b[2J\u{85}'; % \x1b[2J"),
    ]);
    for (format, file) in ["human", "short", "json", "github", "sarif"]
        .into_iter()
        .flat_map(|format| [(format, name), (format, "plain.mzn"), (format, "gone\x1b[2J.mzn")])
    {
        let outcome = sandbox.mzty(&["check", "--format", format, file]);
        let is_raw = |character: char| {
            character.is_control() && character != '\n' || character == '\u{202e}'
        };
        assert!(
            outcome.status != Some(0)
                && !outcome.stdout.contains(is_raw)
                && !outcome.stderr.contains(is_raw),
            "{outcome:?}"
        );
        match format {
            "github" => assert!(
                outcome
                    .stdout
                    .lines()
                    .all(|line| line.starts_with("::error file=") && !line.contains("##[")),
                "{outcome:?}"
            ),
            "json" | "sarif" => assert!(outcome.json().iter().all(serde_json::Value::is_object)),
            _ => {}
        }
    }
    assert_eq!(sandbox.mzty(&["check", "--format", "json", name]).json()[0]["file"], name);
}

#[test]
fn what_minizinc_cannot_read_passes_with_a_warning_in_its_dialect() {
    let sandbox = Sandbox::new(&[]);
    let warnings = |saved: &[u8]| {
        sandbox.write("m.mzn", saved);
        assert_eq!(sandbox.mzty(&["check", "--format", "short", "m.mzn"]).stdout, "");
        let outcome =
            sandbox.mzty(&["check", "--dialect", "minizinc", "--format", "short", "m.mzn"]);
        assert_eq!(outcome.status, Some(0));
        outcome.stdout
    };
    let utf16: Vec<u8> = "int: n;".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(warnings(&utf16).contains("UTF-16"));
    assert!(warnings(b"\xEF\xBB\xBFint: n;").contains("byte order mark"));
    assert!(
        warnings(b"int: m;\r% days\rint: n;\r").starts_with("m.mzn:2:1: warning[unportable-file]")
    );
    assert_eq!(warnings(b"string: s = \"%\";\r/* 5% */\rint: n; % last\r"), "");
    assert_eq!(warnings(b"% caf\xE9\r% more\r\nint: n;"), "");
}

#[test]
fn a_library_file_that_hides_the_user_s_own_gets_a_warning() {
    let include = "include \"knapsack.mzn\";";
    let sandbox = Sandbox::new(&[("m.mzn", include), ("knapsack.mzn", include)]);
    let outcome = sandbox.mzty(&["check", "--format", "json", "m.mzn"]);
    assert_eq!((outcome.status, &outcome.json()[0]["code"]), (Some(0), &"hidden-file".into()));
    let alone = sandbox.mzty(&["check", "--format", "json", "knapsack.mzn"]);
    assert_eq!(
        alone.json().iter().map(|it| &it["code"]).collect::<Vec<_>>(),
        ["library-file-name"]
    );
    assert_eq!(sandbox.mzty(&["check", "--format", "json", "-I", ".", "m.mzn"]).stdout, "");
}

#[test]
fn each_field_of_a_long_json_tuple_is_checked() {
    let has_errors = |last_field: &str| {
        let model = format!("tuple({}{last_field}): row;", "int, ".repeat(99));
        let data = format!("{{\"row\": [{}7]}}", "7, ".repeat(99));
        mzty::Model::new().text("m.mzn", model).text("d.json", data).check().unwrap().has_errors()
    };
    assert!(!has_errors("float"));
    assert!(has_errors("bool"));
}
