/** The menu's items for a file's encoding, line ends and byte-order mark. */
import { changeEncoding, changeFormat, reopenIn } from "../commands/formats";
import { encodingNamed } from "../editor/encoding-names";
import { Refusal } from "../editor/errors";
import type { Editor } from "../editor/personality";
import type { Encoding } from "../text/encodings";
import type { LineEnd } from "../text/line-ends";
import { askLine, type Choice, pick } from "./picker";

const ENCODINGS: Readonly<Record<string, string>> = {
  "UTF-8": "Unicode",
  "UTF-16LE": "Unicode",
  "UTF-16BE": "Unicode",
  "UTF-32LE": "Unicode",
  "UTF-32BE": "Unicode",
  "Windows-1252": "Western",
  "Latin-1": "Western",
  "ISO-8859-15": "Western",
  CP437: "DOS",
  "Windows-1250": "Central European",
  "ISO-8859-2": "Central European",
  "Windows-1251": "Cyrillic",
  "KOI8-R": "Cyrillic",
  CP866: "Cyrillic, DOS",
  "ISO-8859-5": "Cyrillic",
  "Windows-1253": "Greek",
  "Windows-1254": "Turkish",
  "Windows-1255": "Hebrew",
  "Windows-1256": "Arabic",
  "Windows-1257": "Baltic",
  Shift_JIS: "Japanese",
  "EUC-JP": "Japanese",
  GBK: "Simplified Chinese",
  GB18030: "Simplified Chinese",
  Big5: "Traditional Chinese",
  "EUC-KR": "Korean",
};

const ANOTHER = "Another, by its name";
const LINE_ENDS = { LF: "Unix", CRLF: "DOS and Windows", CR: "classic Mac OS", RS: "QNX" };

export interface FormatItem extends Choice {
  act(): Promise<void> | void;
}

function choicesOf(notes: Readonly<Record<string, string>>): Choice[] {
  return Object.entries(notes).map(([label, note]) => ({ label, note, keywords: label.replace(/[-_]/g, "") }));
}

async function withEncoding(editor: Editor, title: string, use: (encoding: Encoding) => unknown): Promise<void> {
  const chosen = await pick(editor, { title, items: [...choicesOf(ENCODINGS), { label: ANOTHER }] });
  const name = chosen?.label === ANOTHER ? await askLine(editor, title) : chosen?.label;
  if (name === undefined) return;
  const encoding = encodingNamed(editor.host, name.trim());
  if (!encoding) throw new Refusal(`Unknown encoding "${name}"`);
  await use(encoding);
}

async function convertLineEnds(editor: Editor): Promise<void> {
  const chosen = await pick(editor, { title: "End every line in", items: choicesOf(LINE_ENDS) });
  if (chosen) changeFormat(editor, { lineEnd: chosen.label as LineEnd, keepsOddEnds: false });
}

/** Each shows at its right how the file is at present. */
export function formatItems(editor: Editor): FormatItem[] {
  const { format, isReadOnly, text } = editor.document;
  const { encoding, hasByteOrderMark, lineEnd } = format;
  const note = encoding.name + (format.isGuess ? ", a guess" : "");
  const reopen = {
    label: "Reopen in another encoding",
    note,
    keywords: "retroed charset code page",
    act: () => withEncoding(editor, "Reopen in", (chosen) => reopenIn(editor, chosen)),
  };
  const conversions = [
    {
      ...reopen,
      label: "Convert the encoding",
      act: () => withEncoding(editor, "Convert to", (chosen) => changeEncoding(editor, chosen)),
    },
    {
      label: "Convert the line ends",
      note: lineEnd + (format.keepsOddEnds && text.oddEnds.size > 0 ? " and others" : ""),
      keywords: "retroed newlines endings crlf dos unix",
      act: () => convertLineEnds(editor),
    },
  ];
  const mark = {
    label: `${hasByteOrderMark ? "Remove the" : "Add a"} byte-order mark`,
    keywords: "retroed convert bom",
    act: () => changeFormat(editor, { hasByteOrderMark: !hasByteOrderMark }),
  };
  return isReadOnly ? [reopen] : [reopen, ...conversions, ...(encoding.byteOrderMark.length > 0 ? [mark] : [])];
}
