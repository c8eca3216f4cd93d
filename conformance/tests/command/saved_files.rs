//! Every kind of file that the command reads, as people's editors and shells save it.

use rstest::rstest;

use crate::support::Folder;

/// A command, the files that it reads, and something that it prints only if it read them right.
struct Use {
    command: &'static str,
    files: &'static [(&'static str, &'static str)],
    prints: &'static str,
}

const CLAUSE: &str = "section: Café\nlevel: must\nrule: R\ncases:\n  - name: é\n    source: |\n      1 // é\n      + 1\n    value: 3\n";
const DOCUMENT: &str = r#"{"automation_functions": [{"name": "é", "return_type": "string", "statements": [
  {"statementType": "return", "value": {"expressionType": "literal", "valueType": "string", "value": "Zoë"}}
]}]}
"#;
const REPORT: &str = r#"{"format": 1, "implementation": {"name": "Zoë", "version": "1"}, "strict": false,
  "summary": {"passed": 1, "failed": 0, "differs": 0, "unsupported": 0, "skipped": 0, "known": 0},
  "cases": [{"id": "qcl/t/a", "level": "must", "status": "passed"}]}
"#;

const USES: &[Use] = &[
    Use {
        command: "eval qcl --file a.qcl --input a.toml",
        files: &[("a.qcl", "@name // é\n + '!'\n"), ("a.toml", "# é\nname = 'Zoë'\n")],
        prints: "Zoë!",
    },
    Use {
        command: "eval fel --file a.fel --data a.yaml",
        files: &[("a.fel", "upper($name) // é\n & '!'\n"), ("a.yaml", "n: 1\nname: Zoë\n")],
        prints: "ZOË!",
    },
    Use {
        command: "eval faql --file rules --input a.json",
        files: &[
            ("rules/a.faql", "// é\nrule \"r\" on any { ensure: false report: \"déjà\" }\n"),
            ("a.json", "{\n\"id\": \"Zoë\"}\n"),
        ],
        prints: "Zoë (no role, no label): déjà",
    },
    Use {
        command: "eval flowspec --file a.flo --input a.aterm",
        files: &[
            ("a.flo", "module a // é\nimports b\n"),
            (
                "b.flo",
                "module b // é\ncontrol-flow rules\n  root Main(x) = start -> x -> end\n  node Read(_)\n",
            ),
            ("a.aterm", "Main([\nRead(\"Zoë\")])\n"),
        ],
        prints: "Read(\"Zoë\")",
    },
    Use {
        command: "eval qontinui --file a.json --input b.json",
        files: &[("a.json", DOCUMENT), ("b.json", "{\n\"function\": \"é\"}\n")],
        prints: "Zoë",
    },
    Use {
        command: "test --corpus cases --baseline known.txt",
        files: &[("cases/qcl/t.yaml", CLAUSE), ("known.txt", "# é\nqcl/t/é\n")],
        prints: "actual    value: 2",
    },
    Use { command: "report a.json", files: &[("a.json", REPORT)], prints: "ok: Zoë 1 on 1 case" },
];

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{FEFF}{}", text.replace('\n', "\r\n")).encode_utf16().flat_map(bytes).collect()
}

#[rstest]
#[case::plain(|text: &str| text.into())]
#[case::byte_order_mark(|text: &str| format!("\u{FEFF}{text}").into())]
#[case::utf16_little(|text: &str| utf16(text, u16::to_le_bytes))]
#[case::utf16_big(|text: &str| utf16(text, u16::to_be_bytes))]
#[case::crlf(|text: &str| text.replace('\n', "\r\n").into())]
#[case::cr(|text: &str| text.replace('\n', "\r").into())]
#[case::no_final_newline(|text: &str| text.trim_end().into())]
fn the_way_of_saving_changes_nothing(#[case] save: fn(&str) -> Vec<u8>) {
    for Use { command, files, prints } in USES {
        let folder = Folder::new();
        files.iter().for_each(|(name, text)| _ = folder.write(name, save(text)));
        folder.run(&Vec::from_iter(command.split(' '))).says(exit_code(command), &[prints]);
    }
}

#[test]
fn an_extension_may_be_in_upper_case() {
    let shouted = |word: &str| match word.rsplit_once('.') {
        Some((stem, extension)) => format!("{stem}.{}", extension.to_uppercase()),
        None => word.to_owned(),
    };
    for Use { command, files, prints } in USES {
        let folder = Folder::new();
        files.iter().for_each(|(name, text)| _ = folder.write(&shouted(name), text));
        let words: Vec<String> = command.split(' ').map(shouted).collect();
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        folder.run(&words).says(exit_code(command), &[prints]);
    }
}

#[test]
fn a_legacy_code_page_is_named_as_the_cause() {
    for Use { command, files, .. } in USES {
        for (name, text) in *files {
            let folder = Folder::new();
            files.iter().for_each(|(name, text)| _ = folder.write(name, text));
            folder.write(name, Vec::from_iter(text.chars().map(|own| u8::try_from(own).unwrap())));
            folder.run(&Vec::from_iter(command.split(' '))).says(2, &[name, "legacy code page"]);
        }
    }
}

#[test]
fn an_oversized_file_is_refused() {
    let folder = Folder::new();
    std::fs::File::create(folder.path("huge.json")).unwrap().set_len(1 << 30).unwrap();
    for command in ["report huge.json", "eval qcl 1 -i huge.json", "test --baseline huge.json"] {
        folder.run(&Vec::from_iter(command.split(' '))).says(2, &["huge.json", "limit of 64 MiB"]);
    }
}

#[test]
fn an_embedded_baseline_may_have_a_mark() {
    let baseline = clausewise::baseline::Baseline::parse("\u{FEFF}qcl/t/a\r\n").unwrap();
    assert!(baseline.ids().contains("qcl/t/a"));
}

/// The FAQL rule is there to be violated.
fn exit_code(command: &str) -> i32 {
    command.starts_with("eval faql").into()
}
