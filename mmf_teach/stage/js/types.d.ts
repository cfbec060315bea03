// The data that mmf_teach/stage/pack.py and mmf_teach/figures/touch.py describe.

export type Point = [number, number];
export type Label = string | number;
export type Move = Record<string, unknown>;

export interface Setting {
  labels: Record<string, Label | undefined>;
  hand: Move;
}

export interface Control {
  name: string;
  label: string;
  kind: "menu" | "slider" | "steps" | "number";
  fleeting: boolean;
  step: number;
  classes: string[];
}

export interface View {
  controls: Control[];
  row: (string | string[])[]; // a control's name, or the labels of a group of buttons
  hand: Move;
  dark: Record<string, string>;
}

export interface OptionList {
  labels: string[];
  start: number;
}

export interface Spot {
  kind: "spot";
  key: string;
  tip: string;
  points: Point[];
  shape: "oval" | "box" | "line";
  size: Point;
  move?: Move;
  invites?: boolean;
  shows?: string;
  crowded?: boolean;
}

export interface Handle {
  kind: "handle";
  sets: string;
  name: string;
  at: Point;
  along?: [Point, Point];
  stops?: [Point, unknown][];
  grid?: [number, number, number];
  anywhere?: boolean;
}

export interface Journey {
  kind: "journey";
  legs: Point[][];
  buttons: string[];
}

export interface Axis {
  range: Point;
  type?: string;
}

export interface Layout {
  width: number;
  height: number;
  margin: { l: number; r: number; t: number; b: number };
  title: { text: string };
  xaxis: Axis;
  yaxis: Axis;
}

export interface Figure {
  data: Record<string, unknown>[];
  layout: Layout;
  description: string;
  touch: (Spot | Handle | Journey)[];
  width: number;
  narrowest: number;
}

export type Panel = Figure | { html: string; width: number };

export interface Scene<P = Panel> {
  columns: P[][];
  caption: string[];
  buttons: Record<string, Move>;
  wrap: number;
}

export interface Pack {
  panels: Record<string, string>;
  options: [Label[], Move, OptionList][];
  scenes: [Label[], Move, Scene<string>][];
}

/** A setting, settled as far as the options are known, with its scene if that is here. */
export interface Found {
  setting: Setting;
  options: Record<string, OptionList>;
  scene?: Scene<string>;
}

/** As in mmf_teach/stage/question.py. */
export interface Question {
  id: string;
  kind: "choice" | "number" | "click";
  text: string;
  guesses: { id: string; label: string; right: boolean; reply: string }[];
  why: string;
}

export interface Plotly {
  react(plot: Element, data: object[], layout: object, config: object): Promise<unknown>;
  animate(plot: Element, frame: object, options: object): Promise<unknown>;
  toImage(figure: object, options: object): Promise<string>;
  purge(plot: Element): void;
}

/** A widget's traits and messages. anywidget.js adds the last three. */
export interface WidgetModel {
  // biome-ignore lint/suspicious/noExplicitAny: a trait holds any JSON
  get(name: string): any;
  set(name: string, value: unknown): void;
  save_changes(): void;
  send(content: object, callbacks?: object, buffers?: ArrayBuffer[]): void;
  // biome-ignore lint/suspicious/noExplicitAny: each event has arguments of its own
  on(event: string, listener: (...details: any[]) => void): void;
  off(event?: string, listener?: unknown): void;
  isGone(): boolean;
  isOffline(): boolean;
  onConnection(listener: () => void): void;
}

/** What a widget's `render` is given. `signal` and the listeners on `model` end with the view. */
export interface Context {
  model: WidgetModel;
  sharedModel: WidgetModel; // whose listeners last as long as the widget
  el: HTMLElement;
  signal: AbortSignal;
  host: { getModel(reference: string): Promise<WidgetModel> };
}
