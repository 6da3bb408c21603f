/** The settings that both editions have. */

export interface Margins {
  readonly left: number;
  readonly right: number;
  /** Of a paragraph's first line, counted from the left margin. */
  readonly indent: number;
}

/** What the user sets once and then keeps. */
export interface Settings {
  margins: Margins;
  bellColumn: number;
  ringsBell: boolean;
  wraps: boolean;
  ignoresCase: boolean;
  highlightsMatches: boolean;
  highlightsSyntax: boolean;
  /** Word motion stops where the separators start, instead of where the words do. */
  stopsAtSeparators: boolean;
  /** The text scrolls past a cursor that keeps its row. */
  hasFixedLine: boolean;
  /** The text scrolls back as soon as the cursor leaves the right edge. */
  scrollsLinearly: boolean;
  showsRuler: boolean;
  showsCommandLine: boolean;
  showsStatus: boolean;
  tabSize: number;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  margins: { left: 0, right: 72, indent: 0 },
  bellColumn: 72,
  ringsBell: true,
  wraps: false,
  ignoresCase: false,
  highlightsMatches: false,
  highlightsSyntax: true,
  stopsAtSeparators: false,
  hasFixedLine: true,
  scrollsLinearly: false,
  showsRuler: true,
  showsCommandLine: true,
  showsStatus: true,
  tabSize: 8,
};
