// Tables as CSV and LaTeX, and figures as SVG. A column is {title, value(row), format(value)}.

function save(name, type, text) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  link.download = name.replace(/[^\w.-]+/g, "-");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const cellText = (column, row) => (column.format ?? orDash(String))(column.value(row));

/** Text that a spreadsheet would run as a formula gets an apostrophe, as in `hpbench sql`. */
function csvField(value) {
  if (typeof value !== "string") return value ?? "";
  const text = /^(\s*[-=+@]|[\t\r])/.test(value) ? `'${value}` : value;
  return /[,;"\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function toCsv(columns, rows) {
  const lines = [columns.map((c) => c.title), ...rows.map((row) => columns.map((c) => c.value(row)))];
  return lines.map((line) => `${line.map(csvField).join(",")}\n`).join("");
}

const LATEX_WORDS = {
  "\\": "textbackslash", "^": "textasciicircum", "~": "textasciitilde", "<": "textless",
  ">": "textgreater", "|": "textbar", "†": "dag", "‡": "ddag", "§": "S", "–": "textendash",
  "×": "texttimes", "·": "textperiodcentered",
};

/** Braces keep [ and * from becoming arguments of the line break before, and -- from merging. */
function latexText(text) {
  return printable(text).replace(/[\\^~<>|†‡§–×·{}$&#_%[*]|-(?=-)/g, (letter) => {
    if (letter in LATEX_WORDS) return `\\${LATEX_WORDS[letter]}{}`;
    return "[*-".includes(letter) ? `{${letter}}` : `\\${letter}`;
  });
}

function toLatex(title, columns, rows) {
  const line = (cells) => `${cells.map(latexText).join(" & ")} \\\\`;
  return [
    `% ${latexText(title)}. Needs \\usepackage{booktabs}.`,
    `\\begin{tabular}{${columns.map((column) => (column.format ? "r" : "l")).join("")}}`,
    "\\toprule",
    line(columns.map((column) => column.title)),
    "\\midrule",
    ...rows.map((row) => line(columns.map((column) => cellText(column, row)))),
    "\\bottomrule",
    "\\end{tabular}\n",
  ].join("\n");
}

function addTableButtons(buttons, { name, title, columns, rows }) {
  addButton(buttons, "CSV", () => save(`${name}.csv`, "text/csv", toCsv(columns, rows)));
  addButton(buttons, "LaTeX", () => save(`${name}.tex`, "text/x-tex", toLatex(title, columns, rows)));
}

/** On the page, figures share a key. A saved one must stand alone, so it gets its own. */
function toSvg(figure, series) {
  const copy = d3.select(figure.node().cloneNode(true));
  const { width, height } = figure.node().viewBox.baseVal;
  const longest = d3.max(series, (one) => one.label.length) ?? 0;
  const cell = 44 + 6.2 * longest;
  const across = Math.max(1, Math.floor((width - 20) / cell));
  series.forEach((one, i) => {
    const place = [20 + cell * (i % across), height + 8 + 15 * Math.floor(i / across)];
    const entry = copy.append("g").attr("transform", `translate(${place})`);
    drawSample(entry, one.look);
    entry.append("text").attr("x", 33).attr("dy", "0.35em").text(printable(one.label));
  });
  const size = [Math.max(width, 20 + cell), height + 4 + 15 * Math.ceil(series.length / across)];
  copy.attr("viewBox", `0 0 ${size.join(" ")}`).attr("width", size[0]).attr("height", size[1]);
  return new XMLSerializer().serializeToString(copy.node());
}

/** Styles are attributes, which survive saving. Returns the svg, and its row of buttons. */
function addFigure(parent, { name, title, width, height, series = [] }) {
  const figure = parent.append("figure").attr("data-name", name);
  const svg = figure.append("div").append("svg")
    .attr("viewBox", `0 0 ${width} ${height}`).attr("width", width).attr("height", height)
    .attr("font-family", "Helvetica, Arial, sans-serif").attr("font-size", 11.5)
    .attr("role", "img").attr("aria-label", printable(title));
  const buttons = figure.append("div").attr("class", "buttons");
  addButton(buttons, "SVG", () => save(`${name}.svg`, "image/svg+xml", toSvg(svg, series)));
  return { svg, buttons };
}
