// Tells a picture such as cover_graph draws from any other text. A query can write what it likes,
// so only shapes and text count: no script, handler, link, embedded document or reused part.

export const PICTURE_START = "<svg ";

const PLAIN_TAG = /<\/?(?:svg|title|style|g|rect|text)(?: (?!on)[a-z][\w-]*="[^"<]*")*\/?>/g;

/** @param {string} text */
export function isPicture(text) {
  return /<\/svg>\n?$/.test(text) && !text.replace(PLAIN_TAG, "").includes("<");
}
