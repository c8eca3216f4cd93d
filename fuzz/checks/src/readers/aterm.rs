//! ATerm text is refused at a place, or gives a term that prints and knows its subterms' paths.

use clausewise::Phase;
use clausewise_flowspec::{Value, read_aterm};

use crate::input::Input;

/// Listing a path takes time in its length, so deeper ones go unchecked.
const DEEPEST_PATH: usize = 64;

#[rustfmt::skip]
pub(crate) const WORDS: &[&str] = &[
    "(", ")", "[", "]", "{", "}", "<", ">", ",", "\"", "\\", "\\n", "\\u00e9", "\\ud83d\\ude00", "A(",
    "a_b-c$+*", "-9223372036854775808", "0.5", "E-3", "-Infinity",
];

pub(crate) fn check(bytes: &[u8]) {
    let text = Input::new(bytes).text();
    match read_aterm(&text) {
        Ok(term) => {
            assert_eq!(read_aterm(&term.to_string()).as_ref(), Ok(&term), "once printed");
            assert_paths(&term, &mut Vec::new());
        }
        Err(error) => {
            assert!(matches!(error.phase(), Phase::Request | Phase::Limit), "{error:?}");
            assert!(error.offset().is_some_and(|at| text.is_char_boundary(at)), "{error:?}");
        }
    }
}

fn assert_paths(term: &Value, indices: &mut Vec<usize>) {
    assert_eq!(term.path().map(|path| path.indices()).as_ref(), Some(&*indices), "of {term}");
    if indices.len() < DEEPEST_PATH {
        for (index, subterm) in term.subterms().iter().enumerate() {
            indices.push(index);
            assert_paths(subterm, indices);
            indices.pop();
        }
    }
}
