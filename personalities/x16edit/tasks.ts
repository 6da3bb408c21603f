/** The keys for the tasks by which editors are compared. X16 Edit has no macros, and cannot insert a file. */
const SAVE = "{edit:write-file}{prompt:accept}{question:yes}{message:hide-message}";

export const tasks = {
  top: "",
  insert: "new ",
  save: SAVE,
  finish: `${SAVE}{edit:exit}`,
  quit: "{edit:exit}{question:no}",
  search: "{edit:find}tide{prompt:accept}",
  replace: "{edit:replace}tide{prompt:accept}wave{prompt:accept}{replace:all}{message:hide-message}",
  line: "{edit:go-to-line}3{prompt:accept}",
  end: "{edit:go-to-line}99999{prompt:accept}",
  "delete-line": "{edit:cut-line}",
  undo: "{edit:cut-line}{edit:paste}",
  "move-block": "{edit:cut-line}{edit:cut-line}{edit:down}{edit:paste}",
  help: "{edit:help}",
};
