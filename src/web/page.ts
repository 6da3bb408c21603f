import { quietly } from "../editor/journal/store";
import { type Machine, screenlessHost } from "../hosts/browser/browser-host";
import type { Entry } from "../registry";
import type { Activity } from "./activity";
import { type Place, placeOf, queryOf } from "./address";
import { fillChoices } from "./demo/controls";
import { Demonstration } from "./demo/demonstration";
import { asksForShow, comparisonOf, recordingOf } from "./demo/show";
import { Theatre } from "./demo/theatre";
import { find } from "./dom";
import { Editing } from "./editing";
import { FilesDialog } from "./files-dialog";
import { Learning, RESUME } from "./learning";
import { LessonsDialog } from "./lessons-dialog";
import { announce, orAnnounce } from "./notice";
import { connectOptions } from "./options";
import { Pane } from "./pane";
import { Picker, TIMELINE } from "./picker";
import type { Settings } from "./settings";
import { Shelf } from "./shelf";
import { download } from "./transfer";

/** The whole page: its panes, and the controls that decide what runs in them. */
export class Page {
  private readonly shelf: Shelf;
  private readonly lessons: LessonsDialog;
  private readonly picker = new Picker((entry) => void orAnnounce(() => this.choose(entry)));
  private panes: Pane[] = [];
  /** The one that last had the keyboard, to which the controls apply. */
  private active: Pane | undefined;
  /** The file to go back to after a lesson or a demonstration, or after working on its copies. */
  private file: string | undefined;
  /** Undefined unless a demonstration is shown. */
  private theatre: Theatre | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly settings: Settings,
  ) {
    this.shelf = new Shelf(machine);
    const watch = (query: Record<string, string>): void => void this.arrive(new URLSearchParams(query));
    const files = new FilesDialog(
      this.shelf,
      (file) => this.go({ editor: this.editor, file }),
      (recording) => watch({ "play-file": recording, ...(this.file !== undefined && { file: this.file }) }),
    );
    find("#show-files").onclick = () => files.show();
    this.lessons = new LessonsDialog(screenlessHost(machine), (place) => this.go(place));
    find("#show-lessons").onclick = find("#hand-in").onclick = () => this.showLessons();
    find("#compare").onclick = () => (this.theatre?.show.task ? this.goBack() : watch({ compare: "" }));
    find("#side-by-side").onclick = () => orAnnounce(() => this.splitOrJoin());
    find("#download").onclick = () => orAnnounce(() => this.download());
    find("#leave-course").onclick = find("#leave-show").onclick = () => this.goBack();
    connectOptions(settings, {
      changed: () => this.panes.forEach((pane) => pane.applySettings()),
      restart: () => (this.theatre ? void this.arrive(this.theatre.given) : this.go(this.place())),
      closed: () => this.focus(),
    });
  }

  private get editor(): Entry {
    return this.active?.activity.entry ?? TIMELINE[0];
  }

  /** The editing or the course in the active pane, also where a demonstration plays it. */
  private get shown(): Activity | undefined {
    const activity = this.active?.activity;
    return activity instanceof Demonstration ? activity.inner : activity;
  }

  /** Shows what an address asks for. If a demonstration cannot be played, the page says why and has an editor. */
  async arrive(given: URLSearchParams): Promise<void> {
    if (!asksForShow(given)) return this.go(placeOf(given));
    await orAnnounce(() => this.present(given));
    if (this.panes.length === 0) this.go(placeOf(new URLSearchParams()));
  }

  /** Stops what is running, with its unsaved changes kept, and shows a place. */
  go(place: Place): void {
    const activities = this.activitiesFor(place);
    if (place.lesson !== undefined && this.settings.isAuthentic) announce("Lessons run without the original's limits.");
    this.arrange(activities, activities.length > 1 ? "two" : "one");
    for (const pane of this.panes) pane.restart();
    this.takeKeyboard();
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

  private goBack(): void {
    this.go({ editor: this.editor, file: this.file });
  }

  /** A page in a frame leaves the keyboard to the slides around it, until it is clicked. */
  private takeKeyboard(): void {
    if (window !== top) return;
    this.focus();
    // A phone on its side has no room for both the header and the screen.
    if (!this.theatre) find(".monitor").scrollIntoView({ block: "nearest" });
  }

  private async present(given: URLSearchParams): Promise<void> {
    const { settings } = this;
    const show = await (given.has("compare")
      ? comparisonOf(given, settings)
      : recordingOf(given, settings, screenlessHost(this.machine)));
    const theatre = new Theatre(show, given, settings);
    const isChoosing = find("#choices").contains(document.activeElement);
    this.arrange(theatre.demonstrations, show.task ? "show many" : "show one", theatre);
    if (show.task) {
      fillChoices(show, (query) => void this.arrive(new URLSearchParams({ ...Object.fromEntries(given), ...query })));
    }
    theatre.open(this.panes, () => this.focus());
    if (!isChoosing) this.takeKeyboard();
  }

  /** Gives each activity a pane, in place of those that there are. */
  private arrange(activities: readonly Activity[], layout: string, theatre?: Theatre): void {
    const surroundings = { machine: this.machine, settings: this.settings, onChange: () => this.refresh() };
    this.theatre?.close();
    for (const pane of this.panes) pane.remove();
    this.theatre = theatre;
    find("main").className = layout;
    this.panes = activities.map((activity, index) => {
      const pane = new Pane(surroundings, activity, activities.length > 1 ? index + 1 : undefined);
      pane.element.addEventListener("focusin", () => this.activate(pane));
      return pane;
    });
    this.activate(this.panes[0]);
  }

  /** Where the sample or the copies cannot be made, one editor opens without them. */
  private activitiesFor({ editor, file, lesson, course, beside, copies = [] }: Place): Activity[] {
    if (lesson !== undefined) return [new Learning(editor, lesson, course)];
    const { shelf } = this;
    const original = (this.file = file ?? quietly(() => shelf.sample()) ?? "");
    const pair =
      beside && (copies.length === 2 ? copies : quietly(() => shelf.addCopies(original, shelf.read(original))));
    return beside && pair
      ? [this.editing(editor, pair[0]), this.editing(beside, pair[1])]
      : [this.editing(editor, original)];
  }

  private editing(entry: Entry, file: string): Editing {
    return new Editing(entry, file, this.settings.isAuthentic);
  }

  private activate(pane: Pane): void {
    this.active = pane;
    for (const { element } of this.panes) element.classList.toggle("active", element === pane.element);
    this.refresh();
  }

  private choose(entry: Entry): void {
    const pane = this.active!;
    const { activity } = pane;
    if (this.theatre) this.go({ editor: entry, file: this.file });
    else if (entry === activity.entry) pane.focus();
    else if (!(activity instanceof Editing)) pane.start(new Learning(entry, RESUME));
    else if (activity.turnInto(entry)) pane.focus();
    else pane.start(this.editing(entry, activity.file));
  }

  /** The copies are of the text as it stands, saved or not. */
  private splitOrJoin(): void {
    const { editor, file, shelf } = this;
    if (this.panes.length > 1 && !this.theatre) return this.goBack();
    const { activity } = this.active!;
    const beside = TIMELINE[(TIMELINE.indexOf(editor) + 1) % TIMELINE.length];
    const bytes = activity instanceof Editing ? activity.bytes : undefined;
    this.go({ editor, file, beside, copies: bytes && shelf.addCopies(file ?? "", bytes) });
  }

  private download(): void {
    const { shown } = this;
    if (shown instanceof Editing) download(shown.file, shown.bytes);
    this.focus();
  }

  private place(): Place {
    const [first, second] = this.panes.map(({ activity }) => activity);
    const editor = first.entry;
    if (first instanceof Learning) return { editor, lesson: first.lesson, course: first.course };
    if (!(first instanceof Editing)) return { editor };
    if (second instanceof Editing) {
      return { editor, beside: second.entry, file: this.file, copies: [first.file, second.file] };
    }
    return { editor, file: (this.file = first.file) };
  }

  /** Brings the controls and the address up to date. */
  private refresh(): void {
    const place = this.place();
    const show = this.theatre?.show;
    const query = this.settings.addTo(this.theatre?.query ?? queryOf(place));
    this.picker.mark(this.editor);
    const address = query + (this.theatre?.fragment ?? "");
    if (address !== location.search + location.hash) history.replaceState(undefined, "", address);
    find("#compare").ariaPressed = String(show?.task !== undefined);
    document.title = `${this.editor.title} · retroed`;
    find("#side-by-side").ariaPressed = String(place.beside !== undefined);
    find("#download").hidden = find("#side-by-side").hidden = !(this.shown instanceof Editing);
    find("#leave-course").hidden = find("#hand-in").hidden = place.lesson === undefined;
  }
}
