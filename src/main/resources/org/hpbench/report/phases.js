// Where the time goes: a stacked bar for each strategy.

// Tol's light scheme, so that no phase is taken for a strategy.
const PHASE_COLOURS = ["#77aadd", "#ee8866", "#eedd88", "#44bb99", "#dddddd"];

function addPhases(panels, problem) {
  const phases = Object.keys(sheets.phases).filter((name) => !name.endsWith("_key"));
  const total = (row) => d3.sum(phases, (phase) => row[phase]);
  const byKey = d3.index(rowsOf("phases", { problem_key: problem.key }), (row) => row.strategy_key);
  const rows = tickedKeys().map((key) => byKey.get(key)).filter((row) => row && total(row) > 0);
  if (!rows.length) return;
  const [pitch, top, left] = [31, 46, 14];
  const title = `${problemLabel(problem.key)}: shares of CPU time`;
  const height = Math.max(CHART.height, top + pitch * rows.length + 6);
  const { svg } = addFigure(panels, { name: "phases", title, width: CHART.width, height });
  const length = CHART.width - CHART.right - left;
  const addBox = (x, y, width, i) => svg.append("rect").attr("x", x).attr("y", y).attr("width", width).attr("height", 12)
    .attr("fill", PHASE_COLOURS[i]).attr("stroke", "#fff").attr("stroke-width", 0.5);
  const addText = (x, y, text) => svg.append("text").attr("x", x).attr("y", y).text(text);
  addText(CHART.width / 2, CHART.top - 9, shortened(title, 62)).attr("text-anchor", "middle");
  phases.forEach((phase, i) => {
    addBox(left + 76 * i, 27, 12, i);
    addText(left + 76 * i + 16, 37, phase);
  });
  rows.forEach((row, j) => {
    const y = top + pitch * j + 12;
    addText(left, y, shortened(strategyLabel(row.strategy_key), 52));
    addText(left + length, y, `${d3.format(".3r")(total(row))} s`).attr("text-anchor", "end").attr("fill", "#555");
    let x = left;
    phases.forEach((phase, i) => {
      const share = row[phase] / total(row);
      addBox(x, y + 4, share * length, i).append("title").text(`${phase}: ${d3.format(".1%")(share)}`);
      x += share * length;
    });
  });
}
