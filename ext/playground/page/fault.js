// The card that shows a bad array.
import { card, element } from "./dom.js";

/**
 * @typedef {object} Fault what it says of a bad array
 * @property {{position: number | null, error: string}} info
 * @property {string} before the text before the faulty entry
 * @property {string} from the rest
 * @property {Choices | null} choices unless the text cannot be read
 *
 * @typedef {{values: number[], complete: boolean}} Choices as playground_choices gives them
 */

const CONTEXT = 60; // characters shown on each side of a faulty entry
const MOST_VALUES = 20;

/** @param {Fault} fault */
export function drawFault({ info, before, from, choices }) {
  // The entry runs up to a separator, or a bracket that it did not open.
  const [, space, entry, after] = /^(\s*)((?:\(\w*\)|[^\s,;&\])}]){0,60})([^]*)$/.exec(from) ?? [];
  const excerpt = element(
    "p",
    { class: "excerpt", dir: "ltr" },
    before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before,
    space.slice(0, CONTEXT),
    element("mark", { "data-label": `entry ${info.position}` }, entry),
    after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after,
  );
  const reason = element("p", { class: "reason", role: "status" }, info.error);
  const title = "This is not a cover array";
  if (!info.position) return card("fault", title, reason);
  const advice = choices ? [element("p", { id: "choices" }, describe(choices, info.position))] : [];
  return card("fault", title, excerpt, reason, ...advice);
}

/**
 * @param {Choices} choices
 * @param {number} position
 */
function describe({ values, complete }, position) {
  const items = values
    .toSorted((a, b) => a - b)
    .slice(0, MOST_VALUES)
    .map(String);
  if (values.length > items.length) items.push(`one of ${values.length - items.length} more`);
  const list = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(items);
  const subject = position === 1 ? "Entry 1" : `After the entries before it, entry ${position}`;
  return complete
    ? `${subject} can only be ${list}.`
    : `${subject} can be ${list}. There may be others: the array is too long to try them all.`;
}
