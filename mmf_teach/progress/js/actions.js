// What a student can do with their progress as a whole.

/** @import { Course } from "./types" */
import { download } from "../../stage/js/dom.js";
import { entriesIn, FILE_NAME, fileText } from "./format.js";
import { recordHtml } from "./record.js";

/** @param {Course} course */
export function downloadProgress({ progress }) {
  download(FILE_NAME, new Blob([fileText(progress.entries)], { type: "application/json" }));
}

/**
 * @param {Course} course
 * @param {string} student
 */
export function downloadRecord(course, student) {
  download("mmf-my-work.html", new Blob([recordHtml(course, student)], { type: "text/html" }));
}

/**
 * Ask for a progress file, and merge it.
 * @param {Course} course
 * @param {(outcome: string) => void} report
 */
export function restoreProgress(course, report) {
  const picker = Object.assign(document.createElement("input"), { type: "file", accept: ".json" });
  picker.onchange = async () => {
    const [file] = picker.files ?? [];
    if (file) report(await restoreFrom(file, course));
  };
  picker.click();
}

/**
 * @param {File} file
 * @param {Course} course
 */
async function restoreFrom(file, course) {
  let entries;
  try {
    entries = await entriesIn(file);
  } catch (fault) {
    return `${file.name} was not restored. ${/** @type {Error} */ (fault).message} Nothing was changed.`;
  }
  const taken = course.progress.restore(entries);
  if (!taken.length) return `${file.name} holds nothing newer than your progress here.`;
  course.redraw(taken.map(([, { lesson }]) => lesson));
  return `${file.name} was restored. Your newer work was kept.`;
}
