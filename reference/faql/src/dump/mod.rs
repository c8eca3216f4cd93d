//! Reads the text that Flutter's `debugDumpSemanticsTree()` prints, out of a log.
//!
//! The layout is fixed. A node at depth `d` has its header at column `2d + 1`, after `├─` or `└─`
//! (the root's is at column 0), its properties at `2d + 3`, and their continuations at `2d + 5`.
//! A branch that was copied by itself has the same layout, further right.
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
mod semantics;

use clausewise_common::{Error, Result, require};

use crate::Tree;
use entry::Entry;
use log::Prefix;

const HEADER: &str = "SemanticsNode#";
const SEMANTICS_OFF: &str = "Semantics not generated";
const GUTTER: [char; 2] = [' ', '│'];
/// The column of a whole tree's first properties, and of its root's children.
const ROOT_COLUMN: usize = 3;
/// How many lines of other programs may part a root from its first property.
const LOOK_AHEAD: usize = 16;

/// Whether `text` shows any sign of being a dump, whole or not.
pub fn is_mentioned_in(text: &str) -> bool {
    text.contains(HEADER) || text.contains(SEMANTICS_OFF)
}

/// A tree found in a log.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// The nodes, as Flutter presents them to a screen reader.
    pub tree: Tree,
    /// The line of its first node, from 1.
    pub line: usize,
    /// Whether it is one branch of a larger tree, so that its root's ancestors and siblings are
    /// missing.
    pub is_branch: bool,
}

/// Every tree in a log: one for each view of each dump, and at least one.
///
/// Other lines may surround a dump or interrupt it. A dump that has lost lines is refused where
/// that shows, because rules would pass on the nodes that are missing.
pub fn read(log: &str) -> Result<Vec<Tree>> {
    Ok(find(log, false)?.into_iter().map(|found| found.tree).collect())
}

/// Like [`read`], but a branch that was copied without its root is a tree too.
pub fn read_with_branches(log: &str) -> Result<Vec<Found>> {
    find(log, true)
}

fn find(log: &str, takes_branches: bool) -> Result<Vec<Found>> {
    let log = log::cleaned(log);
    let mut lines = (1..).zip(log.lines().map(log::trimmed));
    let mut dumps: Vec<Dump> = Vec::new();
    let mut bare_root = None;
    while let Some((number, line)) = lines.next() {
        if let Some(dump) = dumps.last_mut()
            && dump.take(number, line)?
        {
            continue;
        }
        let Some((before, id)) = header(line) else { continue };
        let following: Vec<&str> = lines.clone().map(|(_, line)| line).take(LOOK_AHEAD).collect();
        match Dump::start(before, Entry::new(id, 0, number), &following) {
            Some(dump) if takes_branches || !dump.is_branch => dumps.push(dump),
            None if !is_branch(before) => _ = bare_root.get_or_insert((number, id)),
            _ => return Err(misplaced(number, id)),
        }
    }
    require(!dumps.is_empty(), || nothing_found(&log, bare_root))?;
    dumps.into_iter().map(Dump::finish).collect()
}

/// What precedes `SemanticsNode#` and the id after it, if a line ends in those. A golden file has
/// nothing for the id, or a placeholder such as `<id>`.
fn header(line: &str) -> Option<(&str, &str)> {
    let (before, id) = line.rsplit_once(HEADER)?;
    let is_id = |c: char| c.is_alphanumeric() || "<>{}[]_*?#…".contains(c);
    (id.chars().all(is_id) || id == "...").then_some((before, id))
}

/// Whether a header with this before it is a child's, even one whose `─` was misread as
/// Windows-1252 or as code page 437.
fn is_branch(before: &str) -> bool {
    ["─", "â”€", "ΓöÇ", "??"].iter().any(|dash| before.ends_with(dash))
}

/// The rest of a line whose first `width` columns hold only blanks and bars.
fn after_gutter(line: &str, width: usize) -> Option<&str> {
    let mut characters = line.chars();
    let is_gutter = characters.by_ref().take(width).all(|c| GUTTER.contains(&c));
    is_gutter.then_some(characters.as_str())
}

