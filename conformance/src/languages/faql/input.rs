//! Decodes the protocol's input for FAQL: a tree, with its kinds and its focus order.

use std::collections::{BTreeMap, BTreeSet};

use clausewise_common::{Error, Result, excerpt, ruling::Point};
use clausewise_faql::ast::State;
use clausewise_faql::{Kinds, Node, Prop, States, Tree, Value};
use serde_json::{Map, Value as Json};

use crate::protocol::values::{self, View};
use crate::suggest;

/// Only the decoder sees a node without an id.
const BAD_TREE: Point = Point::whole(34);

const INPUT_FIELDS: [&str; 3] = ["tree", "kinds", "focus_order"];
const NODE_FIELDS: [&str; 7] = ["id", "role", "type", "label", "state", "props", "children"];

/// How many ignored names are worth a person's attention.
const MAX_IGNORED: usize = 10;

pub(crate) struct Input<'j> {
    pub(crate) tree: Tree,
    pub(crate) kinds: Kinds,
    pub(crate) ignored: Ignored<'j>,
}

/// Names that mean nothing here. The protocol allows them, but a mistyped one could hide a subtree.
#[derive(Default)]
pub(crate) struct Ignored<'j> {
    fields: BTreeSet<&'j str>,
    states: BTreeSet<&'j str>,
}

impl<'j> Ignored<'j> {
    fn note_fields(&mut self, fields: &'j Map<String, Json>, known: &[&str]) {
        self.fields.extend(fields.keys().map(String::as_str).filter(|key| !known.contains(key)));
    }

    pub(crate) fn warnings(&self) -> Vec<String> {
        let warning = |what: &str, name: &str, known: &[&str]| {
            let hint =
                suggest::did_you_mean(name, known.iter().copied().filter(|own| *own != name));
            format!("the {what} `{}` is ignored{hint}", excerpt(name))
        };
        let known_fields = [&INPUT_FIELDS[..], &NODE_FIELDS].concat();
        let known_states: Vec<&str> = State::ALL.iter().map(|state| state.text()).collect();
        let fields = self.fields.iter().map(|name| warning("field", name, &known_fields));
        let states = self.states.iter().map(|name| warning("state", name, &known_states));
        fields.take(MAX_IGNORED).chain(states.take(MAX_IGNORED)).collect()
    }
}

