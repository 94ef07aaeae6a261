// The sheets that Sheet.java wrote, and what the reader has chosen.

async function unpack() {
  const packed = atob(document.getElementById("data").textContent);
  const bytes = new Uint8Array(packed.length).map((_, i) => packed.charCodeAt(i));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(json).json();
}

const sheets = await unpack();

/** The rows that have the given values. Only they become objects, which keeps large sheets quick. */
function rowsOf(name, where = {}) {
  const columns = Object.entries(sheets[name]);
  let places = d3.range(columns[0][1].values.length);
  for (const [column, wanted] of Object.entries(where)) {
    const { values, texts } = sheets[name][column];
    const code = texts.length ? texts.indexOf(wanted) : wanted;
    places = places.filter((i) => values[i] === code);
  }
  return places.map((i) => {
    const row = {};
    for (const [column, { values, texts }] of columns) {
      row[column] = texts.length && values[i] !== null ? texts[values[i]] : values[i];
    }
    return row;
  });
}

const problems = d3.index(rowsOf("problems"), (problem) => problem.key);
const strategies = d3.index(rowsOf("strategies"), (strategy) => strategy.key);

const COSTS = new Map([
  ["dofs", "degrees of freedom"],
  ["work_dofs", "work"],
  ["cpu_seconds", "CPU time"],
]);

/** The keys of the strategies that figures show. */
const ticked = new Set();

const valueOf = (id) => document.getElementById(id).value;
const accuracy = () => Number(valueOf("accuracy"));
const matchesSearch = (key) => key.toLowerCase().includes(valueOf("search").trim().toLowerCase());
const isInClass = (key) => ["all", problems.get(key).problem_class].includes(valueOf("problem-class"));

/** The column of a problem's points that stands for its error, as `fits` names it. */
const levelOf = (problem) => (problem.measure === "estimate" ? "estimate" : "error");

/** The leaderboard for the chosen accuracy, class and cost, best first. */
function standings() {
  return rowsOf("leaderboard", {
    accuracy: accuracy(),
    problem_class: valueOf("problem-class"),
    cost: valueOf("cost"),
  });
}

function rankings() {
  return rowsOf("rankings", { accuracy: accuracy() }).filter((row) => isInClass(row.problem_key));
}
