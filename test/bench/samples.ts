/** The texts that are measured on. Each starts with FIRST, and has LAST in its last line. */
export const FIRST = "QQFIRST";
export const LAST = "ZZYZZY";

const WORDS = "the of harbour pilot channel anchor water ladder morning narrow bridge and a to in".split(" ");

function framed(block: string, size: number, last: string) {
  return `${FIRST}\n${block.repeat(Math.ceil(size / block.length))}${last}\n`;
}

/** Short lines of words. "tide" is one word in sixteen if `isTidal`, and else only in the last line. */
export function prose(size: number, isTidal = false) {
  const words = isTidal ? [...WORDS, "tide"] : WORDS;
  let state = 1;
  const below = (count: number) => (state = (state * 48271) % 0x7fffffff) % count;
  const line = () => Array.from({ length: 2 + below(9) }, () => words[below(words.length)]).join(" ") + "\n";
  return framed(Array.from({ length: 2000 }, line).join(""), size, `tide needle ${LAST}`);
}

/** Prose in one line. */
export function longLine(size: number) {
  return prose(size).replaceAll("\n", " ") + "\n";
}

/** Many functions, no two alike, so that no line's colours serve for all. */
export function numberedSource(size: number) {
  const one = (number: number) =>
    `/* Counts the boats,\n   slowly. */\nint total${number}(int *list, int n) {\n\tint sum = ${number ** 2};\n\twhile (n--) sum += list[n]; // add\n\treturn sum;\n}\n`;
  return `${FIRST}\n${Array.from({ length: size / one(1000).length }, (_, number) => one(number)).join("")}${LAST}\n`;
}

const C_BLOCK = `/* Finds the depth of the channel.
   The answer is in fathoms, and is never less than zero, whatever the pilot may say about the state of the water. */
static int depth(const char *name, int hour)
{
\tif (hour > 12 && name[0] != '\\0')
\t\treturn printf("%s is deep\\n", name); // a guess
\treturn 0;
}

`;

export function source(size: number) {
  return framed(C_BLOCK, size, `tide ${LAST}`);
}

export const C_NANORC = String.raw`set softwrap
syntax c "\.c$"
color green "\<(static|int|const|char)\>"
color yellow "\<(if|return)\>"
color magenta ""([^"\]|\\.)*""
color blue "//.*"
color blue start="/\*" end="\*/"
`;
