//! The syntax tree of a rule file.
//!
//! Runs of operators are lists, so only parentheses make the tree deep.

use crate::Value;

/// An enum whose variants are each spelled by one token.
macro_rules! tokens {
    ($(#[$doc:meta])* $type:ident { $($variant:ident = $text:literal),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type {
            $(#[doc = concat!("`", $text, "`")] $variant),*
        }

        impl $type {
            /// Every one.
            pub const ALL: &[$type] = &[$($type::$variant),*];

            /// Its spelling.
            pub fn text(self) -> &'static str {
                match self { $($type::$variant => $text),* }
            }

            /// The one that has this spelling.
            pub fn spelled(text: &str) -> Option<$type> {
                match text { $($text => Some($type::$variant),)* _ => None }
            }
        }
    };
}

/// One or more rules. `Display` prints them as source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    /// The rules, in source order.
    pub rules: Vec<Rule>,
}

/// `rule "name" on selector { meta when ensure report }`
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    /// The name that its violations carry.
    pub name: String,
    /// The alternatives of its selector: at least one.
    pub selector: Vec<Term>,
    /// Keys and values in source order. They have no effect, and keys may repeat (R10).
    pub meta: Vec<(String, String)>,
    /// The guard.
    pub when: Option<Expr>,
    /// The assertion.
    pub ensure: Expr,
    /// The message that its violations carry.
    pub report: String,
}

/// One alternative of a selector.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Term {
    /// `any`
    Any,
    /// `role(name)`
    Role(String),
    /// `type(Name)`
    Type(String),
    /// `kind(name)`
    Kind(String),
}

/// An expression and where it starts. Equality ignores the place, and `Display` prints source.
#[derive(Eq)]
pub struct Expr {
    /// What it is.
    pub kind: ExprKind,
    /// Its byte offset in the source.
    pub at: usize,
}

/// The forms of an expression.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ExprKind {
    /// A string, `true`, `false`, `null`, or digits.
    Literal(Value<'static>),
    /// A word that reads the current node.
    Name(Name),
    /// `prop("key")` and its cast.
    Prop(String, Option<Cast>),
    /// `children.length`
    Length(Relation),
    /// `children.any(body)`
    Aggregate(Relation, Aggregator, Box<Expr>),
    /// One or more prefixes, outermost first, and their operand.
    Prefixed(Vec<Prefix>, Box<Expr>),
    /// Two or more operands between operators of one level, which group leftwards.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
}

/// A word in an expression.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Name {
    /// A keyword of section 4.2.
    State(State),
    /// `is_not_empty`
    IsNotEmpty,
    /// `is_empty`
    IsEmpty,
    /// `role`
    Role,
    /// `widgetType` or `type`, under the feature `widget_type`.
    WidgetType,
    /// Any other word, which the checker refuses (R5).
    Unknown(String),
}

impl Name {
    /// What a word means.
    pub fn spelled(word: &str) -> Name {
        match word {
            "is_not_empty" => Name::IsNotEmpty,
            "is_empty" => Name::IsEmpty,
            "role" => Name::Role,
            "widgetType" | "type" => Name::WidgetType,
            _ => State::spelled(word).map_or_else(|| Name::Unknown(word.to_owned()), Name::State),
        }
    }
}

tokens! {
    /// A flag of a node (section 4.2).
    State {
        Focusable = "focusable",
        Enabled = "enabled",
        Checked = "checked",
        Toggled = "toggled",
        Hidden = "hidden",
        MergesDescendants = "merges_descendants",
        HasTap = "has_tap",
        HasLongPress = "has_long_press",
    }
}

tokens! {
    /// A list of nodes related to the current one (section 5.1).
    Relation {
        Children = "children",
        Siblings = "siblings",
        Ancestors = "ancestors",
        NextFocus = "next_focus",
        PrevFocus = "prev_focus",
    }
}

tokens! {
    /// A question about a list of nodes (section 5.2).
    Aggregator { Any = "any", All = "all", None = "none" }
}

tokens! {
    /// What may follow `prop(...)` (section 7.2).
    Cast { String = "as string", Int = "as int", Bool = "as bool", IsResolved = ".is_resolved" }
}

tokens! {
    /// An operator before its operand.
    Prefix { Not = "!", Negate = "-" }
}

tokens! {
    /// An operator between its operands.
    Operator {
        Or = "||",
        And = "&&",
        Equal = "==",
        NotEqual = "!=",
        LooseMatch = "~=",
        Contains = "contains",
        Matches = "matches",
        Less = "<",
        LessOrEqual = "<=",
        Greater = ">",
        GreaterOrEqual = ">=",
        Add = "+",
        Subtract = "-",
        Multiply = "*",
        Divide = "/",
    }
}
