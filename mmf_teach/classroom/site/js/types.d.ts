// The data of the games that run without a kernel.

import type { Plan, Walk } from "../../../authoring/js/types";

export interface Level {
  plan: Plan;
  routes: Walk[];
  most: number;
  jam: { x: number[]; value: number; optimal: boolean; explanation: string };
}

export interface GameData {
  levels: Level[];
  start: number;
}

export type Square = [number, number];
export type Domino = [Square, Square];

export interface DominoData {
  boards: { size: number; most: Domino[]; fewest: Domino[]; optimal: boolean }[];
  start: number;
}
