// Jot, an editor for to-do lists: a whole personality outside the package. Run it with `retroed --as=./jot.js FILE`.
// @ts-check
/** @import { Commands, Editor, Grid, Personality } from "retroed" */
/** @typedef {{ tick: string, message: string }} State */

/** @type {(api: typeof import("retroed")) => Personality<State>} */
module.exports = (api) => {
  /**
   * Asks for a line of text on the bottom row. Esc ends the command that asked.
   * @type {(editor: Editor<State>, label: string) => Promise<string>}
   */
  const ask = async (editor, label) => {
    const field = new api.Field();
    /** @param {Grid} grid */
    const paint = (grid) => {
      const row = grid.rows - 1;
      const column = grid.write(row, 0, label);
      api.drawField(grid, field, { row, column }, grid.columns - column);
    };
    const { command } = await editor.ask({ mode: "prompt", field, paint });
    if (command !== "accept") throw new api.Cancelled();
    return field.value;
  };

  /** @type {Commands<State>} */
  const commands = {
    ...api.standardCommands,
    tick: {
      description: "Tick the line off",
      edits: true,
      run: ({ text, view, state }) => text.insert(view.lineStart, `${state.tick} `),
    },
    find: {
      description: "Find a string",
      async run(editor) {
        const matcher = api.literal(await ask(editor, "Find: "), { ignoreCase: true });
        const match = await api.find(editor, matcher, { from: editor.view.cursor + 1, wraps: true });
        if (!match) throw new api.Refusal("Not found");
        editor.view.cursor = match.from;
      },
    },
    save: {
      description: "Save the list",
      async run(editor) {
        const path = editor.document.path ?? (await ask(editor, "Save as: "));
        const isTaken = path !== editor.document.path && editor.host.files.info(path) !== undefined;
        if (isTaken) throw new api.Refusal(`${path} exists`);
        editor.state.message = `Saved ${await api.saveDocument(editor, { path })} bytes`;
      },
    },
    quit: {
      description: "Quit",
      async run(editor) {
        if (!editor.document.isModified || (await api.confirm(editor, "Lose the changes?"))) throw new api.Quit();
      },
    },
  };

  return {
    name: "jot",
    about: { title: "Jot", summary: "An editor for to-do lists." },
    course: require("./jot-course.json"),
    usage: "[FILE]",
    switches: [{ name: "tick", flags: ["-t", "--tick"], value: "MARK", description: "Tick lines off with MARK" }],
    keymaps: [require("./jot.json")],
    commands,
    configure({ switches, operands }) {
      if (operands.length > 1) throw new api.UsageError("Jot takes one file at most");
      return { tick: switches.at(-1)?.value ?? "[x]", message: "" };
    },
    open(editor, { operands }) {
      if (operands.length > 0) editor.show(api.loadDocument(editor, operands[0]));
    },
    mode: () => "edit",
    beforeCommand({ state }) {
      state.message = "";
    },
    settle({ view, size }) {
      api.revealCursor(view, size.rows - 1);
      api.revealColumn(view, size.columns);
    },
    draw({ view, document, state }, grid) {
      const rows = grid.rows - 1;
      const status = `${document.path ?? "New list"}${document.isModified ? " *" : ""}  ${state.message}`;
      api.drawTextArea(grid, view, { row: 0, column: 0, rows, columns: grid.columns });
      grid.write(rows, 0, status.padEnd(grid.columns), api.REVERSE);
      grid.cursor = { row: view.cursorRow(rows), column: view.column - view.left };
    },
    report({ state }, refusal) {
      state.message = refusal.message;
    },
  };
};
