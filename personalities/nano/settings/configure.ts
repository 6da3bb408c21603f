/** From the nanorc files and the command line to the state that the editor starts in. */
import { Quit } from "../../../src/editor/errors";
import type { Host } from "../../../src/editor/host";
import type { Invocation } from "../../../src/editor/personality";
import type { GivenSwitch } from "../../../src/editor/switches";
import { BOLD, REVERSE } from "../../../src/screen/style";
import { wrapWords } from "../../../src/screen/window";
import { PatternError } from "../../../src/text/pattern/expression";
import { parsePosix } from "../../../src/text/pattern/posix";
import { expandTilde } from "../files/homes";
import { Mistake } from "../screen/syntax/rc-lines";
import { type Edition, NanoState } from "../state";
import { Nanorc } from "./nanorc";
import { defaultSettings, setFlagFromCommandLine, type Settings, setValue, takesValue } from "./settings";

const INSTALLED_SYNTAXES = "/usr/share/nano";
const LIST_WIDTH = 52;

function applySwitch(settings: Settings, { name, value }: GivenSwitch): void {
  try {
    if (takesValue(name)) setValue(settings, name, value);
    else setFlagFromCommandLine(settings, name);
  } catch (error) {
    throw error instanceof Mistake ? new Quit(1, error.message) : error;
  }
}

/** The real path of a folder that a setting names; empty if it names none. */
function checkedFolder(host: Host, name: string, purpose: string): string {
  if (name === "") return "";
  const path = host.files.realPath(expandTilde(host, name));
  if (host.files.info(path)?.kind !== "folder") throw new Quit(1, `Invalid ${purpose} directory: ${name}`);
  return path;
}

function checkQuoting({ quotestr }: Settings): void {
  try {
    parsePosix(quotestr);
  } catch (error) {
    throw error instanceof PatternError ? new Quit(1, `Bad quoting regex "${quotestr}": ${error.message}`) : error;
  }
}

/** What NO_COLOR asks for: only the two colours that nano has by default go. */
function doWithoutColour(settings: Settings): void {
  settings.colours.error ??= BOLD | REVERSE;
  settings.colours.spotlight ??= REVERSE;
}

/** Lets the settings that override others do so. */
function reconcile(settings: Settings, host: Host): void {
  if (settings.restricted) Object.assign(settings, { backup: false, historylog: false, positionlog: false });
  if (settings.modernbindings) settings.preserve = false;
  if (settings.rawsequences) settings.mouse = false;
  if (settings.zero) settings.nohelp = true;
  if (host.environment.NO_COLOR) doWithoutColour(settings);
  settings.speller ||= host.environment.SPELL ?? "";
  settings.backupdir = settings.restricted ? "" : checkedFolder(host, settings.backupdir, "backup");
  settings.operatingdir = checkedFolder(host, settings.operatingdir, "operating");
  checkQuoting(settings);
}

function syntaxList({ syntaxes }: Nanorc): string {
  const rows = wrapWords(syntaxes.names.join(" "), LIST_WIDTH).map((row) => ` ${row}`);
  return ["Available syntaxes:", ...rows].join("\n");
}

export async function configure(edition: Edition, invocation: Invocation, host: Host): Promise<NanoState> {
  const { switches, operands, calledAs } = invocation;
  const given = (name: string): string | undefined => switches.findLast((one) => one.name === name)?.value;
  if (given("version") !== undefined) throw new Quit(0, ` GNU nano, version ${edition.version}, as retroed has it`);
  const settings = { ...defaultSettings(edition.defaults), restricted: calledAs.startsWith("r") };
  const nanorc = new Nanorc(host, settings);
  const rcfile = given("rcfile");
  if (given("ignorercfiles") === undefined) {
    if (rcfile === undefined) nanorc.readUsualFiles();
    else nanorc.readGivenFile(rcfile);
    const hasNoSyntaxes = nanorc.syntaxes.names.length === 0 && !host.files.info(INSTALLED_SYNTAXES);
    if (rcfile === undefined && hasNoSyntaxes) nanorc.syntaxes.addBuiltIn();
  }
  if (given("listsyntaxes") !== undefined) throw new Quit(0, syntaxList(nanorc));
  for (const one of switches) applySwitch(settings, one);
  reconcile(settings, host);
  const state = new NanoState(edition, settings, nanorc, host);
  state.syntaxName = given("syntax");
  if (operands.includes("-")) state.standardInput = await host.readStandardInput();
  return state;
}
