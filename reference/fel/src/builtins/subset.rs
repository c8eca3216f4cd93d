//! Which patterns of `matches` mean one thing in every subset of ECMA-262 that S3.5.2 allows (R42).

/// Whether `source` has only the usual classes, quantifiers, anchors and groups. It need not be
/// valid: an open bracket is an error in every subset.
pub fn is_undisputed(source: &str) -> bool {
    usual::pattern(source).is_ok()
}

peg::parser! {
    grammar usual() for str {
        pub rule pattern() = (class() / group() / repeat() / boundary() / set() / character())*
        rule class() = "[" "^"? (range() / set() !("-" [^ ']']) / member())+ ("]" / ![_])
        rule range() = member() "-" member()
        rule member() = !("-" set()) (character() / ['(' | '{' | '}' | '*' | '+' | '?'])
        rule group() = "(?:" / "(" !"?"
        rule repeat() = quantifier() "?"? !quantifier()
        rule quantifier() = ['*' | '+' | '?'] / count()
        // Some matchers count no further than 1,000.
        rule count() = "{" ['0'..='9']*<1,3> ("," ['0'..='9']*<,3>)? "}"
        rule boundary() = "\\" ['b' | 'B']
        rule set() = "\\" ['d' | 'D' | 'w' | 'W' | 's' | 'S']
        rule character()
            = "\\" ([c if "fnrtv^$\\.*+?()[]{}|/-".contains(c)] / code() / ![_])
            / [c if c.len_utf16() == 1 && !"\\([]{}*+?".contains(c)]
        rule code() = "x" hex()*<2> / "u" !(['d' | 'D'] [^ '0'..='7']) hex()*<4>
        rule hex() = [c if c.is_ascii_hexdigit()]
    }
}
