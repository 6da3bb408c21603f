/** The sixteen colours of the screens in the page, in the order of ANSI. */

/** The IBM PC's, which the Linux console has kept. */
export const CONSOLE_COLOURS = [
  ...["#000000", "#aa0000", "#00aa00", "#aa5500", "#0000aa", "#aa00aa", "#00aaaa", "#aaaaaa"],
  ...["#555555", "#ff5555", "#55ff55", "#ffff55", "#5555ff", "#ff55ff", "#55ffff", "#ffffff"],
];

/** The dark ones must serve both as ink and as paper. */
export const MODERN_COLOURS = [
  ...["#14161e", "#ef6b73", "#7cc970", "#e0b352", "#3558b8", "#c98bdb", "#5cc4d0", "#ced3df"],
  ...["#7f869b", "#ff9096", "#a3ea96", "#ffdf85", "#94b5ff", "#eeb0fb", "#92e9f2", "#ffffff"],
];
