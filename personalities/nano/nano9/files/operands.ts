/** Reading NAME:LINE:COLUMN under --colonparsing. */

/** One number or two are taken off the end, and only if that leads to a file that exists. */
export function splitOperand(operand: string, exists: (name: string) => boolean): [name: string, numbers?: string] {
  if (exists(operand)) return [operand];
  for (const form of [/^(.+):(\d+)$/s, /^(.+):(\d+:\d+)$/s]) {
    const [, name, numbers] = form.exec(operand) ?? [];
    if (name !== undefined && exists(name)) return [name, numbers];
  }
  return [operand];
}
