/** The list of an editor's lessons. Each is a link, which a teacher can copy and hand out. */
import type { Entry } from "../registry";
import { type Place, queryOf } from "./address";
import { element, find } from "./dom";
import { courseOf } from "./learning";

export async function showLessons(editor: Entry, go: (place: Place) => void): Promise<void> {
  const dialog = find<HTMLDialogElement>("#lessons");
  const course = await courseOf(editor);
  const items = course.lessons.map(({ title }, index) => {
    const place = { editor, lesson: index + 1 };
    const onclick = (event: MouseEvent): void => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      dialog.close();
      go(place);
    };
    return element("li", {}, element("a", { href: queryOf(place), onclick, autofocus: index === 0 }, title));
  });
  find("#lessons-title").textContent = course.title;
  find("#lesson-list").replaceChildren(...items);
  dialog.showModal();
}
