//! The lines of one node in a dump, read as keys and values.

use clausewise_common::{Result, require};

use super::{after_gutter, cut_off};

/// Flutter wraps a property at this many UTF-16 units, the indent of a continuation included.
const WIDTH: usize = 65;
const INDENT: usize = 2;

/// `key: value`, or bare text, which is all key.
struct Property<'a> {
    line: usize,
    key: &'a str,
    /// What follows the key on its own line, which may be nothing, and then each continuation.
    lines: Vec<&'a str>,
    /// Gutter-only lines since its last, which are its own if a continuation follows.
    empty_lines: usize,
    /// Whether a line of something else has come since its last.
    interrupted: bool,
}

impl Property<'_> {
    fn is_unfinished(&self) -> bool {
        let (first, last) = match self.lines[..] {
            [] => return false,
            [""] => return true,
            ["", first, ..] | [first, ..] => (first, self.lines[self.lines.len() - 1]),
        };
        let is_only_quote =
            last == "\"" && self.lines.iter().filter(|own| !own.is_empty()).nth(1).is_none();
        first.starts_with('"') && (is_only_quote || !last.ends_with(['"', ']']))
            || last.ends_with(',')
    }

    /// The value with its word wraps undone.
    fn value(&self) -> String {
        // Flutter leaves the key alone when the text has line breaks, or its first word is too long.
        let ["", lines @ ..] = &self.lines[..] else { return self.lines.join(" ") };
        let mut is_wrap: Vec<bool> =
            lines.windows(2).map(|two| is_full(INDENT, two[0], two[1])).collect();
        let has_break = lines.first().is_some_and(|first| !is_full(1, self.key, first));
        if has_break && !is_wrap.contains(&false) {
            let shortest = is_wrap.iter_mut().zip(lines).min_by_key(|(_, line)| line.len());
            shortest.into_iter().for_each(|(is_wrap, _)| *is_wrap = false);
        }
        let joints = is_wrap.iter().map(|&is_wrap| if is_wrap { " " } else { "\n" }).chain([""]);
        lines.iter().zip(joints).flat_map(|(line, joint)| [*line, joint]).collect()
    }
}

/// Whether `line`, with `more` columns beside it, had no room for the first word of `next`.
fn is_full(more: usize, line: &str, next: &str) -> bool {
    let word = next.split(' ').next().unwrap_or_default();
    let width = more + line.encode_utf16().count() + 1 + word.encode_utf16().count();
    !line.is_empty() && !word.is_empty() && width > WIDTH
}

/// A header and the properties under it.
pub(super) struct Entry<'a> {
    pub id: &'a str,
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
            (Some(text), Some(last)) => {
                last.lines.extend(std::iter::repeat_n("", last.empty_lines).chain([text]));
                (last.empty_lines, last.interrupted) = (0, false);
            }
            (Some(_), None) => {}
            (None, _) => {
                let (key, lines) = text
                    .split_once(':')
                    .map_or((text, vec![]), |(key, value)| (key, vec![value.trim_start()]));
                self.properties.push(Property {
                    line,
                    key,
                    lines,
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

    pub(super) fn is_bare(&self) -> bool {
        self.properties.is_empty()
    }

    /// Two rectangles belong to two nodes.
    pub(super) fn check_is_one_node(&self) -> Result<()> {
        let second = self.properties.iter().filter(|own| own.key.starts_with("Rect.from")).nth(1);
        second.map_or(Ok(()), |own| {
            Err(cut_off(own.line, "the header above this rectangle is missing"))
        })
    }

    /// Whether it has bare text that starts so.
    pub(super) fn says(&self, words: &str) -> bool {
        self.properties.iter().any(|property| property.key.starts_with(words))
    }

    fn property(&self, key: &str) -> Option<&Property<'a>> {
        self.properties.iter().find(|property| property.key == key)
    }

    pub(super) fn list(&self, key: &str) -> Result<Vec<&'a str>> {
        let Some(list) = self.property(key) else { return Ok(Vec::new()) };
        require(!list.is_unfinished(), || {
            cut_off(list.line, &format!("the rest of `{key}` is missing"))
        })?;
        let items = list.lines.iter().flat_map(|line| line.split(',')).map(str::trim);
        Ok(items.filter(|item| !item.is_empty()).collect())
    }

    /// Strings are quoted but not escaped, and a list of attributes may follow them. An absent one
    /// is empty, as in Flutter.
    pub(super) fn string(&self, key: &str) -> Result<String> {
        let Some(property) = self.property(key) else { return Ok(String::new()) };
        match property.value().split_once('"').and_then(|(_, rest)| rest.rsplit_once('"')) {
            Some((text, _)) => Ok(text.to_owned()),
            None => Err(cut_off(property.line, &format!("`{key}` has no closing quote"))),
        }
    }
}
