//! Mutant schemata: one file that holds many mutants, of which a number picks one at run time.
//!
//! A *site* is a function or a rule. It gets a whole copy of its body for each of its mutants, so
//! a copy compiles exactly when the mutant would alone, and an error names the mutant by its place.

#[cfg(test)]
mod tests;

use std::{collections::BTreeMap, ops::Range};

use crate::grammar::Rule;
use crate::mutant::{Edit, Kind, Mutant, apply, holds};
use crate::source::{Function, Source};

/// Where `subject/switch.rs` is in a woven build.
const SWITCH: &str = "::clausewise_common::mutant";

/// peg takes Rust code to consume input, so this hides each copy from its search for loops.
const GUARD_RULE: &str = "\nrule woven_if(holds: bool) = #{|_, at| \
    if holds { ::peg::RuleResult::Matched(at, ()) } else { ::peg::RuleResult::Failed }}\n";

/// A mutant, and the number from 1 that turns it on.
pub type Numbered<'m> = (u32, &'m Mutant);

/// A woven file.
#[derive(Default)]
pub struct Woven {
    pub text: String,
    /// Where each copy stands, and its mutant's number.
    pub copies: Vec<(Range<usize>, u32)>,
    /// The mutants whose copies are in a box, which may itself be what does not compile.
    pub boxed: Vec<u32>,
    pub sites: Vec<Site>,
}

pub struct Site {
    /// What the site reports when it is reached.
    pub number: u32,
    /// Where it stands in the woven text.
    pub span: Range<usize>,
    pub mutants: Vec<u32>,
}

/// Whether every edit lies in a site.
pub fn can_be_woven(mutant: &Mutant) -> bool {
    mutant.edits.iter().all(|edit| home_of(mutant, edit).is_some())
}

/// Weaves mutants into their file, and numbers the sites from `first_site`.
pub fn weave(source: &Source, mutants: &[Numbered], first_site: u32) -> Woven {
    let mut homes: BTreeMap<usize, (Home, BTreeMap<u32, &Mutant>)> = BTreeMap::new();
    for &(number, mutant) in mutants {
        for home in mutant.edits.iter().filter_map(|edit| home_of(mutant, edit)) {
            let entry = homes.entry(home.body().start).or_insert((home, BTreeMap::new()));
            entry.1.insert(number, mutant);
        }
    }
    let (mut woven, mut done, mut guarded) = (Woven::default(), 0, None);
    for (number, (home, mutants)) in (first_site..).zip(homes.into_values()) {
        woven.text += &source.text[done..home.body().start];
        let start = woven.text.len();
        done = match home {
            Home::Function(function) => {
                woven.function(number, &source.text, function, &mutants);
                function.body.end
            }
            Home::Rule(grammar, rule) => {
                woven.rule(number, &source.text, rule, &mutants);
                if guarded.replace(grammar) != Some(grammar) {
                    woven.text += GUARD_RULE;
                }
                rule.end
            }
        };
        let (span, mutants) = (start..woven.text.len(), mutants.into_keys().collect());
        woven.sites.push(Site { number, span, mutants });
    }
    woven.text += &source.text[done..];
    woven
}

#[derive(Clone, Copy)]
enum Home<'s> {
    Function(&'s Function),
    /// With the index of its grammar in the file.
    Rule(usize, &'s Rule),
}

impl<'s> Home<'s> {
    fn body(self) -> &'s Range<usize> {
        match self {
            Home::Function(function) => &function.body,
            Home::Rule(_, rule) => &rule.body.span,
        }
    }
}

fn home_of<'m>(mutant: &'m Mutant, edit: &Edit) -> Option<Home<'m>> {
    let is_home = |home: &Home| holds(home.body(), &edit.span);
    match mutant.kind {
        Kind::Code => {
            let functions = mutant.source.functions.iter().filter(|each| each.can_be_woven);
            functions.map(Home::Function).find(is_home)
        }
        Kind::Grammar => {
            let grammars = mutant.source.grammars.iter().enumerate();
            let rules = grammars.flat_map(|(n, g)| g.rules.iter().map(move |r| Home::Rule(n, r)));
            rules.into_iter().find(is_home)
        }
    }
}

type Mutants<'m> = BTreeMap<u32, &'m Mutant>;

impl Woven {
    /// Each copy has a `return` of its own, so that its type is checked against the signature alone.
    fn function(&mut self, site: u32, text: &str, function: &Function, mutants: &Mutants) {
        let body = |edits| match apply(text, &function.body, edits) {
            body if function.is_iterator => {
                format!("Box::new({body}) as Box<dyn Iterator<Item = _>>")
            }
            body => body,
        };
        self.text += &format!("{{ match {SWITCH}::at({site}) {{\n");
        for (&number, mutant) in mutants {
            self.copy(number, &format!("{number} => return {},\n", body(&mutant.edits)));
            self.boxed.extend(function.is_iterator.then_some(number));
        }
        self.text += &format!("_ => return {},\n}} }}", body(&[]));
    }

    /// Each copy is a rule of its own, and the rule itself only chooses among them.
    fn rule(&mut self, site: u32, text: &str, rule: &Rule, mutants: &Mutants) {
        let arguments = rule.parameters.iter().map(|parameter| match &parameter.name {
            name if parameter.is_rule => format!("<{name}()>"),
            name => name.clone(),
        });
        let arguments = arguments.collect::<Vec<_>>().join(", ");
        let (label, action) =
            if rule.result.is_some() { ("woven:", "{ woven }") } else { ("", "") };
        let when = |condition: String, then: String| {
            format!("woven_if({condition}) {label}{then} {action}")
        };
        let call = |number| format!("woven_{site}_{number}({arguments})");
        let define = |number, edits| {
            let body = apply(text, &rule.body.span, edits);
            format!("rule woven_{site}_{number}{} = {body}\n", rule.signature)
        };

        let numbers = mutants.keys().map(u32::to_string).collect::<Vec<_>>().join(" | ");
        let each = mutants.keys().map(|&n| when(format!("{SWITCH}::active() == {n}"), call(n)));
        let each = format!("({})", each.collect::<Vec<_>>().join("\n/ "));
        self.text += &when(format!("!matches!({SWITCH}::at({site}), {numbers})"), call(0));
        self.text += "\n/ ";
        self.text += &when(format!("matches!({SWITCH}::active(), {numbers})"), each);
        self.text += "\n";
        self.text += &define(0, &[]);
        for (&number, mutant) in mutants {
            self.copy(number, &define(number, &mutant.edits));
        }
    }

    fn copy(&mut self, number: u32, text: &str) {
        self.copies.push((self.text.len()..self.text.len() + text.len(), number));
        self.text += text;
    }
}
