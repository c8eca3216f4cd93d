//! The same tests for both kinds of pipes.

macro_rules! suite {
    ($kind:ident) => {
        mod $kind {
            use std::process::{Command, Stdio};
            use std::sync::mpsc::RecvTimeoutError::{Disconnected, Timeout};
            use std::time::Duration;

            use crate::adapter::pipes::$kind::Pipes;
            use crate::protocol::Line;

            const LONG: Duration = Duration::from_secs(60);
            const SHORT: Duration = Duration::from_millis(100);

            fn with_script(script: &str, test: impl FnOnce(&mut Pipes)) {
                let mut shell = Command::new("sh");
                shell.args(["-c", script]).stdin(Stdio::piped()).stdout(Stdio::piped());
                let mut child = shell.spawn().unwrap();
                let (input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
                test(&mut Pipes::new(input, output).unwrap());
                child.kill().unwrap();
                child.wait().unwrap();
            }

            #[test]
            fn a_line_longer_than_a_pipe_goes_both_ways_at_once() {
                with_script("exec cat", |pipes| {
                    let line = "x".repeat(1 << 20) + "\n";
                    pipes.send(line.clone());
                    let echo = pipes.receive(LONG);
                    assert!(matches!(echo, Ok(Line::Complete(echo)) if echo == line.as_bytes()));
                });
            }

            #[test]
            fn a_timeout_loses_no_part_of_a_line() {
                with_script("exec cat", |pipes| {
                    pipes.send("half".to_owned());
                    assert!(matches!(pipes.receive(SHORT), Err(Timeout)));
                    pipes.send(" and half\nrest".to_owned());
                    let line = pipes.receive(LONG);
                    assert!(matches!(line, Ok(Line::Complete(line)) if line == b"half and half\n"));
                    pipes.close_input();
                    assert!(matches!(pipes.receive(LONG), Ok(Line::Last(line)) if line == b"rest"));
                    assert!(matches!(pipes.receive(LONG), Err(Disconnected)));
                });
            }

            #[test]
            fn a_process_that_never_reads_does_not_block_the_sender() {
                for script in ["exec sleep 60", "exec sleep 60 <&-"] {
                    with_script(script, |pipes| {
                        pipes.send("x".repeat(1 << 20));
                        assert!(matches!(pipes.receive(SHORT), Err(Timeout)));
                    });
                }
            }
        }
    };
}

suite!(polled);
suite!(threaded);
