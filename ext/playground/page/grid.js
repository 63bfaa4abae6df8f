// Rows of cells, aligned by position and wrapped like text, with a lane for bars among them.
import { element } from "./dom.js";

/**
 * @typedef {object} Bars
 * @property {number[]} starts where each bar starts, in rising order
 * @property {number} length of each bar
 */

// The style sheet never wraps a row after fewer positions.
const LEAST_COLUMNS = 4;

/**
 * @param {{name: string, barsBelow?: boolean}[]} rows of which one has the bars below it
 * @param {HTMLElement[][]} cells of each row
 * @param {string} name for a screen reader
 */
export function drawGrid(rows, cells, name) {
  const { length } = cells[0];
  const lanes = cells[0].map(() => element("div", { class: "lane" }));

  /**
   * One column: its heading, then a part for each row, with the lane for bars among them.
   * @param {HTMLElement} heading
   * @param {HTMLElement} lane
   * @param {(row: number) => HTMLElement} part
   */
  const stack = (heading, lane, part) =>
    element(
      "div",
      { class: "column" },
      heading,
      ...rows.flatMap(({ barsBelow }, row) => (barsBelow ? [part(row), lane] : [part(row)])),
    );
  const columns = lanes.map((lane, column) =>
    stack(
      element("div", { class: "position" }, `${column + 1}`),
      lane,
      (row) => cells[row][column],
    ),
  );
  // There are labels enough for the narrowest page. Those past the last line are clipped.
  const labels = Array.from({ length: Math.ceil(length / LEAST_COLUMNS) }, () =>
    stack(
      element("div", { class: "position" }, "position"),
      element("div", { class: "lane" }),
      (row) => element("div", { class: "label" }, rows[row].name),
    ),
  );
  const grid = element(
    "div",
    { class: "grid", role: "group", "aria-label": name },
    element("div", { class: "labels", "aria-hidden": "true" }, ...labels),
    ...columns,
  );
  return { grid, lanes };
}

/**
 * Draws each bar in pieces, one a position, so that it wraps with the letters. A bar takes the
 * first track that is free.
 * @param {HTMLElement[]} lanes
 * @param {Bars} bars
 */
export function drawBars(lanes, { starts, length }) {
  /** @type {number[]} */
  const ends = [];
  const tracks = starts.map((start) => {
    const free = ends.findIndex((end) => end < start);
    const track = free < 0 ? ends.length : free;
    ends[track] = start + length - 1;
    return track;
  });
  for (const lane of lanes) lane.replaceChildren();
  starts.forEach((start, bar) => {
    lanes.slice(start - 1, start - 1 + length).forEach((lane, piece) => {
      const classes = ["bar", piece === 0 ? "first" : "", piece === length - 1 ? "last" : ""];
      const style = `--track: ${tracks[bar]}; --tracks: ${Math.max(2, ends.length)}`;
      lane.append(element("span", { class: classes.join(" "), style }));
    });
  });
}
