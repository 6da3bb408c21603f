/** File Details: how the editor was started, what the file is like, and what the text holds. */
import { replaceAll } from "../../../../src/commands/replacing";
import { refuseForeignCharacters } from "../../../../src/editor/document";
import { ReadOnly } from "../../../../src/editor/errors";
import { shellQuote } from "../../../../src/editor/paths";
import type { Commands } from "../../../../src/editor/personality";
import { LF } from "../../../../src/text/bytes";
import { isWhitespace } from "../../../../src/text/characters";
import { UTF16_BE, UTF8 } from "../../../../src/text/encodings";
import type { Job } from "../../../../src/text/jobs";
import { literal } from "../../../../src/text/pattern/literal";
import type { Text } from "../../../../src/text/text";
import { FORM_FEED } from "../../editing/deleting";
import { bufferOf } from "../../state";
import { askRequired } from "../prompts/dialogues";
import { workOnList } from "../prompts/lists";
import type { WinState, XedWin } from "../state";

const SENTENCE_ENDS = Array.from(".!?", (mark) => mark.charCodeAt(0));
const BYTES_PER_TURN = 65536;
const LABEL_WIDTH = 14;

type Facts = Record<string, string | number>;

/** A sentence ends at a word that ends in a full stop or the like, and a paragraph at a blank line. */
function* countUnits(text: Text): Job<Facts> {
  const counts = { Words: 0, Sentences: 0, Paragraphs: 0, Pages: 1 };
  let [previous, lineEnds] = [LF, Infinity];
  for (let pos = 0; pos <= text.length; pos++) {
    const byte = pos < text.length ? text.byteAt(pos) : LF;
    if (!isWhitespace(byte)) {
      if (isWhitespace(previous)) counts.Words++;
      if (lineEnds > 1) counts.Paragraphs++;
      lineEnds = 0;
    } else if (SENTENCE_ENDS.includes(previous)) counts.Sentences++;
    if (byte === LF) lineEnds++;
    if (byte === FORM_FEED) counts.Pages++;
    previous = byte;
    if (pos % BYTES_PER_TURN === 0) yield;
  }
  return counts;
}

function fileFacts({ document, host, invocation }: XedWin): Facts {
  const { path, format } = document;
  const info = path === undefined ? undefined : host.files.info(path);
  return {
    Arguments: invocation.operands.map(shellQuote).join(" "),
    "Full filename": path === undefined ? "" : host.files.realPath(path),
    "Write date": info ? new Date(info.modified).toLocaleString() : "",
    "File size": info ? `${info.size} bytes` : "",
    Encoding: format.encoding.name,
    Unicode: format.hasByteOrderMark ? "[x]" : "[ ]",
    "Line ends": format.lineEnd,
  };
}

/** Unicode, here, is UTF-16 with the high byte first. Without it the file is UTF-8, which loses nothing. */
function toggleUnicode({ document, text }: XedWin): void {
  if (document.isReadOnly) throw new ReadOnly();
  const hasByteOrderMark = !document.format.hasByteOrderMark;
  const format = { ...document.format, hasByteOrderMark, encoding: hasByteOrderMark ? UTF16_BE : UTF8 };
  refuseForeignCharacters(text.view(0, text.length), format);
  document.format = format;
  document.markModified();
}

async function countString(editor: XedWin): Promise<Facts> {
  const string = await askRequired(editor, "File Details", "Utility string:");
  const matcher = literal(string, { ignoreCase: editor.state.settings.ignoresCase });
  let count = 0;
  // A replacer that gives nothing leaves each match as it is.
  await replaceAll(editor, matcher, { from: 0, to: editor.text.length }, () => void count++);
  return { Occurrences: `${count} of "${string}"` };
}

async function showDetails(editor: XedWin): Promise<void> {
  const { text } = editor;
  const sizes = { Characters: bufferOf(editor).locationOf(text.length), Lines: text.linesInFile };
  const counts: Facts = { ...sizes, ...(await editor.complete(countUnits(text))) };
  const buttons = { u: "Unicode", c: "Count a string" };
  const describe = ([label, value]: [string, string | number]): string => `${label.padEnd(LABEL_WIDTH)} ${value}`;
  const items = (): string[] => Object.entries({ ...fileFacts(editor), ...counts }).map(describe);
  await workOnList(
    editor,
    () => ({ title: "File Details", items: items(), buttons }),
    async ({ button }) => {
      if (button === "u") toggleUnicode(editor);
      if (button === "c") Object.assign(counts, await countString(editor));
      return button === undefined ? "close" : undefined;
    },
  );
}

export const detailsCommands: Commands<WinState> = {
  "file-details": { description: "Show the details of the file, and count what is in it", run: showDetails },
};
