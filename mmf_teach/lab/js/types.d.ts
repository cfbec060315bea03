// What the extension gets from JupyterLab and from ../server.py.

import type { Outline } from "../../progress/js/types";

// biome-ignore lint/suspicious/noExplicitAny: JupyterLab's own types would take a hundred packages
export type Lab = any;

export interface Settings {
  lessonNames: string[];
  runsLessons: boolean;
  keepsProgress: boolean;
  isTemporary: boolean;
}

/** The application, the classes that we use from its packages, and the server's settings. */
export interface Jupyter {
  app: Lab;
  CodeCell: Lab;
  ServerConnection: Lab;
  ToolbarButton: Lab;
  Widget: Lab;
  settings: Settings;
}

/** A lesson's code cells as they were installed, by their sources, with their variables. */
export type Shipped = Record<string, { id: string; defines: string[]; needs: string[] }>;

export interface CourseData {
  owner: string;
  lessons: Outline[];
  shipped: Record<string, Shipped>;
}

/** The labels of buttons, each with what it does. */
export type Choices = Record<string, () => void>;
