// An explorer in the student's progress: its setting, and a picture of what was built in it.

/** @import { Keeper } from "../../progress/js/types" */
/** @import { Stage } from "./stage.js" */

const REST_MILLISECONDS = 800; // a picture takes long to make, so it waits for the last move
const LARGEST_PICTURE = 100_000; // characters

/**
 * Only the student's own moves are kept. One that a cell makes would be made again with the cell.
 * @param {Stage} stage
 * @param {Keeper} keeper
 * @param {string} key
 * @param {AbortSignal} [signal]
 */
export function keepMoves(stage, keeper, key, signal) {
  const { player } = stage;
  const { controls, hand } = player.view;
  const canBuild = Object.keys(hand).length || controls.some(({ kind }) => kind === "number");
  const hands = keeper.recall(key)?.hands;
  if (Array.isArray(hands)) player.resumeHands(hands);

  let timer = 0;
  const keepPicture = async () => {
    if (signal?.aborted || !stage.root.checkVisibility()) return;
    if (player.behind) timer = setTimeout(keepPicture, REST_MILLISECONDS);
    else keepPictureOf(keeper, key, await stage.svg(), stage.caption.textContent);
  };
  const moved = () => {
    keeper.keep(key, { ...player.now.setting, hands: [...player.hands] });
    clearTimeout(timer);
    if (canBuild) timer = setTimeout(keepPicture, REST_MILLISECONDS);
  };
  player.addEventListener("move", moved, { signal });
}

/**
 * @param {Keeper} keeper
 * @param {string} key The explorer's.
 * @param {string} svg
 * @param {string} caption
 */
export function keepPictureOf(keeper, key, svg, caption) {
  const picture = { svg: svg.length < LARGEST_PICTURE ? svg : "", caption };
  keeper.keep(key.replace("explorer/", "picture/"), picture);
}
