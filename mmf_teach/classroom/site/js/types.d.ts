// The data of the games and exercises that run without a kernel.

import type { Point } from "../../../stage/js/types";

/** From figures/network/plan.py. Nodes are named by their places. */
export interface Plan {
  name: string;
  size: Point;
  font: number;
  source: number;
  sink: number;
  nodes: { name: string; at: Point; radii: Point }[];
  arcs: {
    tail: number;
    head: number;
    capacity: number;
    curve: Point[];
    label: [Point, Point] | null;
  }[];
}

/** Arcs, by their places. */
export type Walk = number[];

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

/** From classroom/site/forms.py, which explains each kind. */
export type Form = { fields: string[]; plan?: Plan; remark?: string } & (
  | { kind: "number"; low: number; high: number; nudge: string }
  | {
      kind: "table";
      input: "text" | "checkbox" | "radio";
      step: number;
      verdicts: Record<string, Verdict>;
    }
  | { kind: "ratio"; ends: [Point, Point] }
  | { kind: "steps"; gap: number }
  | { kind: "prices"; plan: Plan; x: number[]; r: number }
  | { kind: "flows"; plan: Plan; flows: FlowRule[]; apart: boolean }
);

export interface FlowRule {
  jam?: boolean;
  value?: number;
  below?: number;
  total_below?: number;
  mirror?: number[];
  finer?: boolean;
}

/** Null if it cannot be judged here. */
export type Verdict = [right: boolean | null, message: string];
