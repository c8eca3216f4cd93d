//! An error in a user's program shows its line, with a caret, in every language.

use rstest::rstest;

use crate::support::Folder;

const RULE: &str = "rule \"r\" on any {\n  ensure: ";
const FUNCTION: &str = "{\"automation_functions\": [{\"name\": \"main\", \"statements\": [\n";

/// `§` marks where the caret belongs.
#[rstest]
#[case("qcl", "syntax", "1 +\n  2 * §* 3\n")]
#[case("qcl", "runtime", "['é',\n 'ü', 1 §/ 0]")]
#[case("qcl", "syntax", "1 +\n  (2 *§\n\n")]
#[case("fel", "syntax", "1 +\n  2 * §* 3")]
#[case("fel", "static", "1 +\n  §summ([1])")]
#[case("fel", "runtime", "1 +\n  2 §/ 0")]
#[case("faql", "syntax", &format!("{RULE}1 == §== 1\n report: \"m\" }}"))]
#[case("faql", "static", &format!("{RULE}§focusabel\n report: \"m\" }}"))]
#[case("faql", "syntax", &format!("{RULE}true report: \"m\"§\n"))]
#[case("flowspec", "syntax", "module m\nfunctions\n  f(x: int) = 1 + §) 2\n")]
#[case("flowspec", "static", "module m\nfunctions\n  f(x: int) = §y\n")]
#[case("flowspec", "runtime", "module m\nfunctions\n  f(x: int) = x §/ 0\n")]
#[case("qontinui", "syntax", &format!("{FUNCTION}  {{\"statementType\": §\"while\"}}\n]}}]}}"))]
#[case("qontinui", "syntax", &format!("{FUNCTION}  ]}}]§\n"))]
fn the_caret_stands_under_the_fault(
    #[case] language: &str,
    #[case] phase: &str,
    #[case] marked: &str,
) {
    let source = marked.replace('§', "");
    let folder = Folder::new();
    folder.write("my program", source.replace('\n', "\r\n")).write("tree.json", r#"{"id": "a"}"#);
    let flags: &[&str] = match language {
        "faql" => &["--input=tree.json"],
        "flowspec" => &["--expr=f(1)"],
        _ => &[],
    };
    let outcome = folder.run(&[&["eval", language, "--file", "my program"], flags].concat());

    let (number, line) = (1..).zip(marked.lines()).find(|(_, line)| line.contains('§')).unwrap();
    let column = line.chars().take_while(|own| *own != '§').count();
    let place = format!("my program:{number}:{}\n", column + 1);
    let shown = format!("{number} | {}\n  | {:column$}^", line.replace('§', ""), "");
    outcome.says(1, &[&format!("{phase} error"), &place, &shown]);
}
