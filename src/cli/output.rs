//! Where `convert` and `review --annotate` put the games that they write.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::{Context, Error, say};
use crate::convert::Converted;
use crate::input::{
    Claim, Occupant, OutputFolder, OutputName, Protected, Source, Sources, is_same_file, write_atomically,
};
use crate::load::{Failure, GameFile, Identity, Loader};
use crate::render::terminal::{counted, safe};
use crate::source::{Encoding, decode, read_limited};

/// A game's new text.
pub(super) struct Written {
    /// The name of the game that it was made from.
    from: String,
    name: OutputName,
    converted: Converted,
    /// All of the old file is in it, in the same notation.
    can_replace_original: bool,
}

impl Written {
    pub fn new(source: &Source, file: &GameFile, converted: Converted, notation: &str) -> Self {
        Self {
            from: file.name.clone(),
            name: OutputName::new(source, file),
            converted,
            can_replace_original: file.format.id() == notation && !file.encoding.lossy,
        }
    }

    /// Of the new text, so that it compares with an earlier output in the same notation.
    fn identity(&self, loader: &Loader) -> Result<Identity, Failure> {
        if let Some(identity) = &self.converted.identity {
            return Ok(identity.clone());
        }
        let file = loader.load_text(&self.from, self.converted.text.clone(), Encoding::default(), None)?;
        Ok(Identity::of(&file))
    }
}

enum Destination {
    StandardOutput,
    File(PathBuf),
    Folder(OutputFolder),
}

pub(super) struct GameOutput<'a> {
    out: Option<&'a Path>,
    /// The option that named it.
    option: &'static str,
    ending: &'static str,
    destination: Destination,
    protected: Protected,
    /// Reads the files that are in the way.
    loader: Loader,
    /// The one game for a file or standard output. It waits until it is known to be alone.
    only: Option<Written>,
    written: usize,
}

impl<'a> GameOutput<'a> {
    pub fn new(
        out: Option<&'a Path>,
        option: &'static str,
        ending: &'static str,
        context: &Context,
        sources: &Sources,
    ) -> Self {
        let protected = if out.is_some() { context.files_read(sources) } else { Protected::default() };
        let destination = match out {
            None => Destination::StandardOutput,
            Some(out) if is_folder(out) => Destination::Folder(OutputFolder::new(out, protected.clone())),
            Some(out) => Destination::File(out.to_owned()),
        };
        let loader = context.session.worker().loader;
        Self { out, option, ending, destination, protected, loader, only: None, written: 0 }
    }

    pub fn add(&mut self, game: Written) -> Result<(), Error> {
        for text in &game.converted.notes {
            note(&game.from, text);
        }
        let Destination::Folder(folder) = &mut self.destination else {
            if self.only.replace(game).is_some() {
                return Err(Error::plain(format!("there are several games, so {} must name a folder", self.option)));
            }
            return Ok(());
        };
        if game.can_replace_original
            && let Some(path) = folder.in_place(&game.name, self.ending)
        {
            self.written += 1;
            return write(&path, &game.converted.text);
        }
        let identity = game.identity(&self.loader)?;
        match folder.claim(&game.name, self.ending, &identity, |path| occupant(&self.loader, path)) {
            Claim::AlreadyIn(path) => note(&game.from, &format!("{} has this game already", path.display())),
            Claim::Write { path, in_the_way } => {
                write(&path, &game.converted.text)?;
                self.written += 1;
                if let Some(taken) = in_the_way {
                    note(&game.from, &format!("{} is taken, so this is {}", taken.display(), path.display()));
                }
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<(), Error> {
        if let Some(game) = self.only.take() {
            if let Destination::File(path) = &self.destination {
                self.write_alone(&game, path)?;
                self.written += 1;
            } else {
                std::io::stdout().write_all(game.converted.text.as_bytes())?;
            }
        }
        if let Some(out) = self.out
            && self.written > 0
        {
            say(format_args!("Wrote {} to {}.", counted(self.written, "game"), safe(&out.display().to_string())));
        }
        Ok(())
    }

    /// The user named the file, so it is replaced unless the run also reads something else from it.
    fn write_alone(&self, game: &Written, path: &Path) -> Result<(), Error> {
        let is_own_file = game.name.own_file.as_ref().is_some_and(|own| is_same_file(own, path));
        if !is_own_file {
            refuse_input(&self.protected, self.option, path)?;
            if path.is_file()
                && let Occupant::Game(old) = occupant(&self.loader, path)
                && !old.is_updated_by(&game.identity(&self.loader)?)
            {
                note(&game.from, &format!("it replaces another game in {}", path.display()));
            }
        }
        write(path, &game.converted.text)
    }
}

impl Context {
    /// The games, and the config, cards, profile and packs that go with them.
    pub fn files_read(&self, sources: &Sources) -> Protected {
        let mut protected = Protected::default();
        for path in sources.paths() {
            protected.add(path);
        }
        for file in self.config.file.iter().chain(self.setup.pack.user_files()) {
            protected.add(Path::new(&file.name));
        }
        for path in [&self.global.cards, &self.config.cards, &self.config.baseline].into_iter().flatten() {
            protected.add(path);
        }
        for profile in [&self.global.profile, &self.config.profile].into_iter().flatten() {
            protected.add(Path::new(profile));
        }
        protected
    }
}

pub(super) fn refuse_input(protected: &Protected, option: &str, path: &Path) -> Result<(), Error> {
    if protected.contains(path) {
        return Err(Error::plain(format!("{option} would overwrite {}, which this run reads", path.display())));
    }
    Ok(())
}

fn occupant(loader: &Loader, path: &Path) -> Occupant {
    match load(loader, path) {
        Ok(file) if file.document.text().is_empty() => Occupant::Replaceable,
        Ok(file) if file.is_whole() => Occupant::Game(Identity::of(&file)),
        _ => Occupant::Other,
    }
}

/// By its content, whatever `--input-format` says of the inputs.
fn load(loader: &Loader, path: &Path) -> Result<Rc<GameFile>, Failure> {
    let limits = &loader.setup().limits;
    let file = std::fs::File::open(path).map_err(|error| Failure::Source(error.into()))?;
    let (text, encoding) = decode(read_limited(file, 0, limits)?, limits)?;
    loader.load_text("", text, encoding, None)
}

pub(super) fn note(game: &str, text: &str) {
    say(format_args!("note: {}: {}", safe(game), safe(text)));
}

/// A path that does not exist yet is a folder if it has no ending.
pub(super) fn is_folder(out: &Path) -> bool {
    if out.exists() {
        return out.is_dir();
    }
    out.extension().is_none() || out.to_string_lossy().ends_with(std::path::is_separator)
}

/// Gzipped if the path ends in `.gz`.
pub(super) fn write(path: &Path, text: &str) -> Result<(), Error> {
    let is_packed = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("gz"));
    let encoding = if is_packed { Encoding::gzip() } else { Encoding::default() };
    let written = encoding.encode(text).and_then(|bytes| write_atomically(path, &bytes));
    written.map_err(|error| Error::plain(format!("cannot write {}: {error}", path.display())))
}
