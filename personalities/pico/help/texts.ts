/** What the help screens say. Their lists of keys are made from the key table. */

interface HelpText {
  readonly title: string;
  readonly paragraphs: readonly string[];
  /** The modes whose keys are listed after the paragraphs. */
  readonly modes: readonly string[];
}

export const HELP_TEXTS = {
  editor: {
    title: "Pico Help Text",
    paragraphs: [
      "What you type goes into the text at the cursor, and lines wrap as they fill up. The top line names the file, " +
        'and says "Modified" until your changes are saved. Messages and questions appear above the two rows of keys.',
      "^ stands for the Ctrl key: ^X means hold Ctrl and press X. Where a Ctrl key does not get through, press Esc " +
        "twice and then the letter. Esc twice and three digits types the character with that decimal code.",
      "To move text, set the mark at one end, go to the other end, cut, and uncut where it should be. To copy it, " +
        "uncut in both places. Without a mark a whole line is cut, and cuts in a row add up.",
      "A paragraph ends at a blank line, or where the indentation changes. Uncut straight after justifying brings " +
        "back the old lines.",
    ],
    modes: ["edit"],
  },
  search: {
    title: "Help for Search Command",
    paragraphs: [
      "Type what to look for and press Enter. Enter alone looks again for the text in square brackets. The search " +
        "starts after the cursor, goes round the whole text, and takes capitals and small letters as the same.",
      "Replace changes the next match. At the prompt for the new text, Repl All offers you every match in turn.",
      "Optns Menu switches between two sets of keys. The second holds the options, which last for one search.",
    ],
    modes: ["search", "search-options"],
  },
  line: {
    title: "Help for Search to Line Number",
    paragraphs: ["Type the number of a line and press Enter. The first line is number 1."],
    modes: [],
  },
  insert: {
    title: "Insert File Help Text",
    paragraphs: [
      "Type the name of a file and press Enter to copy that file in above the cursor's line. A name that starts " +
        "with ~/ is in your home directory. To Files lets you pick the file from a list.",
    ],
    modes: [],
  },
  write: {
    title: "Write File Help Text",
    paragraphs: [
      "Press Enter to save the text under the name shown, or change the name first. You are asked before another " +
        "file is overwritten. To Files lets you pick a file or a directory from a list.",
    ],
    modes: [],
  },
  spelling: {
    title: "Spell Check Help",
    paragraphs: [
      "The highlighted word is not in the dictionary. Correct it and press Enter, or press Enter alone to leave it. " +
        "After a correction you are asked about each further place where the word stands. Cancel ends the check.",
    ],
    modes: [],
  },
  quoteLevel: {
    title: "Help for Quote Level",
    paragraphs: ['Type how many ">" should start each line of the marked text. 0 takes the quoting away.'],
    modes: [],
  },
  browser: {
    title: "Help for Browse Command",
    paragraphs: [
      "Move the highlight to a name and select it. A directory opens, and a file is taken as your answer. " +
        '".." leads to the directory above. When you are saving, "." picks the directory that is shown.',
    ],
    modes: ["browser"],
  },
} as const satisfies Record<string, HelpText>;

export type HelpTopic = keyof typeof HELP_TEXTS;
