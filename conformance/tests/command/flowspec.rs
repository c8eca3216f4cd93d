//! `eval flowspec` and `laws`.

use rstest::rstest;
use serde_json::json;

use crate::support::{Folder, Outcome};

const FLOW: &str = "module lang/flow
control-flow rules
  root Main(body) = start -> body -> end
  node Say(_)";

const SAID: &str = r"module lang/said imports lang/flow
properties said: MaySet[string] later: MaySet[string]
property rules
  said(prev -> Say(word)) = said(prev) \/ {word}
  later(Say(word) -> next) = later(next) \/ {word}";

fn project(subject: &str) -> Folder {
    let folder = Folder::new();
    folder.write("src/lang/flow.flo", FLOW).write("src/lang/said.flo", SAID);
    folder.write("p.aterm", subject);
    folder
}

fn analyse(folder: &Folder, flags: &[&str]) -> Outcome {
    folder.run(
        &[&["eval", "flowspec", "--file", "src/lang/said.flo", "--input", "p.aterm"], flags]
            .concat(),
    )
}

fn example(name: &str) -> String {
    format!("{}/../docs/examples/flowspec/{name}", env!("CARGO_MANIFEST_DIR"))
}

#[test]
fn the_table_has_each_node_with_its_facts() {
    let folder = project(r#"Main([Say("a"), Say("b")])"#);
    let table = r#"later (backward)
node     term                        before      after
/:start  Main([Say("a"), Say("b")])  {"a", "b"}  {"a", "b"}
/0/0     Say("a")                    {"a", "b"}  {"b"}
/0/1     Say("b")                    {"b"}       {}
/:end                                {}          {}
"#;
    assert_eq!(analyse(&folder, &["--property", "later"]).stdout, table);
    analyse(&folder, &[]).says(0, &[table, "said (forward)"]);
    analyse(&folder, &["--property", "latter"]).says(2, &["did you mean `later`?"]);
    let edges = folder.run(&["eval", "flowspec", "-f", "src/lang/flow.flo", "-i", "p.aterm"]);
    edges.says(0, &["  next\n", "  /0/1\n", "  /:end\n"]);
}

#[test]
fn json_is_the_protocols_response() {
    let outcome = analyse(&project("Main([Say(1)])"), &["--format=json", "--property=said"]);
    let (none, one) = (json!({"$set": []}), json!({"$set": [1]}));
    let said = json!({
        "/:start": {"before": none, "after": none},
        "/0/0": {"before": none, "after": one},
        "/:end": {"before": one, "after": one},
    });
    let edges = json!([["/:start", "/0/0"], ["/0/0", "/:end"]]);
    assert_eq!(outcome.json(), json!({"value": {"edges": edges, "properties": {"said": said}}}));
}

const WEIGHED: &str = r"module lang/weighed imports lang/flow
properties said: MaySet(name) heard: MaySet(name) external echo: Set(name)
property rules
  said(prev -> Say(word)) = said(prev) \/ {word}
  heard(prev -> call@Say(_)) = heard(prev) \/ echo(call)";

fn weigh(flags: &[&str], external: &str) -> Outcome {
    let folder = project(r#"Main([Say("a"), Say(0.5), Say("a")])"#);
    folder.write("src/lang/weighed.flo", WEIGHED).write("values.yaml", external);
    let command =
        ["eval", "flowspec", "--feature=spoofax", "-f", "src/lang/weighed.flo", "-i", "p.aterm"];
    folder.run(&[&command, flags].concat())
}

#[test]
fn a_property_is_solved_without_those_that_it_does_not_read() {
    weigh(&[], "").says(1, &["`echo` is external", "--external FILE"]);
    weigh(&["--property", "said"], "").says(0, &[r#"{"a", 0.5}"#]);
    weigh(&["--property", "said", "--format=json"], "").says(0, &[r#"{"$set":["a",0.5]}"#]);
}

#[rstest]
#[case(r#"echo: {/0/2: [x], 'Say("a")': [y], _: []}"#, 0, r#"{"x", "y"}"#)]
#[case(
    "echo: {_: {$set: [{$term: [At, {$position: /0/1/0}]}, {$tuple: [1, true]}]}}",
    0,
    "{At(/0/1/0), (1, true)}"
)]
#[case("echo: {_: [{k: [1]}, {$map: [[1, 2]]}]}", 0, r#"{{1 |-> 2}, {"k" |-> [1]}}"#)]
#[case("echo: {/0/0: []}", 1, "has no value for Say(0.5), at /0/1")]
#[case("echo: {/0/3: []}", 2, "the subject program has no `/0/3`")]
#[case("echo: {'Say(': []}", 2, "`echo` at `Say(`: expected a term")]
#[case("echo: {_: [null]}", 2, "null is no FlowSpec value")]
#[case("ecco: {_: []}", 2, "no module declares an external property `ecco`")]
#[case("echo: [1]", 2, "{property: {argument: value}}")]
fn external_values_come_from_a_file(#[case] values: &str, #[case] code: i32, #[case] text: &str) {
    weigh(&["--external", "values.yaml"], values).says(code, &[text]);
}

#[test]
fn a_result_too_large_for_a_response_is_refused() {
    let source =
        "module m functions twice(x: T, n: int) = if n == 0 then x else twice((x, x), n - 1)";
    let input = json!({"expr": "twice(0, 22)"});
    let request =
        json!({"id": 1, "op": "eval", "language": "flowspec", "source": source, "input": input});
    let outcome = Folder::new().pipe(&["serve"], format!("{request}\n"));
    assert_eq!(outcome.json()["error"]["phase"], "limit");
}

#[test]
fn text_is_escaped_in_a_picture_and_in_a_table() {
    let folder = project("Main([Say(\"<b>&\\\"\\\\N\u{1b}\")])");
    let picture = analyse(&folder, &["--format", "dot"]);
    let escaped = r"Say(&quot;&lt;b&gt;&amp;\\&quot;\\\\N\\u{1b}&quot;)";
    picture.says(0, &["digraph", "n0 -> n1\n", "n1 -> n2\n", escaped]);
    analyse(&folder, &[]).says(0, &[r#"Say("<b>&\"\\N\u{1b}")"#]);
}

#[test]
fn the_manual_shows_what_the_example_gives() {
    let (module, subject) = (example("live.flo"), example("program.aterm"));
    let outcome = Folder::new().run(&["eval", "flowspec", "--file", &module, "--input", &subject]);
    let manual = std::fs::read_to_string(example("../../flowspec.md")).unwrap();
    assert!(outcome.stdout.starts_with("live") && manual.contains(&outcome.stdout), "{outcome:?}");
}

#[test]
fn the_module_that_opens_the_manual_runs() {
    let manual = std::fs::read_to_string(example("../../flowspec.md")).unwrap();
    let module = manual.split("```").nth(1).unwrap();
    let outcome = Folder::new()
        .pipe(&["eval", "flowspec", module, "-i", "-"], "Main([Copy(1, 2), Copy(3, 1)])");
    outcome.says(0, &["Copy(1, 2)", "{2}     {1}\n"]);
}

#[rstest]
#[case("Main([Say(1), Shout(2)])", 1, &["no control-flow rule matches Shout(2), at /0/1", "flow.flo:3:30"])]
#[case("Main([\n  Say(1;5)])", 2, &["expected `,` or `)`", "p.aterm:2:8"])]
#[case("Other()", 0, &["no term matches a root rule"])]
#[case(r#"{"expr": "1 + f()"}"#, 1, &["no function or property `f`", "input.expr:1:5"])]
#[case(r#"{"ast": "Main([])", "modules": {"lang/flow": "module"}}"#, 1, &["input.modules.lang/flow:1:7"])]
#[case("{}", 2, &["exactly one of `expr` and `ast`"])]
fn an_error_points_into_the_file_at_fault(
    #[case] input: &str,
    #[case] code: i32,
    #[case] texts: &[&str],
) {
    analyse(&project(input), &[]).says(code, texts);
}

#[rstest]
#[case(&["{n * n | n <- {1, -2}}"], 0, "{1, 4}\n")]
#[case(&["(A(), {1 |-> MaySet.top})", "--format=json"], 0, r#"[{"$term":["A"]},{"$map":[[1,{"$all":true}]]}]"#)]
#[case(&["/* */ module m functions f() = 2", "--expr", "-f()"], 0, "-2\n")]
#[case(&["module m", "--expr", "1 / 0"], 1, "--expr:1:3")]
#[case(&["{1 |-> 2}[1]"], 1, "needs the `spoofax` feature")]
#[case(&["{1 |-> 2}[1]", "--feature", "spoofax"], 0, "2\n")]
#[case(&["module m imports flow", "--expr", "1"], 1, "looked for flow.flo")]
#[case(&["module m imports flow", "--expr", "1", "-I", "src/lang"], 0, "1\n")]
#[case(&["module m"], 2, "give --input FILE or --expr EXPR")]
#[case(&["module m functions f() = x"], 1, "there is no variable `x`")]
#[case(&["1", "--format", "dot"], 2, "draws an analysis")]
#[case(&["module m functions f(n: int) = if n == 0 then 0 else S(f(n - 1))", "-e", "f(2000)", "--format=json"], 1, "limit")]
fn an_expression_runs_alone_or_in_a_module(
    #[case] arguments: &[&str],
    #[case] code: i32,
    #[case] text: &str,
) {
    project("").run(&[&["eval", "flowspec"], arguments].concat()).says(code, &[text]);
}

#[test]
fn lawful_lattices_exit_with_zero() {
    let outcome = Folder::new().run(&["laws", &example("constants.flo")]);
    outcome.says(0, &["Value, on 8 values", "holds   lub is associative (512 cases)"]);
}

#[test]
fn a_broken_law_is_shown_with_its_smallest_counterexample() {
    let module =
        "module m lattices First where type = bool bottom = false top = true lub(l, r) = l";
    let commutativity = "  broken  lub is commutative: lub(a, b) == lub(b, a)
            a = false
            b = true
            lub(a, b) = false
            lub(b, a) = true
  holds   lub is associative";
    Folder::new().pipe(&["laws", "-"], module).says(1, &[commutativity]);
}

#[rstest]
#[case("module m", 0, "defines no lattices")]
#[case("module m lattices L where type = int", 1, "has no `top`")]
#[case(
    "module m lattices L where type = T top = 1 bottom = 0 lub(a, b) = a",
    2,
    "values of the type `T`"
)]
#[case(
    "module m lattices L where type = int top = 1 bottom = 0 lub(a, b) = a / b",
    1,
    "divisor is zero"
)]
fn laws_says_why_it_has_no_verdict(#[case] module: &str, #[case] code: i32, #[case] text: &str) {
    Folder::new().pipe(&["laws", "-"], module).says(code, &[text]);
}
