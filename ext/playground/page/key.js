// What the colours and the rows of the arrays mean.
import { element } from "./dom.js";
import { COLOURS, visible } from "./rows.js";

/** @import { Findings } from "./findings.js" */

/** @type {Record<string, string>} */
const MEANINGS = {
  minimal: "The length of each prefix’s shortest cover, or 0 if it has none.",
  maximal: "The length of its longest cover.",
  pruned: "The minimal array without the entries that later ones imply.",
  border: "The length of its longest border: a shorter prefix with which it also ends.",
  inferred:
    "The string that sima_infer finds from the array alone. " +
    "It has the same cover array as yours, on the fewest letters.",
};

/**
 * @param {Findings} findings
 * @param {{name: string}[]} rows those that are shown
 */
export function drawKey(findings, rows) {
  const entries = [
    ["colours", explainColours(findings)],
    ...rows.filter(({ name }) => name in MEANINGS).map(({ name }) => [name, MEANINGS[name]]),
  ];
  const items = entries.flatMap(([name, meaning]) => [
    element("dt", {}, name),
    element("dd", {}, meaning),
  ]);
  return element("dl", { id: "key" }, ...items);
}

/** @param {Findings} findings */
function explainColours({ components, info }) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { letter } of components) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  const most = Math.max(...counts.values());
  const letters = [...counts.keys()].filter((letter) => counts.get(letter) === most);
  const named = letters.slice(0, 2).map((letter) => `“${visible(letter)}”`);
  const subject = `${named.join(" and ")} ${named.length > 1 ? "are each" : "is"}`;
  const where = components.length < info.components ? "In the part shown," : "Here";
  return [
    "A colour is not a letter but a component: positions that covers force to hold one letter.",
    most > 1 && `${where} ${subject} in ${most} components, which no cover ties together.`,
    components.length > COLOURS && `The colours repeat after ${COLOURS} components.`,
  ]
    .filter(Boolean)
    .join(" ");
}
