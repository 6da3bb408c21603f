/** MATCH BRACE and BALANCE, which know the comments and strings of a few languages. */
import { find } from "../../../src/commands/search";
import { Refusal } from "../../../src/editor/errors";
import { literal } from "../../../src/text/pattern/literal";
import { entryOf } from "../../../src/text/tables";
import {
  C_SYNTAX,
  characterAt,
  findPartner,
  isInsideComment,
  isOpener,
  partnerOf,
  scanBraces,
  type Syntax,
} from "../../vue-family/editing/braces";
import { reachOf } from "../../vue-family/editing/lines";
import { extensionOfFile, type KeyCommands, showText, tell, type Verb, type Vue } from "../../vue-family/state";

const BASIC: Syntax = { lineComments: ["!", "REM"], quotes: '"' };
const BASIC_PLUS: Syntax = { ...BASIC, hasCharacterConstants: true };
const SYNTAXES: Readonly<Record<string, Syntax>> = {
  BAS: BASIC,
  BSI: BASIC,
  BP: BASIC_PLUS,
  BPI: BASIC_PLUS,
  C: C_SYNTAX,
  H: C_SYNTAX,
  M68: { lineComments: [";"] },
};

/** Going backward, BASIC's and the assembler's comments count like the rest. */
function syntaxOf(editor: Vue, isForward: boolean): Syntax {
  const syntax = entryOf(SYNTAXES, extensionOfFile(editor)) ?? {};
  return isForward || syntax === C_SYNTAX ? syntax : { ...syntax, lineComments: [] };
}

export function isInComment(editor: Vue): boolean {
  return isInsideComment(editor.text, editor.view.cursor, syntaxOf(editor, true));
}

/** A quote has no direction of its own, so an arrow key gives it one. */
async function findQuote(editor: Vue, quote: string): Promise<number | undefined> {
  const { view, state } = editor;
  state.message = "Press the left or the right arrow";
  const { command } = await editor.readStroke("direction");
  state.message = "";
  if (command === "cancel") return view.cursor;
  const direction = command === "left" ? -1 : 1;
  const match = await find(editor, literal(quote), {
    from: view.cursor + direction,
    direction,
    range: reachOf(editor),
  });
  return match?.from;
}

async function matchBrace(editor: Vue): Promise<void> {
  const { view, text } = editor;
  const char = characterAt(text, view.cursor);
  const isQuote = char === '"' || char === "'";
  if (!isQuote && !partnerOf(char)) return;
  const partner = isQuote
    ? await findQuote(editor, char)
    : await editor.complete(findPartner(text, view.cursor, reachOf(editor), syntaxOf(editor, isOpener(char))));
  if (partner === undefined) throw new Refusal(`%No matching ${partnerOf(char) ?? char}`);
  view.cursor = partner;
}

/** Goes to the first closing brace that fits no opening one, or else to the last that is left open. */
async function balance(editor: Vue): Promise<void> {
  const { view, text } = editor;
  const open: number[] = [];
  const isStray = (brace: string, pos: number): boolean => {
    if (isOpener(brace)) open.push(pos);
    return !isOpener(brace) && characterAt(text, open.pop() ?? -1) !== partnerOf(brace);
  };
  const range = { from: view.cursor, to: reachOf(editor).to };
  const fault = (await editor.complete(scanBraces(text, range, syntaxOf(editor, true), isStray))) ?? open.pop();
  if (fault === undefined) return tell(editor, "The braces are balanced");
  view.cursor = fault;
  showText(editor);
  throw new Refusal(`%Unbalanced ${characterAt(text, fault)}`);
}

export const BALANCE: Verb = { description: "Check the braces from the cursor on", run: balance };

export const braceCommands: KeyCommands = {
  "match-brace": { label: "match brace", description: "Go to the matching brace, or the next quote", run: matchBrace },
};
