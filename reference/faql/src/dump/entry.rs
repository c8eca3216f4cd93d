//! The lines of one node in a dump, and the node that they describe.

use clausewise_common::Result;

use super::{after_gutter, cut_off};
use crate::ast::State;
use crate::{Node, Prop, Value};

/// The strings that become props.
const TEXTS: [&str; 5] = ["label", "value", "hint", "tooltip", "identifier"];

/// The flag that gives each role. The first that a node has wins.
const ROLES: [(&str, &str); 8] = [
    ("isTextField", "textField"),
    ("isSlider", "slider"),
    ("hasToggledState", "switch"),
    ("hasCheckedState", "checkbox"),
    ("isButton", "button"),
    ("isLink", "link"),
    ("isImage", "image"),
    ("isHeader", "header"),
];

/// `key: value`, or bare text, which is all key.
struct Property<'a> {
    line: usize,
    key: &'a str,
    value: String,
    /// Under a key that stands alone, lines are the text's own. Otherwise they are word wraps.
    keeps_lines: bool,
    /// Gutter-only lines since its last, which are its own if a continuation follows.
    empty_lines: usize,
    /// Whether a line of something else has come since its last.
    interrupted: bool,
}

impl Property<'_> {
    fn is_unfinished(&self) -> bool {
        let is_open_string = self.value.starts_with('"') && !self.value[1..].ends_with(['"', ']']);
        is_open_string || self.value.ends_with(',') || self.keeps_lines && self.value.is_empty()
    }

    fn continue_with(&mut self, text: &str) {
        if !self.value.is_empty() {
            let joint = if self.keeps_lines { "\n" } else { " " };
            self.value.push_str(&joint.repeat(1 + self.empty_lines));
        }
        self.value.push_str(text);
        (self.empty_lines, self.interrupted) = (0, false);
    }
}

/// A header and the properties under it.
pub(super) struct Entry<'a> {
    id: &'a str,
    pub depth: usize,
    pub line: usize,
    /// Whether its gutter has the bar that leads to children.
    pub has_children: bool,
    properties: Vec<Property<'a>>,
}

impl<'a> Entry<'a> {
    pub(super) fn new(id: &'a str, depth: usize, line: usize) -> Entry<'a> {
        Entry { id, depth, line, has_children: false, properties: Vec::new() }
    }

    /// Adds what a line has after its gutter.
    pub(super) fn add_line(&mut self, line: usize, text: &'a str) {
        let continuation = after_gutter(text, 2);
        match (continuation, self.properties.last_mut()) {
            (Some(""), Some(last)) => last.empty_lines += 1,
            // After the dump's end, a log line may be indented just so.
            (Some(_), Some(last)) if last.interrupted && !last.is_unfinished() => {}
            (Some(text), Some(last)) => last.continue_with(text),
            (Some(_), None) => {}
            (None, _) => {
                let (key, value) = text.split_once(':').unwrap_or((text, ""));
                self.properties.push(Property {
                    line,
                    key,
                    value: value.trim_start().to_owned(),
                    keeps_lines: value.is_empty() && text.ends_with(':'),
                    empty_lines: 0,
                    interrupted: false,
                });
            }
        }
    }

    pub(super) fn interrupt(&mut self) {
        if let Some(last) = self.properties.last_mut() {
            last.interrupted = true;
        }
    }

    /// Whether the latest property waits for a continuation.
    pub(super) fn is_unfinished(&self) -> bool {
        self.properties.last().is_some_and(Property::is_unfinished)
    }

    pub(super) fn into_node(self) -> Result<Node> {
        let mut rectangles = self.properties.iter().filter(|p| p.key.starts_with("Rect.from"));
        if let Some(second) = rectangles.nth(1) {
            return Err(cut_off(second.line, "the header above this rectangle is missing"));
        }
        let mut node = Node::new(self.id);
        let (flags, actions) = (self.list("flags")?, self.list("actions")?);
        node.role = match ROLES.iter().find(|(flag, _)| flags.contains(flag)) {
            Some((_, "checkbox")) if flags.contains(&"isInMutuallyExclusiveGroup") => Some("radio"),
            Some((_, role)) => Some(*role),
            None => self.property("role").map(|role| role.value.as_str()),
        }
        .map(str::to_owned);
        // A blocked action has a mark after its name, so it is not found.
        let has = |state: &State| match state {
            State::Focusable => flags.contains(&"isFocusable"),
            State::Enabled => flags.contains(&"isEnabled") || !flags.contains(&"hasEnabledState"),
            State::Checked => flags.contains(&"isChecked"),
            State::Toggled => flags.contains(&"isToggled"),
            State::Hidden => flags.contains(&"isHidden"),
            State::MergesDescendants => {
                self.properties.iter().any(|property| property.key.starts_with("merge boundary"))
            }
            State::HasTap => actions.contains(&"tap"),
            State::HasLongPress => actions.contains(&"longPress"),
        };
        node.states = State::ALL.iter().copied().filter(has).collect();
        node.label = self.string("label")?.map(str::to_owned);
        for key in TEXTS {
            if let Some(text) = self.string(key)? {
                node.props
                    .insert(key.into(), Prop::Constant(Value::String(text.to_owned().into())));
            }
        }
        Ok(node)
    }

    fn property(&self, key: &str) -> Option<&Property<'a>> {
        self.properties.iter().find(|property| property.key == key)
    }

    fn list(&self, key: &str) -> Result<Vec<&str>> {
        match self.property(key) {
            None => Ok(Vec::new()),
            Some(list) if list.is_unfinished() => {
                Err(cut_off(list.line, &format!("the rest of `{key}` is missing")))
            }
            Some(list) => Ok(list.value.split(',').map(str::trim).collect()),
        }
    }

    /// Strings are quoted but not escaped, and a list of attributes may follow them.
    fn string(&self, key: &str) -> Result<Option<&str>> {
        let Some(Property { line, value, .. }) = self.property(key) else { return Ok(None) };
        match value.split_once('"').and_then(|(_, rest)| rest.rsplit_once('"')) {
            Some((text, _)) => Ok(Some(text)),
            None => Err(cut_off(*line, &format!("`{key}` has no closing quote"))),
        }
    }
}
