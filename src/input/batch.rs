//! Parallel work with results in the order of the inputs, and only a few of them in memory at a time.

use std::rc::Rc;
use std::sync::mpsc::{Receiver, sync_channel};
use std::sync::{Arc, Mutex, PoisonError};

use super::log::Found;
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

/// Each thread makes its own worker, since scripts stay on their thread. An error of `sink` ends the run.
pub fn run_batch<W, R: Send, E: From<PackError>>(
    setup: &Arc<Setup>,
    sources: Sources,
    threads: usize,
    make_worker: impl Fn(&Loader) -> Result<W, PackError> + Sync,
    work: impl Fn(&W, &Loader, &Source, Rc<GameFile>) -> Result<R, Failure> + Sync,
    mut sink: impl FnMut(Outcome<R>) -> Result<(), E>,
) -> Result<(), E> {
    type Ticket<R> = Receiver<Outcome<R>>;
    let logs = sources.logs;
    let split_games = sources.split_games();
    let takes_decks = sources.takes_decks;
    let threads = sources.count().map_or(threads, |count| threads.min(count)).max(1);
    // A worker takes a source and queues a ticket for it in one step, so tickets are in the order of the sources.
    let (tickets, queue) = sync_channel::<Result<Ticket<R>, PackError>>(threads * AHEAD);
    let feed = Mutex::new((sources.stream(), Some(tickets)));
    let next = |fault: Option<PackError>| {
        let (sources, tickets) = &mut *feed.lock().unwrap_or_else(PoisonError::into_inner);
        let (results, ticket) = sync_channel(AHEAD);
        let taken = tickets.as_ref().and_then(|tickets| match fault {
            Some(fault) => tickets.send(Err(fault)).ok().and(None),
            None => sources.next().filter(|_| tickets.send(Ok(ticket)).is_ok()),
        });
        if taken.is_none() {
            *tickets = None;
        }
        taken.map(|source| (source, results))
    };
    let serve = || {
        let loader = Loader::new(setup.clone());
        let worker = match make_worker(&loader) {
            Ok(worker) => worker,
            Err(fault) => return drop(next(Some(fault))),
        };
        while let Some((mut source, results)) = next(None) {
            source.each_game(&loader, logs, &split_games, |source, found| {
                let game = match found {
                    Found::Game(game) => game,
                    Found::Listing(lines) => return results.send(Outcome::Listing(lines)).is_ok(),
                    Found::Warning(warning) => return results.send(Outcome::Warning(warning)).is_ok(),
                };
                let name = game.as_ref().map_or(&source.name, |file| &file.name).clone();
                let result = game.and_then(|file| {
                    let is_wanted = !file.foreign() && (takes_decks || file.format.is_game());
                    (source.named || is_wanted).then(|| work(&worker, &loader, source, file)).transpose()
                });
                results.send(Outcome::Game { name, result }).is_ok()
            });
        }
        // The process is about to end, and freeing the scripts and the pack is a twentieth of a hook's run.
        std::mem::forget((worker, loader));
    };
    std::thread::scope(|scope| {
        let spawn = |_: &usize| spawn_for_scripts(scope, &setup.pack, serve).is_some();
        if (0..threads).take_while(spawn).count() == 0 {
            return Err(PackError::new("cannot start a thread").into());
        }
        queue
            .into_iter()
            .try_for_each(|ticket| ticket?.into_iter().chain([Outcome::SourceDone]).try_for_each(&mut sink))
    })
}
