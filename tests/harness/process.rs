//! Running a command with a deadline.

use std::fs::{self, File};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

/// A command that starts `program` in fresh user, PID, mount and network namespaces.
pub fn in_namespaces(program: &str) -> Command {
    let mut command = Command::new(crate::root().join("tests/isolate.sh"));
    command.arg(program);
    command
}

/// Runs `command` with its output in `log`. Gives that output, as an error unless the command succeeded in time.
pub fn run_to_end(mut command: Command, log: &Path, limit: Duration) -> Result<String, String> {
    let start = |command: &mut Command| {
        let file = File::create(log)?;
        command.stdin(Stdio::null()).stdout(file.try_clone()?).stderr(file).process_group(0).spawn()
    };
    let mut child = start(&mut command).map_err(|error| format!("{:?}: {error}", command.get_program()))?;
    let group = format!("-{}", child.id());
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(child.wait()));

    let verdict = match receiver.recv_timeout(limit) {
        Ok(Ok(status)) if status.success() => Ok(()),
        Ok(Ok(status)) => Err(status.to_string()),
        Ok(Err(error)) => Err(error.to_string()),
        Err(_) => {
            _ = Command::new("sh").args(["-c", "kill -s KILL -- \"$0\"", &group]).status();
            Err(format!("no end after {} s", limit.as_secs()))
        }
    };
    let output = String::from_utf8_lossy(&fs::read(log).unwrap_or_default()).into_owned();
    match verdict {
        Ok(()) => Ok(output),
        Err(reason) => Err(format!("{reason}\n{output}")),
    }
}
