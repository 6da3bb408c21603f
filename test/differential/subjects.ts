/** The editors that can be compared, with the texts, options and keys to try them on. */
import type { Personality } from "../../src/editor/personality";

export interface Subject {
  /** The installed original. */
  readonly program: string;
  load(): Promise<{ default: Personality }>;
  readonly options: readonly string[];
  /** Sets of key sequences, by name. */
  readonly keys: Readonly<Record<string, readonly string[]>>;
  readonly saveAndExit: string;
  /** Hides what differs only because the installed version is another. */
  tidy(row: string): string;
}

function words(list: string) {
  return list.trim().split(/\s+/);
}

function listLine(number: number) {
  return number % 9 === 0 ? "" : `item ${number} in the ledger${" and a note".repeat(number % 5)}`;
}

export const TEXTS = [
  "red green blue\nsecond row, here\n\nThird (and odd) row.\n\tafter a tab\nfinal row\n",
  Array.from({ length: 70 }, (_, index) => `${listLine(index + 1)}\n`).join(""),
  "The ferry left before the rain began, and nobody on deck minded the wind in the least.  Gulls followed it.\n" +
    "It was late.\nThe engine ran (loudly.)  So the crossing took an hour longer than the timetable had promised.\n\n" +
    "  An indented opening\nleads into\nshort lines.\n\n" +
    "> A quoted line that is long enough to need folding when it is filled again.\n> Its end.\n",
  "#include <math.h>\n\n/* Finds the mean,\n   in time. */\ndouble mean(int *v, int n) {\n" +
    "\tint sum = 0;\n\twhile (n--) {\n\t\tsum += v[n];  // one\n\t}\n    return sum;\n}\n",
  `${Array.from({ length: 50 }, (_, index) => `tile${index}`).join(" ")}\nbrief\n${"w".repeat(175)}\nend\n`,
  "no newline at the end\n  of this one",
];

const NANO_EDITING = words(`
  <Right> <Right> <Right> <Left> <Down> <Down> <Down> <Up> <C-a> <C-e> <C-Left> <C-Right> <C-Up> <C-Down> <C-y> <C-v>
  <M-\\> <M-/> <M-(> <M-)> <S-Right> <S-Down> <C-^> x new<Space> <Tab> <Enter> <BS> <C-d> <C-k> <C-u> <M-6>
  <M-Del> <M-BS> <C-Del> <M-}> <M-{> <M-3> <C-j> <M-u> <M-u> <M-u> <M-e> <C-w>in<Enter> <C-q>e<Enter>`);

const NANO_OTHERS = words(`
  <M-t> <M-j> <M-Up> <M-Down> <S-Left> <S-Up> <S-End> <S-Home> <C-S-Right> <C-]> <M-]> <M-Ins> <M-PgUp> <M-PgDn>
  <M-w> <M-q> <M-d> <C-c> <M-s> <M-n> <M-p> <M-x> <M-z> <M-c> <M-k> <M-i> <M-l> <C-_>7,5<Enter> <C-_>-2<Enter>
  <Paste>one<Enter>two<EndPaste> <M-r>in<Enter>on<Enter>a<C-c> <M-r>re<Enter><Enter>y<C-c> <M-:> <M-;> <C-l> é`);

const NANO_PROMPTS = words(`
  <C-\\> <C-_> <C-o> <C-r> <C-c> <C-c> <Enter> e 3 , <Space> <Tab> <Up> <Down> <S-Up> <Left> <S-Left> <C-Left>
  <C-S-Right> <Home> <S-End> <C-y> <C-v> <C-k> <C-u> <M-6> <S-Del> <M-r> <M-a> <M-p> <M-n> <M-x> <M-/> <M-v>x
  <Paste>a<Tab>b<Enter>c<EndPaste>`);

const PICO_EDITING = words(`
  <C-f> <C-f><C-f><C-f> <C-b> <C-n> <C-n> <C-n> <C-p> <C-a> <C-e> <C-Space> <C-y> <C-v> <C-^> x new<Space> <Tab> <Enter>
  <Space>and<Space>the<Space>rest.<Space> <BS> <C-d> <C-k> <C-u> <C-j> <C-c> <C-w>in<Enter>`);

const PICO_OTHERS = words(`
  <C-r>t.txt<Enter> <C-w><C-u> <C-w><C-t>3<Enter> <C-w><C-t>40<Enter> <C-w><C-w> <C-w><C-o> <C-w><C-y> <C-w><C-v>
  <C-w><Enter> <C-w><C-r>re<Enter>ore<Enter> <C-w><C-^><C-p>e<Enter> <C-j><C-u> <C-l>`);

export const SUBJECTS: Readonly<Record<string, Subject>> = {
  nano: {
    program: "nano",
    load: () => import("../../personalities/nano"),
    options: ["-I", "-Ij", "-Ib -r 40", "-Ik", "-IZA", "-IL", "-IS", "-ISa", "-IE -T 4", "-Ii", "-Il"],
    keys: { editing: NANO_EDITING, all: [...NANO_EDITING, ...NANO_OTHERS], prompts: NANO_PROMPTS },
    saveAndExit: "<C-c><C-c><C-s><C-x>",
    tidy: (row) => row.replace(/nano \d\.\d/, "nano").replace(/\^W(?= Where Is|\^K)/g, "^F"),
  },
  pico: {
    program: "pico.alpine",
    load: () => import("../../personalities/pico"),
    options: ["", "-w", "-k", "-r40", "-x"],
    keys: { editing: PICO_EDITING, all: [...PICO_EDITING, ...PICO_OTHERS] },
    saveAndExit: "<C-o><Enter><C-x>",
    tidy: (row) => row,
  },
};
