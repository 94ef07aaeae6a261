// Numbers and names as the reader sees them. All text enters the page through text(), never as HTML.

/** XML forbids most control characters, and LaTeX takes an empty line for a paragraph. */
const printable = (text) => String(text).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");

const orDash = (format) => (x) => (x === null || x === undefined ? "–" : format(x));
const asFactor = orDash((x) => (x < 99.95 ? x.toPrecision(3) : x.toFixed(0)));
const asCount = orDash(d3.format(",.0f"));
const asFixed = orDash((x) => x.toFixed(2));
const asScientific = orDash((x) => x.toExponential(2));
const asTolerance = (x) => (x === 0 ? "0" : Number(x.toPrecision(3)).toExponential());
const counted = (n, one, many = `${one}s`) => `${asCount(n)} ${n === 1 ? one : many}`;
const shortened = (text, most) => {
  const letters = [...printable(text)];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("");
};

function strategyLabel(key) {
  const { uses_singularities, uses_exact_error } = strategies.get(key);
  return key + (uses_singularities ? " †" : "") + (uses_exact_error ? " ‡" : "");
}

function problemLabel(key) {
  const { name, measure } = problems.get(key);
  return (key.startsWith(name) ? key : `${name} (${key})`) + (measure === "estimate" ? " §" : "");
}

function scopeLabel() {
  const chosen = valueOf("problem-class");
  return `accuracy ${asTolerance(accuracy())}, ${chosen === "all" ? "all classes" : chosen}`;
}

/** Fills a menu from [value, label] pairs, and keeps its choice if that is still there. */
function offer(id, choices) {
  const menu = document.getElementById(id);
  const before = menu.value;
  menu.replaceChildren();
  for (const [value, label] of choices) menu.add(new Option(label, value));
  if (choices.some(([value]) => String(value) === before)) menu.value = before;
}

function emptied(section) {
  const content = d3.select(`#${section} .content`);
  content.node().replaceChildren();
  return content;
}

function addButton(parent, label, action) {
  return parent.append("button").attr("type", "button").text(label).on("click", action);
}
