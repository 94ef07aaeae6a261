function drawHeader() {
  const [about] = rowsOf("about");
  document.title = `hpbench: ${about.title}`;
  d3.select("#title").text(about.title);
  d3.select("#summary").text(
    `${counted(about.runs, "run")} of ${counted(strategies.size, "strategy", "strategies")} on ` +
    `${counted(problems.size, "problem")}. Revision ${about.revision}; report by hpbench ${about.version}.`);
  const notes = rowsOf("notes").map((note) => note.text);
  if ([...problems.values()].some((problem) => problem.measure === "estimate")) {
    notes.push("§ marks the problems without a true error.");
  }
  d3.select("#notes").selectAll("p").data(notes).join("p").text((note) => `Note: ${note}`);
}

function fillMenus() {
  const overall = rowsOf("leaderboard", { problem_class: "all", cost: "dofs" });
  const same = (values) => [...new Set(values)].map((value) => [value, value]);
  offer("accuracy", same(overall.map((row) => row.accuracy)).map(([x]) => [x, asTolerance(x)]));
  document.getElementById("accuracy").value = rowsOf("about")[0].accuracy;
  offer("problem-class", same(["all", ...d3.sort(sheets.leaderboard.problem_class.texts)]));
  offer("cost", [...COSTS]);
  offer("source", SOURCES);
  offer("swept", same(sweptNames()));
  offer("status", statusChoices());
  offerProblems();
}

function offerProblems() {
  offer("problem-key", [...problems.keys()].filter(isInClass).map((key) => [key, problemLabel(key)]));
}

function drawTicked() {
  drawProblem();
  drawProfiles();
}

function drawAll() {
  drawLegend(drawTicked);
  drawLeaderboard();
  drawHeatmap();
  drawTicked();
  if (document.getElementById("swept")) drawSweeps();
  drawUnconverged();
}

drawHeader();
fillMenus();
standings().forEach((row, n) => looks.set(row.strategy_key, nthLook(n)));
tickOnly([...looks.keys()].slice(0, FIRST_TICKED));
addLegendButtons(drawTicked);
document.getElementById("legend").open = matchMedia("(min-width: 861px)").matches;

d3.selectAll("#accuracy, #cost").on("change", drawAll);
d3.select("#search").on("input", drawAll);
d3.select("#problem-class").on("change", () => {
  offerProblems();
  drawAll();
});
d3.selectAll("#problem-key, #source").on("change", drawProblem);
d3.select("#swept").on("change", drawSweeps);
d3.select("#status").on("change", drawUnconverged);

drawAll();
document.body.dataset.ready = "";
