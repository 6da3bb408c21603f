/** Asking for a line of input on the status row. */
import { Cancelled } from "../../../src/editor/errors";
import { editField } from "../../../src/editor/prompt";
import type { Stroke } from "../../../src/editor/strokes";
import type { Field } from "../../../src/screen/field";
import type { Grid } from "../../../src/screen/grid";
import { LF } from "../../../src/text/bytes";
import { fromBytes, toBytes } from "../../../src/text/utf8";
import { completeFileName, drawCandidates } from "../files/completion";
import { readAction } from "../keys/reading";
import { readVerbatim } from "../keys/verbatim";
import { drawHelpLines, helpLinesOf } from "../screen/footer";
import { type Layout, layoutOf } from "../screen/layout";
import { answerIndexAt, drawPromptBar } from "../screen/prompt-bar";
import { Alert, worded } from "../screen/status";
import type { HistoryKind, Nano } from "../state";

interface Prompt {
  readonly menu: string;
  /** Asked for anew at each key, since the answer's options show in it. */
  label(): string;
  readonly field: Field;
  readonly history?: HistoryKind;
  readonly completesFiles?: boolean;
  /** Where relative names start, if not in the current folder. */
  readonly folder?: string;
  /** The answer cannot be changed. */
  readonly isFixed?: boolean;
  /** The commands that change an option and leave the question standing. */
  readonly options?: Readonly<Record<string, () => void>>;
  /** The commands, besides `accept`, that end the question. */
  readonly exits?: readonly string[];
  /** The screen's, unless a viewer has its own. */
  layout?(): Layout;
}

const MOST_REMEMBERED = 100;

/** Makes an answer the latest of its kind. */
export function remember({ state }: Nano, kind: HistoryKind, answer: string): void {
  if (answer === "") return;
  state.hasNewAnswers = true;
  state.histories[kind] = [...state.histories[kind].filter((old) => old !== answer), answer].slice(-MOST_REMEMBERED);
}

/** Goes through earlier answers, in order or by how they start. */
class Recall {
  private index: number;
  private typed = "";
  private stem: string | undefined;

  constructor(
    private readonly answers: readonly string[],
    private readonly field: Field,
  ) {
    this.index = answers.length;
  }

  move(step: 1 | -1): void {
    const { answers, field } = this;
    const index = this.index + step;
    if (index < 0 || index > answers.length) return;
    if (this.index === answers.length) this.typed = field.value;
    this.index = index;
    field.set(answers[index] ?? this.typed);
  }

  /** Takes the next older answer that starts as the typed one does, going round. */
  complete(isRepeated: boolean): void {
    const { answers, field } = this;
    const stem = (this.stem = isRepeated ? (this.stem ?? field.value) : field.value);
    const fits = (answer: string): boolean => stem !== "" && answer.startsWith(stem) && answer !== field.value;
    const older = answers.findLastIndex((answer, index) => index < this.index && fits(answer));
    const found = older >= 0 ? older : answers.findLastIndex(fits);
    if (found >= 0) this.index = found;
    field.set(answers[found] ?? field.value);
  }
}

/** One question, from when it is shown until it is answered. */
class Dialogue {
  private readonly recall: Recall;
  private candidates: readonly string[] = [];
  private lastCommand = "";

  constructor(
    private readonly editor: Nano,
    private readonly prompt: Prompt,
  ) {
    this.recall = new Recall(prompt.history ? editor.state.histories[prompt.history] : [], prompt.field);
  }

  private get layout(): Layout {
    return this.prompt.layout?.() ?? layoutOf(this.editor);
  }

  private get label(): string {
    return worded(this.editor, this.prompt.label());
  }

  paint(grid: Grid): void {
    const { editor, prompt, layout } = this;
    if (this.candidates.length > 1) drawCandidates(editor, grid, layout, this.candidates);
    drawPromptBar(editor, grid, layout.statusRow, this.label, prompt.field);
    drawHelpLines(grid, layout, helpLinesOf(editor, prompt.menu));
  }

  async run(): Promise<string> {
    const { editor, prompt } = this;
    for (;;) {
      const stroke = await readAction(editor, prompt.menu);
      const { command } = stroke;
      if (command === "cancel") throw new Cancelled();
      if (command === "accept" || prompt.exits?.includes(command)) return command;
      if (prompt.options?.[command]) prompt.options[command]();
      else if (command === "help") await editor.run("help", { argument: prompt.menu });
      else if (prompt.isFixed || !(await this.edit(stroke))) editor.host.display.bell();
      this.lastCommand = command;
    }
  }

  /** Says whether the stroke is one that works on the answer. */
  private async edit(stroke: Stroke): Promise<boolean> {
    const actions: Record<string, (() => unknown) | undefined> = {
      "history-older": () => this.prompt.history && this.recall.move(-1),
      "history-newer": () => this.prompt.history && this.recall.move(1),
      "complete-answer": () => this.complete(),
      "field-type": () => this.type(stroke),
      "field-cut": () => this.cut(),
      "field-copy": () => this.copy(),
      "field-paste": () => this.paste(),
      verbatim: () => this.typeVerbatim(),
      click: () => this.click(stroke),
    };
    const action = actions[stroke.command];
    if (action) await action();
    return action !== undefined || editField(this.prompt.field, stroke);
  }

  /** What is pasted loses its line breaks and other control characters. */
  private type({ key }: Stroke): void {
    const isKept = (char: string): boolean => char === "\t" && this.editor.state.edition.takesPastedTabs;
    this.prompt.field.insert((key.text ?? "").replace(/[\0-\x1f]/g, (char) => (isKept(char) ? char : "")));
  }

  private complete(): void {
    const { editor, prompt } = this;
    const isRepeated = this.lastCommand === "complete-answer";
    if (prompt.history) return this.recall.complete(isRepeated);
    const names = prompt.completesFiles ? completeFileName(editor, prompt.field, prompt.folder) : [];
    this.candidates = isRepeated || editor.state.edition.listsNamesAtOnce ? names : [];
  }

  /** Cuts the rest of the answer, or at its end all of it. */
  private cut(): void {
    const { field } = this.prompt;
    field.replace(field.cursor < field.value.length ? field.cursor : 0, field.value.length);
  }

  private copy(): void {
    const { cutBuffer } = this.editor.state;
    if (this.prompt.field.value === "") return;
    cutBuffer.clear();
    cutBuffer.add(toBytes(this.prompt.field.value));
    this.prompt.field.cursor = 0;
  }

  /** Inserts the first line of the cut buffer. */
  private paste(): void {
    const { bytes } = this.editor.state.cutBuffer;
    const end = bytes.indexOf(LF);
    this.prompt.field.insert(fromBytes(end < 0 ? bytes : bytes.subarray(0, end)));
  }

  private async typeVerbatim(): Promise<void> {
    try {
      this.prompt.field.insert((await readVerbatim(this.editor)).split("\n")[0]);
    } catch (error) {
      if (!(error instanceof Alert)) throw error;
      this.editor.host.display.bell();
    }
  }

  private click({ key: { at } }: Stroke): void {
    const { field } = this.prompt;
    if (at?.row !== this.layout.statusRow) return;
    field.cursor = answerIndexAt(this.editor, this.label, field, at.column);
  }
}

/** Lets the user edit the prompt's field, and returns `accept` or one of its `exits`. Cancel throws Cancelled. */
export async function ask(editor: Nano, prompt: Prompt): Promise<string> {
  const dialogue = new Dialogue(editor, prompt);
  editor.state.status.clear();
  return editor.showing(
    (grid) => dialogue.paint(grid),
    () => dialogue.run(),
  );
}
