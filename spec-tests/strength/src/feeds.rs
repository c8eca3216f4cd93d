//! Finds the code that only feeds certain calls, such as the marks of open rulings.
//!
//! That is the calls' arguments; a statement that does nothing but decide whether to make them;
//! and the value of a `let` whose name is used nowhere else.

use std::ops::Range;

use syn::{Block, Expr, Stmt, spanned::Spanned, visit, visit::Visit};
use wildmatch::WildMatch;

use crate::mutant::holds;

/// Code that calls a method of such a name may matter for what it changes, whatever its value.
const CHANGING_METHODS: [&str; 12] = [
    "insert",
    "push",
    "pop",
    "remove",
    "replace",
    "set",
    "take",
    "next",
    "entry",
    "extend",
    "drain",
    "borrow_mut",
];

/// The stretches of `text` that only feed the functions and methods which `calls` names.
pub fn regions(file: &syn::File, text: &str, calls: &[String]) -> Vec<Range<usize>> {
    let calls: Vec<_> = calls.iter().map(|glob| WildMatch::new(glob)).collect();
    let mut finder = Finder { text, calls: &calls, regions: Vec::new() };
    finder.visit_file(file);
    finder.regions
}

struct Finder<'t> {
    text: &'t str,
    calls: &'t [WildMatch],
    regions: Vec<Range<usize>>,
}

impl Finder<'_> {
    /// The arguments, if this is one of the calls.
    fn arguments(&self, expr: &Expr) -> Option<Range<usize>> {
        let (name, parentheses) = match expr {
            Expr::Call(syn::ExprCall { func, paren_token, .. }) => {
                (&self.text[func.span().byte_range()], paren_token)
            }
            Expr::MethodCall(call) => {
                (&self.text[call.method.span().byte_range()], &call.paren_token)
            }
            _ => return None,
        };
        let last = name.rsplit("::").next().unwrap_or(name);
        let is_named = self.calls.iter().any(|glob| glob.matches(name) || glob.matches(last));
        is_named.then(|| parentheses.span.join().byte_range())
    }

    /// Whether every way through the expression ends in one of the calls, or does nothing.
    fn only_calls(&self, expr: &Expr) -> bool {
        match expr {
            Expr::If(branch) => {
                is_pure(&branch.cond)
                    && self.block_only_calls(&branch.then_branch)
                    && branch.else_branch.iter().all(|(_, other)| self.only_calls(other))
            }
            Expr::Match(choice) => {
                let arm_only_calls = |arm: &syn::Arm| {
                    arm.guard.iter().all(|(_, guard)| is_pure(guard)) && self.only_calls(&arm.body)
                };
                is_pure(&choice.expr) && choice.arms.iter().all(arm_only_calls)
            }
            Expr::ForLoop(each) => is_pure(&each.expr) && self.block_only_calls(&each.body),
            Expr::Block(inner) => self.block_only_calls(&inner.block),
            Expr::Tuple(tuple) => tuple.elems.is_empty(),
            _ => self.arguments(expr).is_some(),
        }
    }

    fn block_only_calls(&self, block: &Block) -> bool {
        block.stmts.iter().all(|statement| match statement {
            Stmt::Expr(expr, _) => self.only_calls(expr),
            Stmt::Local(local) => pure_value(local).is_some(),
            Stmt::Item(_) | Stmt::Macro(_) => false,
        })
    }

    /// Whether `name` occurs in `span`, and only in regions. It goes by the text, which includes
    /// macros and format strings.
    fn only_feeds(&self, name: &str, span: Range<usize>) -> bool {
        let in_word = |next: char| next.is_alphanumeric() || next == '_';
        let found = self.text[span.clone()].match_indices(name);
        let found = found.map(|(at, _)| span.start + at..span.start + at + name.len());
        let uses: Vec<_> = found
            .filter(|at| !self.text[..at.start].ends_with(in_word))
            .filter(|at| !self.text[at.end..].starts_with(in_word))
            .collect();
        !uses.is_empty() && uses.iter().all(|at| self.regions.iter().any(|each| holds(each, at)))
    }
}