impl<'j> Input<'j> {
    /// From `{"tree": ...}`.
    pub(crate) fn decode(input: &'j Json) -> Result<Input<'j>> {
        let fields = input.as_object().ok_or_else(|| wrong("the input", "an object", input))?;
        let root =
            field(fields, "tree").ok_or_else(|| Error::request("the input has no `tree`"))?;
        let mut input = Input::of_root(root)?;
        input.ignored.note_fields(fields, &INPUT_FIELDS);
        if let Some(order) = field(fields, "focus_order") {
            input.tree = input.tree.with_focus_order(strings("`focus_order`", order)?)?;
        }
        if let Some(kinds) = field(fields, "kinds") {
            let table = kinds.as_object().ok_or_else(|| wrong("`kinds`", "an object", kinds))?;
            let row = |(kind, roles): (&'j String, _)| {
                Ok((kind.as_str(), strings(&format!("the kind `{}`", excerpt(kind)), roles)?))
            };
            input.kinds = Kinds::new(table.iter().map(row).collect::<Result<Vec<_>>>()?);
        }
        Ok(input)
    }

    /// From the root node alone.
    pub(crate) fn of_root(root: &'j Json) -> Result<Input<'j>> {
        let (mut outline, mut ignored) = (Vec::<(usize, Node)>::new(), Ignored::default());
        // Nodes still to read, each with its depth, its parent's index and its own number there.
        let mut pending = vec![(root, 0, None::<(usize, usize)>)];
        while let Some((json, depth, place)) = pending.pop() {
            let (node, children) = node(json, &mut ignored).map_err(|error| {
                let name = match (json["id"].as_str(), place) {
                    (Some(id), _) => format!("the node `{}`", excerpt(id)),
                    (None, None) => "the root".to_owned(),
                    (None, Some((parent, number))) => {
                        format!("child {number} of `{}`", excerpt(&outline[parent].1.id))
                    }
                };
                Error::request(format!("{name}: {}", error.message()))
            })?;
            let children = children.iter().enumerate().rev();
            pending.extend(
                children.map(|(n, child)| (child, depth + 1, Some((outline.len(), n + 1)))),
            );
            outline.push((depth, node));
        }
        Ok(Input { tree: Tree::new(outline)?, kinds: Kinds::default(), ignored })
    }
}

fn node<'j>(json: &'j Json, ignored: &mut Ignored<'j>) -> Result<(Node, &'j [Json])> {
    let fields = json.as_object().ok_or_else(|| wrong("a node", "an object", json))?;
    ignored.note_fields(fields, &NODE_FIELDS);
    let text = |key: &str| match field(fields, key) {
        None => Ok(None),
        Some(Json::String(text)) => Ok(Some(text.clone())),
        Some(other) => Err(wrong(&format!("`{key}`"), "a string", other)),
    };
    BAD_TREE.mark_if(!json["id"].is_string());
    let id = text("id")?.ok_or_else(|| Error::request("it has no `id`"))?;
    let states = field(fields, "state").map_or(Ok(Vec::new()), |list| strings("`state`", list))?;
    ignored.states.extend(states.iter().filter(|word| State::spelled(word).is_none()));
    let node = Node {
        id,
        role: text("role")?,
        widget_type: text("type")?,
        label: text("label")?,
        states: States::named(states),
        props: field(fields, "props").map(props).transpose()?.unwrap_or_default(),
    };
    match field(fields, "children") {
        None => Ok((node, &[])),
        Some(Json::Array(children)) => Ok((node, children)),
        Some(other) => Err(wrong("`children`", "a list", other)),
    }
}

fn props(json: &Json) -> Result<BTreeMap<String, Prop>> {
    let Ok(View::Object(fields)) = values::view(json) else {
        return Err(wrong("`props`", "an object", json));
    };
    let entry = |(key, json): (&String, &Json)| match prop(json) {
        Ok(prop) => Ok((key.clone(), prop)),
        Err(cause) => Err(Error::request(format!("the prop `{}`: {cause}", excerpt(key)))),
    };
    fields.iter().map(entry).collect()
}

fn prop(json: &Json) -> Result<Prop, String> {
    if json.as_object().is_some_and(|own| own.len() == 1 && own.contains_key("$unresolved")) {
        return Ok(Prop::Unresolved);
    }
    Ok(match values::view(json)? {
        View::Null => Prop::Constant(Value::Null),
        View::Bool(truth) => Prop::Constant(Value::Bool(truth)),
        View::Int(number) => Prop::Constant(Value::Int(number)),
        View::Text(text) => Prop::Constant(Value::String(text.to_owned().into())),
        View::Float(_) | View::List(_) | View::Object(_) => Prop::Opaque,
        View::Tagged(tag, _) => return Err(format!("FAQL has no `{tag}` values")),
    })
}

/// A field that is null counts as absent.
fn field<'j>(fields: &'j Map<String, Json>, key: &str) -> Option<&'j Json> {
    fields.get(key).filter(|value| !value.is_null())
}

fn strings<'j>(what: &str, json: &'j Json) -> Result<Vec<&'j str>> {
    let items = json.as_array().ok_or_else(|| wrong(what, "a list of strings", json))?;
    let string = |item: &'j Json| {
        item.as_str().ok_or_else(|| wrong(&format!("an entry of {what}"), "a string", item))
    };
    items.iter().map(string).collect()
}

fn wrong(what: &str, wanted: &str, found: &Json) -> Error {
    let found = match found {
        Json::Array(_) => "a list".to_owned(),
        Json::Object(_) => "an object".to_owned(),
        _ => excerpt(&found.to_string()),
    };
    Error::request(format!("{what} must be {wanted}, not {found}"))
}