/// One tree, as far as it has been read.
struct Dump<'a> {
    prefix: Prefix,
    /// Where its root's properties start.
    column: usize,
    is_branch: bool,
    done: Vec<Entry<'a>>,
    latest: Entry<'a>,
    /// For each depth down to the latest node's: the line of a `├─` whose next sibling is due.
    due: Vec<Option<usize>>,
}

impl<'a> Dump<'a> {
    /// Any log line may end in a node's name. It starts a tree if the drawing goes on under it.
    fn start(before: &str, root: Entry<'a>, following: &[&str]) -> Option<Dump<'a>> {
        let before_branch = before.strip_suffix("├─").or(before.strip_suffix("└─"));
        let margin = before_branch.map_or(before, |text| text.trim_end_matches(GUTTER));
        let prefix = Prefix::new(margin, following.first()?);
        let under = following.iter().filter_map(|line| prefix.strip(line));
        let first = under.clone().next().filter(|line| !line.is_empty())?;

        // A copy may start in the middle of a line, so the rectangle tells the column best.
        let rectangle = under.take_while(|line| header(line).is_none()).find_map(|line| {
            let column = line.chars().take_while(|c| GUTTER.contains(c)).count();
            (column >= ROOT_COLUMN && after_gutter(line, column)?.starts_with("Rect.from"))
                .then_some(column)
        });
        let drawn = before_branch.map(|_| before[margin.len()..].chars().count() + 2);
        let column = rectangle.or(drawn).unwrap_or(ROOT_COLUMN);
        let goes_on =
            after_gutter(first, column).is_some() || header(first).is_some_and(|h| is_branch(h.0));
        let is_garbled = is_branch(before) && before_branch.is_none();
        (goes_on && !is_garbled).then(|| Dump {
            prefix,
            column,
            is_branch: before_branch.is_some() || column != ROOT_COLUMN && root.id != "0",
            done: Vec::new(),
            latest: root,
            due: vec![None],
        })
    }

    /// Takes a line, if it belongs to this tree.
    fn take(&mut self, number: usize, line: &'a str) -> Result<bool> {
        let Some(line) = self.prefix.strip(line) else { return Ok(false) };
        let column = self.column + 2 * self.latest.depth;
        let text = after_gutter(line, column);
        if let Some((before, id)) = header(line)
            && is_branch(before)
            && !(text.is_some() && self.latest.is_unfinished())
        {
            // What stands beside or above a branch starts another.
            if self.is_branch && before.chars().count() < self.column {
                return Ok(false);
            }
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
        let depth = column.saturating_sub(self.column) / 2 + 1;
        let branch = after_gutter(before, column.saturating_sub(2));
        let fits = column == self.column + 2 * (depth - 1)
            && depth <= self.due.len()
            && matches!(branch, Some("├─" | "└─"));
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

    fn finish(mut self) -> Result<Found> {
        self.close_below(0)?;
        self.done.push(self.latest);
        let line = self.done[0].line;
        if let Some(bare) =
            self.done.iter().find(|entry| entry.is_bare() && !self.done[0].is_bare())
        {
            return Err(no_properties(bare.line, bare.id));
        }
        Ok(Found { tree: semantics::tree(&self.done)?, line, is_branch: self.is_branch })
    }
}

fn cut_off(line: usize, fault: &str) -> Error {
    Error::request(format!("line {line}: the dump is cut off: {fault}"))
        .with_note("a log may drop lines when they come too fast; copy the whole dump")
}

fn no_properties(line: usize, id: &str) -> Error {
    cut_off(line, &format!("no properties follow {HEADER}{}", clausewise_common::excerpt(id)))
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
        Some((line, id)) => no_properties(line, id),
        None => Error::request(format!(
            "no line ends in `{HEADER}` and a number, as a dump's root does"
        )),
    }
}
