// The SQL console.
import { downloadCsv, toCsv } from "./csv.js";
import { byId, element, fieldById, fit } from "./dom.js";
import { Engine } from "./engine.js";
import { drawExamples, QUERIES } from "./examples.js";
import { drawMessage, drawTable } from "./outputs.js";

/** @type {Message} */
const TOO_LARGE = {
  kind: "error",
  text: "This result is too large to save here. Add a LIMIT, or use the sqlite3 shell.",
};

/**
 * @param {import("./main.js").Save} save
 * @param {() => DroppedFile | undefined} dropped the file that a query may read
 */
export function consoleView(save, dropped) {
  const field = fieldById("sql");
  const results = byId("console-results");
  const engine = new Engine(results);

  async function run() {
    results.replaceChildren();
    const job = { script: field.value, file: dropped() };
    const outputs = await engine.run(job);
    if (!outputs) return;
    if (outputs.length === 0) outputs.push({ kind: "note", text: "No rows." });
    results.replaceChildren(
      ...outputs.flatMap((output) =>
        output.kind === "table"
          ? [...drawTable(output), drawSave(output, job)]
          : drawMessage(output),
      ),
    );
  }

  /**
   * A result that is shown only in part is saved by running its script again.
   * @param {Table} shown
   * @param {Job} job that gave it
   */
  function drawSave(shown, job) {
    const button = element("button", { class: "button" }, "Save as CSV");
    const holder = element("div", { class: "save" }, button);
    button.addEventListener("click", async () => {
      holder.querySelector(".error")?.remove();
      const table = isWhole(shown) ? shown : await engine.ask({ ...job, saving: shown.start });
      if (!table) return;
      if (table.kind === "table" && isWhole(table)) downloadCsv(toCsv(table), "result.csv");
      else holder.append(drawMessage(table.kind === "table" ? TOO_LARGE : table));
    });
    return holder;
  }

  function stop() {
    if (!results.hasAttribute("aria-busy")) return;
    if (document.activeElement === byId("stop")) byId("run").focus();
    engine.stop();
    results.replaceChildren(drawMessage({ kind: "note", text: "Stopped." }));
  }

  /** @type {import("./main.js").View} */
  const view = {
    name: "console",
    keys: ["sql"],
    start: Object.values(QUERIES)[0],
    open({ sql }) {
      field.value = sql;
      fit(field);
      run();
    },
    resize: () => fit(field),
  };

  byId("console-examples").append(...drawExamples(QUERIES));
  byId("run").addEventListener("click", run);
  byId("stop").addEventListener("click", stop);
  field.addEventListener("input", () => {
    fit(field);
    save(view, { sql: field.value });
  });
  addEventListener("keydown", (event) => {
    if (byId("console").hidden) return;
    if (event.key === "Escape") stop();
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    run();
  });
  return view;
}

/** @param {Table} table */
function isWhole({ cut, namesCut, rows }) {
  return !cut && !namesCut && !rows.some((row) => row.some((value) => value.cut));
}
