import { UsageError } from "../../editor/errors";

export function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

/** One JSON object of a course, whose members are taken out with their types checked. */
export class Members {
  private readonly values: Record<string, unknown>;

  constructor(
    value: unknown,
    private readonly place: string,
    known?: readonly string[],
  ) {
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      throw new UsageError(`${place}: must be an object in braces`);
    }
    this.values = value as Record<string, unknown>;
    const unknown = known && this.names.find((name) => !known.includes(name));
    if (unknown !== undefined) throw this.fault(unknown, `is not one of ${known!.join(", ")}`);
  }

  get names(): string[] {
    return Object.keys(this.values);
  }

  isNull(name: string): boolean {
    return this.values[name] === null;
  }

  fault(name: string, problem: string): UsageError {
    return new UsageError(`${this.place}: "${name}" ${problem}`);
  }

  optional<Value>(name: string, isRight: (value: unknown) => value is Value, wanted: string): Value | undefined {
    const value = this.values[name];
    if (value !== undefined && !isRight(value)) throw this.fault(name, `must be ${wanted}`);
    return value;
  }

  string(name: string, fallback?: string): string {
    const value = this.optional(name, (given) => typeof given === "string", "a string") ?? fallback;
    if (value === undefined) throw this.fault(name, "is missing");
    return value;
  }

  strings(name: string): string[] | undefined {
    return this.optional(name, isStrings, "a list of strings");
  }

  /** A string, or a list of lines. */
  text(name: string): string | undefined {
    const value = this.optional(
      name,
      (given) => typeof given === "string" || isStrings(given),
      "a string or a list of lines",
    );
    return Array.isArray(value) ? value.map((line) => line + "\n").join("") : value;
  }

  texts(name: string): Record<string, string> | undefined {
    const files = this.values[name] === undefined ? undefined : this.object(name);
    return files && Object.fromEntries(files.names.map((path) => [path, files.text(path)!]));
  }

  /** A string that `parse` must accept. */
  parsed<Value>(name: string, parse: (source: string) => Value, fallback?: string): Value {
    const source = this.string(name, fallback);
    try {
      return parse(source);
    } catch (error) {
      if (!(error instanceof UsageError || error instanceof SyntaxError)) throw error;
      throw this.fault(name, `is wrong: ${error.message}`);
    }
  }

  object(name: string, known?: readonly string[]): Members {
    return new Members(this.values[name], `${this.place}: ${name}`, known);
  }
}
