// The effect of each parameter that a job varied.

const MOST_SWEEP_LINES = 7;

const assignments = (text) => new Map(text.split(",").filter(Boolean).map((part) => part.split("=")));
const changedBy = (strategy) => assignments(strategy.key.slice(strategy.name.length + 1));
const settingsByName = d3.group(strategies.values(), (strategy) => strategy.name);
const sweptNames = () => [...settingsByName].filter(([, settings]) => settings.length > 1).map(([name]) => name);

/** Settings that differ in this parameter alone, as [what is held, settings], the best first. */
function sweepLines(settings, parameter) {
  const held = ({ changed }) => [...changed].filter(([name]) => name !== parameter).map((pair) => pair.join("=")).join(",");
  const lines = d3.groups(settings.filter(({ all }) => all.has(parameter)), held).filter(([, line]) => line.length > 1);
  return d3.sort(lines, ([, line]) => d3.min(line, ({ factor }) => factor));
}

function addSweep(panels, name, parameter, allLines) {
  const lines = allLines.slice(0, MOST_SWEEP_LINES);
  const valueIn = (setting) => setting.all.get(parameter);
  const values = [...new Set(lines.flatMap(([, line]) => line.map(valueIn)))].sort((a, b) => a - b || d3.ascending(a, b));
  const stride = Math.ceil(d3.sum(values, (value) => value.length + 2) / 55);
  const series = lines.map(([held, line], i) => ({
    label: held || "otherwise default",
    look: { ...nthLook(i), colour: i ? "#888" : "#000", dash: DASHES[i % DASHES.length] },
    points: d3.sort(line.map((setting) => [values.indexOf(valueIn(setting)), setting.factor]), ([x]) => x),
  }));
  const panel = panels.append("div");
  const part = lines.length < allLines.length ? ` (best ${lines.length} of ${allLines.length} lines)` : "";
  addChart(panel, {
    name: `sweep-${parameter}`,
    title: `${name}, ${scopeLabel()}`,
    x: {
      label: parameter + part,
      domain: [-0.4, values.length - 0.6],
      ticks: values.map((value, i) => [i, value]).filter(([i]) => i % stride === 0),
    },
    y: { label: `factor over the best in ${COSTS.get(valueOf("cost"))}`, log: true },
    series,
  });
  addKey(panel, series);
}

function drawSweeps() {
  const content = emptied("sweeps");
  const name = valueOf("swept");
  if (!name) {
    d3.selectAll("#sweeps .filters, #sweeps .caption").remove();
    content.append("p").text("No strategy was run with more than one setting.");
    return;
  }
  const rows = standings().filter((row) => strategies.get(row.strategy_key).name === name && row.factor !== null);
  // Means over different problems cannot be joined by a line.
  const comparable = rows.filter((row) => row.rank !== null);
  const settings = comparable.map(({ strategy_key, factor }) => {
    const strategy = strategies.get(strategy_key);
    return { factor, changed: changedBy(strategy), all: assignments(strategy.parameters) };
  });
  if (comparable.length < rows.length) {
    content.append("p").text(`Not drawn, for want of runs on some problems: ${counted(rows.length - comparable.length, "setting")}.`);
  }
  const panels = content.append("div").attr("class", "panels");
  for (const parameter of d3.sort(new Set(settings.flatMap(({ changed }) => [...changed.keys()])))) {
    const lines = sweepLines(settings, parameter);
    if (lines.length) addSweep(panels, name, parameter, lines);
  }
  const title = `Best settings by ${COSTS.get(valueOf("cost"))}, at accuracy ${asTolerance(accuracy())}`;
  content.append("p").text(title);
  addTable(content, {
    name: "best-parameters",
    title,
    rows: rowsOf("best_parameters", { accuracy: accuracy(), cost: valueOf("cost") }),
    columns: [
      { ...STRATEGY_COLUMN, title: "best setting" },
      field("settings", asCount),
      field("problems", asCount),
      field("factor", asFactor),
      field("held_out_factor", asFactor, "held out"),
      field("default_factor", asFactor, "default setting"),
    ],
  });
}
