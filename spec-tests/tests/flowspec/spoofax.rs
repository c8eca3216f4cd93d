//! Older and looser forms, external properties, and solving only some properties.

use clausewise_flowspec::{Data, Features, Phase, Program, Result, Value, is_module, read_aterm};
use rstest::rstest;

use crate::{SPOOFAX, analyse, program};

fn load(source: &str, features: Features) -> Result<Program> {
    Program::load(source, features, |name| Ok(Some(format!("module {name} functions one() = 1"))))
}

fn older(sections: &str) -> Program {
    load(&format!("module m {sections}"), SPOOFAX).unwrap_or_else(|error| panic!("{error}"))
}

/// What the last property has at the end of `subject`.
fn at_the_end(program: &Program, subject: &str) -> Result<String> {
    let (_, solutions) = analyse(program, subject)?;
    Ok(solutions.last().unwrap().facts.last().unwrap().after.to_string())
}

const STEPS: &str = "control-flow rules root Trip(all) = start -> all -> end node Stop(_)";

/// Two lattices over maps that join their values in opposite ways, and one over maps of maps.
const LEDGERS: &str = "
    types Seen = | Seen(Map(name, MaySet(int)))  Sure = | Sure(Map(name, MustSet(int)))
      Both = | Both(Map(name, MaySet(int)), Map(name, MustSet(int)))
    lattices
      Any where type = Seen bottom = Seen(Map.bottom)
        lub(a, b) = match (a, b) with | (Seen(x), Seen(y)) => match Map.lub(x, y) with | z => Seen(z)
      All where type = Sure bottom = Sure(Map.bottom)
        lub(a, b) = match (a, b) with | (Sure(x), Sure(y)) => Sure(Map.lub(x, y))
      Deep where type = Map(int, Map(int, MustSet(int))) bottom = Map.bottom
        lub(a, b) = Map.lub(a, b)
    functions
      meet(a: Map(name, MaySet(int)), b: Map(name, MaySet(int))) = Map.glb(a, b)
      pair(x: T, y: T) = Both(Map.lub(x, y), Map.lub(x, y))";

#[rstest]
#[case("Any.bottom", "Seen({})")]
#[case("Map.bottom", "{}")]
#[case("Any.lub(Seen({0 |-> {1, 2}}), Seen({0 |-> {2, 3}}))", "Seen({0 |-> {1, 2, 3}})")]
#[case("All.lub(Sure({0 |-> {1, 2}}), Sure({0 |-> {2, 3}}))", "Sure({0 |-> {2}})")]
#[case("Deep.lub({0 |-> {0 |-> {1, 2}}}, {0 |-> {0 |-> {2}}})", "{0 |-> {0 |-> {2}}}")]
#[case("meet({0 |-> {1, 2}, 1 |-> {1}}, {0 |-> {2, 3}})", "{0 |-> {2}}")]
#[case("pair({0 |-> {1, 2}}, {0 |-> {2, 3}})", "Both({0 |-> {1, 2, 3}}, {0 |-> {2}})")]
fn a_bare_map_is_the_one_declared_for_its_place(#[case] expression: &str, #[case] value: &str) {
    assert_eq!(older(LEDGERS).eval(expression).unwrap().to_string(), value);
}

#[test]
fn a_bare_map_is_never_guessed() {
    let join = "Map.lub({0 |-> {1}}, {0 |-> {2}})";
    let only = older("properties p: Map(name, MaySet(int))").eval(join);
    assert_eq!(only.unwrap().to_string(), "{0 |-> {1, 2}}");
    for program in [older(LEDGERS), older(""), program("properties p: Map[name, MaySet]")] {
        assert!(program.eval(join).unwrap_err().message().ends_with("`Map[K, L]`"));
    }
}

