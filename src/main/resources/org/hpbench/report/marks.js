// How each strategy is drawn. Colour is never the only difference between two.

// Okabe and Ito's palette for colour-blind readers, with Tol's wine for its yellow, which fades on white.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#e69f00", "#56b4e9", "#882255"];
const SYMBOLS = [d3.symbolCircle, d3.symbolSquare, d3.symbolTriangle, d3.symbolDiamond, d3.symbolCross, d3.symbolStar, d3.symbolWye];
const DASHES = [null, "6 3", "1.5 2.5", "8 2.5 1.5 2.5", "3 3"];

/** The counts share no divisor, so 280 strategies pass before a look repeats. */
function nthLook(n) {
  return {
    colour: COLOURS[n % COLOURS.length],
    symbol: d3.symbol(SYMBOLS[n % SYMBOLS.length], 26)(),
    dash: DASHES[Math.floor(n / COLOURS.length) % DASHES.length],
  };
}

/** By strategy key, in the legend's order. Filled once, so that no filter changes a look. */
const looks = new Map();

const tickedKeys = () => [...looks.keys()].filter((key) => ticked.has(key));
const seriesOf = (key, rest) => ({ key, label: strategyLabel(key), look: looks.get(key), ...rest });

function addLine(parent, look, path) {
  return parent.append("path").attr("d", path).attr("fill", "none").attr("stroke", look.colour)
    .attr("stroke-width", 1.4).attr("stroke-linejoin", "round").attr("stroke-dasharray", look.dash);
}

function addSymbol(parent, look, x, y) {
  return parent.append("path").attr("d", look.symbol).attr("fill", look.colour)
    .attr("transform", `translate(${x.toFixed(1)},${y.toFixed(1)})`);
}

function drawSample(parent, look) {
  addLine(parent, look, "M0,0H28");
  addSymbol(parent, look, 14, 0);
}

function addSwatch(parent, look) {
  const svg = parent.append("svg").attr("class", "swatch").attr("width", 32).attr("height", 14);
  drawSample(svg.attr("viewBox", "0 -7 32 14"), look);
}

/** Pointing at the element fades the other strategies in every figure. */
function spotlight(element, key) {
  const fade = (on) => d3.selectAll(".series").classed("faded", (one) => on && one.key !== undefined && one.key !== key);
  element.on("mouseenter", () => fade(ticked.has(key))).on("mouseleave", () => fade(false));
}

function addKey(parent, series) {
  const most = 24;
  const key = parent.append("div").attr("class", "key");
  for (const one of series.slice(0, most)) {
    const entry = key.append("span").call(spotlight, one.key);
    addSwatch(entry, one.look);
    entry.append("span").text(one.label);
  }
  if (series.length > most) key.append("span").text(`and ${series.length - most} more`);
}
