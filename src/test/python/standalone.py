"""A standalone Spark cluster on loopback: a master and two workers of one core each."""

import contextlib
import re
import subprocess
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import psutil
from commands import PATIENCE_SECONDS, QUICK_JVM, ROOT, environment

JAR = ROOT / "target" / "hpbench.jar"

T = TypeVar("T")


def spark_home(major: int) -> Path:
    """As .ci/setup/spark.sh installs it."""
    return max((ROOT / "target" / "spark").glob(f"{major}.*[0-9]/pyspark"))


def spark_environment(home: Path) -> dict[str, str]:
    return {
        "SPARK_HOME": str(home),
        "SPARK_MASTER_HOST": "127.0.0.1",
        "SPARK_DAEMON_JAVA_OPTS": QUICK_JVM,
        "SPARK_SUBMIT_OPTS": QUICK_JVM,
    }


def wait_for(condition: Callable[[], T | None], *alive: subprocess.Popen[bytes]) -> T:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (found := condition()):
        for process in alive:
            assert process.poll() is None, f"{process.args!r} ended with {process.returncode}"
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return found


def family(process: subprocess.Popen[bytes]) -> list[psutil.Process]:
    if process.poll() is not None:
        return []
    parent = psutil.Process(process.pid)
    return [parent, *parent.children(recursive=True)]


@contextlib.contextmanager
def started(
    command: list[str | Path], log: Path, env: dict[str, str]
) -> Iterator[subprocess.Popen[bytes]]:
    """Runs in the log's folder. At the end, kills the process and its descendants."""
    with log.open("wb") as out:
        process = subprocess.Popen(
            command,
            cwd=log.parent,
            env=environment(env),
            stdin=subprocess.DEVNULL,
            stdout=out,
            stderr=out,
        )
    try:
        yield process
    finally:
        for member in family(process):
            with contextlib.suppress(psutil.NoSuchProcess):
                member.kill()
        process.wait()
        print(f"--- {log}\n{log.read_text()[-4000:]}")


@dataclass(frozen=True)
class Standalone:
    home: Path
    folder: Path
    url: str
    master: subprocess.Popen[bytes]
    workers: list[subprocess.Popen[bytes]]

    def submit_command(self, *args: str | Path) -> list[str | Path]:
        """With the shipped settings, in less memory."""
        return [
            self.home / "bin" / "spark-submit",
            *("--master", self.url, "--properties-file", ROOT / "conf" / "standalone.conf"),
            *("--executor-memory", "1g", "--driver-memory", "1g"),
            *("--conf", "spark.hpbench.warmUpSeconds=0"),
            *args,
        ]

    def executors(self) -> list[psutil.Process]:
        found = []
        for worker in self.workers:
            for member in family(worker):
                with contextlib.suppress(psutil.NoSuchProcess):
                    if "--executor-id" in member.cmdline():
                        found.append(member)
        return found

    def last_driver(self) -> Path:
        """The folder of the latest driver in cluster deploy mode, with its stdout and stderr."""
        return max(self.folder.glob("worker*/driver-*"), key=lambda folder: folder.name)


@contextlib.contextmanager
def standalone(home: Path, folder: Path) -> Iterator[Standalone]:
    settings = folder / "daemons.conf"
    settings.write_text("spark.master.rest.enabled false\n")
    env = spark_environment(home)
    log = folder / "master.log"

    def daemon(name: str, *args: str | Path) -> list[str | Path]:
        return [
            *(home / "bin" / "spark-class", f"org.apache.spark.deploy.{name}"),
            *("--host", "127.0.0.1", "--port", "0", "--webui-port", "0"),
            *("--properties-file", settings, *args),
        ]

    with contextlib.ExitStack() as stack:
        master = stack.enter_context(started(daemon("master.Master"), log, env))
        url = wait_for(lambda: re.search(r"spark://127\.0\.0\.1:\d+", log.read_text()), master)[0]
        workers = []
        for name in ("worker1", "worker2"):
            resources = ("--cores", "1", "--memory", "4g")
            command = daemon("worker.Worker", *resources, "--work-dir", folder / name, url)
            workers.append(stack.enter_context(started(command, folder / f"{name}.log", env)))
        wait_for(lambda: log.read_text().count("Registering worker") == 2, master, *workers)
        yield Standalone(home, folder, url, master, workers)
