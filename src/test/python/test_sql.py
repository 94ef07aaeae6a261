"""What `hpbench sql` does with a terminal and with signals."""

import signal
import subprocess
import time
from pathlib import Path

import pexpect
from commands import PATIENCE_SECONDS, ROOT, environment

LAUNCHER = str(ROOT / "bin" / "hpbench")
ENDLESS = "SELECT max(hash(id)) FROM range(1000000000000000);"


def test_the_prompt_outlives_faults_and_remembers(quickstart_store: Path, tmp_path: Path) -> None:
    history = tmp_path / "hpbench" / "sql_history"
    history.parent.mkdir()
    history.write_text("1700000000000:SELECT 6 * 7 AS recalled;\n")
    prompt = pexpect.spawn(
        LAUNCHER,
        ["sql", "--store", str(quickstart_store), "--format", "csv"],
        env=environment({"XDG_STATE_HOME": str(tmp_path), "TERM": "vt100"}),
        timeout=PATIENCE_SECONDS,
        encoding="utf-8",
        # A shell starts background jobs with Ctrl-C ignored, and their children inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )

    def ask(keys: str, answer: str) -> None:
        prompt.expect_exact("sql> ")
        prompt.send(keys + "\r")
        prompt.expect(answer)

    try:
        ask("\x10", r"recalled\s+42")  # Ctrl-P
        ask("SELECT * FROM cost;", "the nearest is 'costs'")
        ask("SELECT count(*) AS n\rFROM costs WHERE 'a;' != '';", r"n\s+48")
        ask("SELECT 2 + 2 AS four; " + ENDLESS, r"four\s+4")
        # An interrupt that comes before Spark has a job to cancel needs repeating.
        for _ in range(PATIENCE_SECONDS // 2):
            prompt.sendintr()
            if prompt.expect(["Cancelled", pexpect.TIMEOUT], timeout=2) == 0:
                break
        else:
            raise AssertionError("Ctrl-C did not cancel the query")
        ask("quit", "quit")
        prompt.expect(pexpect.EOF)
        assert prompt.wait() == 0
    finally:
        prompt.close(force=True)
    assert "FROM costs WHERE 'a;' != '';" in history.read_text()


def test_a_signal_ends_piped_statements_quietly(quickstart_store: Path) -> None:
    with subprocess.Popen(
        [LAUNCHER, "sql", "--store", quickstart_store, "--format", "csv"],
        env=environment(),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
    ) as query:
        assert query.stdin and query.stdout and query.stderr
        try:
            query.stdin.write("SELECT '=1+1' AS text; " + ENDLESS)
            query.stdin.close()
            assert [query.stdout.readline() for _ in range(2)] == ["text\n", "'=1+1\n"]
            time.sleep(1)
            query.terminate()
            assert query.wait(PATIENCE_SECONDS) == 128 + signal.SIGTERM
        finally:
            query.kill()
        assert query.stderr.read() == ""
