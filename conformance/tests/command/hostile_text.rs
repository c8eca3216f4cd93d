//! Whatever an adapter or a corpus file says stays text, in every format.

use std::process::Command;

use pulldown_cmark::{Event, Options, Parser, Tag};
use rstest::rstest;
use serde_json::json;

use crate::reports::elements;
use crate::support::{CLAUSEWISE, Folder};

const MARKUP: &str =
    r#"<script>alert(1)<!-- ]]> &amp; "'> ~~~ | \| *b* [l](x) $(touch pwned) {{ 7 }}"#;
const CONTROLS: &str = "\u{1b}[2J\u{1b}]0;t\u{7}\r\u{8}\u{9b}\u{202e}\u{2028}\u{ffff}";
const BLOCKS: &str = "\n```\n\n# heading\n\n- item\n::error::`touch pwned`";

/// A corpus and an adapter that say `text` wherever they can say anything.
fn folder(text: &str) -> Folder {
    let rich = format!("{text}</script></details>{}", '\0');
    let case = |name: &str, level: &str, source: &str| {
        json!({"name": format!("{name}{text}"), "level": level, "note": rich, "ruling": rich,
               "source": source, "input": {&rich: rich}, "value": rich})
    };
    let cases = [case("a", "must", &rich), case("b", "open", &rich), case("c", "must", "crash")];
    let clause = json!({"section": rich, "level": "must", "rule": rich, "cases": cases});
    let ruling = json!({"id": rich, "section": rich, "status": "open", "question": rich,
                        "ruling": rich, "reason": rich});
    let reply = json!({"protocol": 1, "name": rich, "version": rich, "languages": {"qcl": {}},
                       "error": {"phase": "runtime", "message": rich}});
    let adapter = r#"while read -r line; do
        case $line in *'"crash"'*) cat log >&2; exit 1 ;; esac
        id=${line#*:}; printf '{"id":%s,' "${id%%,*}"; cat reply
    done"#;
    let folder = Folder::new();
    folder
        .write(&format!("cases/qcl/t{text}.yaml"), clausewise_corpus::yaml::inline(&clause))
        .write(
            "cases/qcl/rulings.yaml",
            clausewise_corpus::yaml::inline(&json!({"rulings": [ruling]})),
        )
        .write("reply", format!("{}\n", &reply.to_string()[1..]))
        .write("log", &rich)
        .write("adapter.sh", adapter);
    folder
}

fn hostile() -> Folder {
    folder(&format!("{MARKUP}{CONTROLS}{BLOCKS}"))
}

