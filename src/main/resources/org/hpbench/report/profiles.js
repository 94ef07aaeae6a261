// The one comparison that is made in the browser, since it depends on which strategies are ticked.
// With all ticked it must equal the view `profiles`, which the browser tests check.

/** By strategy key, the corners [factor, share] of its profile. */
function profilesOf(rows, cost) {
  const factor = (row) => row[`${cost}_factor`];
  const solvable = new Set(rows.filter((row) => factor(row) !== null).map((row) => row.problem_key));
  const best = d3.rollup(rows, (rivals) => d3.min(rivals, factor), (row) => row.problem_key);
  const corners = (tried) => {
    const solved = d3.sort(tried.filter((row) => factor(row) !== null).map((row) => factor(row) / best.get(row.problem_key)));
    return [...new Set([1, ...solved])].map((x) => [x, d3.bisectRight(solved, x) / tried.length]);
  };
  return d3.rollup(rows.filter((row) => solvable.has(row.problem_key)), corners, (row) => row.strategy_key);
}

function drawProfiles() {
  const rows = rankings().filter((row) => ticked.has(row.strategy_key) && row.outcome !== "not_run");
  const tried = profilesOf(rows, "dofs");
  const series = tickedKeys().filter((key) => tried.has(key)).map((key) => seriesOf(key));
  const content = emptied("profiles");
  if (!series.length) {
    content.append("p").text(`No ticked strategy solved a problem at ${scopeLabel()}.`);
    return;
  }
  const panels = addPanels(content, series);
  for (const [cost, words] of COSTS) {
    const profiles = profilesOf(rows, cost);
    const end = Math.max(2, d3.max(profiles.values(), (corners) => corners.at(-1)[0]) ** 1.08);
    const extended = (corners) => [...corners, [end, corners.at(-1)[1]]];
    addChart(panels, {
      name: `profile-${cost}`,
      title: scopeLabel(),
      x: { label: `factor over the best in ${words}`, log: true, domain: [1, end] },
      y: { label: "share of problems", domain: [-0.03, 1.03], format: d3.format(".0%") },
      steps: true,
      series: series.map((one) => ({ ...one, points: extended(profiles.get(one.key)) })),
    });
  }
}
