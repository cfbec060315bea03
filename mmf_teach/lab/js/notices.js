// What the banner says about a folder's progress.

/** @import { Banner } from "./banner.js" */
/** @import { Folder } from "./folder.js" */
/** @import { Choices } from "./types" */
import { downloadProgress, restoreProgress } from "../../progress/js/actions.js";
import { ProgressDialog } from "../../progress/js/dialog.js";
import { whatIsDone, whereToGoOn } from "../../progress/js/summary.js";

const MOST_OFFERS = 3;
const TEMPORARY =
  "This server's files will not last, and your next visit may be at another address. " +
  "Download your progress before you leave.";

/** @param {Folder} folder */
export async function showProgress(folder) {
  await folder.listLessons();
  new ProgressDialog(folder);
}

/**
 * @param {Banner} banner
 * @param {Folder} folder
 * @param {string} lesson
 */
export function showNotices(banner, folder, lesson) {
  const { isTemporary, lessonNames } = folder.jupyter.settings;
  const isStart = lesson === lessonNames[0];
  /** @param {string} text */
  const report = (text) => banner.say("restored", text, { OK: () => banner.say("restored", "") });
  const download = { "Download progress": () => downloadProgress(folder) };
  const files = { ...download, "Restore progress…": () => restoreProgress(folder, report) };

  const done = whatIsDone(folder);
  const next = whereToGoOn(folder);
  /** @type {Choices} */
  const onwards =
    next && next.name !== lesson ? { [`Go on with ${next.title}`]: () => folder.open(next) } : {};
  const welcome = isTemporary ? "" : "Your answers are kept as you go.";
  const forStart = { ...onwards, ...(isTemporary ? {} : files), ...banner.closing("start") };
  banner.say("start", isStart ? done || welcome : "", forStart);
  banner.say("temporary", isTemporary ? TEMPORARY : "", {
    ...files,
    ...banner.closing("temporary"),
  });
  banner.say("fault", folder.fault, download);
  offerCopies(banner, folder);
}

/**
 * @param {Banner} banner
 * @param {Folder} folder
 */
function offerCopies(banner, folder) {
  const copies = folder.leftBehind.slice(0, MOST_OFFERS);
  /** @type {Choices} */
  const choices = {};
  for (const { owner, answers, time } of copies) {
    const when = new Date(time).toLocaleString("en-GB", {
      dateStyle: "medium",
      timeStyle: "short",
    });
    const size = answers === 1 ? "1 answer" : `${answers} answers`;
    choices[`Mine: ${size}, ${when}`] = () => folder.adopt(owner);
  }
  const question = "This browser holds progress from an earlier visit. Is it yours?";
  banner.say("offer", copies.length ? question : "", {
    ...choices,
    "Not mine": () => folder.decline(),
  });
}
