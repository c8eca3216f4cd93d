//! The library as its users meet it: a host of their own, the printer and the tree.

use clausewise_qontinui::{Error, Host, Options, Result, Value, eval, parse, print, tree};

use crate::build::*;

/// A `counter` that counts, hands out a `handle` that no document can name, and can fail.
#[derive(Default)]
struct Counter {
    count: i64,
}

impl Host for Counter {
    fn has_object(&self, name: &str) -> bool {
        name == "counter"
    }

    fn has_function(&self, _: &str) -> bool {
        false
    }

    fn call(&mut self, object: Option<&str>, method: &str, _: Vec<Value>) -> Result<Option<Value>> {
        Ok(match (object, method) {
            (Some("counter"), "open") => Some(Value::Host("handle".into())),
            (Some("counter"), "jam") => return Err(Error::runtime("jammed", "it is jammed")),
            (Some("handle"), "next") => {
                self.count += 1;
                Some(Value::Integer(self.count))
            }
            _ => None,
        })
    }
}

fn with_counter(source: serde_json::Value) -> Result<Value> {
    eval(&parse(&source.to_string())?, "main", &[], &mut Counter::default(), &Options::default())
}

#[test]
fn a_host_may_keep_state_and_hand_out_objects() {
    let difference = op(call("h.next", &[]), "-", call("h.next", &[]));
    let body = [declare("object", "h", call("counter.open", &[])), ret(difference)];
    assert_eq!(with_counter(main("integer", &body)), Ok(Value::Integer(-1)));
}

#[test]
fn an_error_of_the_host_ends_the_run_at_its_call() {
    let error = with_counter(main("void", &[perform("counter.jam", &[])])).unwrap_err();
    assert_eq!(error.kind(), "jammed");
    assert_eq!(error.notes(), ["at $.automation_functions[0].statements[0]", "in `main`"]);
}

#[test]
fn the_tree_shows_every_kind_of_node() {
    let body = [
        declare("object", "a b", builder(&[typed("double", 2)])),
        each("x", var("xs"), &[assign("x", op(var("x"), "%", lit(2)))]),
        when(call("page.yes", &[]), &[perform("log", &[lit("\n")])], &[ret(None)]),
    ];
    let source = document(&[function("void", "f", &[("array", "xs")], &body)]);
    assert_eq!(
        tree(&parse(&source.to_string()).unwrap()),
        "(document (function f ((xs array)) void \
         (declare \"a b\" object (builder \"Shape.Builder\" (with (double 2.0)) (build))) \
         (for-each x xs (assign x (% x (integer 2)))) \
         (if (method page yes) (then (call log (string \"\\n\"))) (else (return)))))"
    );
}

#[test]
fn the_printer_keeps_ids_descriptions_and_numbers_out_of_range() {
    let text = r#"{
  "automation_functions": [
    {
      "id": 7,
      "name": "f",
      "description": "Says \"much\".",
      "return_type": "double",
      "statements": [
        {
          "statementType": "return",
          "value": {"expressionType": "literal", "valueType": "double", "value": 1e999}
        }
      ]
    }
  ]
}
"#;
    assert_eq!(print(&parse(&text.replace("\n ", "")).unwrap()), text);
}
