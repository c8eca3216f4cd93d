//! From the printed nodes to the tree that Flutter presents to a screen reader.
//!
//! A merge boundary and all below it are one node there, put together as `getSemanticsData` does.

use clausewise_common::Result;

use super::entry::Entry;
use crate::ast::State;
use crate::{Node, Prop, Tree, Value};

/// The strings that become props, and whether merging joins them or takes the first.
const TEXTS: [(&str, bool); 5] =
    [("label", true), ("hint", true), ("value", false), ("tooltip", false), ("identifier", false)];

/// The flag that gives each role, the most telling first.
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

pub(super) fn tree(entries: &[Entry]) -> Result<Tree> {
    entries.iter().try_for_each(Entry::check_is_one_node)?;
    // A golden file has no ids, or one placeholder for all.
    let is_scrubbed = entries.len() > 1 && entries.iter().all(|entry| entry.id == entries[0].id);
    let (mut outline, mut roles, mut rest) = (Vec::new(), Vec::new(), entries);
    while let [first, later @ ..] = rest {
        // The root of a copied branch may be merged up, and then so is all below it.
        let merges = first.says("merge boundary") || first.says("merged up");
        let merged = later.iter().take_while(|entry| merges && entry.depth > first.depth).count();
        let control = Control::of(&rest[..=merged], merges)?;
        let has_id = !is_scrubbed && first.id.parse::<u64>().is_ok();
        let id = if has_id { first.id.to_owned() } else { format!("line {}", first.line) };
        let node = control.node(id)?;
        // `role(...)` matches a flag, even where another flag or `role:` gives the node its role.
        let is_other = |role: &&str| node.role.as_deref() != Some(role);
        roles.push(control.flag_roles().filter(is_other).collect());
        outline.push((first.depth, node));
        rest = &later[merged..];
    }
    let mut tree = Tree::new(outline)?;
    tree.places.iter_mut().zip(roles).for_each(|(place, roles)| place.more_roles = roles);
    Ok(tree)
}

/// A printed node, and those that are merged into it.
struct Control<'a> {
    entries: &'a [Entry<'a>],
    merges: bool,
    flags: Vec<&'a str>,
    /// A blocked action has a mark after its name, so it is not found here.
    actions: Vec<&'a str>,
}

impl<'a> Control<'a> {
    fn of(entries: &'a [Entry<'a>], merges: bool) -> Result<Control<'a>> {
        Ok(Control {
            entries,
            merges,
            flags: all(entries, "flags")?,
            actions: all(entries, "actions")?,
        })
    }

    fn node(&self, id: String) -> Result<Node> {
        let mut node = Node::new(id);
        let named = all(self.entries, "role")?.into_iter();
        let named = named
            .map(|role| role.trim_start_matches("SemanticsRole."))
            .find(|role| *role != "none");
        node.role = named.or(self.flag_roles().next()).map(str::to_owned);
        node.states = State::ALL.iter().copied().filter(|state| self.has(*state)).collect();
        node.label = self.text("label", true)?;
        let mut set = |key: &str, value| node.props.insert(key.to_owned(), Prop::Constant(value));
        for (key, is_joined) in TEXTS {
            if let Some(text) = self.text(key, is_joined)? {
                set(key, Value::String(text.into()));
            }
        }
        // No keyword tells a selectable text from a field, or a menu's backdrop from a control.
        if self.flags.contains(&"isReadOnly") {
            set("readOnly", Value::Bool(true));
        }
        if self.actions.contains(&"dismiss") {
            set("dismissible", Value::Bool(true));
        }
        if let taps @ 2.. = self.tap_targets()? {
            set("mergedTaps", Value::Int(taps));
        }
        Ok(node)
    }

    fn flag_roles(&self) -> impl Iterator<Item = &'static str> {
        let is_radio = self.flags.contains(&"isInMutuallyExclusiveGroup");
        let roles = ROLES.iter().filter(|(flag, _)| self.flags.contains(flag));
        roles.map(move |&(_, role)| if role == "checkbox" && is_radio { "radio" } else { role })
    }

    fn has(&self, state: State) -> bool {
        let flag = |name| self.flags.contains(&name);
        let action = |name| self.actions.contains(&name);
        match state {
            // A text field takes focus, though Flutter gives it no flag for that.
            State::Focusable => {
                flag("isFocusable")
                    || flag("isFocused")
                    || action("focus")
                    || flag("isTextField") && self.has(State::Enabled)
            }
            State::Enabled => flag("isEnabled") || !flag("hasEnabledState"),
            State::Checked => flag("isChecked"),
            State::Toggled => flag("isToggled"),
            State::Hidden => flag("isHidden"),
            State::MergesDescendants => self.merges,
            State::HasTap => action("tap"),
            State::HasLongPress => action("longPress"),
        }
    }

    fn text(&self, key: &str, is_joined: bool) -> Result<Option<String>> {
        let mut texts =
            self.entries.iter().map(|own| own.string(key)).collect::<Result<Vec<_>>>()?;
        texts.retain(|text| !text.is_empty());
        Ok(if is_joined && texts.len() > 1 {
            Some(texts.join("\n"))
        } else {
            texts.into_iter().next()
        })
    }

    /// How many tap targets lie side by side. One inside another is the same control, as a switch
    /// is in its tile.
    fn tap_targets(&self) -> Result<i64> {
        let (mut count, mut enclosing) = (0, None);
        for entry in self.entries {
            enclosing = enclosing.filter(|depth| *depth < entry.depth);
            if entry.list("actions")?.contains(&"tap") {
                count += i64::from(enclosing.replace(entry.depth).is_none());
            }
        }
        Ok(count)
    }
}

fn all<'a>(entries: &[Entry<'a>], key: &str) -> Result<Vec<&'a str>> {
    Ok(entries.iter().map(|entry| entry.list(key)).collect::<Result<Vec<_>>>()?.concat())
}
