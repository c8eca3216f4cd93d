//! A user's YAML as JSON text, in one pass. `serde_yaml` would hide tags and quotes, and would hold
//! the whole document in fifty times its size.

use std::collections::HashMap;
use std::io::{Chain, Read};

use libyaml_safer::{Encoding, EventData, Mark, Parser, ScalarStyle};
use serde_json::{Number, Value as Json, value::RawValue};

const MAX_DEPTH: usize = 128;
/// What aliases may add to a document, beside its own size, in bytes of JSON.
const ALIAS_ALLOWANCE: usize = 4_000_000;
const CORE: &str = "tag:yaml.org,2002:";

pub(super) fn to_json(text: &str) -> Result<String, String> {
    // The parser panics on a tag that touches a comma. `@` is ordinary text wherever `!` is, and an
    // error exactly where that starts a tag, so a first reading finds any.
    if text.contains('!') {
        let masked: String = text.split_inclusive([' ', '\t', '\n', '\r']).map(masked).collect();
        if masked != text
            && let Err(cause) = read(&masked)
            && cause.contains("cannot start any token")
        {
            return Err(format!("{cause}; a tag needs a blank after it"));
        }
    }
    read(text)
}

/// A word with `@` for each `!` before its last comma. That in the core tags' own name does not count.
fn masked(word: &str) -> String {
    let last = word.rmatch_indices(',').find(|(at, _)| !word[..*at].ends_with("!<tag:yaml.org"));
    let (start, rest) = word.split_at(last.map_or(0, |(at, _)| at));
    start.replace('!', "@") + rest
}

fn read(text: &str) -> Result<String, String> {
    // The parser panics where a text ends inside a token, so it gets a last line end.
    let last_line = text.rsplit(['\n', '\r']).next().unwrap_or_default();
    let ending: &[u8] = if last_line.is_empty() { b"" } else { b"\n" };
    let mut parser = Parser::new();
    // Left to guess, it takes any first character from U+F000 on for a broken byte-order mark.
    parser.set_encoding(Encoding::Utf8);
    parser.set_input(text.as_bytes().chain(ending));
    let added_at = (!last_line.trim().is_empty()).then_some(text.len() as u64);
    let room = text.len() + ALIAS_ALLOWANCE;
    let mut reader =
        Reader { parser, place: Mark::default(), anchors: HashMap::new(), room, added_at };
    reader.document().map_err(|cause| match cause {
        Trouble::Syntax(error) => error.to_string(),
        Trouble::Data(cause) => {
            format!("{cause} at line {} column {}", reader.place.line + 1, reader.place.column + 1)
        }
    })
}

enum Trouble {
    Syntax(libyaml_safer::Error),
    Data(String),
}

impl<T: Into<String>> From<T> for Trouble {
    fn from(cause: T) -> Trouble {
        Trouble::Data(cause.into())
    }
}

struct Reader<'t> {
    parser: Parser<Chain<&'t [u8], &'t [u8]>>,
    /// Where a line end was added that a block scalar must not keep.
    added_at: Option<u64>,
    /// Where the last event starts.
    place: Mark,
    /// The JSON of each anchor, and for a scalar its spelling.
    anchors: HashMap<String, (String, Option<String>)>,
    room: usize,
}

