/** Editing files, which is what retroed does unless an option asks for something else. */
import { checkCommand, guardedHost } from "../classroom/replay-guard";
import { encodingNamed } from "../editor/encoding-names";
import { Quit, UsageError } from "../editor/errors";
import type { Host } from "../editor/host";
import { createEditor, runEditor } from "../editor/lifecycle";
import type { Invocation, Personality } from "../editor/personality";
import { Session } from "../editor/session";
import type { Encoding } from "../text/encodings";
import type { Options } from "./options";
import type { Stage } from "./stage";

function encodingOf(host: Host, name: string | undefined): Encoding | undefined {
  const encoding = name === undefined ? undefined : encodingNamed(host, name);
  if (name === undefined || encoding) return encoding;
  throw new UsageError(
    `Unknown encoding "${name}". Use utf-8, utf-16, utf-32 or a code page such as cp437, koi8-r or shift_jis.`,
  );
}

export async function edit(
  stage: Stage,
  personality: Personality,
  invocation: Invocation,
  options: Options,
): Promise<Quit> {
  const session = new Session(stage.host, {
    encoding: encodingOf(stage.host, options.encoding),
    keepsJournal: !options["no-journal"] && !options.batch,
    offersRecovery: options["play-file"] === undefined && !options.batch,
  });
  const isGuarded = options["play-file"] !== undefined && !options.trust;
  if (isGuarded) session.host = guardedHost(session.host, invocation.operands, { canAsk: !options.batch });
  const editor = await createEditor(session, personality, invocation, {
    menu: async (editor, place) => (await import("../classroom/menu")).openMenu(editor, place),
    onStroke: stage.onStroke,
  });
  const quit = await runEditor(editor);
  if (options["print-screen"] && !session.keys.hasRunOut) session.draw();
  if (isGuarded && quit.command !== undefined) checkCommand(stage.host, quit.command);
  stage.close();
  // A demonstration may well end with its changes unsaved.
  return options.asciicast !== undefined && session.keys.hasRunOut ? new Quit() : quit;
}