impl<'a> Visit<'a> for Finder<'_> {
    fn visit_expr(&mut self, expr: &'a Expr) {
        self.regions.extend(self.arguments(expr));
        visit::visit_expr(self, expr);
    }

    fn visit_block(&mut self, block: &'a Block) {
        let before = self.regions.len();
        visit::visit_block(self, block);
        if self.regions.len() == before {
            return;
        }
        let end = block.brace_token.span.close().byte_range().start;
        for (from_last, statement) in block.stmts.iter().rev().enumerate() {
            match statement {
                Stmt::Expr(expr @ (Expr::If(_) | Expr::Match(_) | Expr::ForLoop(_)), semicolon) => {
                    // A value that is passed on could tell which call was made.
                    let has_no_value = from_last > 0
                        || semicolon.is_some()
                        || matches!(
                            expr,
                            Expr::ForLoop(_) | Expr::If(syn::ExprIf { else_branch: None, .. })
                        );
                    if has_no_value && self.only_calls(expr) {
                        self.regions.push(expr.span().byte_range());
                    }
                }
                Stmt::Local(local) => {
                    let (syn::Pat::Ident(pattern), Some(value)) = (&local.pat, pure_value(local))
                    else {
                        continue;
                    };
                    let value = value.span().byte_range();
                    if self.only_feeds(&pattern.ident.to_string(), value.end..end) {
                        self.regions.push(value);
                    }
                }
                _ => {}
            }
        }
    }
}

fn pure_value(local: &syn::Local) -> Option<&Expr> {
    local
        .init
        .as_ref()
        .filter(|init| init.diverge.is_none() && is_pure(&init.expr))
        .map(|i| &*i.expr)
}

/// Whether the expression shows no sign of leaving its place or of changing anything.
fn is_pure(expr: &Expr) -> bool {
    struct Purity(bool);
    impl<'a> Visit<'a> for Purity {
        fn visit_expr(&mut self, expr: &'a Expr) {
            self.0 &= match expr {
                Expr::Try(_) | Expr::Return(_) | Expr::Break(_) | Expr::Continue(_) => false,
                Expr::Assign(_) => false,
                Expr::Binary(binary) => binary.op.span().source_text().is_some_and(|operator| {
                    !operator.ends_with('=') || ["==", "!=", "<=", ">="].contains(&&*operator)
                }),
                Expr::Reference(reference) => reference.mutability.is_none(),
                Expr::MethodCall(call) => !CHANGING_METHODS.iter().any(|name| call.method == name),
                _ => true,
            };
            visit::visit_expr(self, expr);
        }
    }
    let mut purity = Purity(true);
    purity.visit_expr(expr);
    purity.0
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("ruling::touch_if(a < b, 1); a", true)]
    #[case("self.touch_if(a < b); a", true)]
    #[case("(a < b).touch_if(1); a", false)]
    #[case("retouch(a < b); a", false)]
    #[case("if a < b { touch(1); } a", true)]
    #[case("if a < b { touch(1); return b; } a", false)]
    #[case("if a < b? { touch(1); } a", false)]
    #[case("if a < b { touch(1) } else { touch(2) }", false)]
    #[case("match a { _ if a < b => touch(1), _ => {} } a", true)]
    #[case("match a { _ if a < b => touch(1), _ => work() } a", false)]
    #[case("let less = a < b; let odd = less && c; touch_if(odd, 1); a", true)]
    #[case("let less = a < b; touch_if(less, 1); less", false)]
    #[case("let less = a < b; touch_if(less, 1); format!(\"{less}\")", false)]
    #[case("let is_new = seen.insert(a < b); touch_if(is_new, 1); a", false)]
    #[case("let less = { n += 1; a < b }; touch_if(less, 1); a", false)]
    fn a_comparison_only_feeds_a_mark(#[case] body: &str, #[case] expected: bool) {
        let text = format!("fn f() -> T {{ {body} }}");
        let at = text.find(" < ").unwrap() + 1;
        let found = regions(&syn::parse_str(&text).unwrap(), &text, &["touch*".to_owned()]);
        assert_eq!(found.iter().any(|region| region.contains(&at)), expected);
    }
}
