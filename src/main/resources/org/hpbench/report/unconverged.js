// For the statuses whose runs may carry no message.
const REASONS = {
  max_dofs: "the next mesh would pass the limit on dofs",
  max_steps: "the limit on steps was reached",
  max_seconds: "the limit on time was reached",
  stalled: "the strategy made no more progress",
  roundoff: "double precision allowed no more",
};

const unconverged = rowsOf("unconverged");

function statusChoices() {
  const counts = d3.rollups(unconverged, (runs) => runs.length, (run) => run.status);
  return [["all", unconverged.length], ...counts].map(([status, n]) => [status, `${status} (${asCount(n)})`]);
}

function drawUnconverged() {
  const content = emptied("unconverged");
  const rows = unconverged.filter((run) =>
    ["all", run.status].includes(valueOf("status")) && isInClass(run.problem_key) && matchesSearch(run.strategy_key));
  if (!rows.length) {
    content.append("p").text(unconverged.length ? "None passes the filters." : "Every run converged.");
    return;
  }
  addTable(content, {
    name: "unconverged",
    title: "Runs that did not converge",
    rows: d3.sort(rows, (run) => run.status !== "failed"),
    columns: [
      { title: "problem", value: (run) => problemLabel(run.problem_key) },
      STRATEGY_COLUMN,
      field("tolerance", asTolerance),
      ...(rows.some((run) => run.absolute) ? [field("absolute")] : []),
      field("status"),
      field("dofs", asCount),
      field("error", asScientific),
      field("estimate", asScientific),
      { title: "reason", kind: "prose", value: (run) => run.message || REASONS[run.status] },
    ],
  });
}
