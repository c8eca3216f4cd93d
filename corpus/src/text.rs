//! The one reader of users' files: encodings, line ends and size.

use std::path::{Path, PathBuf};
use std::{fs::File, io::Read};

use crate::LoadError;

/// The largest file that is read.
pub const MAX_FILE_BYTES: u64 = 64 << 20;

/// Reads a text file, as [`decode`] says.
pub fn read_file(path: &Path) -> Result<String, LoadError> {
    let name = path.display().to_string();
    read(&name, File::open(path).map_err(|error| LoadError::new(&name, error))?)
}

/// Reads a stream to its end, as [`decode`] says. Errors call it `name`.
pub fn read(name: &str, stream: impl Read) -> Result<String, LoadError> {
    let mut bytes = Vec::new();
    let read = stream.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes);
    if read.map_err(|error| LoadError::new(name, error))? as u64 > MAX_FILE_BYTES {
        let limit = MAX_FILE_BYTES >> 20;
        return Err(LoadError::new(name, format!("it is larger than the limit of {limit} MiB")));
    }
    decode(&bytes).map_err(|cause| LoadError::new(name, cause))
}

/// Whether a path ends in one of these extensions, in either case.
pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|own| extensions.iter().any(|e| own.eq_ignore_ascii_case(e)))
}

/// The file at `path`; else one beside it whose name differs only in the case of its extension.
pub fn find_file(path: &Path) -> Option<PathBuf> {
    if path.exists() {
        return Some(path.to_owned());
    }
    let extension = path.extension()?.to_str()?;
    let folder = path.parent().filter(|own| !own.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let beside = folder.read_dir().ok()?.flatten().map(|own| path.with_file_name(own.file_name()));
    beside
        .filter(|own| own.file_stem() == path.file_stem() && has_extension(own, &[extension]))
        .min()
}

/// Decodes UTF-8, or UTF-16 with a byte-order mark. Drops the mark, and turns CRLF into LF;
/// and CR too, in a file that has no other line end.
/// Any other encoding is refused, because a guess could be silently wrong.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err("its encoding is UTF-32; save it as UTF-8".to_owned());
        }
        [0xFF, 0xFE, rest @ ..] => decode_utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => decode_utf16(rest, u16::from_be_bytes)?,
        [0, _, ..] | [_, 0, ..] => {
            return Err("it starts with a NUL byte, so it is binary or its encoding is UTF-16 \
                        without a byte-order mark; save it as UTF-8"
                .to_owned());
        }
        _ => decode_utf8(bytes)?,
    };
    // A converter may put its own mark before the one that was there.
    let text = text.trim_start_matches('\u{FEFF}');
    // With lone CRs left in, the first line comment would silently swallow the file.
    Ok(text.replace(if text.contains('\n') { "\r\n" } else { "\r" }, "\n"))
}

fn decode_utf8(bytes: &[u8]) -> Result<String, String> {
    str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
        let (valid, rest) = bytes.split_at(error.valid_up_to());
        let line = valid.iter().filter(|byte| **byte == b'\n').count() + 1;
        format!(
            "line {line} has the byte 0x{:02X}, which is not UTF-8; its encoding is probably a \
             legacy code page such as Windows-1252, so save it as UTF-8",
            rest[0]
        )
    })
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, odd) = bytes.as_chunks();
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    let broken = || "it is marked as UTF-16, but that encoding is broken or cut short".to_owned();
    text.ok().filter(|_| odd.is_empty()).ok_or_else(broken)
}
