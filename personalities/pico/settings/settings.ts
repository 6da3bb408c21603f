/** What the command line decides. */
import { Quit, UsageError } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import type { Invocation } from "../../../src/editor/personality";
import { type Palette, paletteFor } from "../screen/palette";
import { COLOURED_PARTS, type Given } from "./switches";

export const VERSION = "5.09";

const FILL_FOR_ZERO = 72;
const USUAL_MAIL_SECONDS = 180;
const FEWEST_MAIL_SECONDS = 30;

export interface Settings {
  readonly path: string | undefined;
  /** Undefined follows the width of the screen. */
  readonly fill: number | undefined;
  readonly wraps: boolean;
  readonly quote: string;
  readonly wordSeparators: string;
  readonly cutsFromCursor: boolean;
  readonly rebindsDelete: boolean;
  readonly isViewer: boolean;
  readonly isTool: boolean;
  readonly showsMenu: boolean;
  readonly usesFunctionKeys: boolean;
  readonly usesMouse: boolean;
  readonly keepsFlowControl: boolean;
  readonly maySuspend: boolean;
  readonly completesOnInsert: boolean;
  readonly listsDotFiles: boolean;
  readonly mayGoToFolder: boolean;
  readonly showsBrowserCursor: boolean;
  readonly sortsByLocale: boolean;
  readonly showsColourChart: boolean;
  /** Absolute, with no symbolic links. */
  readonly operatingFolder: string | undefined;
  /** As it was given, for prompts and messages. */
  readonly operatingName: string | undefined;
  readonly speller: string | undefined;
  readonly mailSeconds: number | undefined;
  readonly palette: Palette;
}

function parseNumber(value: string, flag: string): number {
  if (!/^\d+$/.test(value)) throw new UsageError(`${flag} needs a number, not "${value}"`);
  return Number(value);
}

function numberOf(given: Given, name: string, flag: string): number | undefined {
  const value = given.get(name);
  return value === undefined ? undefined : parseNumber(value, flag);
}

function mailSecondsOf(given: Given): number | undefined {
  const value = given.get("mail");
  if (value === undefined) return undefined;
  return value === "" ? USUAL_MAIL_SECONDS : Math.max(FEWEST_MAIL_SECONDS, parseNumber(value, "-n"));
}

function operatingFolderOf(given: Given, { files }: Host): string | undefined {
  const folder = given.get("operating-folder");
  if (folder === undefined) return undefined;
  if (files.info(folder)?.kind !== "folder") throw new UsageError(`-o needs a directory, and "${folder}" is none`);
  return files.realPath(folder);
}

/** The colours that were given, by the names of their switches. */
function coloursOf(given: Given): Map<string, number> {
  const names = Object.keys(COLOURED_PARTS).flatMap((part) => [`${part}fc`, `${part}bc`]);
  const present = names.filter((name) => given.has(name));
  return new Map(present.map((name) => [name, parseNumber(given.get(name)!, `-${name}`)]));
}

function localeHasOrder({ environment }: Host): boolean {
  const locale = environment.LC_ALL || environment.LC_COLLATE || environment.LANG || "C";
  return !/^(C|POSIX)(\.|$)/.test(locale);
}

export function readSettings({ switches, operands }: Invocation, host: Host): Settings {
  const given: Given = new Map(switches.map(({ name, value }) => [name, value]));
  if (given.has("version")) throw new Quit(0, `Pico ${VERSION}`);
  const fill = numberOf(given, "fill", "-r");
  return {
    path: operands.at(0),
    fill: fill === 0 ? FILL_FOR_ZERO : fill,
    wraps: !given.has("no-wrap"),
    quote: given.get("quote") ?? "",
    wordSeparators: given.get("word-separators") ?? "",
    cutsFromCursor: given.has("cut-from-cursor"),
    rebindsDelete: given.has("rebind-delete"),
    isViewer: given.has("view"),
    isTool: given.has("tool"),
    showsMenu: !given.has("no-menu"),
    usesFunctionKeys: given.has("function-keys"),
    usesMouse: given.has("mouse"),
    keepsFlowControl: given.has("flow-control"),
    maySuspend: given.has("suspend"),
    completesOnInsert: given.has("complete"),
    listsDotFiles: given.has("dot-files"),
    mayGoToFolder: given.has("browser-go-to"),
    showsBrowserCursor: given.has("browser-cursor"),
    sortsByLocale: !given.has("plain-order") && localeHasOrder(host),
    showsColourChart: given.has("colour-chart"),
    operatingFolder: operatingFolderOf(given, host),
    operatingName: given.get("operating-folder"),
    speller: given.get("speller") || undefined,
    mailSeconds: mailSecondsOf(given),
    palette: paletteFor(numberOf(given, "colours", "-ncolors"), coloursOf(given)),
  };
}
