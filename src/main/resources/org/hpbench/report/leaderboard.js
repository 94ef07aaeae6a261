function leadSentence(rows) {
  const [best] = rows;
  if (!best) return `No problem has ${scopeLabel()}.`;
  const scope = `By ${COSTS.get(valueOf("cost"))}, at ${scopeLabel()}`;
  if (!rows.some((row) => row.solved > 0)) return `${scope}: no strategy solved a problem.`;
  if (best.rank === null) return `${scope}: no strategy has a tight enough run on every problem, so none is ranked.`;
  const ties = rows.filter((row) => row.rank === 1).length - 1;
  const first = `${scope}: ${strategyLabel(best.strategy_key)} comes first` +
    `${ties ? `, tied with ${counted(ties, "other")},` : ""} and solves ${best.solved} of ${counted(best.problems, "problem")}.`;
  const leftOut = best.left_out ? ` This leaves out ${counted(best.left_out, "problem")} that no strategy solved.` : "";
  if (best.factor_high === null) return `${first} One family of problems gives no interval.${leftOut}`;
  const close = rows.slice(1).filter((row) => row.rank !== null && row.factor_low <= best.factor_high);
  return `${first} Its interval overlaps ${close.length ? counted(close.length, "other") : "no other"}.${leftOut}`;
}

function intervalColumn(rows) {
  const width = 220;
  const scale = d3.scaleLog([1, Math.max(2, d3.max(rows, (row) => row.factor_high ?? row.factor) ?? 1)], [6, width - 6]);
  const draw = (cell, row) => {
    if (row.factor === null) return;
    const svg = cell.append("svg").attr("width", width).attr("height", 18);
    const look = looks.get(row.strategy_key);
    const doublings = d3.range(Math.log2(scale.domain()[1]) + 1e-9).map((k) => `M${scale(2 ** k)},0v18`);
    addLine(svg, { colour: "#ddd" }, doublings.join("")).attr("stroke-width", 1);
    if (row.factor_low !== null) {
      addLine(svg, { colour: look.colour }, `M${scale(row.factor_low)},9H${scale(row.factor_high)}`);
    }
    addSymbol(svg, look, scale(row.factor), 9);
  };
  return { title: "1, 2, 4, … times the best", draw };
}

function drawLeaderboard() {
  const all = standings();
  const rows = all.filter((row) => matchesSearch(row.strategy_key));
  d3.select("#leaderboard .lead").text(leadSentence(all));
  const shortfalls = ["missed", "unsupported", "not_run"].filter((name) => rows.some((row) => row[name] > 0));
  addTable(emptied("leaderboard"), {
    name: "leaderboard",
    title: `Factor over the best in ${COSTS.get(valueOf("cost"))}, at ${scopeLabel()}`,
    rows,
    columns: [
      field("rank", asCount),
      STRATEGY_COLUMN,
      field("factor", asFactor),
      field("factor_low", asFactor, "95% from"),
      field("factor_high", asFactor, "to"),
      intervalColumn(rows),
      field("solved_factor", asFactor, "where solved"),
      field("solved", asCount),
      field("problems", asCount, "of"),
      ...shortfalls.map((name) => field(name, asCount)),
    ],
  });
}
