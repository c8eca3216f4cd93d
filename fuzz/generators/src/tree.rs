//! A program as a tree of tokens, the same for every language.

use crate::Dice;

/// The sort of a node that, like layout, should change nothing. Findings that need such a node of
/// the same kind are one.
pub const SPARE: &str = "spare";

/// One construct of a program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    /// Which construct, such as `+`, `abs()` or `hex int`. Findings are told apart by the kinds
    /// that shrinking leaves, so whatever could be wrong by itself needs a kind of its own.
    pub kind: String,
    /// What may stand in its place, such as `expr`: the shrinker tries any node of the same sort
    /// from within it, and the generator's simplest ones.
    pub sort: &'static str,
    /// How tightly it binds, for [`Node::operand`]; the highest unless [set](Node::at_level).
    pub level: u8,
    /// Its text, in order.
    pub parts: Vec<Part>,
}

/// A piece of a node.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Part {
    /// One token. A near miss drops, repeats or replaces one.
    Token(String),
    /// A place for layout, and what stands there when that is not the plain choice.
    Gap(Gap, Option<&'static str>),
    /// A node that must be there.
    Child(Node),
    /// Nodes of which the shrinker may drop any, down to `least`. An optional node is such a list.
    List {
        /// The nodes.
        items: Vec<Node>,
        /// Between two of them stand this token, unless it is empty, and a space; or nothing at
        /// all, for `None`.
        separator: Option<&'static str>,
        /// How many must stay.
        least: usize,
    },
}

/// What a place for layout takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gap {
    /// Needs some layout; plainly one space.
    Needed,
    /// May be empty; plainly one space.
    Spaced,
    /// May be empty, and plainly is.
    Tight,
}

impl Node {
    /// A node with no parts yet.
    pub fn new(kind: impl Into<String>, sort: &'static str) -> Node {
        Node { kind: kind.into(), sort, level: u8::MAX, parts: Vec::new() }
    }

    /// A node of one token.
    pub fn leaf(kind: impl Into<String>, sort: &'static str, token: impl Into<String>) -> Node {
        Node::new(kind, sort).token(token)
    }

    /// Sets how tightly it binds.
    #[must_use]
    pub fn at_level(self, level: u8) -> Node {
        Node { level, ..self }
    }

    /// Adds a token.
    #[must_use]
    pub fn token(self, token: impl Into<String>) -> Node {
        self.with(Part::Token(token.into()))
    }

    /// Adds a place for layout.
    #[must_use]
    pub fn gap(self, gap: Gap) -> Node {
        self.with(Part::Gap(gap, None))
    }

    /// Adds a token with a place for layout on each side.
    #[must_use]
    pub fn between(self, gap: Gap, token: impl Into<String>) -> Node {
        self.gap(gap).token(token).gap(gap)
    }

    /// Adds a node.
    #[must_use]
    pub fn child(self, child: Node) -> Node {
        self.with(Part::Child(child))
    }

    /// Adds nodes with the token `separator` and a space between them, of which `least` must stay.
    #[must_use]
    pub fn list(self, items: Vec<Node>, separator: &'static str, least: usize) -> Node {
        self.with(Part::List { items, separator: Some(separator), least })
    }

    /// Adds nodes with nothing between them, such as a string's characters or an optional part.
    /// The shrinker may drop them all.
    #[must_use]
    pub fn run(self, items: impl IntoIterator<Item = Node>) -> Node {
        self.with(Part::List { items: items.into_iter().collect(), separator: None, least: 0 })
    }

    /// The node in round brackets.
    #[must_use]
    pub fn grouped(self) -> Node {
        let group = Node::new("group", self.sort).token("(").gap(Gap::Tight);
        group.child(self).gap(Gap::Tight).token(")")
    }

    /// The node as an operand that must bind at `level` or tighter: grouped when it has to be,
    /// and now and then when not.
    #[must_use]
    pub fn operand(self, level: u8, dice: &mut Dice) -> Node {
        if self.level < level || dice.chance(4) { self.grouped() } else { self }
    }

    /// In one program of three, fills some gaps with these blanks and comments, and empties some.
    /// A line comment among them must end in its line feed.
    #[must_use]
    pub fn scatter(mut self, dice: &mut Dice, layouts: &[&'static str]) -> Node {
        if dice.chance(33) {
            self.fill_gaps(dice, layouts);
        }
        self
    }

    /// The source text.
    pub fn text(&self) -> String {
        let mut text = String::new();
        self.write(&mut text);
        text
    }

    /// The nodes directly inside.
    pub fn children(&self) -> impl DoubleEndedIterator<Item = &Node> {
        self.parts.iter().flat_map(|part| match part {
            Part::Child(child) => std::slice::from_ref(child),
            Part::List { items, .. } => items.as_slice(),
            Part::Token(_) | Part::Gap(..) => &[],
        })
    }

    /// This node and all inside it, each before those inside it.
    pub fn nodes(&self) -> Vec<&Node> {
        let (mut nodes, mut pending) = (Vec::new(), vec![self]);
        while let Some(node) = pending.pop() {
            nodes.push(node);
            pending.extend(node.children().rev());
        }
        nodes
    }

    /// Applies `change` to this node and all inside it, each after those inside it.
    pub(crate) fn change_all(&mut self, change: &impl Fn(&mut Node)) {
        for part in &mut self.parts {
            match part {
                Part::Token(_) | Part::Gap(..) => {}
                Part::Child(child) => child.change_all(change),
                Part::List { items, .. } => items.iter_mut().for_each(|i| i.change_all(change)),
            }
        }
        change(self);
    }

    fn with(mut self, part: Part) -> Node {
        self.parts.push(part);
        self
    }

    fn fill_gaps(&mut self, dice: &mut Dice, layouts: &[&'static str]) {
        for part in &mut self.parts {
            match part {
                Part::Token(_) => {}
                Part::Gap(gap, layout) => {
                    if dice.chance(20) {
                        *layout = Some(dice.pick(layouts));
                    } else if *gap == Gap::Spaced && dice.chance(30) {
                        *layout = Some("");
                    }
                }
                Part::Child(child) => child.fill_gaps(dice, layouts),
                Part::List { items, .. } => {
                    items.iter_mut().for_each(|i| i.fill_gaps(dice, layouts))
                }
            }
        }
    }

    fn write(&self, text: &mut String) {
        for part in &self.parts {
            match part {
                Part::Token(token) => text.push_str(token),
                Part::Gap(_, Some(layout)) => {
                    // Otherwise a slash and the start of a comment would read as one token.
                    text.extend(
                        (text.ends_with(['/', '\\']) && layout.starts_with('/')).then_some(' '),
                    );
                    text.push_str(layout);
                }
                Part::Gap(Gap::Tight, None) => {}
                Part::Gap(_, None) => text.push(' '),
                Part::Child(child) => child.write(text),
                Part::List { items, separator, .. } => {
                    for (index, item) in items.iter().enumerate() {
                        text.extend(
                            separator.filter(|_| index > 0).into_iter().flat_map(|s| [s, " "]),
                        );
                        item.write(text);
                    }
                }
            }
        }
    }
}
