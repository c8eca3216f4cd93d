//! The work whose growth is measured. Each builds an input, times the interpreter on it, and checks
//! the result.

use std::time::Duration;

use anyhow::{Result, ensure};

use crate::documents;
use crate::timing::cpu_time;

pub struct Workload {
    pub name: &'static str,
    /// The smaller of the two sizes.
    pub size: usize,
    pub run: fn(usize) -> Result<Duration>,
}

pub const ALL: [Workload; 6] = [
    Workload { name: "QCL `@some in @all`", size: 10_000, run: qcl_subset },
    Workload { name: "QCL `@all - @some`", size: 10_000, run: qcl_difference },
    Workload { name: "FEL `sum($rows[*].a * $rows[*].b)`", size: 10_000, run: fel_rows },
    Workload { name: "FlowSpec liveness with nested loops", size: 10_000, run: flowspec_liveness },
    Workload { name: "FAQL three nested `siblings`", size: 10_000, run: faql_siblings },
    Workload { name: "Qontinui `forEach`", size: 100_000, run: qontinui_loop },
];

fn qcl_subset(size: usize) -> Result<Duration> {
    qcl("@some in @all", size, &clausewise_qcl::Value::Bool(true))
}

fn qcl_difference(size: usize) -> Result<Duration> {
    use clausewise_qcl::Value;
    qcl("@all - @some", size, &Value::list([Value::Int(0)]))
}

/// `some` is `all` backwards, without its first element.
fn qcl(source: &str, size: usize, expected: &clausewise_qcl::Value) -> Result<Duration> {
    use clausewise_qcl::{Features, Value};
    let all = (0..size as i64).map(Value::Int);
    let some = (1..size as i64).rev().map(Value::Int);
    let context = Value::map([("all", Value::list(all)), ("some", Value::list(some))]);
    let features = Features { adv_arith: true, ..Features::default() };
    let (value, time) = cpu_time(|| clausewise_qcl::run(source, &context, features));
    ensure!(value? == *expected, "`{source}` is wrong");
    Ok(time)
}

fn fel_rows(size: usize) -> Result<Duration> {
    use clausewise_fel::{Context, Features, Value};
    let size = size as i64;
    let row = |index: i64| Value::object([("a", index.into()), ("b", 2.into())]);
    let data = Value::object([("rows", Value::array((1..=size).map(row)))]);
    let context = Context { data, ..Context::default() };
    let source = "sum($rows[*].a * $rows[*].b)";
    let (outcome, time) = cpu_time(|| clausewise_fel::eval(source, Features::default(), &context));
    ensure!(outcome?.value == (size * (size + 1)).into(), "the sum is wrong");
    Ok(time)
}

/// Reads the subject, builds its graph, and solves.
fn flowspec_liveness(size: usize) -> Result<Duration> {
    use clausewise_flowspec::{Program, read_aterm};
    let five_nodes = "Copy(1,2),Loop([Copy(2,3),Loop([Copy(3,1)])])";
    let subject = format!("Program([{}])", vec![five_nodes; size / 5].join(","));
    let (solutions, time) = cpu_time(|| {
        let program = Program::new(include_str!("../inputs/liveness.flo"))?;
        program.solve(&program.graph(&read_aterm(&subject)?)?)
    });
    let facts = &solutions?[0].facts;
    ensure!(facts.len() == size + 2, "the graph has {} nodes", facts.len());
    ensure!(facts[0].before.to_string() == "{2, 3}", "{} are live at first", facts[0].before);
    Ok(time)
}

/// One parent, of whose children only the last is hidden.
fn faql_siblings(size: usize) -> Result<Duration> {
    use clausewise_faql::{Features, Kinds, Node, RuleSet, Tree, ast::State};
    let node = |index: usize| {
        let states = (index == size).then_some(State::Hidden).into_iter().collect();
        (index.min(1), Node { states, ..Node::new(index.to_string()) })
    };
    let tree = Tree::new((0..=size).map(node))?;
    let source = r#"rule "r" on any {
        ensure: siblings.none(siblings.any(siblings.any(hidden))) report: "m" }"#;
    let (violations, time) = cpu_time(|| {
        let rules = RuleSet::compile(source, Features::NONE)?;
        rules.eval(&tree, &Kinds::default()).map(|violations| violations.len())
    });
    ensure!(violations? == size, "not every child is reported");
    Ok(time)
}

fn qontinui_loop(size: usize) -> Result<Duration> {
    let (source, items) = (documents::sum(), documents::items(size));
    let (total, time) = cpu_time(|| documents::run(&source, &items));
    let expected = clausewise_qontinui::Value::Integer((size * (size + 1) / 2) as i64);
    ensure!(total? == expected, "the sum is wrong");
    Ok(time)
}
