//! `init`, `completions` and `--help`. `.ci/steps/starters.sh` runs the starters themselves.

use std::process::Command;

use rstest::rstest;

use crate::support::Folder;

#[rstest]
#[case("python", "adapter.py", r#"LANGUAGE = "fel""#, "python3 'my folder/adapter.py'")]
#[case("python", "adapter.py", "DECIMAL = True", "Fill in `answer` in my folder/adapter.py")]
#[case("node", "adapter.mjs", "DECIMAL = true", "--lang fel -- node 'my folder/adapter.mjs'")]
#[case(
    "cargo-fuzz",
    "fuzz_targets/clausewise.rs",
    r#"new("fel")"#,
    "--fuzz-dir 'my folder' clausewise"
)]
#[case("node", "adapter.mjs", r#" * {"value": null, "diagnostics": [{"#, "node")]
#[case("java", "Adapter.java", r#"DEFAULT_EDITION = "2026-02""#, "java 'my folder/Adapter.java'")]
#[case("rust", "src/main.rs", "&[&str] = &[];", "--manifest-path 'my folder/Cargo.toml'")]
fn init_writes_an_adapter_for_the_language(
    #[case] adapter: &str,
    #[case] file: &str,
    #[case] written: &str,
    #[case] next: &str,
) {
    let folder = Folder::new();
    folder.run(&["init", "--lang=fel", "--adapter", adapter, "my folder"]).says(0, &[next]);
    let text = folder.read(&format!("my folder/{file}"));
    assert!(text.contains(written) && !text.contains("qcl") && !text.contains("sem_arith"));
}

#[test]
fn init_writes_a_workflow_and_declares_an_edition() {
    let folder = Folder::new();
    folder
        .run(&["init", "--lang=fel", "--edition=2026-05", "--adapter=python", "--ci", "a: b"])
        .says(0, &[]);
    assert!(folder.read("a: b/adapter.py").contains("\nEDITION: str | None = \"2026-05\""));
    let workflow =
        clausewise_corpus::yaml::read_data(&folder.read(".github/workflows/conformance.yml"))
            .unwrap();
    let run = workflow["jobs"]["conformance"]["steps"][2]["run"].as_str().unwrap();
    assert!(
        run.contains("--baseline") && run.ends_with("--lang fel -- python3 'a: b/adapter.py'\n")
    );
}

#[test]
fn init_overwrites_nothing_and_writes_no_half() {
    let folder = Folder::new();
    folder.write("Cargo.toml", "mine");
    std::os::unix::fs::symlink("elsewhere", folder.path("adapter.py")).unwrap();
    folder.run(&["init", "--lang=qcl", "--adapter=rust"]).says(2, &["Cargo.toml exists already"]);
    folder.run(&["init", "--lang=qcl", "--adapter=python"]).says(2, &["adapter.py exists already"]);
    assert_eq!(folder.read("Cargo.toml"), "mine");
    assert!(!folder.path("src").exists() && !folder.path("elsewhere").exists());
}

#[rstest]
#[case(&["init", "--lang=flowspek", "--adapter=node"], "did you mean `flowspec`?")]
#[case(&["init", "--lang=qcl", "--adapter=pyhton"], "similar value exists: 'python'")]
#[case(&["eval", "fel", "1", "--feature=bang-not"], "did you mean `bang_not`?")]
#[case(&["explain", "FEL-R100"], "did you mean `FEL-R10`?")]
#[case(&["reprot"], "'report'")]
fn a_typo_gets_a_suggestion(#[case] arguments: &[&str], #[case] hint: &str) {
    Folder::new().run(arguments).says(2, &[hint]);
}

#[rstest]
fn completions_know_the_flags(
    #[values("bash", "zsh", "fish", "powershell", "elvish")] shell: &str,
) {
    Folder::new().run(&["completions", shell]).says(0, &["write-baseline", "qontinui"]);
}

#[test]
fn bash_completes_a_language() {
    let script = Folder::new().run(&["completions", "bash"]).stdout
        + "COMP_WORDS=(clausewise test --lang fl) COMP_CWORD=3
           _clausewise clausewise fl --lang; echo ${COMPREPLY[@]}";
    let output = Command::new("bash").args(["-c", &script]).output().unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), "flowspec\n");
}

/// The examples in the help of a command and of all below it, each as the command's arguments.
fn examples(path: &[&str]) -> Vec<Vec<String>> {
    let help = Folder::new().run(&[path, &["--help"]].concat()).stdout;
    let under = |heads: &[&str]| -> Vec<&str> {
        let lines = help.lines().skip_while(|line| !heads.contains(line)).skip(1);
        lines.take_while(|line| !line.is_empty()).collect()
    };
    let arguments = |line: &&str| -> Vec<String> {
        let words = shlex::split(line).unwrap().into_iter();
        let words = words.skip_while(|word| word != "clausewise").skip(1);
        words.take_while(|word| word != "|" && word != ">").collect()
    };
    let mut found: Vec<_> = under(&["Example:", "Examples:"]).iter().map(arguments).collect();
    let is_own = |words: &Vec<String>| words.iter().take(path.len()).eq(path);
    assert!(found.iter().any(is_own), "{path:?} has no example of itself");
    for line in under(&["Commands:", "Languages:"]) {
        let name = line[2..].split(' ').next().unwrap();
        if !name.is_empty() && name != "help" {
            found.extend(examples(&[path, &[name]].concat()));
        }
    }
    found
}

#[test]
fn every_help_has_an_example_that_lacks_nothing_but_the_users_own_files() {
    let examples = examples(&[]);
    assert!(examples.len() > 25, "{examples:?}");
    for words in &examples {
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        let outcome = Folder::new().pipe(&words, r#"{"age": 20}"#);
        let lacks_a_file =
            ["No such file", "is not usable"].iter().any(|s| outcome.stderr.contains(s));
        assert!(outcome.code == 0 || lacks_a_file, "{words:?}: {}", outcome.stderr);
        for pair in words.windows(2).filter(|pair| pair[0] == "--filter") {
            Folder::new().run(&["export", "--filter", pair[1]]).says(0, &["\"id\""]);
        }
    }
}

#[test]
#[should_panic(expected = "takes no case of qcl")]
fn an_implementation_cannot_conform_by_taking_no_case() {
    struct Idle;
    impl clausewise::Implementation for Idle {
        fn answer(&mut self, request: &clausewise::Request) -> clausewise::Response {
            clausewise::reference::answer(request)
        }

        fn takes(&self, _: &clausewise::Request) -> bool {
            false
        }
    }
    clausewise::assert_conforms("qcl", Idle);
}
