// The data of an exercise's form.

import type { Point } from "../../stage/js/types";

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

/** From course/practice/problem.py: what is drawn on a network. `notes` has one for each node. */
export interface Marks {
  flow: (number | null)[] | null;
  side: number[];
  arcs: Walk;
  notes: string[];
}

export interface Solution {
  working: string[];
  answer: string;
  marks: Marks;
}

/** From exercises.py. A flow has `routes` and a `start`, and only the site has a `judge`. */
export interface Form {
  id: string;
  input: "text" | "checkbox" | "radio";
  labels: string[];
  plan: Plan | null;
  follows: string[];
  checks: boolean;
  /** Under an explorer: its opening values of the names in `follows`. */
  opening?: unknown[];
  routes?: Walk[];
  start?: number[];
  /** A practice problem has the next three, and in a notebook these three too. */
  call?: string;
  kind?: string;
  seed?: number;
  question?: string;
  marks?: Marks;
  solution?: Solution;
  judge: Judge;
}

/** `right` is null if the answer was not judged. */
export type Reply = [right: boolean | null, message: string];

/** From tracing.py. An operator's operands are earlier steps, by their places. */
export type Operation = [operator: string, a: number, b: number];
export type Decision = Reply | { condition: number; yes: Decision; no: Decision };
export type Judge =
  { steps: Operation[]; tree: Decision } | { table: Record<string, Reply>; grid: string };
