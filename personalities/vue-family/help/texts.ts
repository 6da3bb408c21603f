/** The topics of HELP that are prose. */

export const TOPICS = {
  BLOCKS: [
    "A block is a run of whole lines. Press ^P on its first line and on its last.",
    "Then go to the line above which it should land, press ESC, and enter COPY or",
    "MOVE. DELETE removes the block, and CLEAR unmarks it.",
    "",
    "UNYANK name writes the block to a file. YANK name inserts a file at the cursor.",
  ],
  SEARCH: [
    "SEARCH key starts at the top, and NEXT key at the cursor. ^X finds it again.",
    "REPLACE key and GLOBAL key ask for the new text at a ? prompt. REPLACE stops at",
    "each match: Y replaces it, N leaves it, and Q or ESC ends.",
    "",
    "In a key, ? is any character and * any run of them. WILDCARD chooses others.",
    "With SEARCHFOLD on, case is ignored, and the new text takes over the capitals",
    "of the old. With SBLK on, only the marked block is searched.",
  ],
  ENTRY: [
    "^\\ turns entry mode on and off. RETURN then opens a line below the cursor's.",
    "",
    "In a program, letters outside comments become capitals (FOLD), and the field",
    "character (FIELD) steps to the opcode, the operand and the comment (COLUMN).",
    "In BASIC, that character at the start of a line types its number (DELTA).",
  ],
};

export const MACRO_TOPIC = [
  "MACRO name keys defines a macro, and its name then runs it, starting in the",
  "text. Type ^G before each control key or ESC, and a backquote for RETURN:",
  "",
  "    MACRO top ^[LINE 1`",
  "",
  "For a quick one, ^_K starts capturing keys, ^_X stops, and ^_P plays them.",
  "^C stops a macro that runs away.",
];
