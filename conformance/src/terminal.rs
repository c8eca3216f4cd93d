//! Writing for a person: colour on a terminal only, and other people's text made harmless.

use std::io::{self, BufWriter, StdoutLock, Write};
use std::sync::LazyLock;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use anstyle::{AnsiColor, Style};
use clausewise_common::{Error, Position};
use console::Term;
use indicatif::{ProgressBar, ProgressStyle};

pub(crate) const BOLD: Style = Style::new().bold();
pub(crate) const DIM: Style = Style::new().dimmed();
pub(crate) const RED: Style = AnsiColor::Red.on_default();
pub(crate) const GREEN: Style = AnsiColor::Green.on_default();
pub(crate) const YELLOW: Style = AnsiColor::Yellow.on_default();

/// Prints data as it is. A reader that has left, as `head` does, is no error.
pub(crate) fn print(text: &str) -> io::Result<()> {
    write_unless_closed(io::stdout().lock(), text)
}

pub(crate) type Output = BufWriter<StdoutLock<'static>>;

/// Prints what `write` writes. It may be far longer than there is room for.
pub(crate) fn print_with(write: impl FnOnce(&mut Output) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let written = write(&mut out).and_then(|()| out.flush());
    written.or_else(
        |error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) },
    )
}

/// Prints text that has styles in it; they are dropped unless it goes to a terminal.
pub(crate) fn print_styled(text: &str) -> io::Result<()> {
    write_unless_closed(anstream::stdout().lock(), text)
}

/// Like [`print_styled`], to standard error.
pub(crate) fn eprint_styled(text: &str) {
    // There is nowhere left to report a failure.
    let _ = write_unless_closed(anstream::stderr().lock(), text);
}

pub(crate) fn warn(message: &str) {
    eprint_styled(&format!("{YELLOW}warning:{YELLOW:#} {}\n", line(message)));
}

fn write_unless_closed(mut stream: impl Write, text: &str) -> io::Result<()> {
    match stream.write_all(text.as_bytes()).and_then(|()| stream.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}

/// Whether a character could move the cursor, start an escape sequence or reorder text.
pub(crate) fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}')
        || matches!(character, '\u{200E}' | '\u{200F}' | '\u{FFFE}' | '\u{FFFF}')
}

/// Text on one line, with every unsafe character spelled out.
pub(crate) fn line(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if is_unsafe(character) {
            safe.extend(character.escape_default())
        } else {
            safe.push(character)
        }
    }
    safe
}

/// Like [`line`], but line feeds stay, each followed by `indent` spaces.
pub(crate) fn lines(text: &str, indent: usize) -> String {
    let lines: Vec<String> = text.trim_end_matches('\n').split('\n').map(line).collect();
    lines.join(&format!("\n{:indent$}", ""))
}

/// A program or an answer, with each character named that could not be seen. `\r` would not do:
/// many cases are about those very two characters.
pub(crate) fn visible(raw: &str) -> String {
    let is_unseen = |own: char| {
        let has_no_width = matches!(own, '\u{AD}' | '\u{200B}'..='\u{200D}' | '\u{2060}');
        !matches!(own, ' ' | '\t' | '\n') && (is_unsafe(own) || own.is_whitespace() || has_no_width)
    };
    let mut seen = String::new();
    for own in raw.chars() {
        if is_unseen(own) {
            seen += &format!("‹U+{:04X}›", u32::from(own))
        } else {
            seen.push(own)
        }
    }
    seen
}

/// The columns to fit text into: those of `COLUMNS` or the terminal, else 100.
pub(crate) fn width() -> usize {
    static WIDTH: LazyLock<usize> = LazyLock::new(|| {
        let stated = std::env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
        let measured = || Term::stdout().size_checked().map(|(_, columns)| columns.into());
        stated.or_else(measured).unwrap_or(100).clamp(40, 160)
    });
    *WIDTH
}

/// Prose, broken between words to fit `width`.
pub(crate) fn wrapped(text: &str, width: usize) -> String {
    let options =
        textwrap::Options::new(width).word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(&lines(text, 0), options)
}

/// A line in rows of `width` characters. An empty line is one row.
pub(crate) fn rows(line: &str, width: usize) -> impl Iterator<Item = &str> {
    let mut rest = Some(line);
    std::iter::from_fn(move || {
        let text = rest.take()?;
        let end = text.char_indices().nth(width).map(|(end, _)| end);
        rest = end.map(|end| &text[end..]);
        Some(&text[..end.unwrap_or(text.len())])
    })
}

/// A line cut to `width`.
pub(crate) fn shortened(line: &str, width: usize) -> String {
    console::truncate_str(line, width, "…").into_owned()
}

/// "1 case", "2 cases".
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// A command line that a POSIX shell reads back as exactly these words.
pub(crate) fn shell_command<'w>(words: impl IntoIterator<Item = &'w str>) -> String {
    let quote = |word: &str| match shlex::try_quote(word) {
        Ok(quoted) if !word.contains(is_unsafe) => quoted.into_owned(),
        _ => format!("$'{}'", word.as_bytes().escape_ascii()),
    };
    words.into_iter().map(quote).collect::<Vec<_>>().join(" ")
}

/// A progress bar on standard error, hidden unless that is a terminal.
pub(crate) fn progress(length: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {elapsed} {msg}");
    ProgressBar::new(length as u64).with_style(style.expect("the template is valid"))
}

/// An error in the program `source`, which the user knows as `name`: its line, with a caret.
pub(crate) fn diagnostic(error: &Error, name: &str, source: &str) -> String {
    let title = format!("{} error", error.phase());
    let (name, message) = (line(name), line(error.message()));
    let place = error.offset().map(|offset| Position::of(source, offset)).or(error.position());
    // Past the last line there is nothing to show, so the caret goes after the last word.
    let end = Position::of(source, source.trim_end().len());
    let is_past = |place: &Position| place.line > end.line && place.line > source.lines().count();
    let place = place.map(|place| if is_past(&place) { end } else { place });
    let marked = place.map(|place| (place, marked_line(source, place)));

    let level = Level::ERROR.with_name(title.as_str());
    let mut group = Group::with_title(level.primary_title(message));
    if let Some((place, (text, span))) = &marked {
        let snippet = Snippet::source(text).path(&name).line_start(place.line).fold(false);
        group = group.element(snippet.annotation(AnnotationKind::Primary.span(span.clone())));
    }
    let notes = error.notes().iter().map(|note| Level::NOTE.message(line(note)));
    Renderer::styled().render(&[group.elements(notes)]) + "\n"
}

/// The line at `place`, made safe without moving any column, and the bytes under the caret.
fn marked_line(source: &str, place: Position) -> (String, std::ops::Range<usize>) {
    let raw = source.split('\n').nth(place.line - 1).unwrap_or_default();
    let safe = |own| if is_unsafe(own) && own != '\t' { char::REPLACEMENT_CHARACTER } else { own };
    let text: String = raw.chars().map(safe).collect();
    let under_caret = text.char_indices().nth(place.column - 1);
    let span = under_caret.map_or(text.len()..text.len(), |(at, own)| at..at + own.len_utf8());
    (text, span)
}
