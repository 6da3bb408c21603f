/** The one part of blessed that is loaded. */
declare module "blessed/lib/tput" {
  interface Terminfo {
    bools: Record<string, boolean | undefined>;
    numbers: Record<string, number | undefined>;
    strings: Record<string, string | undefined>;
  }

  class Tput {
    constructor(options: { extended: boolean; padding: boolean });
    parseTerminfo(data: Buffer, file: string): Terminfo;
    /** Makes a function of one string. The public `compile` does all of an entry's, which takes far longer. */
    _compile(entry: Terminfo, name: string, source: string): (parameters: number[]) => string;
  }

  export = Tput;
}
