//! What the grammar takes for a name, for those who write FEL or explain it.

/// The words that cannot name a function, a binding, a variable or a bare key (G3.3).
pub const RESERVED_WORDS: [&str; 11] =
    ["true", "false", "null", "and", "or", "not", "in", "if", "then", "else", "let"];

/// Whether the grammar takes `name` for an Identifier.
pub fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(is_id_continue)
        && !RESERVED_WORDS.contains(&name)
}

pub fn is_id_continue(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}