impl Reader<'_> {
    fn next(&mut self) -> Result<EventData, Trouble> {
        let mut event = self.parser.parse().map_err(Trouble::Syntax)?;
        if let EventData::Scalar {
            value, style: ScalarStyle::Literal | ScalarStyle::Folded, ..
        } = &mut event.data
            && self.added_at.is_some_and(|end| event.end_mark.index > end)
            && value.ends_with('\n')
        {
            value.pop();
        }
        self.place = event.start_mark;
        Ok(event.data)
    }

    fn document(&mut self) -> Result<String, Trouble> {
        let mut json = String::new();
        loop {
            match self.next()? {
                EventData::StreamEnd if json.is_empty() => return Err("it is empty".into()),
                EventData::StreamEnd => return Ok(json),
                EventData::DocumentStart { .. } if !json.is_empty() => {
                    return Err("it has a second document".into());
                }
                EventData::StreamStart { .. }
                | EventData::DocumentStart { .. }
                | EventData::DocumentEnd { .. } => {}
                node => self.node(node, &mut json, 0)?,
            }
        }
    }

    /// Adds to `json` the node that starts with this event.
    fn node(&mut self, event: EventData, json: &mut String, depth: usize) -> Result<(), Trouble> {
        let start = json.len();
        let is_nested =
            matches!(event, EventData::SequenceStart { .. } | EventData::MappingStart { .. });
        if is_nested && depth >= MAX_DEPTH {
            return Err(format!("it nests more than {MAX_DEPTH} levels deep").into());
        }
        let (anchor, spelling) = match event {
            EventData::Scalar { anchor, tag, value, style, .. } => {
                json.push_str(&scalar(&value, tag.as_deref(), style == ScalarStyle::Plain)?);
                (anchor, Some(value))
            }
            EventData::SequenceStart { anchor, tag, .. } => {
                expect_tag(tag, "seq")?;
                self.list(json, depth).map(|()| (anchor, None))?
            }
            EventData::MappingStart { anchor, tag, .. } => {
                expect_tag(tag, "map")?;
                self.map(json, depth).map(|()| (anchor, None))?
            }
            EventData::Alias { anchor } => {
                return self.alias(&anchor).map(|(own, _)| json.push_str(own));
            }
            _ => return Err("a value is missing".into()),
        };
        if let Some(anchor) = anchor {
            self.spend(json.len() - start)?;
            self.anchors.insert(anchor, (json[start..].to_owned(), spelling));
        }
        Ok(())
    }

    fn spend(&mut self, bytes: usize) -> Result<(), Trouble> {
        self.room = self
            .room
            .checked_sub(bytes / 2)
            .ok_or("its YAML aliases repeat more data than the limit allows")?;
        Ok(())
    }

    fn alias(&mut self, anchor: &str) -> Result<&(String, Option<String>), Trouble> {
        let known =
            self.anchors.get(anchor).ok_or_else(|| format!("no anchor is named `{anchor}`"))?;
        self.spend(known.0.len())?;
        Ok(&self.anchors[anchor])
    }

    fn list(&mut self, json: &mut String, depth: usize) -> Result<(), Trouble> {
        json.push('[');
        loop {
            match self.next()? {
                EventData::SequenceEnd => break,
                item => self.node(item, json, depth + 1)?,
            }
            json.push(',');
        }
        close(json, ']');
        Ok(())
    }

    fn map(&mut self, json: &mut String, depth: usize) -> Result<(), Trouble> {
        json.push('{');
        let start = json.len();
        loop {
            let (key, merges) = match self.next()? {
                EventData::MappingEnd => break,
                EventData::Alias { anchor } => (self.alias(&anchor)?.1.clone(), false),
                event => self.key(event)?,
            };
            let (key, value) = (key.ok_or("a key must be a scalar")?, self.next()?);
            if merges {
                let mut merged = String::new();
                self.node(value, &mut merged, depth + 1)?;
                // Of two equal keys the later wins, so what is merged goes first.
                self.spend(json.len() - start)?;
                json.insert_str(start, &entries_of(&merged, true)?);
            } else {
                json.push_str(&format!("{}:", Json::from(key)));
                self.node(value, json, depth + 1)?;
                json.push(',');
            }
        }
        close(json, '}');
        Ok(())
    }

    /// A key as it is spelled, if it is a scalar, and whether it is the merge key.
    fn key(&mut self, event: EventData) -> Result<(Option<String>, bool), Trouble> {
        let EventData::Scalar { anchor, tag, value, style, .. } = event else {
            return Ok((None, false));
        };
        let is_plain = style == ScalarStyle::Plain;
        let merges =
            tag.as_ref().map_or(is_plain && value == "<<", |tag| *tag == format!("{CORE}merge"));
        if !merges && (tag.is_some() || anchor.is_some()) {
            let json = scalar(&value, tag.as_deref(), is_plain)?;
            self.anchors.extend(anchor.map(|anchor| (anchor, (json, Some(value.clone())))));
        }
        Ok((Some(value), merges))
    }
}

fn close(json: &mut String, bracket: char) {
    if json.ends_with(',') {
        json.pop();
    }
    json.push(bracket);
}

