"""What "solve --vtk" writes, as meshio reads it, against solutions that are computed here."""

import json
from collections.abc import Callable
from pathlib import Path

import meshio
import numpy as np
import pytest
from commands import QUICK_JVM, ROOT, Row, hpbench

Formula = Callable[[np.ndarray, np.ndarray], np.ndarray]


def solve(folder: Path, problem: str | Path, *rest: str) -> tuple[meshio.Mesh, Row]:
    file = folder / "solution.vtu"
    args = ("solve", problem, *rest, "--format", "json", "--vtk", file)
    run = json.loads(hpbench(*args, java_options=QUICK_JVM).stdout)
    return meshio.read(file), run


def measures(grid: meshio.Mesh) -> np.ndarray:
    """The signed length or area of each piece."""
    (block,) = grid.cells
    x, y = grid.points[block.data, 0], grid.points[block.data, 1]
    if block.type == "line":
        return x[:, 1] - x[:, 0]
    x, y = x - x[:, :1], y - y[:, :1]
    return (x * np.roll(y, -1, axis=1) - y * np.roll(x, -1, axis=1)).sum(axis=1) / 2


def by_element(grid: meshio.Mesh, name: str) -> np.ndarray:
    element, values = grid.cell_data["element"][0], grid.cell_data[name][0]
    _, first = np.unique(element, return_index=True)
    np.testing.assert_array_equal(values[first][element], values)
    return values[first]


def corner(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    return np.hypot(x, y) ** (2 / 3) * np.sin(2 / 3 * (np.arctan2(y, x) % (2 * np.pi)))


def bubble(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    return (16 * x * (1 - x) * y * (1 - y)) ** 2


def layer(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    return (1 - np.exp(10 * (x - 1))) * (1 - np.exp(10 * (y - 1))) * np.cos(np.pi * (x + y))


@pytest.mark.parametrize(
    ("problem", "strategy", "kind", "measure", "exact"),
    [
        ("root-1d", "coef-decay", "line", 1, lambda x, _: x**0.75 - x),
        ("l-shape", "apriori", "triangle", 3, corner),
        ("l-shape:element=quad", "apriori", "quad", 3, corner),
        ("l-shape:method=dg", "apriori", "triangle", 3, corner),
        ("analytic:a=2,method=fosls", "uniform-p", "triangle", 1, bubble),
        ("boundary-layer-mild:element=quad", "refsoln-elem:anisotropic=true", "quad", 4, layer),
    ],
)
def test_the_file_holds_the_run(
    tmp_path: Path, problem: str, strategy: str, kind: str, measure: float, exact: Formula
) -> None:
    grid, run = solve(tmp_path, problem, strategy, "--tolerance", "1e-4")
    assert [block.type for block in grid.cells] == [kind]
    assert measures(grid).min() > 0
    assert measures(grid).sum() == pytest.approx(measure, rel=1e-12)

    data = grid.point_data
    wanted = exact(grid.points[:, 0], grid.points[:, 1])
    np.testing.assert_allclose(data["exact"], wanted, rtol=0, atol=1e-13)
    np.testing.assert_allclose(data["solution"], wanted, rtol=0, atol=2e-4)
    np.testing.assert_array_equal(data["error"], data["exact"] - data["solution"])

    # High degrees look right only if the solution is nearly linear on each piece.
    pieces = grid.cells[0].data
    centres = grid.points[pieces].mean(axis=1)
    gaps = data["solution"][pieces].mean(axis=1) - exact(centres[:, 0], centres[:, 1])
    assert np.abs(gaps).max() < 0.02 * np.abs(wanted).max()

    assert len(by_element(grid, "degree")) == run["elements"]
    assert by_element(grid, "degree").max() == run["max_degree"]
    assert by_element(grid, "level").max() == run["max_level"]
    estimate = np.linalg.norm(by_element(grid, "indicator")) / run["solution_norm"]
    assert estimate == pytest.approx(run["estimate"], rel=1e-9)
    if kind == "quad":
        xi, eta = by_element(grid, "degree_xi"), by_element(grid, "degree_eta")
        np.testing.assert_array_equal(np.maximum(xi, eta), by_element(grid, "degree"))
        assert (xi != eta).any() == ("anisotropic" in strategy)


def test_a_displacement_is_a_vector_and_opens_the_slit(tmp_path: Path) -> None:
    grid, _ = solve(tmp_path, "elasticity-mode-1", "apriori", "--tolerance", "1e-3")
    x, y = grid.points[:, 0], grid.points[:, 1]
    pieces = grid.cells[0].data
    below = np.zeros(len(x), dtype=bool)
    below[pieces[y[pieces].mean(axis=1) < 0]] = True
    theta = np.where(below, 2 * np.pi - np.abs(np.arctan2(y, x)), np.arctan2(y, x))
    power, q, kappa, shear = 0.5444837367825, 0.5430755788367, 1.8, 1 / 2.6
    first, second = power * theta, (power - 2) * theta
    u = (kappa - q * (power + 1)) * np.cos(first) - power * np.cos(second)
    v = (kappa + q * (power + 1)) * np.sin(first) + power * np.sin(second)
    wanted = (np.hypot(x, y) ** power / (2 * shear) * np.stack([u, v, 0 * u])).T
    np.testing.assert_allclose(grid.point_data["exact"], wanted, rtol=0, atol=1e-11)
    np.testing.assert_allclose(grid.point_data["solution"], wanted, rtol=0, atol=5e-3)


def test_a_gmsh_mesh_keeps_its_regions_and_a_linear_solution(tmp_path: Path) -> None:
    mesh = ROOT / "src/test/resources/meshes/plate-41.msh"
    (tmp_path / "plate.msh").write_bytes(mesh.read_bytes())
    problem = tmp_path / "plate.yaml"
    problem.write_text("domain: {mesh: plate.msh}\nboundary: {dirichlet: x + 2*y}\n")
    grid, _ = solve(tmp_path, problem, "uniform-p", "--max-steps", "0")
    assert list(grid.point_data) == ["solution"]
    wanted = grid.points @ [1, 2, 0]
    np.testing.assert_allclose(grid.point_data["solution"], wanted, rtol=0, atol=1e-12)
    right = grid.points[grid.cells[0].data, 0].mean(axis=1) > 1
    region = grid.cell_data["region"][0]
    assert set(region[right]).isdisjoint(region[~right])
