//! The extensions to FAQL 3.0 that rule files in the wild use.

/// Which extensions are on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Features {
    /// A `prop` needs no cast, and keeps its own type.
    pub bare_props: bool,
    /// `widgetType` and `type` give the node's widget class.
    pub widget_type: bool,
    /// The operators `contains` and `matches`.
    pub text_ops: bool,
}

impl Features {
    /// FAQL 3.0 as specified.
    pub const NONE: Features = Features { bare_props: false, widget_type: false, text_ops: false };
    /// Every extension.
    pub const ALL: Features = Features { bare_props: true, widget_type: true, text_ops: true };
    /// The extensions' names.
    pub const NAMES: [&str; 3] = ["bare_props", "widget_type", "text_ops"];

    /// Those whose name `is_on` accepts.
    pub fn by_name(is_on: impl Fn(&str) -> bool) -> Features {
        let [bare_props, widget_type, text_ops] = Features::NAMES.map(is_on);
        Features { bare_props, widget_type, text_ops }
    }
}
