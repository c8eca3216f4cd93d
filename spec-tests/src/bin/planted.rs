//! An adapter that is the reference with the faults named in its arguments, to test the fuzzer on.

use std::io;

use clausewise::protocol::Answer;
use clausewise::{Op, Phase, Request, Response, reference};
use clausewise_corpus::Editions;
use clausewise_qcl::Value;
use clausewise_qcl::ast::{BinaryOp, Expr, Offset};
use serde_json::{Value as Json, json};

fn main() -> io::Result<()> {
    let faults: Vec<String> = std::env::args().skip(1).collect();
    let spoil = |text: &str| faults.iter().fold(text.to_owned(), |text, fault| plant(fault, text));
    let mut refusals = 0;
    let answer = |editions: &Editions, request: &Request| {
        let mut request = Request { source: spoil(&request.source), ..request.clone() };
        let expr = request.input.as_mut().and_then(|input| input.get_mut("expr"));
        if let Some(Json::String(expr)) = expr {
            *expr = spoil(expr);
        }
        let (response, points) = reference::answer_with_points(editions, &request);
        refusals += usize::from(response.phase() == Some(Phase::Runtime));
        let run = Run { request: &request, points: &points, refusals };
        faults.iter().fold(response, |response, fault| run.falsify(fault, response))
    };
    reference::serve_in(&reference::hello(), answer, io::stdin().lock(), io::stdout().lock())
}

struct Run<'r> {
    request: &'r Request,
    points: &'r [String],
    /// How many runs have failed in this process.
    refusals: usize,
}

impl Run<'_> {
    /// The faults that change the answer, and not the program.
    fn falsify(&self, fault: &str, response: Response) -> Response {
        let touches = |point: &str| self.points.iter().any(|own| own == point);
        match (fault, &response.answer) {
            ("leak", Answer::Value(_)) if self.refusals >= 20 => Response::value("leaked"),
            ("joined", Answer::Value(Json::String(text))) if touches("QCL-R22.strings") => {
                Response::value(text.replace('\0', ""))
            }
            // Comparing unlike types may be an error, but not for one of the two operators alone.
            ("unlike" | "lopsided", _) if touches("QCL-R16.mixed-types") => {
                let refuses = fault == "unlike" || self.request.source.contains("!=");
                if refuses { Response::error(Phase::Runtime, "unlike types") } else { response }
            }
            ("checks-early", Answer::Accepted) => {
                let input = Some(json!({"tree": {"id": "a"}}));
                let run =
                    reference::answer(&Request { op: Op::Eval, input, ..self.request.clone() });
                if run.phase() == Some(Phase::Static) { run } else { response }
            }
            ("lenient", Answer::Error(_))
                if self.request.op == Op::Parse && self.request.source.starts_with('(') =>
            {
                Response::accepted()
            }
            ("any-quotient", Answer::Value(_)) if touches("QCL-R25.plain") => Response::value(42),
            ("more-exact", Answer::Value(value)) if touches("FEL-R29.digits") => {
                let text =
                    value.as_number().map(ToString::to_string).filter(|own| own.contains('.'));
                text.map_or(response, |text| Response::value(json!({"$number": text + "1"})))
            }
            // It counts on what the protocol promises, and finds no fault in any program.
            ("trusting", _) if self.request.op == Op::Eval => {
                let input = self.request.input.as_ref().expect("there is an input");
                assert!(input["function"].is_string() || input["tree"]["id"].is_string());
                if response.phase() == Some(Phase::Static) {
                    Response::value(json!([]))
                } else {
                    response
                }
            }
            _ => response,
        }
    }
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
        "years" | "days" => {
            let quoted = |quote: char, word: &str| format!("{quote}{word}{quote}");
            let replace = |text: String, q| text.replace(&quoted(q, fault), &quoted(q, "months"));
            ['"', '\''].into_iter().fold(source, replace)
        }
        "long-comment" => source.replace("//\r", "// "),
        "anywhere" => source.replace("startsWith(", "contains("),
        "last-comma" => source.replace(", ]", "]"),
        "escape" => source.replace("\\r", "\\n"),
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
