//! A run marks the open points that decide it, and no others. The corpus's lint checks many more.

use clausewise_common::ruling::{record, record_points};
use clausewise_flowspec::{Features, Program, parse};
use rstest::rstest;

use crate::{SPOOFAX, analyse, program};

fn marks<T>(work: impl FnOnce() -> T) -> String {
    let ids = record_points(work).1.into_iter().map(|point| point.id("flowspec"));
    ids.collect::<Vec<_>>().join(" ").replace("FLOWSPEC-", "")
}

#[rstest]
#[case(r"{n * 2 | n <- {1, 2} \/ {3}, n != 2} == {2, 6} && !(7 / 2 > 3)", "")]
#[case("1 + true", "")]
#[case("if true then 1 else 1 + true", "R13.ill-typed")]
#[case("false && 1 / 0 == 1", "R18.short-circuit")]
#[case("{n | n <- {0}, n != 0, 1 / n == 1}", "R18.short-circuit")]
#[case("match 1 / 0 with | _ => 1", "R16.unused-argument")]
#[case("match 1 / 0 with | n => n", "")]
#[case(r"{} \/ {1 |-> 2}", "")]
#[case(r"({1} \ {1}) \/ {1 |-> 2}", "R21.emptied")]
#[case("match (1) with | (n) => (n)", "R8.pattern-brackets")]
#[case("match ((1)) with | n => (n + 1) * 2", "")]
#[case("if true then1 else2", "R1.touching")]
#[case("if true then 1", "")]
fn of_an_expression(#[case] expression: &str, #[case] expected: &str) {
    assert_eq!(marks(|| program("").eval(expression)), expected);
}

#[rstest]
#[case("properties external external q: int", Features::default(), "R43.without-the-feature")]
#[case("properties external external q: int", SPOOFAX, "R43.forms")]
#[case("properties external external: int", SPOOFAX, "R2.reserved R43.forms")]
#[case("functions f(end: int, start: int) = 1", Features::default(), "R2.reserved")]
#[case("functions f(x: int) = 1 +", Features::default(), "")]
fn of_a_refused_module(#[case] sections: &str, #[case] features: Features, #[case] expected: &str) {
    assert_eq!(marks(|| parse(&format!("module m {sections}"), features).unwrap_err()), expected);
}

const FLOW: &str = "control-flow rules
    root Main(s) = start -> s -> end
    Seq(a, b) = entry -> a -> b -> exit
    Either(a, b) = entry -> a -> exit, entry -> b -> exit
    Loop(s) = entry -> this -> s -> this -> exit
    node Say(_) node Test()";

#[rstest]
#[case(r"p(prev -> Say(n)) = p(prev) \/ {n}", "")]
#[case(
    "p(prev -> Say(n)) = {n} p(prev -> Test()) = if p(prev) == {1, 2} then {1, 2, 3} else p(prev)",
    "R39.merge"
)]
#[case("p(prev -> Say(n)) = {n} p(prev -> Say(_)) = {}", "R37.order")]
#[case(r"p(prev -> Say(n)) = {n} \ p(prev)", "R40.not-monotone")]
#[case("p(prev -> Main(_)) = {0}", "R37.start-and-end")]
fn of_an_analysis(#[case] rules: &str, #[case] expected: &str) {
    let source = format!(
        "module m {FLOW} properties p: MaySet[int]
         property rules p(_.start) = {{}} {rules} p(prev -> _) = p(prev)"
    );
    let subject = "Main(Seq(Seq(Either(Say(1), Say(2)), Test()), Loop(Say(4))))";
    let run = || analyse(&Program::new(&source).unwrap(), subject).unwrap();
    assert_eq!(marks(run), expected);
}

#[test]
fn the_numbers_of_the_rulings_can_be_recorded() {
    assert_eq!(record(|| program("").eval("-7 / 2")), (Ok((-3).into()), vec![17]));
}
