//! Other people's text in GitHub's Markdown, where it must stay text.

use crate::report::matrix::{clipped, code_spans};
use crate::terminal::{line, lines};

const MAX_INLINE_CHARS: usize = 600;
const MAX_BLOCK_CHARS: usize = 4_000;

/// Text for the middle of a line or a table's cell.
pub(crate) fn plain(text: &str) -> String {
    let mut safe = String::new();
    for character in line(&clipped(text, MAX_INLINE_CHARS)).chars() {
        let starts_link = character == '.' && safe.to_ascii_lowercase().ends_with("www");
        if starts_link || "\\`*_[]<>|&~#$!:@".contains(character) {
            safe.push('\\');
        }
        safe.push(character);
    }
    safe
}

/// Like [`plain`], in a code span.
pub(crate) fn code(text: &str) -> String {
    // Renderers disagree on how a code span in a table holds a `|`.
    if text.contains(['`', '|']) || text.trim().is_empty() {
        format!("<code>{}</code>", plain(text))
    } else {
        format!("`{}`", line(&clipped(text, MAX_INLINE_CHARS)))
    }
}

/// Like [`plain`], but what stands between backticks is shown as code.
pub(crate) fn prose(text: &str) -> String {
    let text = clipped(&text.trim_end().replace('\n', " "), MAX_INLINE_CHARS);
    let piece = |(is_code, piece)| if is_code { code(piece) } else { plain(piece) };
    code_spans(&text).into_iter().map(piece).collect()
}

/// A code block, whose fence is longer than any run of backticks in it.
pub(crate) fn block(syntax: &str, text: &str) -> String {
    let text = lines(&clipped(text, MAX_BLOCK_CHARS), 0);
    let longest = text.split(|own| own != '`').map(str::len).max().unwrap_or_default();
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}{syntax}\n{text}\n{fence}\n\n")
}
