import { join } from "node:path";
import { identify } from "../../../src/hosts/terminal/identify";

export const TERMINFO = join(__dirname, "../../fixtures/terminfo");

export function terminal(TERM: string, { environment = {}, line = "", ...others } = {}) {
  return identify({
    environment: { TERM, TERMINFO, LANG: "C.UTF-8", ...environment },
    lineState: () => line,
    ...others,
  });
}
