// A student's progress. docs/progress.md describes its file.

// biome-ignore lint/suspicious/noExplicitAny: format.js has the fields of each kind
export type Value = Record<string, any>;

export interface Entry {
  time: number;
  lesson: string;
  value: Value | null;
}

/** From course/outline.py. */
export interface Outline {
  name: string;
  address: string;
  title: string;
  predictions: string[];
  exercises: string[];
  /** What each exercise asks, as plain text. */
  tasks: Record<string, string>;
  /** The file of a new version, which an upgrade has put beside this edited one. */
  newer?: string;
}

/** What a prediction, a form or an explorer is given, to keep the work that is done in it. */
export interface Keeper {
  recall(key: string): Value | undefined;
  keep(key: string, value: Value | null): void;
  /** For a change that was made elsewhere: in another tab, by a restored file or by clearing. */
  onArrival(key: string, listener: () => void, signal?: AbortSignal): void;
}

/** How a widget's kernel is brought back. It `isHarmless` if it runs no cell of the student's. */
export interface Revival {
  isHarmless: boolean;
  keepsWork: boolean;
  start(): void;
}

/** What the JupyterLab extension, or the site, offers to the widgets on its page. */
export interface Host {
  keeperOf(element: Element): Promise<Keeper | undefined>;
  revivalOf?(element: Element): Revival | undefined;
}

/** What the progress dialog shows and acts on. */
export interface Course {
  progress: import("./progress.js").Progress;
  lessons: Outline[];
  /** Where the progress is kept, as a sentence. */
  whereKept: string;
  open(lesson: Outline): void;
  /** Show the progress anew in these lessons' explorers, after it was restored or cleared. */
  redraw(lessons: string[]): void;
}
