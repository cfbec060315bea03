// A folder of lessons, and its progress. The browser and the folder's file each hold a copy, and
// each gets what is newer in the other. It announces "change" when it has something else to show.

/** @import { Entry } from "../../progress/js/types" */
/** @import { CourseData, Jupyter } from "./types" */
import { copies, removeCopy } from "../../progress/js/browser.js";
import { FILE_NAME, fileText, isEntry } from "../../progress/js/format.js";
import { Progress } from "../../progress/js/progress.js";
import { tabKeeper } from "../../stage/js/answers.js";

const SAVE_MILLISECONDS = 250; // so that a drag is saved once
const RETRY_MILLISECONDS = 10_000;
const NO_SERVER = "The server does not answer.";

/** @type {Map<string, Promise<Folder>>} */
const folders = new Map();

/**
 * @param {Jupyter} jupyter
 * @param {string} path
 */
export function folderAt(jupyter, path) {
  const opening = folders.get(path) ?? open(jupyter, path);
  folders.set(path, opening);
  opening.catch(() => folders.delete(path));
  return opening;
}

/**
 * @param {Jupyter} jupyter
 * @param {string} path
 */
async function open(jupyter, path) {
  const folder = new Folder(jupyter, path, await ask(jupyter, "course", path));
  await folder.synchronise();
  const { owner, entries } = folder.progress;
  const isNew = jupyter.settings.isTemporary || ![...entries.keys()].some(isAnswer);
  folder.isOffering = isNew && isGuest(owner) && !tabKeeper.recall(`declined/${owner}`);
  return folder;
}

export class Folder extends EventTarget {
  /** Why the file does not hold everything, if it does not. */
  fault = "";
  /** @type {Map<string, number>} The time of each entry in the file. */
  #saved = new Map();
  #timer = 0;
  isOffering = false;

  /**
   * @param {Jupyter} jupyter
   * @param {string} path
   * @param {CourseData} data
   */
  constructor(jupyter, path, { owner, lessons, shipped }) {
    super();
    this.jupyter = jupyter;
    this.path = path;
    this.lessons = lessons;
    this.shipped = shipped;
    this.progress = new Progress(owner);
    this.progress.addEventListener("change", () => this.#saveAfter(SAVE_MILLISECONDS));
    document.addEventListener("visibilitychange", () => document.hidden && this.save());
  }

  get whereKept() {
    const inBrowser = this.progress.isInBrowser ? ", and in this browser" : "";
    const lasting = this.jupyter.settings.isTemporary ? "This server's files will not last. " : "";
    const places = `Your progress is kept in the file ${FILE_NAME} beside the lessons${inBrowser}.`;
    return `${this.fault || places} ${lasting}To go on elsewhere, download it and restore it there.`;
  }

  /**
   * The copies that earlier visitors left in this browser, latest first.
   * On Binder a student has another name at each visit, so only they can say which is theirs.
   */
  get leftBehind() {
    if (!this.isOffering) return [];
    const others = [...copies()].filter(
      ([owner]) => isGuest(owner) && owner !== this.progress.owner,
    );
    const described = others.map(([owner, entries]) => ({
      owner,
      answers: entries.filter(([key, { value }]) => value && isAnswer(key)).length,
      time: Math.max(...entries.map(([, { time }]) => time)),
    }));
    return described.filter(({ answers }) => answers).sort((a, b) => b.time - a.time);
  }

  /** @param {string} owner */
  adopt(owner) {
    const entries = copies().get(owner) ?? [];
    removeCopy(owner); // first, since the browser may have no space for both
    this.redraw(this.progress.restore(entries).map(([, { lesson }]) => lesson));
    this.dispatchEvent(new Event("change"));
  }

  decline() {
    this.isOffering = false;
    tabKeeper.keep(`declined/${this.progress.owner}`, {});
    this.dispatchEvent(new Event("change"));
  }

  /** @param {{address: string}} lesson */
  open({ address }) {
    const path = this.path ? `${this.path}/${address}` : address;
    this.jupyter.app.commands.execute("docmanager:open", { path });
  }

  /** @param {string[]} detail The names of lessons. */
  redraw(detail) {
    this.dispatchEvent(new CustomEvent("redraw", { detail }));
  }

  /** Notebooks may have been added since the folder was opened. */
  async listLessons() {
    await ask(this.jupyter, "course", this.path).then(
      ({ lessons }) => Object.assign(this, { lessons }),
      () => {}, // the old list will do
    );
  }

  async synchronise() {
    if (!this.jupyter.settings.keepsProgress) return;
    const { entries, fault } = await this.#askOfFile();
    if (fault) return this.#report(fault);
    /** @type {[string, Entry][]} */
    const kept = Object.entries(entries).filter(([key, entry]) => isEntry(key, entry));
    this.#saved = new Map(kept.map(([key, { time }]) => [key, time]));
    this.progress.merge(kept);
    if (this.#unsaved.length) await this.save();
    else this.#report();
  }

  get #unsaved() {
    const entries = [...this.progress.entries];
    return entries.filter(([key, { time }]) => time > (this.#saved.get(key) ?? -1));
  }

  async save() {
    clearTimeout(this.#timer);
    const unsaved = this.#unsaved;
    if (!unsaved.length || !this.jupyter.settings.keepsProgress) return;
    const { fault } = await this.#askOfFile({ method: "POST", body: fileText(unsaved) });
    if (!fault) for (const [key, { time }] of unsaved) this.#saved.set(key, time);
    this.#report(fault);
  }

  /** @param {number} milliseconds */
  #saveAfter(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.fault ? this.synchronise() : this.save()), milliseconds);
    this.dispatchEvent(new Event("change"));
  }

  /** @param {RequestInit} [request] */
  #askOfFile(request) {
    return ask(this.jupyter, "progress", this.path, request).catch(() => ({ fault: NO_SERVER }));
  }

  #report(fault = "") {
    const elsewhere = this.progress.isInBrowser ? "kept only in this browser" : "not kept anywhere";
    const remedy = fault.startsWith(FILE_NAME) ? " Rename that file to get a new one." : "";
    this.fault = fault && `${fault} Your new work is ${elsewhere}.${remedy}`;
    if (fault) this.#saveAfter(RETRY_MILLISECONDS);
    this.dispatchEvent(new Event("change"));
  }
}

/** @param {string} owner As ../server.py names one. */
function isGuest(owner) {
  return owner.startsWith("guest ");
}

/** @param {string} key */
function isAnswer(key) {
  return /^(prediction|exercise|check|picture)\//.test(key);
}

/**
 * @param {Jupyter} jupyter
 * @param {string} what
 * @param {string} folder
 * @param {RequestInit} request
 */
async function ask({ app, ServerConnection }, what, folder, request = {}) {
  const { serverSettings } = app.serviceManager;
  const address = `${serverSettings.baseUrl}mmf-teach/${what}?${new URLSearchParams({ folder })}`;
  const response = await ServerConnection.makeRequest(address, request, serverSettings);
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
  return response.json();
}
