// The examples. Each is a state, and so a link.
import { toHash } from "./address.js";
import { element } from "./dom.js";

/** @import { State } from "./address.js" */

export const FIRST_STATE = { string: "abaababaabaababaaba" };

/** @type {Record<string, State>} */
export const STRINGS_AND_ARRAYS = {
  "A first string": FIRST_STATE,
  "The paper’s worked run": { array: "0 1 0 0 0 0 0 0 0 0 0 6 0" },
  "The published rule fails": { array: "0 0 0 0 0 3 0 3 0 0 0 0 0 0 0 0 0 9" },
  "Needs three letters": { array: "0 0 0 2 3 0 0 3 0 3 0 0 0 0 0 0 0 0 0 0 0 11" },
  "Needs four letters": {
    array:
      "0 0 0 0 0 0 0 0 0 0 0 0 0 7 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 15 16 17 18 " +
      "19 20 21 22 23 24 25 26 27 28 29 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 " +
      "0 0 0 0 28 29 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 28 29",
  },
  "A bad array": { array: "0 0 0 2 3 3 0" },
};

/** @type {Record<string, State>} */
export const QUERIES = {
  "Infer and verify a table": {
    sql: `CREATE TABLE arrays (name TEXT, c TEXT);
INSERT INTO arrays VALUES
  ('square', '0 0 0 2'),
  ('worked run', '0 1 0 0 0 0 0 0 0 0 0 6 0'),
  ('impossible', '0 0 1');

SELECT name, sima_try_infer(c) AS string,
       sima_verify(c, sima_try_infer(c)) AS verified, sima_error(c) AS reason
FROM arrays;`,
  },
  "Every cover of a string": {
    sql: "SELECT * FROM string_covers(fibonacci_word(9));",
  },
  "What covers the most": {
    sql: "SELECT * FROM partial_covers('she sells sea shells') WHERE length <= 6;",
  },
  "Every string of an array": {
    sql: "SELECT * FROM sima_strings('0 0 0 0 0 3', 3);",
  },
  "Draw a cover graph": {
    sql: "SELECT cover_graph(cover_array('abaababaabaab')) AS picture;",
  },
  "A census": {
    sql: `-- How often is the published rule wrong? Try a length of 70, and Stop.
SELECT n AS length, count(*) AS arrays,
       sum(NOT sima_verify(array, sima_infer_published(array))) AS rule_wrong
FROM (SELECT column1 AS n FROM (VALUES (17), (18), (22), (30))),
     generate_cover_arrays(n)
GROUP BY n;`,
  },
  "List the functions": {
    sql: "SELECT call, summary FROM sima_help;",
  },
};

export const SAMPLE_FILE = `id,array,string
square,0 0 0 2,abab
maximal,"[0, 1, 2]",zzz
impossible,0 0 1,aba
wrong letters,0 0 0 2,abba
`;

/** @param {Record<string, State>} examples by title */
export function drawExamples(examples) {
  return Object.entries(examples).map(([title, state]) =>
    element("li", {}, element("a", { href: toHash(state) }, title)),
  );
}
