/** @import { Cell, Column, Table } from "../tables/types.js" */
/** @import { Figure } from "../figures/types.js" */
import { figureCard } from "../figures/card.js";

/** @typedef {{ name: string, columns: (Column & { values: Cell[] })[] }} Columnar */

/** @type {{ figures: Figure[], tables: Columnar[] }} */
const data = JSON.parse(document.getElementById("figure-data")?.textContent ?? "");
const tables = data.tables.map(byRows);

for (const figure of data.figures) {
  const card = figureCard(figure);
  document.getElementById(figure === data.figures[0] ? "main-figure" : "figures")?.append(card.element);
  card.show(tables);
}

/**
 * @param {Columnar} table
 * @returns {Table}
 */
function byRows({ name, columns }) {
  const rows = columns[0].values.map((_, row) =>
    Object.fromEntries(columns.map((column) => [column.name, column.values[row]])),
  );
  return { name, columns, rows };
}
