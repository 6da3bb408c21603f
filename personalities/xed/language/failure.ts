import { Refusal } from "../../../src/editor/errors";

/** An error that ends only the loop around it. Any other Refusal, such as a failed save, ends the whole line. */
export class Failure extends Refusal {}

/** The failure of a command that has run into an end of the edit buffer. */
export function atEdge(direction: number): Failure {
  return new Failure(direction < 0 ? "start of text" : "end of text");
}
