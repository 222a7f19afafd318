//! `mzty check --fix` and `--diff`.

use std::fs;

use pretty_assertions::assert_eq;

use crate::support::Sandbox;

const WRONG: &str = "int: players = 12\nint: teams = players / 2;\n";
const RIGHT: &str = "int: players = 12;\nint: teams = players div 2;\n";

fn text(sandbox: &Sandbox, name: &str) -> String {
    fs::read_to_string(sandbox.path(name)).unwrap()
}

#[test]
fn fixes_go_on_until_none_is_left_and_the_rest_is_reported() {
    let rest = "constraint \"yes\";\n";
    let sandbox = Sandbox::new(&[("m.mzn", &format!("{WRONG}{rest}"))]);
    let outcome = sandbox.mzty(&["check", "--fix", "--format", "json", "m.mzn"]);
    assert_eq!(text(&sandbox, "m.mzn"), format!("{RIGHT}{rest}"));
    assert_eq!((outcome.status, &*outcome.stderr), (Some(1), "Fixed 2 errors in 1 file: m.mzn\n"));
    assert_eq!(outcome.json().iter().map(|error| &error["line"]).collect::<Vec<_>>(), [3]);
}

#[test]
fn a_diff_writes_nothing_and_fails_the_run() {
    let sandbox = Sandbox::new(&[("m.mzn", WRONG)]);
    let outcome = sandbox.mzty(&["check", "--diff", "m.mzn"]);
    let diff = "--- m.mzn\n+++ m.mzn\n@@ -1,2 +1,2 @@\n\
        -int: players = 12\n-int: teams = players / 2;\n\
        +int: players = 12;\n+int: teams = players div 2;\n";
    assert_eq!((outcome.status, &*outcome.stdout), (Some(1), diff));
    assert_eq!(sandbox.mzty(&["check", "--fix", "--diff", "m.mzn"]), outcome);
    assert_eq!(text(&sandbox, "m.mzn"), WRONG);
}

#[test]
fn data_is_fixed_but_no_library() {
    let sandbox = Sandbox::new(&[
        ("m.mzn", "include \"part.mzn\"; include \"solver.mzn\"; int: width; int: height;"),
        ("part.mzn", WRONG),
        ("lib/solver.mzn", "int: half = 4 / 2;"),
        ("d.dzn", "width = 4 / 2;"),
    ]);
    sandbox.mzty(&["check", "--fix", "-G", "lib", "m.mzn", "d.dzn", "-D", "height = 4 / 2;"]);
    assert_eq!(text(&sandbox, "part.mzn"), WRONG, "it was not named");
    assert_eq!(text(&sandbox, "d.dzn"), "width = 4 div 2;");
    sandbox.mzty(&["check", "--fix", "-G", "lib", "lib"]);
    assert_eq!(text(&sandbox, "lib/solver.mzn"), "int: half = 4 / 2;");
}

#[test]
fn a_folder_is_fixed_without_harm_to_the_files_that_models_share() {
    let part = "int: heights = 1; int: top = heigths + heights;";
    let sandbox = Sandbox::new(&[
        ("a.mzn", WRONG),
        ("b.mzn", "int: heigths = 2\ninclude \"part.mzn\";"),
        ("c.mzn", "include \"part.mzn\";"),
        ("part.mzn", part),
    ]);
    assert_eq!(sandbox.mzty(&["check", "--fix"]).status, Some(1));
    assert_eq!([text(&sandbox, "a.mzn"), text(&sandbox, "part.mzn")], [RIGHT, part]);
    assert_eq!(sandbox.mzty(&["check", "b.mzn"]).status, Some(0));
    sandbox.mzty(&["check", "--fix", "--each", "c.mzn", "part.mzn"]);
    assert_eq!(text(&sandbox, "part.mzn"), "int: heights = 1; int: top = heights + heights;");
}

