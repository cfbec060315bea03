// One student's progress, by key. Of two entries with one key, the newer holds.
// It announces "change" with the keys that changed, and "arrival" if they came from elsewhere.

/** @import { Entry, Keeper, Value } from "./types" */
import { copies, readItem, removeCopy, store } from "./browser.js";

export class Progress extends EventTarget {
  /** @type {Map<string, Entry>} */
  entries;
  /** False once the browser has refused an entry, or the student has removed its copy. */
  isInBrowser = true;
  #mayStore = true;

  /** @param {string} owner */
  constructor(owner) {
    super();
    this.owner = owner;
    this.entries = new Map(copies().get(owner));
    addEventListener("storage", ({ key }) => {
      const item = readItem(key);
      if (item?.owner === owner) this.merge([[item.key, item.entry]]);
    });
  }

  /** @param {string} key */
  recall(key) {
    return this.entries.get(key)?.value ?? undefined;
  }

  /**
   * @param {string} key
   * @param {string} lesson
   * @param {Value | null} value
   */
  keep(key, lesson, value) {
    const text = JSON.stringify(value);
    if (text === JSON.stringify(this.recall(key) ?? null)) return;
    this.#put(key, this.#newest(key, lesson, JSON.parse(text)));
    this.#announce("change", [key]);
  }

  /**
   * Take the entries that are newer than ours, and return them.
   * @param {[string, Entry][]} entries
   */
  merge(entries) {
    const newer = entries.filter(([key, { time }]) => time > (this.entries.get(key)?.time ?? -1));
    for (const [key, entry] of newer) this.#put(key, entry);
    const keys = newer.map(([key]) => key);
    if (keys.length) for (const type of ["change", "arrival"]) this.#announce(type, keys);
    return newer;
  }

  /**
   * Merge, but never remove any work: what was cleared, here or there, gives way to an answer.
   * @param {[string, Entry][]} entries
   */
  restore(entries) {
    const answers = entries.filter(([, { value }]) => value);
    return this.merge(
      answers.map(([key, entry]) => {
        const wasCleared = this.entries.get(key)?.value === null;
        return [key, wasCleared ? this.#newest(key, entry.lesson, entry.value) : entry];
      }),
    );
  }

  /**
   * The cleared entries stay, with no value, or an older copy would bring their work back.
   * @param {string} lesson
   */
  clear(lesson) {
    const held = [...this.entries].filter(([, entry]) => entry.lesson === lesson && entry.value);
    this.merge(held.map(([key]) => [key, this.#newest(key, lesson, null)]));
  }

  leaveBrowser() {
    this.#mayStore = false;
    this.isInBrowser = false;
    removeCopy(this.owner);
  }

  /**
   * @param {string} lesson
   * @returns {Keeper}
   */
  keeperFor(lesson) {
    return {
      recall: (key) => this.recall(key),
      keep: (key, value) => this.keep(key, lesson, value),
      onArrival: (key, listener, signal) => {
        const heard = (/** @type {Event} */ event) => keysOf(event).includes(key) && listener();
        this.addEventListener("arrival", heard, { signal });
      },
    };
  }

  /**
   * An entry that is newer than ours, even if ours came from a computer whose clock is fast.
   * @param {string} key
   * @param {string} lesson
   * @param {Value | null} value
   */
  #newest(key, lesson, value) {
    const time = Math.max(Date.now(), (this.entries.get(key)?.time ?? 0) + 1);
    return { time, lesson, value };
  }

  /**
   * @param {string} key
   * @param {Entry} entry
   */
  #put(key, entry) {
    this.entries.set(key, entry);
    if (this.#mayStore && !store(this.owner, key, entry)) this.isInBrowser = false;
  }

  /**
   * @param {string} type
   * @param {string[]} detail
   */
  #announce(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}

/** @param {Event} event One that a Progress has announced. */
export function keysOf(event) {
  return /** @type {CustomEvent<string[]>} */ (event).detail;
}
