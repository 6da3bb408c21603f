/** A file whose save was cut off counts as half written until its document is saved into it. */
import type { Document } from "../document";
import type { Host } from "../host";
import { SET_ASIDE } from "./places";
import { quietly, type StoredDraft } from "./store";

interface KeptDraft {
  readonly file: string;
  readonly path: string;
  readonly isRecovered: boolean;
}

const kept = new WeakMap<Document, readonly KeptDraft[]>();

export function keepDraft(document: Document, { path, header }: StoredDraft, { isRecovered = false } = {}): void {
  kept.set(document, [...(kept.get(document) ?? []), { file: header.file, path, isRecovered }]);
}

export function isHalfWritten(document: Document, realPath: string): boolean {
  return kept.get(document)?.some(({ file }) => file === realPath) ?? false;
}

/** Once the file is whole no draft may be offered for it. One whose text was not taken up is still kept. */
export function noteMended({ files }: Host, document: Document): void {
  for (const { path, isRecovered } of kept.get(document) ?? []) {
    quietly(() => (isRecovered ? files.remove(path) : files.rename(path, path + SET_ASIDE)));
  }
  kept.delete(document);
}
