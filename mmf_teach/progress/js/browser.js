// The copies of progress that the browser keeps, one for each owner.
// Each entry is an item of its own, so that two tabs cannot overwrite each other.

/** @import { Entry } from "./types" */
import { isEntry } from "./format.js";

const PREFIX = "mmf-teach progress 1 ";

/**
 * @param {string} owner
 * @param {string} key
 */
const itemName = (owner, key) => PREFIX + JSON.stringify([owner, key]);

/**
 * False if the browser refuses, as when it blocks cookies or its storage is full.
 * @param {string} owner
 * @param {string} key
 * @param {Entry} entry
 */
export function store(owner, key, entry) {
  try {
    localStorage.setItem(itemName(owner, key), JSON.stringify(entry));
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {string | null} name
 * @returns {{owner: string, key: string, entry: Entry} | undefined}
 */
export function readItem(name) {
  if (!name?.startsWith(PREFIX)) return undefined;
  try {
    const [owner, key] = JSON.parse(name.slice(PREFIX.length));
    const entry = JSON.parse(localStorage.getItem(name) ?? "");
    return isEntry(key, entry) ? { owner, key, entry } : undefined;
  } catch {
    return undefined;
  }
}

/** Every copy's entries, by its owner. */
export function copies() {
  /** @type {Map<string, [string, Entry][]>} */
  const found = new Map();
  for (const item of itemNames().map(readItem)) {
    if (!item) continue;
    if (!found.has(item.owner)) found.set(item.owner, []);
    found.get(item.owner)?.push([item.key, item.entry]);
  }
  return found;
}

/** @param {string} owner */
export function removeCopy(owner) {
  for (const [key] of copies().get(owner) ?? []) localStorage.removeItem(itemName(owner, key));
}

function itemNames() {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}
