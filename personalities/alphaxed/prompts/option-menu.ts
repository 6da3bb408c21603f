/** The option menu. */
import { Refusal } from "../../../src/editor/errors";
import { drawField, Field } from "../../../src/screen/field";
import type { Grid, Point } from "../../../src/screen/grid";
import { BOLD, PLAIN, REVERSE, UNDERLINE } from "../../../src/screen/style";
import { changeOptions } from "../../vue-family/language/command-line";
import { readLine } from "../../vue-family/prompts/dialogues";
import { drawStatusLine } from "../../vue-family/screen/screen";
import { type KeyCommands, optionsOf, type Vue } from "../../vue-family/state";
import { type MenuOption, OPTION_GROUPS, spelledValue, XED_SETTINGS } from "../settings/options";

const GROUP_WIDTH = 26;
const TITLE_WIDTH = 19;
const VALUE_WIDTH = 5;
const FIRST_ROW = 4;

class OptionMenu {
  private readonly groups = Object.values(OPTION_GROUPS);
  private group = 0;
  private index = 0;
  private fault = "";

  constructor(private readonly editor: Vue) {}

  private get chosen(): MenuOption {
    return this.groups[this.group][this.index];
  }

  private get isFlag(): boolean {
    return typeof optionsOf(this.editor)[this.chosen.option] === "boolean";
  }

  private get valuePoint(): Point {
    return { row: FIRST_ROW + this.index, column: this.group * GROUP_WIDTH + 1 + TITLE_WIDTH };
  }

  draw(grid: Grid): void {
    grid.clear();
    grid.centre(0, "AlphaXED Option Menu", BOLD);
    Object.entries(OPTION_GROUPS).forEach(([heading, options], group) => {
      const column = group * GROUP_WIDTH + 1;
      grid.write(FIRST_ROW - 2, column, heading, UNDERLINE);
      options.forEach((option, index) => {
        const value = spelledValue(optionsOf(this.editor), option).padEnd(VALUE_WIDTH);
        grid.write(FIRST_ROW + index, column, option.title);
        grid.write(FIRST_ROW + index, column + TITLE_WIDTH, value, option === this.chosen ? REVERSE : PLAIN);
      });
    });
    grid.write(grid.rows - 3, 1, XED_SETTINGS[this.chosen.command].description);
    const advice = this.isFlag ? "SPACE BAR changes it." : "Type a value, then RETURN.";
    drawStatusLine(grid, this.fault || `${advice}  The arrows move.  ESC goes back.`);
    grid.cursor = this.valuePoint;
  }

  async run(): Promise<void> {
    for (;;) {
      const { command, key } = await this.editor.readStroke("options");
      this.fault = "";
      if (command === "cancel") return;
      if (command === "up" || command === "down") this.moveDown(command === "up" ? -1 : 1);
      else if (command === "left" || command === "right") this.moveAcross(command === "left" ? -1 : 1);
      else if (this.isFlag && command === "toggle-option") this.toggle();
      else if (this.isFlag || command === "") this.editor.host.display.bell();
      else await this.askForValue(command === "change-option" ? (key.text ?? "") : "");
    }
  }

  /** Past the end of a group comes the next one. */
  private moveDown(step: 1 | -1): void {
    const index = this.index + step;
    if (index >= 0 && index < this.groups[this.group].length) {
      this.index = index;
      return;
    }
    this.moveAcross(step);
    this.index = step > 0 ? 0 : this.groups[this.group].length - 1;
  }

  private moveAcross(step: 1 | -1): void {
    this.group = (this.group + step + this.groups.length) % this.groups.length;
    this.index = Math.min(this.index, this.groups[this.group].length - 1);
  }

  private toggle(): void {
    this.set(optionsOf(this.editor)[this.chosen.option] ? "OFF" : "ON");
  }

  private async askForValue(start: string): Promise<void> {
    const field = new Field(start);
    const value = await readLine(this.editor, field, (grid) =>
      drawField(grid, field, this.valuePoint, VALUE_WIDTH, REVERSE),
    );
    if (value !== undefined) this.set(value.trim());
  }

  /** Only the chosen option changes, though its command may set another with it. */
  private set(value: string): void {
    const { command, option } = this.chosen;
    const { messages } = this.editor.state.dialect;
    try {
      const changes = XED_SETTINGS[command].parse(value, messages);
      if (!(option in changes)) throw new Refusal(messages.badValue);
      changeOptions(this.editor, { [option]: changes[option] });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.fault = error.message;
    }
  }
}

function showOptionMenu(editor: Vue): Promise<void> {
  const menu = new OptionMenu(editor);
  return editor.showing(
    (grid) => menu.draw(grid),
    () => menu.run(),
  );
}

export const optionMenuCommands: KeyCommands = {
  "option-menu": { label: "option menu", description: "Show the option menu", run: showOptionMenu },
  "toggle-option": { description: "Turn the option on or off" },
  "change-option": { description: "Start typing a new value" },
  "clear-option": { description: "Start with an empty value" },
};
