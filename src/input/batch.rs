//! Parallel work with results in the order of the inputs, and only a few of them in memory at a time.

use std::rc::Rc;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Mutex, PoisonError};

use super::log::{Found, LogOptions};
use super::split_games::SplitGames;
use super::{Source, Sources};
use crate::load::{Failure, GameFile, Loader, Setup};
use crate::pack::PackError;
use crate::script::spawn_for_scripts;

/// How far each worker may run ahead of the output.
const AHEAD: usize = 8;

pub enum Outcome<R> {
    /// What came of one game. None if it is someone else's file, found in a folder.
    Game {
        name: String,
        result: Result<Option<R>, Failure>,
    },
    Warning(String),
    Listing(Vec<String>),
    /// A source has given all that it has.
    SourceDone,
}

/// Where the outcomes of one source arrive.
type Ticket<R> = Receiver<Outcome<R>>;

/// Hands out the sources. A worker takes one and queues its ticket in one step, so tickets are in the sources' order.
struct Feed<S, R> {
    sources: S,
    /// None once the run is over.
    tickets: Option<SyncSender<Result<Ticket<R>, PackError>>>,
}

impl<S: Iterator<Item = Source>, R> Feed<S, R> {
    fn take(&mut self) -> Option<(Source, SyncSender<Outcome<R>>)> {
        let tickets = self.tickets.take()?;
        let source = self.sources.next()?;
        let (outcomes, ticket) = sync_channel(AHEAD);
        tickets.send(Ok(ticket)).ok()?;
        self.tickets = Some(tickets);
        Some((source, outcomes))
    }

    fn fail(&mut self, mistake: PackError) {
        if let Some(tickets) = self.tickets.take() {
            // If nobody is listening, the run is over anyway.
            drop(tickets.send(Err(mistake)));
        }
    }
}

/// How the sources of a run are read.
struct Reading {
    logs: LogOptions,
    split_games: SplitGames,
    takes_decks: bool,
}

impl Reading {
    fn of(sources: &Sources) -> Self {
        Self { logs: sources.logs, split_games: sources.split_games(), takes_decks: sources.takes_decks }
    }

    /// Gives each outcome to `send`, for as long as that returns true.
    fn work_on<R>(
        &self,
        mut source: Source,
        loader: &Loader,
        work: impl Fn(&Source, Rc<GameFile>) -> Result<R, Failure>,
        mut send: impl FnMut(Outcome<R>) -> bool,
    ) {
        source.each_game(loader, self.logs, &self.split_games, |source, found| {
            send(match found {
                Found::Listing(lines) => Outcome::Listing(lines),
                Found::Warning(warning) => Outcome::Warning(warning),
                Found::Game(Err(failure)) => Outcome::Game { name: source.name.clone(), result: Err(failure) },
                Found::Game(Ok(file)) => {
                    let name = file.name.clone();
                    let is_wanted = source.named || (!file.foreign() && (self.takes_decks || file.format.is_game()));
                    Outcome::Game { name, result: if is_wanted { work(source, file).map(Some) } else { Ok(None) } }
                }
            })
        });
    }
}

/// Loads each game on this thread, for a caller who needs the games themselves. An error of `sink` ends the run.
pub fn load_each<E>(
    loader: &Loader,
    sources: Sources,
    mut sink: impl FnMut(Outcome<Rc<GameFile>>) -> Result<(), E>,
) -> Result<(), E> {
    let reading = Reading::of(&sources);
    for source in sources.stream() {
        let mut result = Ok(());
        reading.work_on(
            source,
            loader,
            |_, file| Ok(file),
            |outcome| {
                if result.is_ok() {
                    result = sink(outcome);
                }
                result.is_ok()
            },
        );
        result?;
        sink(Outcome::SourceDone)?;
    }
    Ok(())
}

/// Each thread makes its own worker, since scripts stay on their thread. An error of `sink` ends the run.
pub fn run_batch<W, R: Send, E: From<PackError>>(
    setup: &Arc<Setup>,
    sources: Sources,
    make_worker: impl Fn(&Loader) -> Result<W, PackError> + Sync,
    work: impl Fn(&W, &Source, Rc<GameFile>) -> Result<R, Failure> + Sync,
    mut sink: impl FnMut(Outcome<R>) -> Result<(), E>,
) -> Result<(), E> {
    let reading = Reading::of(&sources);
    let threads = setup.threads.min(sources.count().unwrap_or(usize::MAX)).max(1);
    let (tickets, queue) = sync_channel(threads * AHEAD);
    let feed = Mutex::new(Feed { sources: sources.stream(), tickets: Some(tickets) });
    let lock_feed = || feed.lock().unwrap_or_else(PoisonError::into_inner);
    let serve = || {
        let loader = Loader::new(setup.clone());
        let worker = match make_worker(&loader) {
            Ok(worker) => worker,
            Err(mistake) => return lock_feed().fail(mistake),
        };
        loop {
            let Some((source, outcomes)) = lock_feed().take() else { break };
            reading.work_on(
                source,
                &loader,
                |source, file| work(&worker, source, file),
                |outcome| outcomes.send(outcome).is_ok(),
            );
        }
        // The process is about to end, and freeing the scripts and the pack is a twentieth of a hook's run.
        std::mem::forget((worker, loader));
    };
    std::thread::scope(|scope| {
        let started = (0..threads).take_while(|_| spawn_for_scripts(scope, &setup.pack, serve).is_some()).count();
        if started == 0 {
            return Err(PackError::new("cannot start a thread").into());
        }
        for ticket in queue {
            for outcome in ticket? {
                sink(outcome)?;
            }
            sink(Outcome::SourceDone)?;
        }
        Ok(())
    })
}
