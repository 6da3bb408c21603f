/** Small, strict emulators of terminals that are not ANSI. Whatever one of them would not understand is an error. */

export const [ROWS, COLUMNS] = [24, 80];

interface Cell {
  char: string;
  isReverse: boolean;
}

type Action = (terminal: OldTerminal, ...parameters: number[]) => unknown;

const set = (state: Partial<OldTerminal>) => (terminal) => Object.assign(terminal, state);
const nothing = () => {};
const address: Action = (terminal, row, column) => terminal.moveTo(row - 32, column - 32);
const eraseLine: Action = ({ cells, row, column }) => cells[row].fill(BLANK, column);
const reverseIndex: Action = (terminal) => (terminal.row > 0 ? terminal.row-- : terminal.moveRow(ROWS - 1, 0));
const clear: Action = (terminal) => (terminal.cells.forEach((row) => row.fill(BLANK)), terminal.moveTo(0, 0));
const BLANK: Cell = { char: " ", isReverse: false };

const COMMON = { "\0": nothing, "\x07": nothing, "\r": set({ column: 0 }), "\n": (terminal) => terminal.lineFeed() };
const ADM3A = { ...COMMON, "\x1a": clear, "\x1b=": address };
const WYSE = {
  ...ADM3A,
  "\x1b+": clear,
  "\x1bT": eraseLine,
  "\x1bj": reverseIndex,
  "\x1bE": (terminal) => terminal.moveRow(ROWS - 1, terminal.row),
  "\x1bR": (terminal) => terminal.moveRow(terminal.row, ROWS - 1),
  "\x1bq": set({ isInserting: true }),
  "\x1br": set({ isInserting: false }),
  "\x1b`0": nothing,
  "\x1b`1": nothing,
  "\x1bH\x03": set({ graphics: undefined }),
};

/** An action takes as many bytes after its sequence as it has parameters. */
const MODELS: Record<string, Record<string, Action>> = {
  vt52: {
    ...COMMON,
    "\x1bY": address,
    "\x1bH\x1bJ": clear,
    "\x1bK": eraseLine,
    "\x1bI": reverseIndex,
    "\x1bF": set({ graphics: { p: "─" } }),
    "\x1bG": set({ graphics: undefined }),
    "\x1b=": nothing,
    "\x1b>": nothing,
  },
  adm3a: ADM3A,
  tvi925: {
    ...ADM3A,
    "\x1bT": eraseLine,
    "\x1bQ": ({ cells, row, column }) => (cells[row].splice(column, 0, BLANK), cells[row].pop()),
    "\x1bG": (terminal, _attribute) => terminal.print(" "),
  },
  wy50: {
    ...WYSE,
    "\x1b`6": nothing,
    "\x1b)": set({ isReverse: true }),
    "\x1b(": set({ isReverse: false }),
    "\x1bH\x02": set({ graphics: { 5: "┘", 3: "┐", 2: "┌", 1: "└", ":": "─", 6: "│" } }),
  },
  wy60: {
    ...WYSE,
    "\x1b(": nothing,
    "\x1bG": (terminal, attribute) => (terminal.isReverse = (attribute & 4) !== 0),
    "\x1bcE": set({ graphics: { Y: "┘", "?": "┐", Z: "┌", "@": "└", D: "─", 3: "│" } }),
    "\x1bcD": set({ graphics: undefined }),
    "\x1bd.": set({ wraps: false }),
    "\x1bd/": set({ wraps: true }),
    "\x1bw0": nothing,
    "\x1bw1": nothing,
  },
};

export class OldTerminal {
  readonly cells: Cell[][] = Array.from({ length: ROWS }, () => Array(COLUMNS).fill({ ...BLANK, char: "%" }));
  row = 0;
  column = 0;
  wraps: boolean;
  isReverse = false;
  isInserting = false;
  graphics: Record<string, string> | undefined;

  constructor(private readonly model: string) {
    this.wraps = model !== "vt52";
  }

  get rows() {
    return this.cells.map((row) =>
      row
        .map(({ char }) => char)
        .join("")
        .trimEnd(),
    );
  }

  /** Each character is a byte. */
  write(bytes: string) {
    const actions = MODELS[this.model];
    for (let at = 0; at < bytes.length;) {
      if (bytes[at] >= " " && bytes[at] <= "~") {
        this.print(bytes[at++]);
        continue;
      }
      const sequence = Object.keys(actions).find((known) => bytes.startsWith(known, at));
      if (sequence === undefined) throw new Error(`No ${this.model} knows ${JSON.stringify(bytes.slice(at, at + 8))}`);
      const count = Math.max(0, actions[sequence].length - 1);
      at += sequence.length + count;
      actions[sequence](this, ...Buffer.from(bytes.slice(at - count, at), "latin1"));
    }
    return this;
  }

  moveTo(row: number, column: number) {
    if (!this.cells[row]?.[column]) throw new Error(`There is no cell ${row},${column}`);
    [this.row, this.column] = [row, column];
  }

  /** Takes one row out, and puts a blank one in elsewhere. */
  moveRow(from: number, to: number) {
    this.cells.splice(to, 0, this.cells.splice(from, 1)[0].fill(BLANK));
  }

  lineFeed() {
    if (this.row < ROWS - 1) this.row++;
    else this.moveRow(0, ROWS - 1);
  }

  print(char: string) {
    const cell = { char: this.graphics ? (this.graphics[char] ?? "\ufffd") : char, isReverse: this.isReverse };
    this.cells[this.row].splice(this.column, this.isInserting ? 0 : 1, cell);
    this.cells[this.row].length = COLUMNS;
    if (this.column < COLUMNS - 1) this.column++;
    else if (this.wraps) {
      this.column = 0;
      this.lineFeed();
    }
  }
}