#[test]
fn a_file_keeps_its_encoding_and_line_ends() {
    let wrong = "% café\narray [1..2] of var 1..2: x\nconstraint all_different(x);\n";
    let sandbox = Sandbox::new(&[("m.mzn", wrong)]);
    assert_eq!(sandbox.mzty(&["check", "--fix", "m.mzn"]).status, Some(0));
    let right = text(&sandbox, "m.mzn");
    assert_eq!(right.lines().count(), 4, "an include is added");
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.into(),
        |text| format!("\u{FEFF}{text}").into(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.chars().map(|character| character as u8).collect(),
    ];
    for encode in encodings {
        for line_end in ["\r\n", "\r"] {
            sandbox.write("m.mzn", encode(&wrong.replace('\n', line_end)));
            sandbox.mzty(&["check", "--fix", "m.mzn"]);
            let saved = fs::read(sandbox.path("m.mzn")).unwrap();
            assert_eq!(saved, encode(&right.replace('\n', line_end)));
        }
    }
}

#[cfg(unix)]
#[test]
fn links_and_permissions_stay_and_a_read_only_file_is_refused() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let sandbox = Sandbox::new(&[("real/m.mzn", WRONG), ("locked.mzn", WRONG)]);
    let real = sandbox.path("real/m.mzn");
    fs::set_permissions(&real, PermissionsExt::from_mode(0o640)).unwrap();
    fs::set_permissions(sandbox.path("locked.mzn"), PermissionsExt::from_mode(0o444)).unwrap();
    symlink(&real, sandbox.path("link.mzn")).unwrap();
    let outcome = sandbox.mzty(&["check", "--fix", "--each", "link.mzn", "locked.mzn"]);
    assert_eq!(outcome.status, Some(2));
    assert!(outcome.stderr.contains("cannot fix locked.mzn: it is read-only"), "{outcome:?}");
    assert_eq!([text(&sandbox, "real/m.mzn"), text(&sandbox, "locked.mzn")], [RIGHT, WRONG]);
    assert!(sandbox.path("link.mzn").is_symlink());
    assert_eq!(fs::metadata(real).unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(fs::read_dir(sandbox.path("real")).unwrap().count(), 1);
}

#[test]
fn a_valid_model_is_not_touched() {
    let doubtful = "int: n = case true of _ => 1, true => 2 endcase;";
    let sandbox = Sandbox::new(&[("m.mzn", doubtful)]);
    let plain = sandbox.mzty(&["check", "--deny-warnings", "m.mzn"]);
    assert_eq!(sandbox.mzty(&["check", "--fix", "--deny-warnings", "m.mzn"]), plain);
    assert_eq!(text(&sandbox, "m.mzn"), doubtful);
}

#[test]
fn standard_input_and_a_diff_among_json_are_refused() {
    let sandbox = Sandbox::new(&[("m.mzn", WRONG)]);
    for arguments in [&["check", "--fix", "-"][..], &["check", "--diff", "--format", "json"]] {
        let outcome = sandbox.mzty(arguments);
        assert_eq!((outcome.status, &*outcome.stdout), (Some(2), ""));
    }
}

#[test]
fn a_name_that_absent_data_may_define_is_not_respelt() {
    let model = "enum Size; var Size: small; constraint small != Small;";
    let sandbox = Sandbox::new(&[("m.mzn", model), ("d.dzn", "Size = {Tiny, Huge};")]);
    sandbox.mzty(&["check", "--fix", "m.mzn"]);
    assert_eq!(text(&sandbox, "m.mzn"), model);
    assert_eq!(sandbox.mzty(&["check", "--fix", "m.mzn", "d.dzn"]).status, Some(0));
}

