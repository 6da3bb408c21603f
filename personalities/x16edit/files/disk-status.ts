/** What the drive says after a file was read or written, in the form of Commodore DOS: number, text, track, sector. */
import { FileError } from "../../../src/api";

const DOS_ERRORS: Readonly<Record<string, number | undefined>> = {
  EACCES: 26,
  EPERM: 26,
  EROFS: 26,
  ENAMETOOLONG: 33,
  EISDIR: 64,
  ENOSPC: 72,
};

function diskStatus(number: number, text: string): string {
  return `DISK STATUS: ${String(number).padStart(2, "0")}, ${text},00,00`;
}

export const DISK_OK = diskStatus(0, "OK");
export const FILE_NOT_FOUND = diskStatus(62, "FILE NOT FOUND");

/** The system's own reason stands beside the nearest number, since it says more than the drive's would. */
export function statusOf({ code, reason, message }: FileError): string {
  if (code === "ENOENT") return FILE_NOT_FOUND;
  const number = DOS_ERRORS[code];
  return number === undefined ? message : diskStatus(number, reason);
}
