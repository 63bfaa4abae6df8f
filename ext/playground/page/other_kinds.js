// The card that shows what else an array is, when it is no cover array.
import { toHash } from "./address.js";
import { card, element } from "./dom.js";

/**
 * @typedef {object} Reading an array as one kind for which it is valid
 * @property {keyof typeof NAMES} kind
 * @property {string} string perhaps cut, with a mark
 * @property {string} query for the console
 */

const NAMES = {
  border: "a border array, or KMP failure function",
  prefix: "a prefix table, or Z array",
  suffix: "a suffix array",
  parameterized: "a parameterized border array",
};
const MOST_LETTERS = 500;

/** Gives the readings of :array, as JSON. */
export const OTHER_KINDS = `
WITH tried AS MATERIALIZED (
  SELECT value AS kind, sima_try_infer(:array, '', value) AS x
  FROM json_each('${JSON.stringify(Object.keys(NAMES))}'))
SELECT json_group_array(json_object(
  'kind', kind,
  'string', substr(x, 1, ${MOST_LETTERS}) || iif(length(x) > ${MOST_LETTERS}, '…', ''),
  'query', printf('SELECT sima_infer(%Q, %Q, %Q) AS string;', :array, '', kind)))
FROM tried WHERE x IS NOT NULL`;

/** @param {Reading[]} readings */
export function drawOtherKinds(readings) {
  if (readings.length === 0) return [];
  const items = readings.map(({ kind, string, query }) =>
    element(
      "li",
      {},
      `It is ${NAMES[kind]}. From it, sima_infer gives `,
      element("code", {}, element("bdo", { dir: "ltr" }, string)),
      ". ",
      element("a", { href: toHash({ sql: query }) }, "Open as SQL"),
    ),
  );
  return [card("other-kinds", "It is valid as another kind of array", element("ul", {}, ...items))];
}