/// The report of one run, and of two side by side.
fn pages(folder: &Folder, format: &str) -> [String; 2] {
    folder.test(&["-o", "r.json"]).says(1, &["2 failed", "1 differs"]);
    folder.write(
        "s.json",
        folder.read("r.json").replace(r#""phase":"runtime""#, r#""phase":"static""#),
    );
    [&["r.json"][..], &["r.json", "s.json", "--separate"]]
        .map(|files| folder.run(&[&["report", "-v", "--format", format], files].concat()).stdout)
}

#[track_caller]
fn assert_no_controls(text: &str) {
    let is_control = |own: &char| {
        *own != '\n' && (own.is_control() || "\u{202e}\u{2028}\u{ffff}".contains(*own))
    };
    assert_eq!(text.chars().find(is_control), None, "{text}");
}

#[rstest]
fn no_control_character_gets_through(#[values("human", "junit", "markdown", "html")] format: &str) {
    for page in pages(&hostile(), format) {
        assert!(page.contains("alert(1)") && page.contains("u{1b}"), "{page}");
        assert_no_controls(&page);
    }
}

#[test]
fn a_colour_terminal_gets_no_escape_sequence_but_styles() {
    let folder = hostile();
    for arguments in [
        &["test", "-v", "--corpus=cases", "--", "sh", "adapter.sh"][..],
        &["explain", "qcl", "--corpus=cases"],
        &["coverage", "--corpus=cases"],
        &["test", "--", "sh", "-c", "cat log >&2"],
    ] {
        let output =
            folder.command(arguments).env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR").output();
        let output = output.map(|output| [output.stdout, output.stderr].concat()).unwrap();
        let text = String::from_utf8(output).unwrap();
        assert!(text.contains("alert(1)") && text.contains('\u{1b}'), "{text}");
        let styles = ["0", "1", "2", "31", "32", "33"].map(|code| format!("\u{1b}[{code}m"));
        assert_no_controls(&styles.iter().fold(text, |text, style| text.replace(style, "")));
    }
}

#[test]
fn json_keeps_the_text_exactly() {
    let report = hostile().test(&["--format=json"]).json();
    assert_eq!(
        report["cases"][0]["note"],
        format!("{MARKUP}{CONTROLS}{BLOCKS}</script></details>\0")
    );
}

#[test]
fn xml_has_the_same_elements_as_for_tame_text() {
    let names = |page: &str| -> Vec<String> {
        elements(page).iter().map(|(head, _)| head.split(' ').next().unwrap().to_owned()).collect()
    };
    for (page, tame) in pages(&hostile(), "junit").iter().zip(pages(&folder("x"), "junit")) {
        assert_eq!(names(page), names(&tame));
        let (head, text) = &elements(page)[5];
        assert!(head.contains(MARKUP) && text.contains(MARKUP), "{head}\n{text}");
    }
}

#[test]
fn markdown_has_the_same_structure_as_for_tame_text() {
    let structure = |page: &str| {
        let (mut shape, mut text) = (Vec::new(), String::new());
        for event in Parser::new_ext(page, Options::all() - Options::ENABLE_SMART_PUNCTUATION) {
            match event {
                Event::Text(piece) | Event::Code(piece) => text += &piece,
                Event::InlineHtml(tag) if matches!(&*tag, "<code>" | "</code>") => {}
                Event::Start(Tag::Table(columns)) => {
                    shape.push(format!("{} columns", columns.len()))
                }
                other => shape.push(format!("{other:?}")),
            }
        }
        (shape, text.matches(MARKUP).count())
    };
    for (page, tame) in pages(&hostile(), "markdown").iter().zip(pages(&folder("x"), "markdown")) {
        let ((shape, whole), (tame_shape, _)) = (structure(page), structure(&tame));
        assert_eq!(shape, tame_shape);
        assert!(whole > 10, "{page}");
    }
}

#[test]
fn html_has_the_same_tags_as_for_tame_text() {
    let tags = |page: &str| -> Vec<String> {
        let name = |rest: &str| rest.split([' ', '>']).next().unwrap().to_owned();
        page.split('<').map(name).filter(|name| !name.ends_with("code")).collect()
    };
    for (page, tame) in pages(&hostile(), "html").iter().zip(pages(&folder("x"), "html")) {
        assert_eq!(tags(page), tags(&tame));
        let (markup, _) = page.split_once("<script").unwrap();
        assert!(!markup.contains("\"'"), "a quote could end an attribute");
    }
}

#[rstest]
#[case::quoted(MARKUP)]
#[case::escaped(&format!("{MARKUP}{CONTROLS}{BLOCKS}"))]
#[case::wildcard("*")]
fn the_rerun_command_runs_that_one_case_and_nothing_else(#[case] text: &str) {
    let folder = folder(text);
    let arguments = ["test", "--corpus=cases", "--", "sh", "adapter.sh", text];
    let shown = folder.run(&arguments).stdout;
    let rerun = shown.lines().find_map(|line| line.trim().strip_prefix("rerun")).unwrap();
    let script = format!(r#"clausewise() {{ "$CLAUSEWISE" "$@"; }}; {rerun}"#);
    let mut bash = Command::new("bash");
    let output =
        bash.args(["-c", &script]).env("CLAUSEWISE", CLAUSEWISE).current_dir(folder.path(""));
    let again = String::from_utf8(output.output().unwrap().stdout).unwrap();
    assert!(again.contains("on 1 case: 0 passed, 1 failed") && again.contains(rerun), "{again}");
    assert!(!folder.path("pwned").exists());
}

#[test]
fn dot_labels_hold_no_markup_of_the_program() {
    let folder = Folder::new();
    let module = "module m\ncontrol-flow rules\n  root Main(b) = start -> b -> end\n  node Read(_)\n\
                  properties live: MaySet\nproperty rules live(Read(x) -> next) = live(next) \\/ {x}";
    let graph = |name: &str| {
        folder.write("m.flo", module).write("p.aterm", format!("Main([Read(\"{name}\")])"));
        let outcome =
            folder.run(&["eval", "flowspec", "-f", "m.flo", "-i", "p.aterm", "--format=dot"]);
        outcome.says(0, &["digraph"]);
        outcome.stdout.replace("<br align=\"left\"/>\n", "")
    };
    let (tame, hostile) = (graph("x"), graph("</td>>] n9 [URL=\\\"&\\\\N\u{1b}[2J\u{202e}"));
    assert_no_controls(&hostile);
    assert!(hostile.contains("&lt;/td&gt;&gt;] n9 [URL=\\\\&quot;&amp;"), "{hostile}");
    for mark in ['<', '>', '"'] {
        assert_eq!(hostile.matches(mark).count(), tame.matches(mark).count(), "{mark}");
    }
}
