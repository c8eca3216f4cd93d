//! A scratch folder to run the command in.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value as Json;

pub const CLAUSEWISE: &str = env!("CARGO_BIN_EXE_clausewise");

pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Outcome {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::Builder::new().prefix("mon dossier é").tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Folder {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(CLAUSEWISE);
        command.args(arguments).current_dir(self.0.path()).env_remove("CLICOLOR_FORCE");
        command.env("XDG_CACHE_HOME", self.path(".cache")).env_remove("COLUMNS");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Outcome {
        self.pipe(arguments, "")
    }

    pub fn pipe(&self, arguments: &[&str], input: impl Into<Vec<u8>>) -> Outcome {
        let mut child = self.command(arguments).spawn().unwrap();
        let (mut stdin, input) = (child.stdin.take().unwrap(), input.into());
        std::thread::spawn(move || stdin.write_all(&input));
        let output = child.wait_with_output().unwrap();
        Outcome {
            code: output.status.code().expect("no signal ends the command"),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    /// Writes a clause whose cases are these YAML flow maps, and the scripted adapter.
    pub fn with_cases(clause: &str, cases: &[&str]) -> Folder {
        let folder = Folder::new();
        let head = "section: Trials\nlevel: must\nrule: The adapter does as it is told.";
        folder.write(
            &format!("cases/{clause}.yaml"),
            format!("{head}\ncases: [{}]", cases.join(",")),
        );
        folder.write("adapter.sh", include_str!("scripted-adapter.sh"));
        folder
    }

    /// Runs the folder's cases on the scripted adapter.
    pub fn test(&self, flags: &[&str]) -> Outcome {
        self.run(&[&["test", "--corpus", "cases"], flags, &["--", "sh", "adapter.sh"]].concat())
    }
}

impl Outcome {
    pub fn json(&self) -> Json {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    /// The output, less the times that JUnit has.
    pub fn untimed(&self) -> String {
        untimed(&self.stdout)
    }

    pub fn statuses(&self) -> Vec<String> {
        let status = |case: &Json| case["status"].as_str().unwrap().to_owned();
        self.json()["cases"].as_array().unwrap().iter().map(status).collect()
    }

    /// Asserts the exit code, and that each text is in the output.
    #[track_caller]
    pub fn says(&self, code: i32, texts: &[&str]) {
        let all = format!("{}{}", self.stdout, self.stderr);
        assert_eq!(self.code, code, "{all}");
        texts.iter().for_each(|text| assert!(all.contains(text), "no `{text}` in:\n{all}"));
    }
}

pub fn untimed(text: &str) -> String {
    let mut parts = text.split(" time=\"");
    let first = parts.next().unwrap().to_owned();
    parts.fold(first, |all, part| all + part.split_once('"').unwrap().1)
}

pub fn wait_until(holds: impl Fn() -> bool) {
    let mut tries =
        (0..1_000).inspect(|_| std::thread::sleep(std::time::Duration::from_millis(30)));
    assert!(tries.any(|_| holds()));
}
