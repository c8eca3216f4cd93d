//! How the fuzzer's bytes become a text or a request.
//!
//! An input is two bytes of header, then a body. The low four bits of the first byte turn on the
//! language's features, and its high bit asks for a generated program where a target takes both
//! kinds. The low four bits of the second give the scale of [`Input::text`]. So `00` is plainest.

use std::sync::LazyLock;

use arbitrary::Unstructured;
use clausewise::protocol::{Hello, json};
use clausewise::{Op, Request, reference};
use clausewise_generators::{Dice, Generator, Program};
use serde_json::Value as Json;

/// Stands between a source, its input as JSON, and FlowSpec's `expr` or `ast`.
pub const DIVIDER: &str = "\n---\n";
/// Opens a stretch of text to repeat.
pub const REPEAT: char = '\u{2}';
/// Closes it.
pub const END_REPEAT: char = '\u{3}';
/// The bit of the first byte that asks for a generated program.
pub const GENERATED: u8 = 0x80;

/// Repetition stops about here, or a campaign would spend its time on a few huge inputs.
const MAX_TEXT_BYTES: usize = 128 << 10;
/// The keys of FlowSpec's input that hold a text of their own, which JSON would hide in escapes.
const TEXT_KEYS: [&str; 2] = ["expr", "ast"];

static REFERENCE: LazyLock<Hello> = LazyLock::new(reference::hello);

/// One input of the fuzzer.
#[derive(Clone, Copy)]
pub struct Input<'b> {
    options: u8,
    scale: u8,
    /// What follows the header.
    pub body: &'b [u8],
}

impl<'b> Input<'b> {
    /// Any bytes are an input.
    pub fn new(bytes: &'b [u8]) -> Input<'b> {
        match bytes {
            [options, scale, body @ ..] => Input { options: *options, scale: *scale, body },
            _ => Input { options: 0, scale: 0, body: &[] },
        }
    }

    /// Whether the body is a generator's choices, and not text.
    pub fn is_generated(self) -> bool {
        self.options & GENERATED != 0
    }

    /// The number from 0 to 15 that chooses features, or whatever else a target has to choose.
    pub fn choice(self) -> usize {
        usize::from(self.options & 0xF)
    }

    /// The features of `language` that the header turns on.
    pub fn features(self, language: &str) -> Vec<&'static str> {
        let on = features_of(language).filter(|(bit, _)| self.options & bit != 0);
        on.map(|(_, name)| name).collect()
    }

    /// The body as a source of choices.
    pub fn dice(self) -> Dice<'b> {
        Dice::new(Unstructured::new(self.body))
    }

    /// The body, with each stretch between [`REPEAT`] and [`END_REPEAT`] there 2^scale times.
    /// So a few bytes reach the limits on depth and length, and brackets still match.
    pub fn text(self) -> String {
        let body = String::from_utf8_lossy(self.body);
        let (mut pieces, mut rest) = (Vec::new(), &*body);
        while let Some((plain, marked)) = rest.split_once(REPEAT)
            && let Some((repeated, after)) = marked.split_once(END_REPEAT)
        {
            pieces.push((plain, repeated));
            rest = after;
        }
        let round: usize = pieces.iter().map(|(_, repeated)| repeated.len()).sum();
        let times = (1 << (self.scale & 0xF)).min(MAX_TEXT_BYTES / round.max(1)).max(1);
        let pieces =
            pieces.iter().map(|(plain, repeated)| [plain, &*repeated.repeat(times)].concat());
        pieces.collect::<String>() + rest
    }

    /// The text as an `eval` request. An input that is no JSON is left out.
    pub fn written(self, language: &str, features: &[&str]) -> Request {
        let text = self.text();
        let mut parts = text.splitn(3, DIVIDER);
        let source = parts.next().unwrap_or_default();
        let mut input = parts.next().and_then(|input| json::parse(input).ok());
        if let (Some(place), Some(text)) = (input.as_mut().and_then(own_text), parts.next()) {
            *place = text.to_owned();
        }
        request(language, source.to_owned(), input, features)
    }

    /// The `eval` request that the body spells or generates, whichever the header says.
    pub fn either(self, language: &str, features: &[&str]) -> Request {
        if !self.is_generated() {
            return self.written(language, features);
        }
        generated(language, &generator(language).program(&mut self.dice(), features), features)
    }
}

/// The bytes that [`Input::written`] reads as this request, but for its `op`.
pub fn spell(request: &Request) -> Vec<u8> {
    // QCL's one default is the first of its features, and no other language has any.
    let is_on = |name: &str| match &request.features {
        Some(names) => names.iter().any(|own| own == name),
        None => name == "sem_arith",
    };
    let bits = features_of(&request.language).filter(|(_, name)| is_on(name)).map(|(bit, _)| bit);
    let mut input = request.input.clone();
    let text = input.as_mut().and_then(own_text).map(std::mem::take);
    let parts = [Some(request.source.clone()), input.map(|input| input.to_string()), text];
    plain(bits.sum(), &parts.into_iter().flatten().collect::<Vec<_>>().join(DIVIDER))
}

/// The input that has this choice and text.
pub fn plain(choice: u8, text: &str) -> Vec<u8> {
    [&[b'0' + choice, b'0'], text.as_bytes()].concat()
}

pub(crate) fn generator(language: &str) -> &'static dyn Generator {
    clausewise_generators::find(language).expect("every language has a generator")
}

pub(crate) fn generated(language: &str, program: &Program, features: &[&str]) -> Request {
    request(language, program.source.text(), program.input(), features)
}

/// FlowSpec's lone expression or subject program, if the input has one.
pub(crate) fn own_text(input: &mut Json) -> Option<&mut String> {
    input.as_object_mut()?.iter_mut().find_map(|(key, value)| match value {
        Json::String(text) if TEXT_KEYS.contains(&key.as_str()) => Some(text),
        _ => None,
    })
}

fn request(language: &str, source: String, input: Option<Json>, features: &[&str]) -> Request {
    let features = Some(features.iter().map(|name| name.to_string()).collect());
    Request { input, features, ..Request::new(Op::Eval, language, source) }
}

/// Each feature, after its bit in the header.
fn features_of(language: &str) -> impl Iterator<Item = (u8, &'static str)> {
    [1, 2, 4, 8].into_iter().zip(REFERENCE.languages[language].features.iter().map(String::as_str))
}
