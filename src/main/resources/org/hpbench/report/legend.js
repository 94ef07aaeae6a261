// The list from which strategies are ticked.

const FIRST_TICKED = COLOURS.length;
const MOST_ENTRIES = 300;

function tickOnly(keys) {
  ticked.clear();
  keys.forEach((key) => ticked.add(key));
}

function addLegendButtons(changed) {
  const best = () => standings().map((row) => row.strategy_key).filter(matchesSearch);
  const choices = {
    [`Best ${FIRST_TICKED}`]: () => best().slice(0, FIRST_TICKED),
    "Best setting of each": () => d3.groups(best(), (key) => strategies.get(key).name).map(([, keys]) => keys[0]),
    All: () => listedKeys().slice(0, MOST_ENTRIES),
    None: () => [],
  };
  for (const [label, keys] of Object.entries(choices)) {
    addButton(d3.select("#legend .buttons"), label, () => {
      tickOnly(keys());
      drawLegend(changed);
      changed();
    });
  }
}

const listedKeys = () => [...looks.keys()].filter(matchesSearch);

function drawLegend(changed) {
  const count = () => d3.select("#legend summary").text(`In the figures: ${ticked.size} of ${asCount(looks.size)}`);
  const entries = d3.select("#legend .entries");
  entries.node().replaceChildren();
  const listed = listedKeys();
  for (const key of listed.filter((one, i) => i < MOST_ENTRIES || ticked.has(one))) {
    const entry = entries.append("label").call(spotlight, key);
    entry.append("input").attr("type", "checkbox").attr("value", key).property("checked", ticked.has(key))
      .on("change", () => {
        if (!ticked.delete(key)) ticked.add(key);
        count();
        changed();
      });
    addSwatch(entry, looks.get(key));
    const name = entry.append("span").node();
    for (const part of strategyLabel(key).split(/(?<=[:,])/)) name.append(part, document.createElement("wbr"));
  }
  if (listed.length > MOST_ENTRIES) entries.append("p").text("Type part of a key to find the others.");
  count();
}
