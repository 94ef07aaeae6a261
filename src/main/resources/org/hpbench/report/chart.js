// A line chart. An axis is {label, log, domain, ticks: [[value, text]], format}; all but label are optional.

const CHART = { width: 400, height: 320, left: 54, right: 12, top: 26, bottom: 42 };
const MOST_SYMBOLS = 25;

function scaleFor(axis, values, range) {
  let [low, high] = axis.domain ?? (values.length ? d3.extent(values) : [1, 10]);
  if (!axis.domain) {
    const pad = axis.log ? Math.max(1.05, (high / low) ** 0.04) : 0.04 * (high - low) || 1;
    [low, high] = axis.log ? [low / pad, high * pad] : [low - pad, high + pad];
  }
  return (axis.log ? d3.scaleLog() : d3.scaleLinear()).domain([low, high]).range(range);
}

/** As [value, text]. In text, what follows a ^ is an exponent. */
function ticksFor(axis, scale) {
  if (axis.ticks) return axis.ticks;
  const [low, high] = scale.domain();
  const plain = (values) => values.map((x) => [x, (axis.format ?? d3.format("~g"))(x)]);
  if (!axis.log || high / low < 8) return plain(d3.ticks(low, high, 5));
  if (high / low < 150 && low > 1e-3) return plain(scale.ticks().filter((x) => /^[125]/.test(x.toExponential())));
  const decades = d3.range(Math.ceil(Math.log10(low)), Math.floor(Math.log10(high)) + 1);
  if (decades.length < 2) return scale.ticks().filter((x) => /^[125]/.test(x.toExponential())).map((x) => [x, asTolerance(x)]);
  const stride = Math.ceil(decades.length / 8);
  return decades.filter((k) => k % stride === 0).map((k) => [10 ** k, `10^${k}`.replace("-", "−")]);
}

function typeset(element, text) {
  const [base, exponent] = printable(text).split("^");
  element.text(base);
  if (exponent) element.append("tspan").attr("dy", "-0.5em").attr("font-size", "75%").text(exponent);
}

function addAxis(svg, generator, ticks, shift, gridLength) {
  const axis = svg.append("g").attr("transform", `translate(${shift})`)
    .call(generator.tickValues(ticks.map(([value]) => value)).tickSize(-gridLength).tickPadding(6))
    .attr("font-size", null).attr("font-family", null);
  axis.select(".domain").remove();
  axis.selectAll("line").attr("stroke", "#e4e4e4");
  axis.selectAll("text").each((_, i, nodes) => typeset(d3.select(nodes[i]), ticks[i][1]));
}

function addFrame(svg, { title, x, y }, scaleX, scaleY) {
  const [[left, right], [bottom, top]] = [scaleX.range(), scaleY.range()];
  addAxis(svg, d3.axisBottom(scaleX), ticksFor(x, scaleX), [0, bottom], bottom - top);
  addAxis(svg, d3.axisLeft(scaleY), ticksFor(y, scaleY), [left, 0], right - left);
  svg.append("rect").attr("x", left).attr("y", top).attr("width", right - left).attr("height", bottom - top)
    .attr("fill", "none").attr("stroke", "#333");
  const centred = () => svg.append("text").attr("text-anchor", "middle");
  centred().attr("x", (left + right) / 2).attr("y", top - 9).text(shortened(title, 58));
  centred().attr("x", (left + right) / 2).attr("y", bottom + 36).call(typeset, x.label);
  centred().attr("transform", `translate(13,${(top + bottom) / 2}) rotate(-90)`).call(typeset, y.label);
}

/**
 * A series is {key, label, look, points: [[x, y]], fit}. A fit is points too; it is drawn thin and
 * takes the place of the line. `rule` marks a value of y, and `steps` draws a staircase.
 */
function addChart(parent, chart) {
  const { x, y, rule, steps } = chart;
  const isDrawable = (value, axis) => Number.isFinite(value) && (!axis.log || value > 0);
  const series = chart.series
    .map((one) => ({ ...one, points: one.points.filter(([a, b]) => isDrawable(a, x) && isDrawable(b, y)) }))
    .filter((one) => one.points.length);
  if (!series.length) return;
  const all = series.flatMap((one) => one.points);
  const heights = all.map((point) => point[1]).concat(y.including ?? []);
  const scaleX = scaleFor(x, all.map((point) => point[0]), [CHART.left, CHART.width - CHART.right]);
  const scaleY = scaleFor(y, heights, [CHART.height - CHART.bottom, CHART.top]);
  const isInside = (value) => value >= scaleY.domain()[0] && value <= scaleY.domain()[1];
  const { svg } = addFigure(parent, { ...chart, ...CHART, series });
  addFrame(svg, chart, scaleX, scaleY);
  const line = d3.line(([a]) => scaleX(a), ([, b]) => scaleY(b)).digits(1).defined(([, b]) => isInside(b));
  if (isInside(rule)) {
    addLine(svg, { colour: "#777", dash: "2 3" }, line(scaleX.domain().map((a) => [a, rule]))).attr("stroke-width", 1);
  }
  if (steps) line.curve(d3.curveStepAfter);
  // The first are the best, and are drawn last so that they lie on top.
  for (const one of series.toReversed()) {
    const group = svg.append("g").datum(one).attr("class", "series").call(spotlight, one.key);
    group.append("title").text(printable(one.label));
    addLine(group, one.look, line(one.fit ?? one.points)).attr("stroke-width", one.fit ? 0.9 : 1.4);
    const stride = Math.ceil(one.points.length / MOST_SYMBOLS);
    one.points.filter((_, i) => (one.points.length - 1 - i) % stride === 0)
      .forEach(([a, b]) => addSymbol(group, one.look, scaleX(a), scaleY(b)));
  }
}

/** The box for a section's charts, below their shared key. */
function addPanels(content, series) {
  if (series.length) addKey(content, series);
  else content.append("p").text("No ticked strategy has anything to show here.");
  return content.append("div").attr("class", "panels");
}
