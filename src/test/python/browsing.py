"""Opens reports in headless Chromium. As a program, it times the opening of large ones."""

import os
import shutil
import statistics
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from commands import PATIENCE_SECONDS, ROOT, run
from playwright.sync_api import Browser, Page, sync_playwright


@contextmanager
def chromium() -> Iterator[Browser]:
    program = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    assert program, "install Chromium, or set CHROMIUM to its path"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=program,
            args=["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"],
            timeout=1000 * PATIENCE_SECONDS,
        )


@contextmanager
def opened(browser: Browser, report: Path, width: int = 1400) -> Iterator[Page]:
    """Fails if the page logs an error, opens a dialog or asks for any other file."""
    page = browser.new_page(viewport={"width": width, "height": 900}, offline=True)
    page.set_default_timeout(120_000)
    faults: list[str] = []
    requests: list[str] = []
    page.on("pageerror", lambda error: faults.append(str(error.stack)))
    page.on("console", lambda message: faults.append(message.text))
    page.on("dialog", lambda dialog: faults.append(dialog.message))
    page.on("request", lambda request: requests.append(request.url))
    try:
        page.goto(report.as_uri())
        page.wait_for_selector("body[data-ready]")
        yield page
    finally:
        page.close()
        assert not faults, faults
    assert [url for url in requests if not url.startswith("blob:")] == [report.as_uri()]


def sample_report(file: Path, *args: str | int) -> Path:
    """SampleReports.java has the arguments. It runs on the packaged jar."""
    path = os.pathsep.join(str(ROOT / "target" / part) for part in ("test-classes", "hpbench.jar"))
    main = "org.hpbench.report.SampleReports"
    run("java", "-cp", path, main, file, *map(str, args), env={"LC_ALL": "C.UTF-8"})
    return file


def seconds_to_open(browser: Browser, report: Path) -> float:
    start = time.perf_counter()
    with opened(browser, report) as page:
        page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
        return time.perf_counter() - start


if __name__ == "__main__":
    print("problems strategies tolerances     MB  seconds (median of 3)")
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        for shape in [(25, 100, 4), (10, 1000, 1), (1, 10_000, 1), (10_000, 1, 1)]:
            report = sample_report(Path(folder) / "report.html", *shape)
            seconds = statistics.median(seconds_to_open(browser, report) for _ in range(3))
            size = report.stat().st_size / 1e6
            print("{:8} {:10} {:10} {:6.1f} {:8.2f}".format(*shape, size, seconds), flush=True)
