// Takes a file from the user.
import { counted } from "./dom.js";

const LARGEST_FILE = 1_000_000_000; // SQLite's limit on a value

/**
 * Lets a file be dropped anywhere on the page.
 * @param {(files: File[]) => void} take
 */
export function acceptDrops(take) {
  const { classList } = document.body;
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    classList.add("dragging");
  });
  addEventListener("dragleave", () => classList.remove("dragging"));
  addEventListener("drop", (event) => {
    classList.remove("dragging");
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  });
}

/**
 * @param {File[]} files
 * @returns {Promise<Uint8Array | string>} the content, or why there is none
 */
export async function readOne(files) {
  if (files.length > 1) return `These are ${files.length} files. Drop one at a time.`;
  if (files[0].size > LARGEST_FILE)
    return `A file may have ${counted(LARGEST_FILE, "byte")} at most.`;
  try {
    return new Uint8Array(await files[0].arrayBuffer());
  } catch {
    return "The browser could not read this. It may be a folder, or too large.";
  }
}
