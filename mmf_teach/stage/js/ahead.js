// Which scenes the reader may want next.

/** @import { Player } from "./player.js" */
/** @import { Found, Move, Setting } from "./types" */
import { spotsOf } from "./player.js";

const NEAR = 2;
const FAR = 150;

/**
 * Settings within reach, the likeliest first.
 * @param {Player} player
 * @returns {Generator<Setting>}
 */
export function* withinReach(player) {
  const { now, store } = player;
  /** @param {Found} from @param {Move[]} moves */
  const after = (from, moves) => moves.map((move) => player.after(move, from.setting));
  const likely = after(now, player.likely);
  yield* likely;
  yield* after(now, slides(player, now, NEAR));
  // A click is often followed at once by another.
  for (const next of likely.slice(0, 1)) yield* clicks(player, store.find(next));
  yield* clicks(player, now);
  yield* after(now, slides(player, now, FAR));
  for (const next of after(now, slides(player, now, NEAR))) {
    const found = store.find(next);
    yield* after(found, slides(player, found, NEAR));
  }
  // Last, for each may take seconds to prepare: the other networks, with the whole of each slider.
  const menu = networkMenu(player);
  if (!menu) return;
  for (const label of now.options[menu.name]?.labels ?? []) {
    const found = store.find(player.after({ [menu.name]: label }));
    yield found.setting;
    yield* after(found, slides(player, found, FAR));
  }
}

/** @param {Player} player */
function networkMenu({ view }) {
  return view.controls[0]?.kind === "menu" ? view.controls[0] : undefined;
}

/**
 * The moves of each control but the network menu, by up to `reach` steps, nearest first.
 * @param {Player} player
 * @param {Found} from
 * @param {number} reach
 */
function slides(player, { setting, options }, reach) {
  const controls = player.view.controls.filter((each) => each !== networkMenu(player));
  const moves = controls.flatMap(({ name, kind, step }) => {
    const label = setting.labels[name];
    const nudged = [Number(label) - step, label, Number(label) + step];
    const labels = kind === "number" ? nudged : (options[name]?.labels ?? []);
    const here = /** @type {unknown[]} */ (labels).indexOf(label);
    return labels.map((there, i) => ({ move: { [name]: there }, distance: Math.abs(i - here) }));
  });
  const inReach = moves.filter(({ distance }) => distance && distance <= reach);
  return inReach.sort((a, b) => a.distance - b.distance).map(({ move }) => move);
}

/**
 * @param {Player} player
 * @param {Found} from
 */
function clicks(player, { setting, scene }) {
  if (!scene) return [];
  const spots = spotsOf(player.store.open(scene));
  spots.sort((a, b) => Number(b.invites ?? false) - Number(a.invites ?? false));
  const moves = [...Object.values(scene.buttons), ...spots.map((spot) => spot.move)];
  return moves.filter((move) => move !== undefined).map((move) => player.after(move, setting));
}
