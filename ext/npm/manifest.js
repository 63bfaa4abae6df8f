// node manifest.js VERSION LIBRARY   Prints package.json, for the platform that the library's own
// header names.
"use strict";
const { readFileSync } = require("node:fs");
const { basename } = require("node:path");

// JavaScript's name for each processor, by its number in each format. The three share no number.
/** @type {Record<number, string | undefined>} */
const PROCESSORS = {
  ...{ 3: "ia32", 21: "ppc64", 22: "s390x", 40: "arm", 62: "x64", 183: "arm64" }, // ELF
  ...{ 243: "riscv64", 258: "loong64" },
  ...{ 0x14c: "ia32", 0x8664: "x64", 0xaa64: "arm64" }, // PE
  ...{ 0x1000007: "x64", 0x100000c: "arm64" }, // Mach-O
};

/**
 * ELF marks few systems in its header. The others show in a note or in the C library's name.
 * @param {Buffer} library
 */
function elfSystem(library) {
  if (library[7] === 9) return "freebsd";
  if (library[7] !== 0 && library[7] !== 3) return undefined;
  if (library.includes("OpenBSD\0")) return "openbsd";
  return library.includes("Android\0") ? "android" : "linux";
}

/**
 * @param {Buffer} library
 * @returns {[string | undefined, number]} its system, and the number of its processor
 */
function readHeader(library) {
  const magic = library.toString("latin1", 0, 4);
  if (magic === "\x7fELF") {
    const machine = library[5] === 1 ? library.readUInt16LE(18) : library.readUInt16BE(18);
    return [elfSystem(library), machine];
  }
  if (magic.startsWith("MZ")) return ["win32", library.readUInt16LE(library.readUInt32LE(60) + 4)];
  return magic === "\xcf\xfa\xed\xfe" ? ["darwin", library.readUInt32LE(4)] : [undefined, 0];
}

const [version, path] = process.argv.slice(2);
const library = readFileSync(path);
const [system, machine] = readHeader(library);
if (!system || !PROCESSORS[machine]) {
  console.error(`make npm: JavaScript's name for the platform of ${path} is not known`);
  process.exit(1);
}
const file = basename(path);
const platform = `${system}-${PROCESSORS[machine]}`;
const libc = system !== "linux" ? undefined : library.includes("libc.so.6\0") ? "glibc" : "musl";

// With npm's own fields os and cpu, a project that lists this package could not be installed on
// other platforms at all. So the package checks the platform itself, when it is used.
const manifest = {
  name: "sqlite-sima",
  version,
  description: "Cover arrays from strings, and back, in SQLite",
  keywords: ["sqlite", "sqlite-extension", "cover array", "string inference"],
  type: "commonjs",
  main: "index.js",
  types: "index.d.ts",
  extension: { file, platform, libc },
};
console.log(JSON.stringify(manifest, null, 2));