/// The entries of a map, or of a list of maps with the earlier ones last, each before a comma.
fn entries_of(merged: &str, may_be_list: bool) -> Result<String, Trouble> {
    match merged.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
        Some("") => Ok(String::new()),
        Some(entries) => Ok(format!("{entries},")),
        None => {
            let maps = serde_json::from_str::<Vec<&RawValue>>(merged).ok().filter(|_| may_be_list);
            let maps = maps.ok_or("`<<` merges a map, or a list of maps")?;
            maps.iter().rev().map(|map| entries_of(map.get(), false)).collect()
        }
    }
}

fn expect_tag(tag: Option<String>, name: &str) -> Result<(), Trouble> {
    let is_foreign = |tag: &String| tag != "!" && tag.strip_prefix(CORE) != Some(name);
    tag.filter(is_foreign).map_or(Ok(()), |tag| Err(foreign(&tag)))
}

fn foreign(tag: &str) -> Trouble {
    format!("expected plain data, without the YAML tag `{}`", tag.replace(CORE, "!!")).into()
}

/// A scalar's JSON, by YAML 1.2's core schema.
fn scalar(value: &str, tag: Option<&str>, is_plain: bool) -> Result<String, Trouble> {
    let name = match tag {
        None if is_plain => None,
        None | Some("!") => Some("str"),
        Some(tag) => Some(tag.strip_prefix(CORE).ok_or_else(|| foreign(tag))?),
    };
    let text = || Json::from(value).to_string();
    let (json, kind) = match value {
        _ if matches!(name, Some("str" | "timestamp" | "binary")) => return Ok(text()),
        "" | "~" | "null" | "Null" | "NULL" => ("null".to_owned(), "null"),
        "true" | "True" | "TRUE" | "false" | "False" | "FALSE" => (value.to_lowercase(), "bool"),
        _ => match number(value)? {
            Some(json) if json.contains(['.', 'e', 'E', '{']) => (json, "float"),
            Some(json) if name == Some("float") => (json + ".0", "float"),
            Some(json) => (json, "int"),
            None => (text(), "str"),
        },
    };
    match name {
        Some(name @ ("null" | "bool" | "int" | "float")) if name != kind => {
            Err(format!("`{}` is no !!{name}", clausewise_common::excerpt(value)).into())
        }
        Some(name) if name != kind => Err(foreign(tag.unwrap_or_default())),
        _ => Ok(json),
    }
}

/// A number in any of YAML's spellings, with all its digits. A leading zero is refused, since YAML
/// 1.1 reads it as octal and YAML 1.2 as decimal.
fn number(scalar: &str) -> Result<Option<String>, Trouble> {
    let sign = if scalar.starts_with('-') { "-" } else { "" };
    let digits = scalar.strip_prefix(['+', '-']).unwrap_or(scalar);
    let whole = |radix| {
        let all = Some(&digits[2..])
            .filter(|all| !all.is_empty() && all.chars().all(|own| own.is_digit(radix)));
        all.map(|all| u128::from_str_radix(all, radix).map(|n| n.to_string()).unwrap_or_default())
    };
    let decimal = match digits.as_bytes() {
        b".nan" | b".NaN" | b".NAN" if digits == scalar => {
            return Ok(Some(r#"{"$float":"NaN"}"#.to_owned()));
        }
        b".inf" | b".Inf" | b".INF" => return Ok(Some(format!(r#"{{"$float":"{sign}inf"}}"#))),
        [b'0', b'x', ..] => whole(16),
        [b'0', b'o', ..] => whole(8),
        [b'0', b'b', ..] => whole(2),
        [b'.' | b'0'..=b'9', ..] if digits.parse::<f64>().is_ok() => {
            let zero = |is_needed| if is_needed { "0" } else { "" };
            let padded =
                format!("{}{digits}{}", zero(digits.starts_with('.')), zero(digits.ends_with('.')));
            Some(padded.replace(".e", ".0e").replace(".E", ".0E"))
        }
        _ => None,
    };
    let Some(json) = decimal.map(|decimal| format!("{sign}{decimal}")) else { return Ok(None) };
    let refusal = || {
        format!(
            "`{}` is no JSON number; write one, or put the text in quotes",
            clausewise_common::excerpt(scalar)
        )
    };
    json.parse::<Number>().map_err(|_| refusal())?;
    Ok(Some(json))
}
