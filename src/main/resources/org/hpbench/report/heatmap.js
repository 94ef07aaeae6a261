const HEAT = { cellWidth: 44, cellHeight: 20, letter: 6.3, longestLabel: 48, darkest: 16 };
const UNSOLVED = { missed: "×", unsupported: "n/a", not_run: "·" };
const heat = d3.scaleSequentialLog([1, HEAT.darkest], (t) => d3.interpolateYlGnBu(0.03 + 0.85 * t)).clamp(true);

function addHeatCell(svg, row, x, y) {
  const cost = valueOf("cost");
  const factor = row[`${cost}_factor`];
  const cell = svg.append("g").attr("transform", `translate(${x},${y})`).on("click", () => showProblem(row.problem_key));
  const finding = factor === null ? `${row.outcome}; ${row.reason}` : `${cost} = ${row[cost]}, from ${row.source}`;
  cell.append("title").text(printable(`${row.strategy_key} on ${row.problem_key}: ${finding}`));
  const fill = factor !== null ? heat(factor) : row.outcome === "missed" ? "#c9c9c9" : "#f3f3f3";
  cell.append("rect").attr("width", HEAT.cellWidth - 1).attr("height", HEAT.cellHeight - 1).attr("fill", fill);
  cell.append("text").attr("x", HEAT.cellWidth / 2).attr("y", 13.5).attr("text-anchor", "middle")
    .attr("fill", d3.lab(fill).l < 56 ? "#fff" : "#000")
    .attr("font-weight", factor === 1 ? "bold" : null)
    .attr("font-style", row.source === "steps" ? "italic" : null)
    .text(factor === null ? UNSOLVED[row.outcome] : asFactor(factor));
}

function addHeatScale(svg, x, y) {
  d3.range(Math.log2(HEAT.darkest) + 1).forEach((k) => {
    svg.append("rect").attr("x", x + 34 * k).attr("y", y).attr("width", 34).attr("height", 8).attr("fill", heat(2 ** k));
    svg.append("text").attr("x", x + 34 * k + 17).attr("y", y + 21).attr("text-anchor", "middle")
      .text(2 ** k === HEAT.darkest ? `≥${2 ** k}` : 2 ** k);
  });
}

function drawHeatmap(most = 30) {
  const content = emptied("heatmap");
  const cells = d3.index(rankings(), (row) => row.problem_key, (row) => row.strategy_key);
  const allRows = standings().filter((row) => matchesSearch(row.strategy_key));
  const allKeys = d3.sort(cells.keys(), (key) => problems.get(key).problem_class);
  if (!allRows.length) return;
  const [rows, keys] = [allRows.slice(0, most), allKeys.slice(0, most)];
  const labels = (texts) => texts.map((text) => shortened(text, HEAT.longestLabel));
  const room = (texts) => HEAT.letter * d3.max(texts, (text) => text.length);
  const [down, across] = [labels(rows.map(STRATEGY_COLUMN.value)), labels(keys.map(problemLabel))];
  const [left, top] = [room(down) + 14, 0.65 * room(across) + 22];
  const bottom = top + rows.length * HEAT.cellHeight;
  const groups = d3.groups(keys, (key) => problems.get(key).problem_class);
  const placeOf = (i) => left + i * HEAT.cellWidth + 8 * groups.findIndex(([, members]) => members.includes(keys[i]));
  const title = `Factor over the best in ${COSTS.get(valueOf("cost"))}, at ${scopeLabel()}`;
  const width = Math.max(placeOf(keys.length - 1) + HEAT.cellWidth + 0.77 * room(across), 200 + room([title]));
  const { svg, buttons } = addFigure(content, { name: "heatmap", title, width, height: bottom + 72 });
  svg.node().parentNode.className = "scroll";

  const addText = (x, y, text) => svg.append("text").attr("transform", `translate(${x},${y})`).text(text);
  down.forEach((label, j) => addText(left - 6, top + j * HEAT.cellHeight + 13.5, label).attr("text-anchor", "end"));
  keys.forEach((key, i) => {
    svg.append("text").attr("transform", `translate(${placeOf(i) + 18},${top - 5}) rotate(-40)`).text(across[i]);
    rows.forEach((row, j) => addHeatCell(svg, cells.get(key).get(row.strategy_key), placeOf(i), top + j * HEAT.cellHeight));
  });
  for (const [label, members] of groups) {
    const middle = placeOf(keys.indexOf(members[0])) + (members.length * HEAT.cellWidth) / 2;
    const lines = members.length > 1 ? [label] : label.split(/ (?=\S+$)/);
    lines.forEach((line, k) => addText(middle, bottom + 13 + 11 * k, line).attr("text-anchor", "middle").attr("font-size", 10).attr("fill", "#555"));
  }
  addHeatScale(svg, 4, bottom + 42);
  addText(186, bottom + 51, title);

  const columnOf = (key) => ({
    title: problemLabel(key),
    value: ({ strategy_key }) => {
      const cell = cells.get(key).get(strategy_key);
      return cell[`${valueOf("cost")}_factor`] ?? cell.outcome;
    },
    format: (value) => UNSOLVED[value] ?? asFactor(value),
  });
  addTableButtons(buttons, { name: "heatmap", title, rows: allRows, columns: [STRATEGY_COLUMN, ...allKeys.map(columnOf)] });
  if (Math.max(allRows.length, allKeys.length) > most) {
    const part = `${rows.length} of ${asCount(allRows.length)} strategies, ${keys.length} of ${asCount(allKeys.length)} problems`;
    addButton(buttons, `Show more (${part})`, () => drawHeatmap(4 * most));
  }
}
