// What the page and its workers say to each other, and what assemble.cjs supplies.

/** A script to run on an empty database. */
interface Job {
  script: string;
  /** By name, such as ":string". */
  parameters?: Record<string, string>;
  /** What readfile() can read. */
  file?: DroppedFile;
  /** Whether the script bounds its own results, so that none is to be cut. */
  whole?: boolean;
  /** The `start` of a table to give with far wider limits, as the last output. */
  saving?: number;
}

interface DroppedFile {
  name: string;
  content: Uint8Array;
}

/** A value as text. A BLOB is written as in SQL, and a picture is whole SVG. */
interface Value {
  type: "null" | "number" | "text" | "blob" | "picture";
  text: string;
  /** Whether the value goes on after `text`. */
  cut: boolean;
}

interface Table {
  kind: "table";
  columns: string[];
  rows: Value[][];
  /** Whether there are more rows. */
  cut: boolean;
  /** Whether the name of some column is shortened. */
  namesCut?: boolean;
  /** Where its statement starts in the script. */
  start?: number;
}

/** A "sentence" is printed by the script, and a "note" by the playground. */
interface Message {
  kind: "sentence" | "note" | "error";
  text: string;
  /** For an error in a statement, the line on which the statement starts. */
  line?: number;
}

type Output = Table | Message;

declare const WORKER_SOURCE: string;
declare const WASM_BASE64: string;

declare module "*.sql" {
  const script: string;
  export default script;
}
