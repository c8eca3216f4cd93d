//! The bounds, which are the reference's own, and what is charged against them.

use clausewise_common::{Budget, Nesting, Result, check_size, stack};

use crate::ast::{Expr, ExprKind, Rule, Term};
use crate::{Node, Prop, Tree, Value, errors};

/// The longest source, in bytes.
pub const MAX_SOURCE_BYTES: usize = 4 << 20;
/// How deep parentheses may nest, those of aggregators included.
pub const MAX_DEPTH: usize = 256;
/// The most nodes in a tree. Its depth has no limit of its own.
pub const MAX_NODES: usize = 1_000_000;
/// The most steps in a run. One is about one operand or operator at one node.
pub const MAX_STEPS: usize = 200_000_000;
/// The most violations in a run.
pub const MAX_VIOLATIONS: usize = 1_000_000;
/// The most text in a run's violations, in bytes: rule names, node ids and messages together.
pub const MAX_REPORT_BYTES: usize = 128 << 20;
/// What compiling the patterns of one source may cost, which also bounds the memory they hold.
pub(crate) const MAX_PATTERN_STEPS: usize = 10_000_000;
/// Names and keys are compared this many bytes to a step.
const BYTES_PER_STEP: usize = 32;

/// Runs the parser within the bounds on a source, with the stack that they need.
pub(crate) fn parsing<T>(source: &str, parser: impl FnOnce(&Nesting) -> T) -> Result<T> {
    check_size("the source", source.len(), MAX_SOURCE_BYTES, "bytes")?;
    let nesting = Nesting::new(MAX_DEPTH);
    let levels = source.matches('(').take(MAX_DEPTH).count();
    let parsed = stack::with_room(levels, || parser(&nesting));
    nesting.check(source).map(|()| parsed)
}

pub(crate) fn check_tree(tree: &Tree) -> Result<()> {
    check_size("the tree", tree.nodes.len(), MAX_NODES, "nodes")
}

/// What one run has used.
pub(crate) struct Meter {
    pub(crate) steps: Budget,
    violations: Budget,
    report_bytes: Budget,
}

impl Meter {
    pub(crate) fn new() -> Meter {
        Meter {
            steps: Budget::new(MAX_STEPS),
            violations: Budget::new(MAX_VIOLATIONS),
            report_bytes: Budget::new(MAX_REPORT_BYTES),
        }
    }

    /// Charges for one rule at one node.
    pub(crate) fn visit(&self, rule: &Rule, node: &Node, is_violated: bool) -> Result<()> {
        let compared = |name: &str, own: &Option<String>| {
            own.as_ref().map_or(0, |own| (name.len() + own.len()) / BYTES_PER_STEP)
        };
        let steps = rule.selector.iter().map(|term| match term {
            Term::Any => 1,
            Term::Role(name) | Term::Kind(name) => 1 + compared(name, &node.role),
            Term::Type(name) => 1 + compared(name, &node.widget_type),
        });
        self.steps.spend(steps.sum())?;
        if !is_violated {
            return Ok(());
        }
        let bytes = rule.name.len() + node.id.len() + rule.report.len();
        let charged = self.violations.spend(1).and_then(|()| self.report_bytes.spend(bytes));
        charged.map_err(|_| errors::too_many_violations())
    }

    /// Charges for one expression, apart from its operands. A string is paid for as it is made,
    /// since an operator reads it through.
    #[inline]
    pub(crate) fn evaluated(&self, expr: &Expr, node: &Node, value: &Value<'_>) -> Result<()> {
        let own = match (&expr.kind, value) {
            (ExprKind::Prop(key, _), Value::String(text)) => {
                key.len() / BYTES_PER_STEP + text.len()
            }
            (ExprKind::Prop(key, _), _) => match node.props.get(key) {
                Some(Prop::Constant(Value::String(text))) => {
                    (key.len() + text.len()) / BYTES_PER_STEP
                }
                _ => key.len() / BYTES_PER_STEP,
            },
            (ExprKind::Prefixed(prefixes, _), _) => prefixes.len(),
            (ExprKind::Chain(_, rest), _) => rest.len(),
            (_, Value::String(text)) => text.len(),
            _ => 0,
        };
        self.steps.spend(1 + own)
    }

    /// A table with an entry for each node.
    pub(crate) fn table(&self, tree: &Tree) -> Result<Vec<Option<bool>>> {
        self.steps.spend(tree.nodes.len()).map(|()| vec![None; tree.nodes.len()])
    }
}
