//! `eval` and `parse`, on QCL.

use rstest::rstest;

use crate::support::Folder;

#[rstest]
#[case("c.json", r#"{"n": [9007199254740993, 1.0], "s": "é"}"#)]
#[case("c.YAML", "n: [9007199254740993, 1.0]\r\ns: é")]
#[case("c.toml", "\u{FEFF}n = [9007199254740993, 1.0]\ns = 'é'")]
fn a_context_comes_in_three_formats(#[case] name: &str, #[case] text: &str) {
    let folder = Folder::new();
    let format = name[2..].to_lowercase();
    let from_file = folder.write(name, text).run(&["eval", "qcl", "[@n, @s]", "--input", name]);
    let from_pipe = folder.pipe(&["eval", "qcl", "[@n, @s]", "--input-format", &format], text);
    assert_eq!([from_file.stdout, from_pipe.stdout], ["[[9007199254740993, 1.0], \"é\"]\n"; 2]);
}

#[rstest]
#[case("1 < 2", 0)]
#[case("1 > 2", 1)]
#[case("@absent", 1)]
#[case("1 / 0 == 1", 1)]
#[case("5", 2)]
fn check_answers_with_its_exit_code(#[case] source: &str, #[case] code: i32) {
    let outcome = Folder::new().run(&["eval", "qcl", "--check", source]);
    assert_eq!((outcome.code, outcome.stdout.as_str()), (code, ""));
}

#[rstest]
#[case(&["eval", "qcl", "-7 / 2"], 0, "-3.5")]
#[case(&["eval", "qcl", "7 / 2", "--no-default-features", "--format=json"], 0, r#"{"value":3}"#)]
#[case(&["eval", "qcl", "[7 / 2] + 1", "--feature", "all"], 0, "[3.5, 1]")]
#[case(&["eval", "qcl", "[1] + 2"], 1, "the feature adv_arith allows this")]
#[case(&["eval", "qcl", "1", "--feature", "adv_arit"], 2, "did you mean `adv_arith`?")]
#[case(&["eval", "qlc", "1"], 2, "qcl")]
#[case(&["eval", "qcl", "-", "--input", "-"], 2, "cannot both")]
#[case(&["eval", "qcl", "--file", "absent.qcl"], 2, "absent.qcl")]
#[case(&["parse", "qcl", "1 + 2 * @n"], 0, r#"(+ 1 (* 2 (@ "n")))"#)]
#[case(&["parse", "qcl", "[1,\n 'é' 2]"], 1, "2 |  'é' 2]\n  |      ^")]
fn a_command_line_and_its_answer(
    #[case] arguments: &[&str],
    #[case] code: i32,
    #[case] text: &str,
) {
    Folder::new().run(arguments).says(code, &[text]);
}

#[test]
fn a_program_comes_from_standard_input() {
    Folder::new().pipe(&["eval", "qcl", "-"], "6 * 7 // the end").says(0, &["42"]);
}

#[rstest]
#[case::broken(b"{\"a\": ", "cannot read c.json as JSON")]
#[case::code_page(b"{\"a\": \"caf\xE9\"}", "legacy code page")]
fn a_bad_context_is_trouble(#[case] bytes: &[u8], #[case] cause: &str) {
    Folder::new()
        .write("c.json", bytes)
        .run(&["eval", "qcl", "@a", "--input=c.json"])
        .says(2, &[cause]);
}

#[test]
fn an_error_in_a_huge_line_is_shown_in_part() {
    let source = format!("\u{1b}{}", "(".repeat(100_000));
    for source in [&source[..], &source[1..]] {
        let outcome = Folder::new().pipe(&["parse", "qcl", "-"], source);
        outcome.says(1, &["^"]);
        assert!(outcome.stderr.len() < 1_000 && !outcome.stderr.contains('\u{1b}'));
    }
}
