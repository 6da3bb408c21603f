/** What a personality outside the package can use. Everything here keeps working in later releases. */
export { askOrCancel, parseNumber, partEscape, readBoundCommand, yesOrNoCommands } from "./commands/answers";
export { eachLine, insertLines, moveRange, wholeLines } from "./commands/blocks";
export { breakLine, deleteCharacter, deleteTo, insertText, overwriteText } from "./commands/editing";
export { isOriginOf, takeAsOrigin } from "./commands/files";
export { fillWords, paragraphAround } from "./commands/fill";
export { KeyRecorder } from "./commands/macros";
export {
  type Direction,
  indentEnd,
  moveCharacter,
  moveInLine,
  moveLines,
  moveTo,
  moveToColumn,
  skipWhile,
  stepFrom,
} from "./commands/motion";
export { type Page, runPager } from "./commands/pager";
export { regex } from "./commands/regex";
export { groupBytes, keepingCase, replaceAll, replaceOneByOne, type Verdict } from "./commands/replacing";
export { positionInRow, rowsFrom } from "./commands/rows";
export { putCursorOnRow, revealColumn, revealCursor, scrollBy } from "./commands/scrolling";
export { find } from "./commands/search";
export { ownShell, print, runCommand, runInteractively } from "./commands/shell";
export { drawShortcuts, type Shortcut, shortcutFor, spellKey } from "./commands/shortcut-bar";
export { standardCommands, typingCommand } from "./commands/standard";
export { isNonBlank, nextWordStop, wordEnds, wordStarts } from "./commands/words";
export { wrapPoint } from "./commands/wrapping";
export { confirm, notify } from "./editor/dialogues";
export { Document, LARGEST_TEXT } from "./editor/document";
export { Cancelled, FileError, Quit, Refusal, UsageError } from "./editor/errors";
export type { Host } from "./editor/host";
export { findInitFile, readSettingsFile } from "./editor/init-files";
export type { KeymapData } from "./editor/keymap";
export { type Key, keyOfCharacter, makeKey, parseKeys, splitKey } from "./editor/keys";
export { loadDocument, readFileText } from "./editor/loading";
export { expandHome, joinPath, quotePath, withExtension } from "./editor/paths";
export type { Command, Commands, Editor, Invocation, Personality } from "./editor/personality";
export { awaitPipe } from "./editor/pipes";
export { saveCopy, saveDocument, writeCopy, writeText } from "./editor/saving";
export { limitSize } from "./editor/size-limit";
export type { Stroke } from "./editor/strokes";
export type { Switch } from "./editor/switches";
export type { View } from "./editor/view";
export { drawField, Field, writtenWidth } from "./screen/field";
export type { Area, Grid, Size } from "./screen/grid";
export {
  BOLD,
  Colour,
  DIM,
  PLAIN,
  REVERSE,
  UNDERLINE,
  background,
  foreground,
  type Span,
  type Style,
} from "./screen/style";
export { drawLine, drawTextArea } from "./screen/text-area";
export { drawNotice, drawWindow } from "./screen/window";
export { concatBytes, LF } from "./text/bytes";
export { keepCase } from "./text/characters";
export { Columns } from "./text/columns";
export { type Encoding, singleByteEncoding, UTF8 } from "./text/encodings";
export type { Job } from "./text/jobs";
export type { LineEnd } from "./text/line-ends";
export type { Mark } from "./text/marks";
export { literal } from "./text/pattern/literal";
export type { Match, Matcher } from "./text/pattern/matcher";
export type { Replacer } from "./text/replace-all";
export { type Row, SoftWrap } from "./text/soft-wrap";
export type { Change, Insertion, Range, Text, TextReader } from "./text/text";
export { fromBytes } from "./text/utf8";
export { clipEnd, clipStart, isZeroWidth, type Look, STANDARD_LOOK } from "./text/width";
