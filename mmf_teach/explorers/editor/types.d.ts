// The data of picture.py. Points are in the canvas's pixels, with y downwards.

import type { Point } from "../../stage/js/types";

export interface PictureNode {
  id: number;
  name: string;
  at: Point;
  radii: Point;
  role: "source" | "sink" | null;
}

export interface PictureArc {
  id: number;
  tail: number;
  head: number;
  capacity: string;
  curve: Point[];
  label: [Point, Point] | null;
}

export interface SketchPicture {
  size: Point;
  svg: string;
  nodes: PictureNode[];
  arcs: PictureArc[];
  headline: string;
  details: string[];
  note: string;
  /** From kept.py. */
  kept: Record<string, unknown> | null;
  summary?: string;
  error?: string;
  ticket?: string;
}

/** Nodes and arcs are named by their ids, in `details` and in an arc's `tail` and `head`. */
export type Send = (action: string, details?: object, buffers?: ArrayBuffer[]) => void;
