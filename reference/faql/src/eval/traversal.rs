//! Relations and aggregators (section 5).

use std::collections::HashMap;

use clausewise_common::Result;

use super::Run;
use crate::ast::{Aggregator, Expr, Relation};

/// For an aggregator (by its body's offset) and a way: what a search from each node finds.
pub(super) type Searches = HashMap<(usize, Way), Vec<Option<bool>>>;

/// The way from one node of a list to the next.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Way {
    Up,
    Left,
    Right,
}

/// What an aggregator looks for: a node on which `body` has the truth value `sought`.
#[derive(Clone, Copy)]
struct Search<'a> {
    body: &'a Expr,
    sought: bool,
}

impl<'a> Run<'a> {
    pub(super) fn length(&self, relation: Relation, this: usize) -> usize {
        let places = &self.tree.places;
        let place = &places[this];
        match relation {
            Relation::Children => place.children,
            Relation::Siblings => place.parent.map_or(0, |parent| places[parent].children - 1),
            Relation::Ancestors => place.depth,
            Relation::NextFocus => place.next_focus.iter().len(),
            Relation::PrevFocus => place.prev_focus.iter().len(),
        }
    }

    /// `any` finds a node that satisfies the body, `none` finds none, and `all` finds none that
    /// fails it. Each element becomes `this` in the body (R30).
    pub(super) fn aggregate(
        &mut self,
        relation: Relation,
        aggregator: Aggregator,
        body: &'a Expr,
        this: usize,
    ) -> Result<bool> {
        let search = Search { body, sought: aggregator != Aggregator::All };
        let place = &self.tree.places[this];
        let found = match relation {
            Relation::Children => self.finds_from(search, place.first_child, Way::Right)?,
            Relation::Siblings => {
                self.finds_from(search, place.prev_sibling, Way::Left)?
                    || self.finds_from(search, place.next_sibling, Way::Right)?
            }
            Relation::Ancestors => self.finds_from(search, place.parent, Way::Up)?,
            Relation::NextFocus => place.next_focus.map_or(Ok(false), |n| self.finds(search, n))?,
            Relation::PrevFocus => place.prev_focus.map_or(Ok(false), |n| self.finds(search, n))?,
        };
        Ok(if aggregator == Aggregator::Any { found } else { !found })
    }

    fn finds(&mut self, search: Search<'a>, node: usize) -> Result<bool> {
        Ok(self.holds(search.body, node)? == search.sought)
    }

    /// Whether the search succeeds at `start` or further along `way`.
    ///
    /// A body sees only its element, so the answer also holds for every node passed on the way.
    /// Remembering that keeps a run linear in the tree, however deep aggregators nest.
    fn finds_from(&mut self, search: Search<'a>, start: Option<usize>, way: Way) -> Result<bool> {
        let places = &self.tree.places;
        let list = std::iter::successors(start, |&node| match way {
            Way::Up => places[node].parent,
            Way::Left => places[node].prev_sibling,
            Way::Right => places[node].next_sibling,
        });
        // The table can be taken out meanwhile, since no body contains its own aggregator.
        let key = (search.body.at, way);
        let mut known =
            self.searches.remove(&key).map_or_else(|| self.meter.table(self.tree), Ok)?;
        let (mut found, mut passed) = (false, 0);
        for node in list.clone() {
            if let Some(answer) = known[node] {
                found = answer;
                break;
            }
            passed += 1;
            if self.finds(search, node)? {
                found = true;
                break;
            }
        }
        list.take(passed).for_each(|node| known[node] = Some(found));
        self.searches.insert(key, known);
        Ok(found)
    }
}
