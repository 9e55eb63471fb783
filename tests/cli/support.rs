//! A scratch folder to run `manalint` in.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

/// It is outside the checkout, and has its own card database.
pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Ran {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn write_json(&self, name: &str, value: &Value) -> &Self {
        self.write(name, format!("{value:#}\n"))
    }

    /// Writes `count` copies of a file, each with a few values below its top level replaced by something else.
    pub fn write_damaged(&self, whole: &Value, count: u64) {
        let mut pointers = Vec::new();
        list_pointers(whole, "", &mut pointers);
        pointers.retain(|pointer| pointer.matches('/').count() > 1);
        let odd = serde_json::json!([null, true, -1, 0, i64::MAX, i64::MIN, 1e300, "", "é\n", [], [[]], {}]);
        for seed in 0..count {
            let (mut random, mut file) = (fastrand::Rng::with_seed(seed), whole.clone());
            for _ in 0..random.usize(1..6) {
                let other = whole.pointer(random.choice(&pointers).unwrap()).unwrap();
                let value = if random.bool() { other } else { random.choice(odd.as_array().unwrap()).unwrap() };
                if let Some(place) = file.pointer_mut(random.choice(&pointers).unwrap()) {
                    *place = value.clone();
                }
            }
            self.write_json(&format!("damaged-{seed}.json"), &file);
        }
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command =
            Command::new(std::env::var_os("MANALINT_BINARY").unwrap_or(env!("CARGO_BIN_EXE_manalint").into()));
        command.args(arguments).current_dir(self.0.path()).env("MANALINT_DATA_DIR", self.path(".data"));
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Ran {
        self.pipe(arguments, b"")
    }

    pub fn pipe(&self, arguments: &[&str], input: &[u8]) -> Ran {
        let mut child = self
            .command(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let output = std::thread::scope(|scope| {
            scope.spawn(move || stdin.write_all(input));
            child.wait_with_output().unwrap()
        });
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        let ran = Ran {
            code: output.status.code().unwrap_or(-1),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        };
        assert!((0..=2).contains(&ran.code) && !ran.stderr.contains("panicked"), "{arguments:?} crashed: {ran:#?}");
        ran
    }
}

impl Ran {
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "\n{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:#?}"))
    }

    /// The `rows` or `diagnostics` of JSON output.
    #[track_caller]
    pub fn list(&self, key: &str) -> Vec<Value> {
        self.json()[key].as_array().unwrap().clone()
    }

    /// Each diagnostic of JSON output, as its rule and pointer.
    #[track_caller]
    pub fn findings(&self) -> Vec<String> {
        let brief =
            |found: &Value| format!("{} {}", found["rule"].as_str().unwrap(), found["pointer"].as_str().unwrap());
        self.list("diagnostics").iter().map(brief).collect()
    }

    /// All that a user sees.
    pub fn screen(&self) -> String {
        format!("{}{}", self.stdout, self.stderr)
    }
}

fn list_pointers(value: &Value, pointer: &str, all: &mut Vec<String>) {
    all.push(pointer.to_owned());
    for (key, member) in value.as_object().into_iter().flatten() {
        list_pointers(member, &format!("{pointer}/{}", key.replace('~', "~0").replace('/', "~1")), all);
    }
    for (index, item) in value.as_array().into_iter().flatten().enumerate() {
        list_pointers(item, &format!("{pointer}/{index}"), all);
    }
}

/// A path in the checkout.
pub fn project(path: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path).display().to_string()
}

/// A file under `examples/`.
pub fn example(name: &str) -> String {
    std::fs::read_to_string(project(&format!("examples/{name}"))).unwrap()
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// A path under `../shared/data`, which is not ours to ship. Without it the test says so and skips.
pub fn shared(path: &str) -> Option<String> {
    let path = project(&format!("../shared/data/{path}"));
    if !Path::new(&path).exists() {
        // Written directly, since the harness hides `eprintln!` when a test passes.
        std::io::stderr().write_all(format!("skipped: {path} is missing\n").as_bytes()).unwrap();
        return None;
    }
    Some(path)
}
