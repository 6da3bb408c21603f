/** From the script of a GO line to a shell command. AMOS gave each line to whatever was reading, program or system. */
import { isInstalled, programOf } from "../../../src/commands/shell";
import type { Host } from "../../../src/editor/host";
import { hasWindowsManner, quotePath, shellQuote, withoutExtension } from "../../../src/editor/paths";

const SHELL_WORDS = new Set(
  `. : ! [ { } alias break case cd command continue do done echo elif else esac eval exec exit export false fi for if printf
  pwd read return set shift test then trap true type ulimit umask unset until wait while`.split(/\s+/),
);

/** Puts a file's name for % and %0. Before a dot it loses its own extension, so that %.LST means what it did. */
export function fillInName(script: string, path: string, quote = quotePath): string {
  return script.replace(/%0?(\.(?=\w))?/g, (_, dot?: string) =>
    dot ? quote(withoutExtension(path)) + dot : quote(path),
  );
}

/** A path, a variable, an assignment, a quoted name, a function or a comment. */
const SHELL_START = /^(?:\.{0,2}\/|~|\$[a-z_{(]|["']|[a-z_]\w*(?:=|\(\))|#(?:\s|$))/i;
/** Like a menu's choice, a number or a date. `w` and `yes` are programs too, but are hardly meant so. */
const PLAIN_ANSWER = /^(?:[a-z]|yes|[^a-z]*\d[^a-z]*)$/i;

/** A line of the shell's that needs another after it. */
const GOES_ON = /(?:[\\|&({]|;;|(?:^|[\s;])(?:do|then|else|in))$/;

/** A word that is given the file counts as a command even if it is not installed, so that the shell says so. */
function isCommand(host: Host, line: string): boolean {
  // cmd has no printf to give answers with.
  if (hasWindowsManner()) return true;
  if (PLAIN_ANSWER.test(line)) return false;
  const bare = line.replace(/^\(+\s*/, "");
  const [program] = programOf(bare).split(/[;)]/);
  const isPath = program.includes("/") && host.files.info(program) !== undefined;
  const isKnown = SHELL_WORDS.has(program) || isPath || (program !== "" && isInstalled(host, program));
  return isKnown || SHELL_START.test(bare) || /^[);]|\s%|[|<>]/.test(line);
}

/** A line that is no command is an answer to the command before it. `argument` goes after the last command. */
export function commandOfScript(host: Host, script: string, path: string, argument: string): string {
  const steps: { command: string; answers: string[] }[] = [];
  for (const line of script.split("\n")) {
    const last = steps.at(-1);
    if (!last || isCommand(host, line) || GOES_ON.test(last.command)) {
      steps.push({ command: fillInName(line, path), answers: [] });
    } else last.answers.push(shellQuote(fillInName(line, path, (name) => name)));
  }
  steps[steps.length - 1].command += ` ${argument}`.trimEnd();
  return steps
    .map(({ command, answers }) =>
      answers.length > 0 ? `printf '%s\\n' ${answers.join(" ")} | (${command})` : command,
    )
    .join("\n");
}
