// Shows what a script printed.
import { counted, element } from "./dom.js";

/** @param {Message} message */
export function drawMessage({ kind, text, line }) {
  if (kind !== "error") return element("p", { class: kind }, text);
  return element("p", { class: kind, role: "alert" }, line ? `Line ${line}: ${text}` : text);
}

/**
 * @param {Table} table
 * @param {string} name for a screen reader
 */
export function drawTable({ columns, rows, cut }, name = "Result") {
  const sides = columns.map((_, column) =>
    rows.some((row) => row[column].type === "number") ? "right" : "left",
  );
  const header = columns.map((name, column) =>
    element("th", { scope: "col", class: sides[column] }, name),
  );
  const body = rows.map((row) =>
    element("tr", {}, ...row.map((value, column) => drawValue(value, sides[column]))),
  );
  const table = element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...header)),
    element("tbody", {}, ...body),
  );
  const notes = [
    cut && `This result is cut after ${counted(rows.length, "row")}.`,
    rows.flat().some((value) => value.cut) && "Long values are cut at the … mark.",
  ].filter((text) => text !== false);
  return [
    element("div", { class: "scroller", tabindex: "0", role: "group", "aria-label": name }, table),
    ...notes.map((text) => drawMessage({ kind: "note", text })),
  ];
}

/**
 * @param {Value} value
 * @param {string} side to which its column is aligned
 */
function drawValue({ type, text, cut }, side) {
  const content = type === "picture" ? drawPicture(text) : cut ? `${text}…` : text;
  return element("td", { class: `${type} ${side}` }, content);
}

/**
 * As an image, SVG runs nothing, loads nothing and cannot style the page.
 * @param {string} svg
 */
function drawPicture(svg) {
  const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  const image = element("img", { src, alt: "The picture that the query gave" });
  image.addEventListener("error", () => image.replaceWith("This SVG cannot be drawn."));
  return image;
}
