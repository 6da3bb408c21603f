/** What a personality outside the package can use. Everything here keeps working in later releases. */
export { eachLine, insertLines, wholeLines } from "./commands/blocks";
export { breakLine, deleteCharacter, deleteTo, insertText, overwriteText } from "./commands/editing";
export { fillWords, paragraphAround } from "./commands/fill";
export { KeyRecorder } from "./commands/macros";
export { moveCharacter, moveInLine, moveLines, moveTo, moveToColumn } from "./commands/motion";
export { runPager } from "./commands/pager";
export { replaceAll, replaceOneByOne } from "./commands/replacing";
export { putCursorOnRow, revealColumn, revealCursor, scrollBy } from "./commands/scrolling";
export { find } from "./commands/search";
export { runCommand, runInteractively } from "./commands/shell";
export { standardCommands } from "./commands/standard";
export { nextWordStop, wordEnds, wordStarts } from "./commands/words";
export { confirm, notify } from "./editor/dialogues";
export type { Document } from "./editor/document";
export { Cancelled, FileError, Quit, Refusal, UsageError } from "./editor/errors";
export type { Host } from "./editor/host";
export { findInitFile, readSettingsFile } from "./editor/init-files";
export type { KeymapData } from "./editor/keymap";
export { parseKeys, type Key } from "./editor/keys";
export { loadDocument, readFileText } from "./editor/loading";
export { quotePath, withExtension } from "./editor/paths";
export type { Command, Commands, Editor, Invocation, Personality } from "./editor/personality";
export { saveDocument, writeCopy } from "./editor/saving";
export type { Stroke } from "./editor/strokes";
export type { Switch } from "./editor/switches";
export type { View } from "./editor/view";
export { Field, drawField } from "./screen/field";
export type { Area, Grid } from "./screen/grid";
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
export { literal } from "./text/pattern/literal";
export type { Range, Text } from "./text/text";
