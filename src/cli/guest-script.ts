/** Personalities from outside the package, as the one classic script in which the web page can take them. */
import { build, type Message, type Plugin, stop } from "esbuild-wasm";
import { UsageError } from "../editor/errors";
import type { Entry } from "../registry";

const THE_PAGES_API: Plugin = {
  name: "api",
  setup(bundler) {
    bundler.onResolve({ filter: /^retroed$/ }, ({ path }) => ({ path, namespace: "api" }));
    bundler.onLoad({ filter: /./, namespace: "api" }, () => ({
      contents: 'module.exports = globalThis[Symbol.for("retroed.api")];',
    }));
  },
};

function wording({ text, location }: Message): string {
  return location && location.file !== "<stdin>" ? `${location.file}:${location.line}: ${text}` : text;
}

/** `files` gives the absolute path of each one's module. None is run until the page asks for it. */
export async function guestScript(files: ReadonlyMap<Entry, string>): Promise<string> {
  const items = [];
  for (const [entry, file] of files) {
    const { name, about } = (await entry.load()).default;
    items.push(`{ ...${JSON.stringify({ name, about })}, load: () => require(${JSON.stringify(file)}) }`);
  }
  try {
    const { outputFiles } = await build({
      stdin: { contents: `globalThis.retroedGuests = [${items.join()}];`, resolveDir: "/" },
      bundle: true,
      write: false,
      // Which also takes out the paths of the author's files.
      minify: true,
      logLevel: "silent",
      plugins: [THE_PAGES_API],
    });
    return outputFiles[0].text;
  } catch (error) {
    const { errors } = error as { errors?: Message[] };
    if (!errors) throw error;
    throw new UsageError(`A personality cannot run in a browser. ${errors.map(wording).join("; ")}`);
  } finally {
    await stop();
  }
}
