/** From the environment to what the terminal can do. The commonest case loads nothing and reads no file. */
import { makeKey } from "../../editor/keys";
import { ITALIC } from "../../screen/style";
import { type Capabilities, XTERM } from "./capabilities";
import { ansiControls } from "./drawing/ansi";
import { ALL_COLOURS } from "./drawing/colours";
import { charsetName, UTF8 } from "./locale/charset-name";
import type { Circumstances } from "./terminfo/describe";

/** Before libuv 1.51, Node makes up the keys of Windows' console itself, and gives Backspace as Ctrl-H. */
function windowsConsole(): Capabilities {
  const isOld = Number(process.versions.uv.split(".")[1]) < 51;
  return isOld ? { ...XTERM, sequences: new Map([["\b", makeKey("BS")]]) } : XTERM;
}

async function byName(name: string, circumstances: Circumstances): Promise<Capabilities> {
  if (process.platform === "win32") return windowsConsole();
  if (["", "xterm-256color", "tmux-256color"].includes(name)) return XTERM;
  // GNU screen shows italics as reverse.
  if (name === "screen-256color") return { ...XTERM, controls: ansiControls(ALL_COLOURS, ITALIC) };
  return (await import("./terminfo/describe")).describeTerminal(name, circumstances);
}

/** The same eight sequences are other shifted function keys on each of these. */
function firstShiftedKey(name: string, program: string | undefined): number | undefined {
  if (name.startsWith("linux")) return 1;
  if (/^(rxvt|putty)/.test(name)) return 3;
  return name.startsWith("nsterm") || program === "Apple_Terminal" ? 5 : undefined;
}

/** Throws a UsageError for a terminal on which nothing can be edited. */
export async function identify(circumstances: Circumstances): Promise<Capabilities> {
  const { environment } = circumstances;
  const { TERM = "", TERM_PROGRAM } = environment;
  const terminal = { ...(await byName(TERM, circumstances)), firstShiftedKey: firstShiftedKey(TERM, TERM_PROGRAM) };
  const charset = charsetName(environment);
  if (charset === UTF8 && !terminal.lacks?.utf8) return terminal;
  return (await import("./locale/charset")).inCharset(terminal, charset);
}
