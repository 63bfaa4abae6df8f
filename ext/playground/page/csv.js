// Saving results as CSV files.
import { element } from "./dom.js";

// A spreadsheet runs a cell that starts so, unless an apostrophe comes first.
const FORMULA = /^[=+\-@\t\r\n]/;

// A browser may read a download's address some time after the click.
const DOWNLOAD_MS = 60_000;

/**
 * NULL is an empty cell. Text is always quoted, which tells empty text from NULL.
 * @param {Table} table
 */
export function toCsv({ columns, rows }) {
  const lines = rows.map((row) =>
    row.map(({ type, text }) => (type === "null" || type === "number" ? text : quoted(text))),
  );
  return [columns.map(quoted), ...lines].map((cells) => `${cells.join(",")}\n`).join("");
}

/** @param {string} text */
function quoted(text) {
  return `"${FORMULA.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

/**
 * @param {string} csv
 * @param {string} name of the file
 */
export function downloadCsv(csv, name) {
  const href = URL.createObjectURL(new Blob([csv], { type: "text/csv" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
