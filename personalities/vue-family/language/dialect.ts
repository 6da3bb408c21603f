/** The wording, limits and quirks in which the members of the family differ. */

/** AlphaVUE 3.0's wording, of which its relatives change some. */
export const MESSAGES = {
  signOn: "AlphaVUE Version 3.0",
  offerToCreate: "does not exist, do you wish it created?",
  unknownCommand: "What?",
  badFlag: "What?",
  badValue: "What?",
  notFound: "String not in file",
  noBlock: "No block marked",
  cursorInBlock: "Cursor in block",
  badShift: "Invalid shift",
  partlyOnDisk: "Cannot SAVE - file partially on disk",
  noRoomToCopy: "Insufficient memory available to perform copy",
  noRoomToShift: "Insufficient memory available to perform shift",
  noRoomToYank: "Insufficient memory available to perform yank",
  longLineInFile: "!!WARNING - Line longer than 510 characters in file!!",
  editsLongLine: "Line > 510 characters - line editing will cause truncation",
  // Where the message is empty, the bell alone is the answer.
  lineIsFull: "",
  joinTooLong: "",
  nothingDeleted: "",
  noEditNumber: "",
  badRepeatCount: "",
  badControlCharacter: "",
};

export type Messages = typeof MESSAGES;

export interface Limits {
  /** With `--authentic`: the bytes of text that fit in memory, and the longest search key and module file name. */
  readonly partition: number;
  readonly searchKey: number;
  readonly moduleFile: number;
  readonly macroKeys: number;
  readonly modules: number;
  readonly moduleTitle: number;
}

/** Small differences of behaviour. AlphaVUE 3.0 has none of them. */
export interface Quirks {
  /** A command that is not understood stays on the command line. */
  readonly keepsMistakes?: boolean;
  readonly allowsOnlyListedAbbreviations?: boolean;
  /** Word motion leaves the line only in text mode. */
  readonly keepsWordsInLine?: boolean;
  /** The comment character comes only with the field key, not when typing reaches its column. */
  readonly commentsOnlyByField?: boolean;
  /** Comments keep their case even while FIELD is off. */
  readonly neverFoldsComments?: boolean;
  /** INDENT uses as many tabs as fit, whatever the line above has. */
  readonly indentsWithTabs?: boolean;
  readonly numbersOnlyInsertedLines?: boolean;
  /** A tab stop past the tab character's is a tab and spaces, and long shifts use tabs. */
  readonly favoursTabs?: boolean;
  /** Deleting the rest of a word leaves the blanks after it. */
  readonly keepsBlanksAfterWordPart?: boolean;
  readonly centresWithoutTrailingBlanks?: boolean;
  /** A line that starts with a slash is text, and not a TXTFMT command. */
  readonly formatsSlashLines?: boolean;
  /** Deleted blocks can be restored too, and typing does not empty the waste basket. */
  readonly hasLargeBasket?: boolean;
  /** The cursor must be outside the block for deleting it too. */
  readonly deletesOnlyFromOutside?: boolean;
  /** UNYANK refuses a cursor in the block, except on its last line, where marking leaves it. */
  readonly unyanksOnlyFromOutside?: boolean;
  readonly shiftMovesCursor?: boolean;
  /** With SBLK on and no block marked, a search is refused and does not take the whole file. */
  readonly searchesOnlyWithBlock?: boolean;
  /** The multiple wildcard may match nothing, but not start or end a key; a blank matches a tab or a line end. */
  readonly hasEarlySearch?: boolean;
  /** WRAP acts at the edge of the screen, whatever WIDTH is, and only on typing at the end of a line. */
  readonly hasEarlyWrap?: boolean;
  /** With COMPRESS on, a blank takes up all blanks in the text, so a second one in the key finds none. */
  readonly hasGreedyBlanks?: boolean;
  /** After a quote, the first letter found gives its case to the whole replacement. */
  readonly foldsWholeAfterQuote?: boolean;
  readonly showsTextWhenNotOverwriting?: boolean;
  /** The init file's GO serves all files, and not only those with the first default extension. */
  readonly goesWithAnyExtension?: boolean;
  /** With `--authentic`, a full line takes no more, where AlphaVUE 3.0 drops its end. */
  readonly refusesLongLines?: boolean;
  /** A form feed is a row of carets. */
  readonly drawsFormFeeds?: boolean;
}
