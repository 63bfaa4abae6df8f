// Runs a script as the sqlite3 shell would with -bail: SQL statements, and the few dot-commands that
// say how results are shown. Large results are cut, so that the page can always lay them out.
import { SqlError } from "./database.js";
import { isPicture, PICTURE_START } from "./pictures.js";

/** @import { Database } from "./database.js" */

const MOST_ROWS = 500;
const MOST_BYTES = 1000; // of one value
const LEAST_BYTES = 32; // enough for any number
const MOST_NAME = 200;

// All that a script shows is paid for from one budget, which is counted in characters.
const BUDGET = 200_000;
const VALUE_COST = 20;
const OUTPUT_COST = 1000;

// Pictures have a budget of their own. One that does not fit is text like any other.
const PICTURE_BUDGET = 1_000_000;

const SPACE_AND_COMMENTS = /(?:\s+|--.*|\/\*[^]*?\*\/)/y;
const LINE = /.*/y;

const encoder = new TextEncoder();

/**
 * @param {Database} db
 * @param {Job} job
 * @returns {Output[]}
 */
export function runScript(db, job) {
  return new Run(db, job).all();
}

class Run {
  /** @type {Output[]} */
  #outputs = [];
  #asSentences = false;
  #db;
  #job;
  #budget;
  #pictureBudget = PICTURE_BUDGET;
  #parameters;
  /** How far the script has been read, in JavaScript's copy and in SQLite's. */
  #index = 0;
  #address;

  /**
   * @param {Database} db
   * @param {Job} job
   */
  constructor(db, job) {
    this.#db = db;
    this.#job = job;
    this.#budget = job.whole ? Infinity : BUDGET;
    this.#address = db.store(job.script);
    this.#parameters = Object.entries(job.parameters ?? {}).map(([name, value]) => ({
      name: db.store(name),
      value: db.store(value),
    }));
  }

  all() {
    const { script } = this.#job;
    for (;;) {
      while (this.#take(SPACE_AND_COMMENTS));
      const start = this.#index;
      if (start === script.length) break;
      if (this.#budget <= 0) {
        this.#show({ kind: "note", text: "The page is full, so the rest was not run." });
        break;
      }
      try {
        if (script[start] === ".") this.#runDotCommand(this.#take(LINE));
        else this.#runStatement();
      } catch (error) {
        if (!(error instanceof SqlError)) throw error;
        const line = script.slice(0, start).split("\n").length;
        this.#show({ kind: "error", text: shorten(error.message, MOST_BYTES), line });
        break;
      }
    }
    return this.#outputs;
  }

  /**
   * Moves past what matches here, and returns it.
   * @param {RegExp} pattern
   */
  #take(pattern) {
    pattern.lastIndex = this.#index;
    const text = pattern.exec(this.#job.script)?.[0] ?? "";
    this.#index += text.length;
    this.#address += encoder.encode(text).length;
    return text;
  }

  /** @param {Output} output */
  #show(output) {
    this.#outputs.push(output);
    this.#budget -= OUTPUT_COST;
  }

  /** @param {string} line */
  #runDotCommand(line) {
    const [command, ...words] = (line.match(/'[^']*'|"[^"]*"|\S+/g) ?? []).map((word) =>
      word.replace(/^(['"])(.*)\1$/, "$2"),
    );
    if (command === ".print") {
      this.#show({ kind: "sentence", text: shorten(words.join(" "), MOST_BYTES) });
    } else if (command === ".mode") {
      this.#asSentences = words[0] === "list";
    } else if (![".bail", ".headers", ".load"].includes(command)) {
      throw new SqlError(`${command} needs the sqlite3 shell`);
    }
  }

  #runStatement() {
    const { statement, size } = this.#db.prepare(this.#address);
    if (size === 0) throw new SqlError("SQL cannot hold a NUL character");
    const rest = this.#job.script.slice(this.#index);
    this.#index += encoder.encodeInto(rest, new Uint8Array(size)).read;
    this.#address += size;
    if (statement === 0) return;
    for (const { name, value } of this.#parameters) this.#db.bind(statement, name, value);
    const columns = this.#db.columns(statement).map((name) => shorten(name, MOST_NAME));
    /** @type {Table} */
    const table = { kind: "table", columns, rows: [], cut: false };
    try {
      this.#fill(table, statement);
    } finally {
      if (table.rows.length > 0) this.#showRows(table);
    }
    this.#db.finalize(statement);
  }

  /**
   * @param {Table} table
   * @param {number} statement
   */
  #fill(table, statement) {
    const mostRows = this.#job.whole ? Infinity : MOST_ROWS;
    while (this.#db.step(statement)) {
      table.cut = table.rows.length === mostRows || this.#budget <= 0;
      if (table.cut) return;
      table.rows.push(table.columns.map((_, column) => this.#readValue(statement, column)));
    }
  }

  /**
   * @param {number} statement
   * @param {number} column
   */
  #readValue(statement, column) {
    const limit = this.#job.whole ? Infinity : this.#budget > 0 ? MOST_BYTES : LEAST_BYTES;
    const value = this.#db.value(statement, column, limit);
    const mayDraw = !this.#job.whole && !this.#asSentences && value.text.startsWith(PICTURE_START);
    const picture = mayDraw ? this.#readPicture(statement, column) : undefined;
    this.#budget -= VALUE_COST + value.text.length;
    return picture ?? value;
  }

  /**
   * @param {number} statement
   * @param {number} column
   * @returns {Value | undefined}
   */
  #readPicture(statement, column) {
    const { text, cut } = this.#db.value(statement, column, this.#pictureBudget);
    if (cut || !isPicture(text)) return undefined;
    this.#pictureBudget -= text.length;
    return { type: "picture", text, cut };
  }

  /** @param {Table} table */
  #showRows(table) {
    if (!this.#asSentences) return this.#show(table);
    const lines = table.rows.map((row) =>
      row.map(({ text, cut }) => (cut ? `${text}…` : text)).join("|"),
    );
    this.#show({ kind: "sentence", text: lines.join("\n") });
    if (table.cut || table.rows.flat().some((value) => value.cut)) {
      this.#show({ kind: "note", text: "This result was cut short." });
    }
  }
}

/**
 * @param {string} text
 * @param {number} limit
 */
function shorten(text, limit) {
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}
