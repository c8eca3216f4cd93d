//! An adapter that is the reference with the faults named in its arguments, to test the fuzzer on.

use std::io;

use clausewise::{Request, reference};
use clausewise_qcl::Value;
use clausewise_qcl::ast::{BinaryOp, Expr, Offset};

fn main() -> io::Result<()> {
    let faults: Vec<String> = std::env::args().skip(1).collect();
    let spoil = |text: &str| faults.iter().fold(text.to_owned(), |text, fault| plant(fault, text));
    let answer = |request: &Request| {
        let mut request = Request { source: spoil(&request.source), ..request.clone() };
        let expr = request.input.as_mut().and_then(|input| input.get_mut("expr"));
        if let Some(serde_json::Value::String(expr)) = expr {
            *expr = spoil(expr);
        }
        reference::answer(&request)
    };
    reference::serve_with(&reference::hello(), answer, io::stdin().lock(), io::stdout().lock())
}

/// A program that the reference answers as a faulty implementation would answer `source`.
fn plant(fault: &str, source: String) -> String {
    match fault {
        // Parsed with each in the other's place, then named back: `||` binds tighter than `&&`.
        "precedence" => {
            let exchanged: Vec<String> =
                source.split("&&").map(|part| part.replace("||", "&&")).collect();
            rewrite(exchanged.join("||"), &|links| {
                for (_, op, _) in links {
                    *op = match *op {
                        BinaryOp::And => BinaryOp::Or,
                        BinaryOp::Or => BinaryOp::And,
                        other => other,
                    };
                }
            })
        }
        "null-rule" => rewrite(source, &|links| {
            if links[0].1 == BinaryOp::Coalesce {
                links.push((Offset(0), BinaryOp::Coalesce, Expr::Literal(Value::Bool(false))));
            }
        }),
        "sum" => rewrite(source, &|links| {
            if links[0].1 == BinaryOp::Add {
                links[0].1 = BinaryOp::Subtract;
            }
        }),
        "escape" => source.replace("\\r", "\\n"),
        "open-point" => source.replace('\u{A0}', "#"),
        "join" => source.replace("Set.lub", "Set.glb").replace("Set[term].lub", "Set[term].glb"),
        "merge" => source.replace("MaySet[name]", "MustSet[name]"),
        "at-most" => source.replace(r#""<=""#, r#""<""#),
        "and" => source.replace(r#""&&""#, r#""||""#),
        "crash" if source.contains("0O") => std::process::abort(),
        "hang" if source.contains("0O") => loop {
            std::thread::park();
        },
        _ => source,
    }
}

type Links = Vec<(Offset, BinaryOp, Expr)>;

fn rewrite(source: String, change: &dyn Fn(&mut Links)) -> String {
    clausewise_qcl::parse(&source).map_or(source, |mut expr| {
        each_chain(&mut expr, change);
        expr.to_string()
    })
}

fn each_chain(expr: &mut Expr, change: &dyn Fn(&mut Links)) {
    let parts: Vec<&mut Expr> = match expr {
        Expr::Literal(_) => Vec::new(),
        Expr::List(items) | Expr::Path(items) => items.iter_mut().collect(),
        Expr::Map(pairs) => pairs.iter_mut().flat_map(|(_, key, value)| [key, value]).collect(),
        Expr::Access(primary, segments) => segments.iter_mut().chain([&mut **primary]).collect(),
        Expr::Unary(_, _, operand) => vec![operand],
        Expr::Ternary(_, parts) => parts.iter_mut().collect(),
        Expr::Chain(first, links) => {
            change(links);
            links.iter_mut().map(|(_, _, right)| right).chain([&mut **first]).collect()
        }
    };
    parts.into_iter().for_each(|part| each_chain(part, change));
}
