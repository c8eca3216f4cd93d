//! `subject MUTANT MILLISECONDS [SURVEY]`: the reference as an adapter, with one mutant on.
//!
//! A scratch copy of `clausewise` gets it as a second binary. It ends itself when a request takes
//! more processor time than allowed, which no load on the machine can bring about. It writes a
//! line to SURVEY for each request: the microseconds taken, then the sites reached.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicU64, Ordering::SeqCst};
use std::{env, fs::File, io, io::Write, panic, process, thread, time::Duration};

use clausewise::{Editions, Request, reference};
use clausewise_common::mutant;
use rustix::process::{Resource, Rlimit, setrlimit};
use rustix::time::{ClockId, clock_gettime};

const ADDRESS_SPACE_BYTES: u64 = 1 << 30;
/// As much as `clausewise serve` has.
const STACK_BYTES: usize = 128 << 20;

static DEADLINE: AtomicU64 = AtomicU64::new(u64::MAX);

fn main() {
    let arguments: Vec<String> = env::args().collect();
    mutant::select(arguments[1].parse().expect("a mutant's number"));
    let allowance = 1_000 * arguments[2].parse::<u64>().expect("milliseconds");
    let mut survey = arguments.get(3).map(|path| Survey::new(path));
    for (resource, most) in [(Resource::As, ADDRESS_SPACE_BYTES), (Resource::Core, 0)] {
        // Some systems refuse to bound the address space. The allowance still ends the run.
        let _ = setrlimit(resource, Rlimit { current: Some(most), maximum: Some(most) });
    }
    panic::set_hook(Box::new(|panic| {
        eprintln!("{panic}");
        process::exit(101);
    }));

    let answer = move |editions: &Editions, request: &Request| {
        let start = processor_micros();
        DEADLINE.store(start + allowance, SeqCst);
        let response = reference::answer_in(editions, request);
        DEADLINE.store(u64::MAX, SeqCst);
        if let Some(survey) = &mut survey {
            survey.note(editions, request, processor_micros() - start);
        }
        response
    };
    let serve = move || {
        let served =
            reference::serve_in(&reference::hello(), answer, io::stdin().lock(), io::stdout());
        process::exit(i32::from(served.is_err()));
    };
    thread::Builder::new().stack_size(STACK_BYTES).spawn(serve).expect("a thread");

    loop {
        thread::sleep(Duration::from_millis(100));
        // The clock is read first, so that a pause between the two readings does no harm.
        if processor_micros() > DEADLINE.load(SeqCst) {
            eprintln!("out of processor time");
            process::exit(3);
        }
    }
}

struct Survey {
    file: File,
    seen: BTreeSet<u32>,
    /// Sites that run once in a process, as for a lazy table, and so bear on every later request.
    lasting: BTreeSet<u32>,
}

impl Survey {
    fn new(path: &str) -> Survey {
        let file = File::create(path).expect("a file to write");
        Survey { file, seen: BTreeSet::new(), lasting: BTreeSet::new() }
    }

    fn note(&mut self, editions: &Editions, request: &Request, micros: u64) {
        let reached = mutant::take_reached();
        if !reached.is_subset(&self.seen) {
            self.seen.extend(&reached);
            reference::answer_in(editions, request);
            self.lasting.extend(reached.difference(&mutant::take_reached()));
        }
        let sites: String = reached.union(&self.lasting).map(|site| format!(" {site}")).collect();
        self.file.write_all(format!("{micros}{sites}\n").as_bytes()).expect("room for the survey");
    }
}

fn processor_micros() -> u64 {
    let time = clock_gettime(ClockId::ProcessCPUTime);
    time.tv_sec as u64 * 1_000_000 + time.tv_nsec as u64 / 1_000
}
