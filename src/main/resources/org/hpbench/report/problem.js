// One problem's curves and tables.

const SOURCES = [
  ["fitted", "as fitted"],
  ["runs", "final meshes of the converged runs"],
  ["steps", "steps of the tightest run"],
];

const ERROR_LABELS = {
  error: "relative error",
  reference: "relative error against a reference",
  estimate: "relative error estimate",
};

function showProblem(key) {
  document.getElementById("problem-key").value = key;
  drawProblem();
  document.getElementById("problem").scrollIntoView();
}

function curvesOf(problem, fits) {
  const points = d3.group(rowsOf("points", { problem_key: problem.key }), (row) => row.strategy_key, (row) => row.source);
  return tickedKeys().filter((key) => points.has(key)).map((key) => {
    const fit = fits.get(key);
    const source = valueOf("source") === "fitted" ? fit.source : valueOf("source");
    const isOfThesePoints = fit.source === source && fit.measure === levelOf(problem);
    return seriesOf(key, { rows: points.get(key).get(source) ?? [], model: isOfThesePoints && fit.fit_a !== null ? fit : null });
  });
}

function fittedPoints({ rows, model }, power) {
  const [low, high] = d3.extent(rows, (row) => row.dofs ** power);
  return d3.range(41).map((i) => {
    const x = low + ((high - low) * i) / 40;
    return [x, Math.exp(Math.log(model.fit_a) - model.fit_b * x ** (model.fit_c / power))];
  });
}

function addCurves(panels, problem, curves) {
  const root = problem.element === "interval" ? 2 : 3;
  const level = (row) => row[levelOf(problem)];
  const error = { label: ERROR_LABELS[problem.measure], log: true };
  const dofs = { label: "degrees of freedom N", log: true };
  const add = (name, x, place, { y = error, rule = accuracy(), fit = () => undefined } = {}) => addChart(panels, {
    name, x, y, rule,
    title: problemLabel(problem.key),
    series: curves.map((one) => ({ ...one, points: one.rows.map(place), fit: fit(one) })),
  });
  add("error-dofs", dofs, (row) => [row.dofs, level(row)]);
  add("error-root", { label: `N^1/${root}` }, (row) => [row.dofs ** (1 / root), level(row)], {
    fit: (one) => (one.model ? fittedPoints(one, 1 / root) : []),
  });
  add("error-work", { label: "work", log: true }, (row) => [row.work_dofs, level(row)]);
  add("error-time", { label: "CPU time in seconds", log: true }, (row) => [row.cpu_seconds, level(row)]);
  add("effectivity", dofs, (row) => [row.dofs, row.effectivity], {
    y: { label: "effectivity: estimate over error", log: true, including: [1] },
    rule: 1,
  });
}

function addProblemTable(content, problem, fits) {
  const costs = d3.index(rowsOf("rankings", { problem_key: problem.key, accuracy: accuracy() }), (row) => row.strategy_key);
  const rows = [...fits.values()].filter((fit) => matchesSearch(fit.strategy_key))
    .map((fit) => ({ ...fit, fitted: `${fit.points} ${fit.source}${fit.measure === levelOf(problem) ? "" : ", estimate"}`, ...costs.get(fit.strategy_key) }))
    .map((row) => ({ ...row, basis: row.outcome === "reached" ? row.source : row.outcome }));
  const title = `Costs at accuracy ${asTolerance(accuracy())}, and fits, for ${problemLabel(problem.key)}`;
  content.append("p").text(costs.size ? title : `${title}. No job aims at this accuracy on this problem.`);
  addTable(content, {
    name: "problem",
    title,
    rows: d3.sort(rows, (row) => row[valueOf("cost")] ?? Infinity),
    columns: [
      STRATEGY_COLUMN,
      field("dofs", asCount),
      field("work_dofs", asCount, "work"),
      field("cpu_seconds", orDash(d3.format(".3r")), "seconds"),
      field("basis"),
      field("fit_c", asFixed, "C"),
      field("fit_c_low", asFixed, "95% from"),
      field("fit_c_high", asFixed, "to"),
      field("slope", asFixed),
      field("algebraic_order", asFixed),
      field("fitted"),
    ],
  });
}

function drawProblem() {
  const content = emptied("problem");
  const problem = problems.get(valueOf("problem-key"));
  const fits = d3.index(rowsOf("fits", { problem_key: problem.key }), (row) => row.strategy_key);
  const curves = curvesOf(problem, fits);
  const panels = addPanels(content, curves);
  addCurves(panels, problem, curves);
  addPhases(panels, problem);
  addProblemTable(content, problem, fits);
}
