/** What is shown for a character that a terminal does not have. */

interface StandIn {
  readonly ascii: string;
  /** Its letter in a VT100's line-drawing set. */
  readonly letter?: string;
}

/** Characters, and what stands for them in ASCII and in line drawing. A letter has none: é must not pass for e. */
const LOOKALIKES = [
  ["─━═", "-", "q"],
  ["│┃║", "|", "x"],
  ["┌┏╔╒╓╭", "+", "l"],
  ["┐┓╗╕╖╮", "+", "k"],
  ["└┗╚╘╙╰", "+", "m"],
  ["┘┛╝╛╜╯", "+", "j"],
  ["├┣╠╞╟", "+", "t"],
  ["┤┫╣╡╢", "+", "u"],
  ["┬┳╦╤╥", "+", "w"],
  ["┴┻╩╧╨", "+", "v"],
  ["┼╋╬╪╫", "+", "n"],
  ["░▒▓█▀▄▌▐■", "#", "a"],
  ["·∙•", ".", "~"],
  ["°", "'", "f"],
  ["±", "#", "g"],
  ["≤", "<", "y"],
  ["≥", ">", "z"],
  ["←◂◄«‹", "<"],
  ["→▸►»›", ">"],
  ["↑▴▲", "^"],
  ["↓▾▼", "v"],
  ["‘’", "'"],
  ["“”", '"'],
  ["–—", "-"],
  ["…", "."],
  ["┊", ":"],
  ["†", "+"],
  ["↔", "="],
  ["¶", "\\"],
  ["☺", "@"],
  ["♦⬥●✓", "*"],
  ["\u00a0", " "],
  ["~", "-"],
];

export function standInFor(char: string): StandIn {
  const [, ascii = "?", letter] = LOOKALIKES.find(([characters]) => characters.includes(char)) ?? [];
  return { ascii, letter };
}
