// A table that shows its first rows and exports all of them.

const FIRST_ROWS = 25;

const field = (name, format, title = name.replaceAll("_", " ")) => ({ title, format, value: (row) => row[name] });
const STRATEGY_COLUMN = { title: "strategy", value: (row) => strategyLabel(row.strategy_key) };

/** A column may also have draw(cell, row), which adds to the cell on the page only. */
function addTable(parent, table) {
  const { name, columns, rows } = table;
  const box = parent.append("div").attr("data-name", name);
  const element = box.append("div").attr("class", "scroll").append("table");
  const kind = (column) => column.kind ?? (column.format ? "number" : null);
  element.append("thead").append("tr").selectAll("th").data(columns).join("th")
    .attr("class", kind).text((column) => column.title);
  const body = element.append("tbody");
  const buttons = box.append("div").attr("class", "buttons");
  addTableButtons(buttons, { ...table, columns: columns.filter((column) => column.value) });
  const more = addButton(buttons, "", () => show(10 * shown));
  let shown = 0;

  function show(count) {
    for (const row of rows.slice(shown, count)) {
      const line = body.append("tr");
      for (const column of columns) {
        const cell = line.append("td").attr("class", kind(column));
        column.draw?.(cell, row);
        if (column.value) cell.append("span").text(cellText(column, row));
      }
    }
    shown = Math.min(count, rows.length);
    more.text(`Show more (${asCount(shown)} of ${asCount(rows.length)})`);
    if (shown === rows.length) more.remove();
  }
  show(FIRST_ROWS);
}
