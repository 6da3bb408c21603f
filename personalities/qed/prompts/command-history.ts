const MOST_KEPT = 100;

/** The commands that were typed, for F9, F10 and Ctrl-D. */
export class CommandHistory {
  private readonly commands: string[] = [];
  /** How many commands back the one that was last recalled is; 0 if none has been since a command ran. */
  private age = 0;

  add(command: string): void {
    if (command !== "" && command !== this.commands.at(-1)) this.commands.push(command);
    if (this.commands.length > MOST_KEPT) this.commands.shift();
    this.age = 0;
  }

  recallLatest(): string {
    this.age = 0;
    return this.recallOlder();
  }

  /** After the oldest comes the latest again. */
  recallOlder(): string {
    this.age = this.age < this.commands.length ? this.age + 1 : 1;
    return this.commands.at(-this.age) ?? "";
  }
}
