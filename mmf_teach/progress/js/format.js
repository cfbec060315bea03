// The progress file, version 1. docs/progress.md describes it, and ../file.py must agree.

/** @import { Entry } from "./types" */

export const FILE_NAME = "mmf-progress.json";
export const MOST_BYTES = 4_000_000;
const FORMAT = "mmf-teach progress";
const VERSION = 1;
const LATEST_TIME = 8e15; // the greatest that a Date can hold

/** @type {Record<string, Record<string, string>>} The fields that each kind of value must have. */
const FIELDS = {
  prediction: { answer: "string", question: "string", said: "string", first: "string" },
  exercise: { typed: "array", said: "string", message: "string" },
  check: { code: "string", message: "string" },
  solved: { message: "string" },
  picture: { svg: "string", caption: "string" },
  code: { source: "string", saved: "string", after: "string" },
};

/** @param {Iterable<[string, Entry]>} entries */
export function fileText(entries) {
  return JSON.stringify({ format: FORMAT, version: VERSION, entries: Object.fromEntries(entries) });
}

/**
 * All entries of a file, or else an error that says why it was refused.
 * @param {Blob} file
 * @returns {Promise<[string, Entry][]>}
 */
export async function entriesIn(file) {
  if (file.size > MOST_BYTES)
    throw new Error(`It is too large: a progress file has at most ${MOST_BYTES / 1e6} MB.`);
  const text = await file.text();
  const foreign = new Error(`It is not a progress file of this course, such as ${FILE_NAME}.`);
  let parsed;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw text.includes(FORMAT) ? new Error("It is damaged: it is not complete JSON.") : foreign;
  }
  if (parsed?.format !== FORMAT) throw foreign;
  if (parsed.version !== VERSION)
    throw new Error(
      "Its version is unknown here. If a newer mmf-teach saved it, upgrade the course.",
    );
  if (typeOf(parsed.entries) !== "object") throw new Error("It is damaged: it has no entries.");
  const entries = Object.entries(parsed.entries);
  const faulty = entries.find(([key, entry]) => !isEntry(key, entry));
  if (faulty) throw new Error(`It is damaged, at the entry “${faulty[0].slice(0, 80)}”.`);
  return entries;
}

/**
 * @param {string} key
 * @param {any} entry
 * @returns {entry is Entry}
 */
export function isEntry(key, entry) {
  const hasTime = typeof entry?.time === "number" && Math.abs(entry.time) < LATEST_TIME;
  if (!hasTime || typeof entry.lesson !== "string") return false;
  if (entry.value === null) return true;
  const fields = Object.entries(FIELDS[key.split("/")[0]] ?? {});
  const isRight = (/** @type {string[]} */ [name, type]) => typeOf(entry.value[name]) === type;
  return typeOf(entry.value) === "object" && fields.every(isRight);
}

/** @param {unknown} value */
function typeOf(value) {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}
