//! A Rust source file, with the places in it that matter for naming and weaving mutants.

use std::{collections::HashMap, ops::Range};

use anyhow::{Context, Result, anyhow};
use syn::{spanned::Spanned, visit, visit::Visit};

use crate::grammar::Grammar;
use crate::mutant::{head, tail};

pub struct Source {
    /// From the project's root, with `/`.
    pub path: String,
    /// The short form of the path that keys use.
    pub name: String,
    pub text: String,
    /// Those that are not inside another.
    pub functions: Vec<Function>,
    /// The name and extent of each `const` and `static`.
    pub constants: Vec<(String, Range<usize>)>,
    /// The text around each operator, by the operator's offset.
    pub operators: HashMap<usize, String>,
    pub grammars: Vec<Grammar>,
}

pub struct Function {
    /// With its braces.
    pub body: Range<usize>,
    /// A `const fn` cannot ask which mutant is on, and `impl Trait` is one type for all bodies.
    pub can_be_woven: bool,
    /// Whether it returns `impl Iterator`, for which a box can be that one type.
    pub is_iterator: bool,
}

impl Source {
    pub fn read(path: &str, name: &str, text: String) -> Result<Source> {
        let file = syntax_of(path, &text)?;
        let mut outline = Outline { text: &text, ..Outline::default() };
        outline.visit_file(&file);
        let Outline { functions, constants, operators, parsers, .. } = outline;
        let grammars = parsers.into_iter().map(|tokens| Grammar::read(tokens, &text));
        let grammars = grammars.collect::<Result<_>>().with_context(|| path.to_owned())?;
        let (path, name) = (path.to_owned(), name.to_owned());
        Ok(Source { path, name, text, functions, constants, operators, grammars })
    }

    /// The offset of a line and a column in characters, both from 1.
    pub fn offset(&self, line: usize, column: usize) -> Option<usize> {
        let before = self.text.split_inclusive('\n').take(line.checked_sub(1)?);
        let start: usize = before.map(str::len).sum();
        let offsets = self.text[start..].char_indices().map(|(offset, _)| start + offset);
        offsets.chain([self.text.len()]).nth(column.checked_sub(1)?)
    }
}

/// The syntax tree, whose spans count bytes of `text`.
pub fn syntax_of(path: &str, text: &str) -> Result<syn::File> {
    syn::parse_str(text).map_err(|error| anyhow!("{path}:{}: {error}", error.span().start().line))
}

#[derive(Default)]
struct Outline<'t> {
    text: &'t str,
    in_function: bool,
    functions: Vec<Function>,
    constants: Vec<(String, Range<usize>)>,
    operators: HashMap<usize, String>,
    parsers: Vec<proc_macro2::TokenStream>,
}

impl Outline<'_> {
    fn function(&mut self, signature: &syn::Signature, body: &syn::Block) {
        let was_in_function = std::mem::replace(&mut self.in_function, true);
        if !was_in_function {
            let mut opaque = HasImplTrait(false);
            opaque.visit_return_type(&signature.output);
            let result = || &self.text[signature.output.span().byte_range()];
            let is_iterator = opaque.0 && result().starts_with("-> impl Iterator<");
            self.functions.push(Function {
                body: body.brace_token.span.join().byte_range(),
                can_be_woven: signature.constness.is_none() && (is_iterator || !opaque.0),
                is_iterator,
            });
        }
        self.visit_block(body);
        self.in_function = was_in_function;
    }

    fn constant(&mut self, name: &syn::Ident, value: &syn::Expr) {
        self.constants.push((name.to_string(), value.span().byte_range()));
        self.visit_expr(value);
    }
}

impl<'a> Visit<'a> for Outline<'_> {
    fn visit_item_fn(&mut self, item: &'a syn::ItemFn) {
        self.function(&item.sig, &item.block);
    }

    fn visit_impl_item_fn(&mut self, item: &'a syn::ImplItemFn) {
        self.function(&item.sig, &item.block);
    }

    fn visit_trait_item_fn(&mut self, item: &'a syn::TraitItemFn) {
        if let Some(body) = &item.default {
            self.function(&item.sig, body);
        }
    }

    fn visit_item_const(&mut self, item: &'a syn::ItemConst) {
        self.constant(&item.ident, &item.expr);
    }

    fn visit_impl_item_const(&mut self, item: &'a syn::ImplItemConst) {
        self.constant(&item.ident, &item.expr);
    }

    fn visit_item_static(&mut self, item: &'a syn::ItemStatic) {
        self.constant(&item.ident, &item.expr);
    }

    fn visit_expr_binary(&mut self, binary: &'a syn::ExprBinary) {
        let (whole, operator) = (binary.span().byte_range(), binary.op.span().byte_range());
        let left = tail(&self.text[whole.start..operator.start]);
        let rest = head(&self.text[operator.start..whole.end]);
        self.operators.insert(operator.start, format!("{left} {rest}"));
        visit::visit_expr_binary(self, binary);
    }

    fn visit_expr_unary(&mut self, unary: &'a syn::ExprUnary) {
        let whole = unary.span().byte_range();
        self.operators.insert(whole.start, head(&self.text[whole]));
        visit::visit_expr_unary(self, unary);
    }

    fn visit_item_macro(&mut self, item: &'a syn::ItemMacro) {
        if item.mac.path.segments.last().is_some_and(|last| last.ident == "parser") {
            self.parsers.push(item.mac.tokens.clone());
        }
    }
}

struct HasImplTrait(bool);

impl Visit<'_> for HasImplTrait {
    fn visit_type_impl_trait(&mut self, _: &syn::TypeImplTrait) {
        self.0 = true;
    }
}
