//! Connections that remember what they were asked, so that a fresh process can be put to the same.

use clausewise_corpus::Request;

use super::difference::{checked, is_same};
use crate::adapter::{Connection, FaultKind, Reply};
use crate::history;
use crate::protocol::{json, one_line};

/// After a round that takes a process past this many requests, it is started anew.
const MAX_REMEMBERED: usize = 20_000;
/// How many histories are replayed in search of one answer.
const MAX_REPLAYS: usize = 4;

pub(super) struct Line<'c> {
    connection: &'c mut Connection,
    /// The requests to each of the round's processes, as lines of JSON: thousands of small
    /// allocations that stay would slow down all others. The last is still running.
    lives: Vec<String>,
    pub(super) requests: u64,
}

impl<'c> Line<'c> {
    pub(super) fn new(connection: &'c mut Connection) -> Line<'c> {
        Line { connection, lives: vec![String::new()], requests: 0 }
    }

    pub(super) fn ask(&mut self, request: &Request) -> Reply {
        self.ask_while(request, || ())
    }

    pub(super) fn ask_while(&mut self, request: &Request, meanwhile: impl FnOnce()) -> Reply {
        let reply = self.connection.ask_while(request, meanwhile);
        self.requests += 1;
        self.lives.last_mut().into_iter().for_each(|life| *life += &one_line(&request.to_json()));
        self.lives.extend(reply.is_err().then(String::new));
        reply
    }

    /// Forgets the processes that have ended. The running one ends too if it `is_spoiled`.
    pub(super) fn end_round(&mut self, is_spoiled: bool) {
        let mut life = self.lives.pop().unwrap_or_default();
        if is_spoiled || life.lines().count() > MAX_REMEMBERED {
            self.connection.refresh();
            life.clear();
        }
        self.lives = vec![life];
    }

    /// The reply of a fresh process that is asked the `earlier` requests first.
    pub(super) fn ask_afresh(&self, earlier: &[&Request], request: &Request) -> Reply {
        let mut fresh = self.connection.another();
        earlier.iter().for_each(|own| drop(fresh.ask(own)));
        checked(request, fresh.ask(request))
    }
}

/// A request that got two different replies.
pub(super) struct Unsteady {
    pub(super) request: Request,
    /// That of a fresh process.
    pub(super) alone: Reply,
    pub(super) other: Reply,
}

impl Unsteady {
    /// Asks a fresh process. `None` if it gives the reply that was `seen`.
    pub(super) fn check(line: &Line, request: &Request, seen: &Reply) -> Option<Unsteady> {
        let alone = line.ask_afresh(&[], request);
        (!is_same(request, &alone, seen)).then(|| Unsteady {
            request: request.clone(),
            alone,
            other: seen.clone(),
        })
    }

    /// A busy machine can cause a time-out too.
    pub(super) fn has_a_hang(&self) -> bool {
        [&self.alone, &self.other]
            .iter()
            .any(|own| matches!(own, Err(f) if f.kind == FaultKind::Hang))
    }

    /// The fewest earlier requests that bring the other reply about, if any do.
    pub(super) fn earlier(&self, lines: &[Line]) -> Option<Vec<Request>> {
        let shows = |earlier: &[&Request]| {
            let reply = lines[0].ask_afresh(earlier, &self.request);
            !is_same(&self.request, &self.alone, &reply)
        };
        let read = |line: &str| Request::from_json(json::parse(line).ok()?).ok();
        let lives = lines.iter().flat_map(|line| &line.lives);
        let lives = Vec::from_iter(lives.map(|life| Vec::from_iter(life.lines().filter_map(read))));
        let histories = lives.iter().flat_map(|life| {
            let places = (1..life.len()).rev().filter(|place| life[*place] == self.request);
            places.map(|place| Vec::from_iter(&life[..place]))
        });
        let earlier =
            history::shortest(&histories.take(MAX_REPLAYS).find(|own| shows(own))?, shows);
        // Chance alone can lead a bisection anywhere.
        let is_steady = (0..3).all(|_| shows(&earlier) && !shows(&[]));
        is_steady.then(|| earlier.into_iter().cloned().collect())
    }
}
