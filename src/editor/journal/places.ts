/** Where journals and drafts lie. Their names follow from the file's, so that opening it lists no folder of the user's. */
import { toBytes } from "../../text/utf8";
import type { Host } from "../host";
import { baseName, folderOf, joinPath } from "../paths";
import { checksum, type Header } from "./format";

/** Added to the name of a journal or a draft that cannot be used. */
export const SET_ASIDE = ".unusable";
/** How many journals, and how many drafts, of a file one folder can hold under numbered names. */
const SLOTS = 5;
/** In characters of up to four bytes, so that a name stays under the usual limit of 255. */
const LONGEST_NAME = 50;

export function journalFolder(host: Pick<Host, "folders">): string {
  return joinPath(host.folders.state, "journals");
}

export function ownHeader({ process }: Pick<Host, "process">, file: string): Header {
  return { file, machine: process.machine, process: process.id, started: process.startOf(process.id) ?? "" };
}

/** What stands for a file in names away from it. */
export function keyOf(file: string): string {
  return checksum(toBytes(file)).toString(16).padStart(8, "0");
}

function hiddenStem(file: string, folder = folderOf(file)): string {
  return joinPath(folder, `.${[...baseName(file)].slice(0, LONGEST_NAME).join("")}.retroed`);
}

function slots(stem: string, extension: string): string[] {
  return Array.from({ length: SLOTS }, (_, index) => `${stem}-${index + 1}.${extension}`);
}

/** The names for journals beside a file. */
export function journalsBeside(file: string): string[] {
  return slots(hiddenStem(file), "journal");
}

/** The names for a file's drafts, folder by folder, the best first. */
export function draftPlaces({ folders }: Pick<Host, "folders">, file: string, avoidsState = false): string[][] {
  const stems = [
    hiddenStem(file),
    ...(avoidsState ? [] : [joinPath(journalFolder({ folders }), keyOf(file))]),
    ...(folders.temporary === undefined ? [] : [joinPath(folders.temporary, `.${keyOf(file)}.retroed`)]),
  ];
  return stems.map((stem) => slots(stem, "draft"));
}

/** Where a process builds something, in saving a file, that is of no use until it is whole. */
export function partPath(file: string, process: number, folder?: string): string {
  return `${hiddenStem(file, folder)}-${process}.part`;
}

/** Where it keeps the old content meanwhile. Not the same, since Windows may hold a name while its file is open. */
export function sparePath(file: string, process: number, folder?: string): string {
  return `${partPath(file, process, folder)}.old`;
}

/** Whether a name is one that a journal or a draft has, outside the state folder. */
export function isLeftoverName(name: string): boolean {
  return /^\..*\.retroed-\d\.(journal|draft)(\.unusable|\.\d+)?$/s.test(name);
}
