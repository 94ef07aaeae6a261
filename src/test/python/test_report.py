"""The report in a real browser: on the quickstart's store, and on made-up runs."""

import csv
import io
import json
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pytest
from browsing import chromium, opened, sample_report
from commands import QUICK_JVM, ROOT, Row, hpbench, sql
from playwright.sync_api import Browser, Page

AWKWARD = '=1+1 </script><img src=x onerror=alert(1)> "\\input{x}" 5% $a_b^c&#~;\a é'
CHARTS = ["error-dofs", "error-root", "error-work", "error-time", "effectivity"]

# The fin has no known solution, and within the limit no strategy resolves the front.
HARD_JOB = {
    "problems": [str(ROOT / "problems" / "cooling-fin.yaml"), "l-shape", "wave-front:alpha=300"],
    "strategies": ["coef-decay", "smooth-pred", "typeparam"],
    "accuracies": [1e-2],
    "limits": {"max-dofs": 600},
}


@pytest.fixture(scope="module")
def browser() -> Iterator[Browser]:
    with chromium() as started:
        yield started


@pytest.fixture(scope="module")
def report(quickstart_store: Path, tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("report")
    printed = hpbench("report", "--store", quickstart_store, "--job", "quickstart", cwd=folder)
    return folder / printed.stdout.strip()


@pytest.fixture(scope="module")
def views(quickstart_store: Path) -> dict[str, list[Row]]:
    """Rows of three views, by one query, since Spark is slow to start."""
    overall = "AND problem_class = 'all' AND cost = 'dofs'"
    selects = [
        f"(SELECT collect_list(struct(*)) FROM {view} WHERE accuracy = 1e-3 {where}) AS {view}"
        for view, where in [("leaderboard", overall), ("profiles", overall), ("rankings", "")]
    ]
    return sql(quickstart_store, "SELECT " + ", ".join(selects))[0]


@pytest.fixture
def page(browser: Browser, report: Path) -> Iterator[Page]:
    with opened(browser, report) as shown:
        shown.select_option("#accuracy", label="1e-3")
        yield shown


def saved(page: Page, name: str, kind: str) -> str:
    with page.expect_download() as download:
        page.locator(f"[data-name={name}]").get_by_role("button", name=kind).click()
    return download.value.path().read_text(encoding="utf-8")


def table(page: Page, name: str) -> list[Row]:
    return list(csv.DictReader(io.StringIO(saved(page, name, "CSV"))))


def drawn(page: Page, name: str, part: str) -> dict[str, Any]:
    """A part of each series that a chart has drawn, by strategy key."""
    pairs = "(all, part) => all.map(g => [g.__data__.key, g.__data__[part]])"
    return dict(page.locator(f"[data-name={name}] .series").evaluate_all(pairs, part))


def test_tables_have_the_numbers_of_the_views(page: Page, views: dict[str, list[Row]]) -> None:
    shown = table(page, "leaderboard")
    expected = sorted(views["leaderboard"], key=lambda row: row["rank"])
    assert len(shown) == 6
    for ours, theirs in zip(shown, expected, strict=True):
        assert ours["strategy"] == theirs["strategy_key"] + " †" * theirs["uses_singularities"]
        assert [float(ours[name]) for name in ("factor", "95% from", "to", "solved")] == (
            pytest.approx(
                [theirs[n] for n in ("factor", "factor_low", "factor_high", "solved")], 1e-5
            )
        )
    heat = {row["strategy"].removesuffix(" †"): row for row in table(page, "heatmap")}
    assert len(views["rankings"]) == 12
    for row in views["rankings"]:
        cell = heat[row["strategy_key"]][row["problem_key"]]
        assert float(cell) == pytest.approx(row["dofs_factor"], 1e-5)


def assert_profiles_are(view: list[Row], profiles: dict[str, Any]) -> None:
    assert profiles.keys() == {row["strategy_key"] for row in view}
    for key, points in profiles.items():
        rows = [row for row in view if row["strategy_key"] == key]
        corners = sorted([row["factor"], row["share"]] for row in rows)
        assert sum(points[:-1], []) == pytest.approx(sum(corners, []), 1e-5)


def test_profiles_are_the_views_until_a_strategy_is_hidden(
    page: Page, views: dict[str, list[Row]]
) -> None:
    profiles = drawn(page, "profile-dofs", "points")
    assert len(profiles) == 6
    assert_profiles_are(views["profiles"], profiles)
    looks = drawn(page, "error-dofs", "look")
    worst = max(profiles, key=lambda key: profiles[key][-2][0])
    for key in profiles.keys() - {worst}:
        page.uncheck(f"#legend input[value='{key}']")
    assert drawn(page, "profile-dofs", "points") == {worst: [[1, 1], [2, 1]]}
    assert drawn(page, "error-dofs", "look") == {worst: looks[worst]}


def test_a_reference_solution_and_a_problem_that_nobody_solves(
    browser: Browser, tmp_path: Path
) -> None:
    (tmp_path / "hard.yaml").write_text(json.dumps(HARD_JOB))
    no_warm_up = ("--conf", "spark.hpbench.warmUpSeconds=0")
    hpbench("run", "hard.yaml", *no_warm_up, cwd=tmp_path, java_options=QUICK_JVM)
    hpbench("report", cwd=tmp_path, java_options=QUICK_JVM)
    query = "SELECT * FROM profiles WHERE problem_class = 'all' AND cost = 'dofs'"
    view = sql(tmp_path / "results", query)
    assert {(row["problems"], row["measure"]) for row in view} == {(2, "reference")}

    with opened(browser, tmp_path / "report.html") as page:
        assert_profiles_are(view, drawn(page, "profile-dofs", "points"))
        assert "leaves out 1 problem" in page.inner_text("#leaderboard .lead")
        assert {row["wave-front:alpha=300"] for row in table(page, "heatmap")} == {"missed"}
        assert "missed; max_dofs (600)" in saved(page, "heatmap", "SVG")
        assert page.input_value("#problem-key").startswith("cooling-fin")
        assert "error against a reference" in saved(page, "error-dofs", "SVG")
        curves = drawn(page, "error-dofs", "points").values()
        assert [min(error for _, error in points) <= 1e-2 for points in curves] == [True] * 3
        page.select_option("#problem-class", "front or layer")
        assert "no strategy solved a problem" in page.inner_text("#leaderboard .lead")
        assert "No ticked strategy solved" in page.inner_text("#profiles .content")


def test_every_chart_has_every_strategy_and_fits_pass_through_their_points(page: Page) -> None:
    for name in CHARTS:
        assert len(drawn(page, name, "points")) == 6
    fits = drawn(page, "error-root", "fit")
    for key, points in drawn(page, "error-root", "points").items():
        for x, error in points:
            _, fitted = min((abs(at - x), value) for at, value in fits[key])
            assert abs(math.log(fitted / error)) < math.log(2)
    assert "estimate" in saved(page, "phases", "SVG")


def test_the_class_narrows_the_problems(page: Page) -> None:
    page.select_option("#problem-class", "front or layer")
    assert page.locator("#problem-key option").all_inner_texts() == ["wave-front"]
    assert list(table(page, "heatmap")[0]) == ["strategy", "wave-front"]
    assert {row["of"] for row in table(page, "leaderboard")} == {"1"}


def test_a_phone_needs_no_sideways_scrolling(browser: Browser, report: Path) -> None:
    with opened(browser, report, width=380) as page:
        assert page.evaluate("document.documentElement.scrollWidth") <= 380


def test_names_and_messages_stay_text(browser: Browser, tmp_path: Path) -> None:
    with opened(browser, sample_report(tmp_path / "awkward.html", AWKWARD)) as page:
        assert page.locator("img").count() == 0
        assert page.text_content("#title") == AWKWARD
        assert page.locator("#unconverged td.prose").all_text_contents() == [AWKWARD] * 2
        notes = page.inner_text("#notes")
        assert "no true error on a.yaml@3fa2c1d4e5f6. Each strategy is ranked there by its" in notes
        assert "§ marks the problems without a true error" in notes
        first = table(page, "unconverged")[0]
        assert first["reason"] == "'" + AWKWARD
        assert first["problem"] == f"'{AWKWARD} (a.yaml@3fa2c1d4e5f6) §"
        assert (
            r'"\textbackslash{}input\{x\}" 5\% \$a\_b\textasciicircum{}c\&\#\textasciitilde{};  é'
        ) in saved(page, "unconverged", "LaTeX")
        for name in ("heatmap", "error-dofs", "phases"):
            figure = ElementTree.fromstring(saved(page, name, "SVG"))
            tags = {element.tag.split("}")[1] for element in figure.iter()}
            assert tags <= {"svg", "g", "path", "rect", "line", "text", "tspan", "title"}
            assert "</script><img" in "".join(figure.itertext())
        assert "relative error estimate" in saved(page, "error-dofs", "SVG")


def test_ten_thousand_runs_of_a_hundred_settings(browser: Browser, tmp_path: Path) -> None:
    report = sample_report(tmp_path / "large.html", 25, 100, 4)
    assert report.stat().st_size < 10e6
    with opened(browser, report) as page:
        assert "10,000 runs of 100 strategies on 25 problems" in page.inner_text("#summary")
        assert len({look["colour"] for look in drawn(page, "error-dofs", "look").values()}) == 8
        assert len(table(page, "unconverged")) == int(
            page.locator("#status option").first.inner_text()[5:-1].replace(",", "")
        )
        factors = {row["strategy"]: float(row["factor"]) for row in table(page, "leaderboard")}
        lines = page.locator("[data-name=sweep-a] .series").evaluate_all(
            "all => all.map(g => [g.__data__.label, g.__data__.points])"
        )
        assert len(lines) == 5
        for held, points in lines:
            assert points == [[a, factors[f"rule-0:a={a},{held}"]] for a in range(5)]
        page.get_by_role("button", name="All", exact=True).click()
        assert len({str(look) for look in drawn(page, "profile-dofs", "look").values()}) == 100
        page.fill("#search", "rule-2:a=1")
        assert page.locator("#legend input").count() == 5
        assert page.locator("#leaderboard tbody tr").count() == 5
