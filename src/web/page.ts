import { quietly } from "../editor/journal/store";
import { type Machine, screenlessHost } from "../hosts/browser/browser-host";
import type { Entry } from "../registry";
import { type Place, queryOf } from "./address";
import { find } from "./dom";
import { Editing } from "./editing";
import { FilesDialog } from "./files-dialog";
import { Learning, RESUME } from "./learning";
import { LessonsDialog } from "./lessons-dialog";
import { orAnnounce } from "./notice";
import { Pane } from "./pane";
import { Picker, TIMELINE } from "./picker";
import { Shelf } from "./shelf";
import { download } from "./transfer";

/** The whole page: one pane or two, and the controls that decide what runs in them. */
export class Page {
  private readonly shelf: Shelf;
  private readonly lessons: LessonsDialog;
  private readonly picker = new Picker((entry) => this.choose(entry));
  private panes: Pane[] = [];
  /** The one that last had the keyboard, to which the controls apply. */
  private active: Pane | undefined;
  /** The file to go back to after a lesson, or after working on its copies. */
  private file: string | undefined;

  constructor(private readonly machine: Machine) {
    this.shelf = new Shelf(machine);
    const files = new FilesDialog(this.shelf, (file) => this.go({ editor: this.editor, file }));
    find("#show-files").onclick = () => files.show();
    this.lessons = new LessonsDialog(screenlessHost(machine), (place) => this.go(place));
    find("#show-lessons").onclick = find("#hand-in").onclick = () => this.showLessons();
    find("#side-by-side").onclick = () => orAnnounce(() => this.splitOrJoin());
    find("#download").onclick = () => this.download();
    find("#leave-course").onclick = () => this.go({ editor: this.editor, file: this.file });
  }

  private get editor(): Entry {
    return this.active?.activity.entry ?? TIMELINE[0];
  }

  /** Stops what is running, with its unsaved changes kept, and shows a place. */
  go(place: Place): void {
    const activities = this.activitiesFor(place);
    for (const pane of this.panes) pane.remove();
    find("main").className = activities.length > 1 ? "two" : "one";
    this.panes = activities.map((activity) => this.addPane(activity));
    for (const pane of this.panes.toReversed()) pane.start(pane.activity);
    this.activate(this.panes[0]);
  }

  /** Brings the journals up to date. */
  keepUnsaved(): void {
    for (const { activity } of this.panes) if (activity instanceof Editing) activity.keepUnsaved();
  }

  /** The page is going away. */
  stop(): void {
    for (const pane of this.panes) pane.stop();
  }

  showLessons(): Promise<void> {
    return this.lessons.show({ ...this.place(), editor: this.editor });
  }

  focus(): void {
    this.active?.focus();
  }

  /** Where the sample or the copies cannot be made, one editor opens without them. */
  private activitiesFor({ editor, file, lesson, course, beside, copies = [] }: Place): (Editing | Learning)[] {
    if (lesson !== undefined) return [new Learning(editor, lesson, course)];
    const { shelf } = this;
    const original = (this.file = file ?? quietly(() => shelf.sample()) ?? "");
    const pair =
      beside && (copies.length === 2 ? copies : quietly(() => shelf.addCopies(original, shelf.read(original))));
    return beside && pair
      ? [new Editing(editor, pair[0]), new Editing(beside, pair[1])]
      : [new Editing(editor, original)];
  }

  private addPane(activity: Editing | Learning): Pane {
    const pane = new Pane(this.machine, activity, () => this.refresh());
    pane.element.addEventListener("focusin", () => this.activate(pane));
    return pane;
  }

  private activate(pane: Pane): void {
    this.active = pane;
    for (const { element } of this.panes) element.classList.toggle("active", element === pane.element);
    this.refresh();
  }

  private choose(entry: Entry): void {
    const pane = this.active!;
    const { activity } = pane;
    if (entry === activity.entry) pane.focus();
    else if (activity instanceof Learning) pane.start(new Learning(entry, RESUME));
    else if (activity.turnInto(entry)) pane.focus();
    else pane.start(new Editing(entry, activity.file));
  }

  /** The copies are of the text as it stands, saved or not. */
  private splitOrJoin(): void {
    const { editor, file, shelf } = this;
    if (this.panes.length > 1) return this.go({ editor, file });
    const { activity } = this.active!;
    const beside = TIMELINE[(TIMELINE.indexOf(editor) + 1) % TIMELINE.length];
    const bytes = activity instanceof Editing ? activity.unsavedBytes : undefined;
    this.go({ editor, file, beside, copies: bytes && shelf.addCopies(file ?? "", bytes) });
  }

  private download(): void {
    const { activity } = this.active!;
    if (activity instanceof Editing) download(activity.file, activity.unsavedBytes ?? this.shelf.read(activity.file));
    this.focus();
  }

  private place(): Place {
    const [first, second] = this.panes.map(({ activity }) => activity);
    const editor = first.entry;
    if (first instanceof Learning) return { editor, lesson: first.lesson, course: first.course };
    if (second instanceof Editing) {
      return { editor, beside: second.entry, file: this.file, copies: [first.file, second.file] };
    }
    return { editor, file: (this.file = first.file) };
  }

  /** Brings the controls and the address up to date. */
  private refresh(): void {
    const place = this.place();
    const query = queryOf(place);
    this.picker.mark(this.editor);
    if (query !== location.search) history.replaceState(undefined, "", query);
    document.title = `${this.editor.title} · retroed`;
    find("#side-by-side").ariaPressed = String(place.beside !== undefined);
    find("#download").hidden = place.lesson !== undefined;
    find("#leave-course").hidden = find("#hand-in").hidden = place.lesson === undefined;
  }
}
