import { button, element, find } from "./dom";
import { orAnnounce } from "./notice";
import type { Shelf, ShelfItem } from "./shelf";
import { bytesOf, download } from "./transfer";

/** The list of stored files, and the ways to get more: from the computer, by dropping them, or by a new name. */
export class FilesDialog {
  private readonly dialog = find<HTMLDialogElement>("#files");

  constructor(
    private readonly shelf: Shelf,
    private readonly onOpen: (name: string) => void,
    private readonly onPlay: (name: string) => void,
  ) {
    const chooser = find<HTMLInputElement>("#file-chooser");
    const newName = find<HTMLInputElement>("#new-name");
    find("#choose-file").onclick = () => chooser.click();
    chooser.onchange = () => {
      this.bringIn([...(chooser.files ?? [])]);
      chooser.value = "";
    };
    find("#new-file").onsubmit = (event) => {
      event.preventDefault();
      this.open(newName.value);
      newName.value = "";
    };
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
      event.preventDefault();
      this.bringIn([...(event.dataTransfer?.files ?? [])]);
    });
  }

  show(): void {
    this.list();
    this.dialog.showModal();
  }

  private open(name: string): void {
    this.dialog.close();
    this.onOpen(name);
  }

  private play(name: string): void {
    this.dialog.close();
    this.onPlay(name);
  }

  /** Stores them all, and opens or plays the first. */
  private bringIn(files: readonly File[]): void {
    if (files.length === 0) return;
    this.dialog.close();
    void orAnnounce(async () => {
      const names: string[] = [];
      for (const file of files) names.push(await this.shelf.bringIn(file.name, await bytesOf(file)));
      if (this.shelf.isRecording(names[0])) this.play(names[0]);
      else this.open(names[0]);
    });
  }

  private list(): void {
    find("#file-list").replaceChildren(...this.shelf.items().map((item) => this.row(item)));
  }

  private row(item: ShelfItem): HTMLElement {
    const { name, size, journals } = item;
    const label = name || "(no name)";
    const facts = [size === undefined ? "never saved" : `${size.toLocaleString("en")} bytes`];
    if (journals.length > 0) facts.push("unsaved changes");
    const fetch = (): void => download(name, this.shelf.read(name));
    return element(
      "li",
      {},
      button(label, () => this.open(name), { className: "name", ariaLabel: `Open ${label}` }),
      element("small", {}, facts.join(", ")),
      ...(this.shelf.isRecording(name) ? [button("Play", () => this.play(name), { ariaLabel: `Play ${label}` })] : []),
      button("Download", fetch, { ariaLabel: `Download ${label}`, disabled: size === undefined }),
      button("Delete", () => this.remove(item, label), { ariaLabel: `Delete ${label}` }),
    );
  }

  private remove(item: ShelfItem, label: string): void {
    if (!confirm(`Delete ${label} from this browser? That cannot be undone.`)) return;
    void this.shelf.remove(item);
    this.list();
    find("#choose-file").focus();
  }
}
