//! Reads the text that Flutter's `debugDumpSemanticsTree()` prints, out of a log.
//!
//! The layout is fixed. A node at depth `d` has its header at column `2d + 1`, after `├─` or `└─`
//! (the root's is at column 0), its properties at `2d + 3`, and their continuations at `2d + 5`.
//!
//! ```
//! let log = "\
//! I/flutter ( 412): SemanticsNode#0
//! I/flutter ( 412):  │ Rect.fromLTRB(0.0, 0.0, 360.0, 640.0)
//! I/flutter ( 412):  │
//! I/flutter ( 412):  └─SemanticsNode#4
//! I/flutter ( 412):      flags: isLink
//! ";
//! let trees = clausewise_faql::dump::read(log)?;
//! let (depth, link) = trees[0].outline().last().unwrap();
//! assert_eq!((depth, &*link.id, link.role.as_deref()), (1, "4", Some("link")));
//! # Ok::<(), clausewise_common::Error>(())
//! ```

mod entry;
mod log;

use clausewise_common::{Error, Result, require};

use crate::Tree;
use entry::Entry;
use log::Prefix;

const HEADER: &str = "SemanticsNode#";
const SEMANTICS_OFF: &str = "Semantics not generated";
/// How many lines of other programs may part a root from its first property.
const LOOK_AHEAD: usize = 16;

/// Whether `text` shows any sign of being a dump, whole or not.
pub fn is_mentioned_in(text: &str) -> bool {
    text.contains(HEADER) || text.contains(SEMANTICS_OFF)
}

/// Every tree in a log: one for each view of each dump, and at least one.
///
/// Other lines may surround a dump or interrupt it. A dump that has lost lines is refused where
/// that shows, because rules would pass on the nodes that are missing.
pub fn read(log: &str) -> Result<Vec<Tree>> {
    let log = log::cleaned(log);
    let mut lines = (1..).zip(log.lines().map(str::trim_end));
    let mut dumps: Vec<Dump> = Vec::new();
    let mut bare_root = None;
    while let Some((number, line)) = lines.next() {
        if let Some(dump) = dumps.last_mut()
            && dump.take(number, line)?
        {
            continue;
        }
        let Some((before, id)) = header(line) else { continue };
        require(!is_branch(before), || misplaced(number, id))?;
        let mut following = lines.clone().map(|(_, line)| line).take(LOOK_AHEAD).peekable();
        let prefix = Prefix::new(before, following.peek().unwrap_or(&""));
        // Any log line may end in a node's name. Under a root, the drawing goes on.
        let under = following.find_map(|line| prefix.strip(line)).unwrap_or_default();
        let is_drawn =
            after_gutter(under, 3).is_some() || header(under).is_some_and(|h| is_branch(h.0));
        if is_drawn && !under.is_empty() {
            dumps.push(Dump::new(prefix, Entry::new(id, 0, number)));
        } else {
            bare_root.get_or_insert((number, id));
        }
    }
    require(!dumps.is_empty(), || nothing_found(&log, bare_root))?;
    dumps.into_iter().map(Dump::finish).collect()
}

/// What precedes `SemanticsNode#` and the number after it, if a line ends in those.
fn header(line: &str) -> Option<(&str, &str)> {
    let (before, id) = line.rsplit_once(HEADER)?;
    (!id.is_empty() && id.bytes().all(|byte| byte.is_ascii_digit())).then_some((before, id))
}

/// Whether a header with this before it is a child's, even one whose `─` was misread as
/// Windows-1252 or as code page 437.
fn is_branch(before: &str) -> bool {
    ["─", "â”€", "ΓöÇ", "??"].iter().any(|dash| before.ends_with(dash))
}

/// The rest of a line whose first `width` columns hold only blanks and bars.
fn after_gutter(line: &str, width: usize) -> Option<&str> {
    let mut characters = line.chars();
    let is_gutter = characters.by_ref().take(width).all(|c| matches!(c, ' ' | '│'));
    is_gutter.then_some(characters.as_str())
}

