/** Changing how a text's file is read or written: its encoding, line ends and byte-order mark. */
import { Refusal } from "../editor/errors";
import { addFinalNewline } from "../editor/loading";
import type { Editor } from "../editor/personality";
import { ByteBuilder } from "../text/bytes";
import { type Encoding, isCodePage, isStandIn, isVariantMark, UTF8 } from "../text/encodings";
import { type Decoded, decodeFile, encodeFile, type FileFormat } from "../text/file-format";
import { compile } from "../text/pattern/compile";
import { oneOf } from "../text/pattern/expression";
import { replaceMatches } from "../text/replace-all";
import { codeSize, decodeAt, isRawByte } from "../text/utf8";

/** The file changes at the next save, so the text counts as modified. */
export function changeFormat({ document, session }: Editor, changes: Partial<FileFormat>): void {
  document.format = { ...document.format, ...changes };
  document.markModified();
  const { encoding, hasByteOrderMark, lineEnd } = document.format;
  session.warn(`Saving will write ${encoding.name}${hasByteOrderMark ? " with a byte-order mark" : ""} and ${lineEnd}`);
}

/** Puts the cursor on the first character that would be lost, and refuses. Says whether the text has variant marks. */
function checkConversion({ text, view, document }: Editor, target: Encoding): boolean {
  const source = document.format.encoding;
  const bytes = text.view(0, text.length);
  let hasMarks = false;
  for (let at = 0, code; at < bytes.length; at += codeSize(code)) {
    code = decodeAt(bytes, at);
    if (code < 0x80) continue;
    const isInvalid = isRawByte(code) || (isStandIn(code) && isCodePage(source));
    if (isVariantMark(code) && isCodePage(source)) hasMarks = true;
    else if (isInvalid || !target.holds(code) || (isCodePage(target) && (isStandIn(code) || isVariantMark(code)))) {
      view.cursor = at;
      const fault = isInvalid
        ? `is not valid ${source.name}; try reopening`
        : `has "${String.fromCodePoint(code)}", which ${target.name} lacks`;
      throw new Refusal(`Line ${view.line} ${fault}`);
    }
  }
  return hasMarks;
}

/** Keeps the characters, and changes the bytes. UTF-16 and UTF-32 get a byte-order mark, which their readers expect. */
export async function changeEncoding(editor: Editor, encoding: Encoding): Promise<void> {
  const { text, view, document } = editor;
  if (encoding.name === document.format.encoding.name) throw new Refusal(`The text is in ${encoding.name} already`);
  if (checkConversion(editor, encoding)) {
    text.history.begin("convert", view.cursor);
    await editor.complete(replaceMatches(text, compile(oneOf(isVariantMark)), { from: 0, to: text.length }, () => ""));
  }
  changeFormat(editor, { encoding, hasByteOrderMark: encoding !== UTF8 && !isCodePage(encoding), isGuess: false });
}

/** Undo is forgotten, since it would bring back characters of the other reading. */
function takeUp(editor: Editor, { text: fresh, format }: Decoded): void {
  const { document, text } = editor;
  const places = editor.views.filter((view) => view.text === text).map((view) => ({ view, line: view.line }));
  const { format: old, isModified } = document;
  document.format = format;
  try {
    document.adjust(() =>
      text.replace(0, text.length, fresh.view(0, fresh.length), fresh.oddEnds.copy(0, fresh.length)),
    );
  } catch (error) {
    document.format = old;
    throw error;
  }
  if (isModified) document.markModified();
  for (const { view, line } of places) [view.cursor, view.anchor] = [text.startOfLine(line), undefined];
}

/** Keeps the bytes, and changes the characters. A text with unsaved changes is read as it would be written. */
export function reopenIn(editor: Editor, encoding: Encoding): void {
  const { document, text, host } = editor;
  const { origin, format } = document;
  const info = origin && host.files.info(origin.realPath);
  const isOnDisk =
    !document.isModified && origin?.state !== undefined && info?.stamp === origin.stamp && info?.kind === "file";
  const written = new ByteBuilder();
  if (!isOnDisk) for (const piece of encodeFile(text, format)) written.append(piece);
  const decoded = decodeFile(isOnDisk ? host.files.read(origin.realPath) : written.view(), 0, {
    encoding,
    loneEnds: format.lineEnd === "RS" ? ["CR", "RS"] : undefined,
    defaultLineEnd: format.lineEnd,
  });
  if (decoded.format.encoding === UTF8 && encoding !== UTF8) {
    throw new Refusal(`The file is not valid ${encoding.name}`);
  }
  takeUp(editor, decoded);
  // A new origin starts a new journal, from the text as it is now read.
  if (origin && isOnDisk) document.origin = { ...origin, state: text.history.state };
  if (document.getsFinalNewline) addFinalNewline(document);
}