#[test]
fn an_unsafe_fix_is_counted_and_waits_for_its_flag() {
    let wrong = "var 1..9: teams; int: rounds = teams - 1;";
    let sandbox = Sandbox::new(&[("m.mzn", wrong)]);
    let outcome = sandbox.mzty(&["check", "--fix", "--format", "json", "m.mzn"]);
    assert_eq!(outcome.json()[0]["fix"]["applicability"], "unsafe");
    assert!(outcome.stderr.starts_with("Left 1 error whose fix"), "{outcome:?}");
    assert_eq!(text(&sandbox, "m.mzn"), wrong);
    assert_eq!(sandbox.mzty(&["check", "--unsafe-fixes", "m.mzn"]).status, Some(2));
    assert_eq!(sandbox.mzty(&["check", "--fix", "--unsafe-fixes", "m.mzn"]).status, Some(0));
    assert_eq!(text(&sandbox, "m.mzn"), wrong.replace("int:", "var int:"));
}

#[test]
fn nothing_in_a_folder_leads_a_fix_out_of_it() {
    let victims = ["above.mzn", "listed.dzn", "linked.mzn", "work/.hidden/a.mzn", "work/a.conf"];
    let includes = r#"include "../above.mzn"; include ".hidden/a.mzn"; include "a.conf";"#;
    let project = "[[instances]]\nmodel = \"m.mzn\"\ndata = [\"../listed.dzn\"]";
    let sandbox = Sandbox::new(&[("work/m.mzn", includes), ("work/mzty.toml", project)]);
    let wrong = "constraint true && true;";
    victims.iter().for_each(|name| sandbox.write(name, wrong));
    sandbox.write("listed.dzn", "n = true && true;");
    #[cfg(unix)]
    std::os::unix::fs::symlink("../linked.mzn", sandbox.path("work/link.mzn")).unwrap();
    let before = victims.map(|name| text(&sandbox, name));
    let outcome = sandbox.mzty(&["check", "--fix", "--unsafe-fixes", "work"]);
    assert!(outcome.stderr.contains("above.mzn, which lies outside"), "{outcome:?}");
    sandbox.mzty(&["check", "--fix", "--each", "work/m.mzn", "work/link.mzn"]);
    assert_eq!(victims.map(|name| text(&sandbox, name)), before);
}

#[test]
fn a_diff_has_the_bytes_of_the_file_and_ends_a_name_that_has_spaces() {
    let sandbox = Sandbox::new(&[]);
    sandbox.write("my model.mzn", b"% \xE9\x0C\nconstraint true && true;");
    let mut command = sandbox.command(env!("CARGO_BIN_EXE_mzty"));
    let diff = command.args(["check", "--diff", "my model.mzn"]).output().unwrap().stdout;
    let wanted = b"--- my model.mzn\t\n+++ my model.mzn\t\n@@ -1,2 +1,2 @@\n % \xE9\x0C\n\
        -constraint true && true;\n\\ No newline at end of file\n\
        +constraint true /\\ true;\n\\ No newline at end of file\n";
    assert_eq!(diff, wanted);
}

#[test]
fn enums_that_are_numbers_are_abridged_and_migrated_only_on_request() {
    let uses: String = (1..=5).map(|k| format!("constraint {k} * cup < 20;\n")).collect();
    let model = format!("enum Size = {{Small, Large}};\nvar Size: cup;\n{uses}");
    let sandbox = Sandbox::new(&[("m.mzn", &model)]);
    let human = sandbox.mzty(&["check", "m.mzn"]).stdout;
    assert_eq!(human.matches("warning[enum-as-int]").count(), 3, "{human}");
    assert!(human.contains("2 more"), "{human}");
    assert_eq!(sandbox.mzty(&["check", "--format", "json", "m.mzn"]).json().len(), 5);

    sandbox.mzty(&["check", "--fix", "m.mzn"]);
    assert_eq!(text(&sandbox, "m.mzn"), model);
    let outcome = sandbox.mzty(&["check", "--fix", "--warn", "enum-as-int", "m.mzn"]);
    assert_eq!(text(&sandbox, "m.mzn"), model.replace("* cup", "* enum2int(cup)"));
    assert_eq!(outcome.stdout, "");
}