#[rstest]
#[case("occurrence(s)", "", "{/0/0, /0/1}")]
#[case("indexOf(s)", "", "{/0/0, /0/1}")]
#[case(
    "place(s)",
    "functions place(t: term) = match t with | Stop(n) => indexOf(n)",
    "{/0/0/0, /0/1/0}"
)]
#[case("indexOf(s)", "functions indexOf(t: term) = 7", "{7}")]
fn position_has_older_names(#[case] member: &str, #[case] more: &str, #[case] facts: &str) {
    let rules =
        format!(r"properties p: MaySet property rules p(prev -> s@_) = p(prev) \/ {{{member}}}");
    let program = older(&format!("{STEPS} {rules} {more}"));
    assert_eq!(at_the_end(&program, "Trip([Stop(1), Stop(1)])").unwrap(), facts);
}

#[rstest]
#[case("#alt-syntax\nmodule m", "1 + 1", "2")]
#[case("module m types imports a functions two() = one() + 1", "two()", "2")]
#[case("module m lattices L where type = int bottom = 0 lub(a, b) = a + b", "L.lub(1, 2)", "3")]
#[case("module m lattices L where type = int top = 9 glb(a, b) = a - b", "L.glb(L.top, 2)", "7")]
#[case(
    "module m lattices L where type = int bottom = 0 top = 9 lub(a, b) = a leq(a, b) = a <= b",
    "L.leq(1, 2)",
    "true"
)]
fn a_looser_module_needs_the_feature(
    #[case] source: &str,
    #[case] expression: &str,
    #[case] value: &str,
) {
    assert!(is_module(source) && load(source, Features::default()).is_err());
    assert_eq!(load(source, SPOOFAX).unwrap().eval(expression).unwrap().to_string(), value);
}

#[test]
fn a_missing_bound_cannot_be_used_and_owes_no_law() {
    let program = older("lattices L where type = bool bottom = false lub(a, b) = a || b");
    assert_eq!(program.eval("L.top").unwrap_err().phase(), Phase::Static);
    let laws = &program.check_laws().unwrap()[0].laws;
    assert!(laws.len() == 4 && laws.iter().all(|law| law.counterexample.is_none()));
    let unstarted = load("module m lattices L where type = int top = 0 lub(a, b) = a", SPOOFAX);
    assert!(unstarted.err().unwrap().message().ends_with("has no `bottom`"));
}

#[rstest]
fn an_external_value_goes_by_place_then_by_term(#[values("s", "prev")] argument: &str) {
    let mut program = older(&format!(
        r"{STEPS} properties p: MaySet external near: Set(int)
          property rules p(prev -> s@_) = p(prev) \/ near({argument})"
    ));
    let trip = r#"Trip([Stop("a"), Stop("a"), Stop("b")])"#;
    let (subject, list) = (read_aterm(trip).unwrap(), |text| read_aterm(text).unwrap());
    let second = &subject.subterms()[0].subterms()[1];
    let place = Value::from(Data::Position(second.path().unwrap().clone()));
    program.supply("near", Some(second.clone()), list("[1]")).unwrap();
    program.supply("near", Some(place), list("[2]")).unwrap();
    let missing = at_the_end(&program, trip).unwrap_err();
    assert!(missing.message().ends_with(r#"has no value for Stop("b"), at /0/2"#), "{missing}");
    program.supply("near", None, list("[3, 3]")).unwrap();
    assert_eq!(at_the_end(&program, trip).unwrap(), "{1, 2, 3}");
    assert_eq!(program.supply("p", None, 1.into()).unwrap_err().phase(), Phase::Request);
}

#[test]
fn a_retained_property_keeps_what_it_reads_and_nothing_else() {
    let mut program = program(&format!(
        r"{STEPS} properties broken: MaySet first: MaySet second: MaySet third: MaySet
          property rules
            broken(prev -> _) = {{1 / 0}}
            first(prev -> Stop(n)) = first(prev) \/ {{n}}
            second(prev -> _) = first(prev)
            third(prev -> _) = second(prev)"
    ));
    program.retain_properties(|property| property.name() == "third");
    let names: Vec<_> = program.properties().iter().map(|property| property.name()).collect();
    assert_eq!(names, ["first", "second", "third"]);
    assert_eq!(at_the_end(&program, "Trip([Stop(1), Stop(2), Stop(3)])").unwrap(), "{1}");
}