/// One tree, as far as it has been read.
struct Dump<'a> {
    prefix: Prefix,
    done: Vec<Entry<'a>>,
    latest: Entry<'a>,
    /// For each depth down to the latest node's: the line of a `├─` whose next sibling is due.
    due: Vec<Option<usize>>,
}

impl<'a> Dump<'a> {
    fn new(prefix: Prefix, root: Entry<'a>) -> Dump<'a> {
        Dump { prefix, done: Vec::new(), latest: root, due: vec![None] }
    }

    /// Takes a line, if it belongs to this tree.
    fn take(&mut self, number: usize, line: &'a str) -> Result<bool> {
        let Some(line) = self.prefix.strip(line) else { return Ok(false) };
        let column = 2 * self.latest.depth + 3;
        let text = after_gutter(line, column);
        if let Some((before, id)) = header(line)
            && is_branch(before)
            && !(text.is_some() && self.latest.is_unfinished())
        {
            self.start_child(number, before, id)?;
        } else if let Some(text) = text {
            self.latest.has_children |= line.chars().nth(column - 2) == Some('│');
            self.latest.add_line(number, text);
        } else {
            self.latest.interrupt();
            return Ok(false);
        }
        Ok(true)
    }

    fn start_child(&mut self, number: usize, before: &str, id: &'a str) -> Result<()> {
        let column = before.chars().count();
        let depth = column / 2;
        let branch = after_gutter(before, column.saturating_sub(2));
        let fits =
            column % 2 == 1 && depth <= self.due.len() && matches!(branch, Some("├─" | "└─"));
        require(fits, || misplaced(number, id))?;
        self.close_below(depth)?;
        // Only a `├─` may be followed by a sibling.
        require(self.due.get(depth) != Some(&None), || misplaced(number, id))?;
        self.due.truncate(depth);
        self.due.push((branch == Some("├─")).then_some(number));
        self.done.push(std::mem::replace(&mut self.latest, Entry::new(id, depth, number)));
        Ok(())
    }

    /// Checks that nothing is still due deeper than `depth`.
    fn close_below(&self, depth: usize) -> Result<()> {
        let childless = self.latest.has_children && depth <= self.latest.depth;
        require(!childless, || cut_off(self.latest.line, "this node's children are missing"))?;
        match self.due.iter().skip(depth + 1).flatten().next() {
            Some(&line) => Err(cut_off(line, "this node's next sibling is missing")),
            None => Ok(()),
        }
    }

    fn finish(mut self) -> Result<Tree> {
        self.close_below(0)?;
        self.done.push(self.latest);
        let outline = self.done.into_iter().map(|entry| Ok((entry.depth, entry.into_node()?)));
        Tree::new(outline.collect::<Result<Vec<_>>>()?)
    }
}

fn cut_off(line: usize, fault: &str) -> Error {
    Error::request(format!("line {line}: the dump is cut off: {fault}"))
        .with_note("a log may drop lines when they come too fast; copy the whole dump")
}

fn misplaced(line: usize, id: &str) -> Error {
    let id = clausewise_common::excerpt(id);
    Error::request(format!("line {line}: {HEADER}{id} does not fit under any node above it"))
        .with_note("copy whole lines from the root's on, in UTF-8, and keep their indentation")
}

fn nothing_found(log: &str, bare_root: Option<(usize, &str)>) -> Error {
    match bare_root {
        _ if log.contains(SEMANTICS_OFF) => Error::request(format!(
            "the log says \"{SEMANTICS_OFF}\", so it holds no tree"
        ))
        .with_note(
            "turn a screen reader on, or call `SemanticsBinding.instance.ensureSemantics()`",
        ),
        Some((line, id)) => {
            let id = clausewise_common::excerpt(id);
            cut_off(line, &format!("no properties follow {HEADER}{id}"))
        }
        None => Error::request(format!(
            "no line ends in `{HEADER}` and a number, as a dump's root does"
        )),
    }
}
