//! Strict JSON, one rule for each production of RFC 8259. R2 refuses what that leaves to a parser.

use std::borrow::Cow;

use clausewise_common::Nesting;

use super::json::{Json, Kind, Member, unescape};

peg::parser! {
    pub(crate) grammar rfc8259(nesting: &Nesting) for str {
        pub rule json_text() -> Json<'input>
            = ws() value:value() ws() { value }
            / &"\u{FEFF}" refusal:expected!("!the text starts with a byte-order mark") { refusal }

        rule ws() = quiet!{[' ' | '\t' | '\n' | '\r']*}

        rule value() -> Json<'input>
            = start:position!() kind:kind() end:position!() { Json { span: start..end, kind } }

        rule kind() -> Kind<'input>
            = text:string() { Kind::String(text) }
            / spelling:$(number()) { Kind::Number(spelling) }
            / members:object() { Kind::Object(members) }
            / items:array() { Kind::Array(items) }
            / quiet!{"true"} { Kind::Boolean(true) }
            / quiet!{"false"} { Kind::Boolean(false) }
            / quiet!{"null"} { Kind::Null }
            / expected!("a value")

        rule object() -> Vec<Member<'input>>
            = quiet!{"{"} ws() members:nested(<member() ** value_separator()>) ws() "}" { members }

        rule member() -> Member<'input>
            = key:(string() / expected!("a key in double quotes")) ws() ":" ws() value:value()
              { Member { key, value } }

        rule array() -> Vec<Json<'input>>
            = quiet!{"["} ws() items:nested(<value() ** value_separator()>) ws() "]" { items }

        rule value_separator() = ws() "," ws()

        rule number() = (quiet!{"-"} (int() / expected!("a digit")) / int()) frac()? exp()?
        rule int() = quiet!{"0" / ['1'..='9'] ['0'..='9']*}
        rule frac() = quiet!{"."} digits()
        rule exp() = quiet!{['e' | 'E'] ['+' | '-']?} digits()
        rule digits() = quiet!{['0'..='9']+} / expected!("a digit")

        rule string() -> Cow<'input, str>
            = quiet!{"\""} raw:$((unescaped() / escape())*) closing_quote() { unescape(raw) }

        rule unescaped() = quiet!{[^ '"' | '\\' | '\0'..='\x1F']+}

        rule escape()
            = quiet!{"\\" ['"' | '\\' | '/' | 'b' | 'f' | 'n' | 'r' | 't']}
            / quiet!{high_surrogate() low_surrogate() / !surrogate() "\\u" hex()*<4>}

        rule closing_quote() -> ()
            = "\"" {}
            / &surrogate() refusal:expected!("!this escape is half of a surrogate pair") { refusal }
            / &"\\" refusal:expected!("!this is no JSON escape; to write a backslash, double it") { refusal }

        rule surrogate() = high_surrogate() / low_surrogate()
        rule high_surrogate() = "\\u" ['d' | 'D'] ['8' | '9' | 'a' | 'b' | 'A' | 'B'] hex()*<2>
        rule low_surrogate() = "\\u" ['d' | 'D'] ['c'..='f' | 'C'..='F'] hex()*<2>
        rule hex() = ['0'..='9' | 'a'..='f' | 'A'..='F']

        rule nested<T>(inner: rule<T>) -> T
            = at:position!() ({? nesting.enter(at) }) found:inner()? {? nesting.leave(found) }
    }
}
