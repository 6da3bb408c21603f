/** Rewrites the generated key tables in docs/. With --check it only says which are out of date. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { refreshKeyTables } from "../../src/classroom/key-tables";

async function main(isCheck: boolean): Promise<void> {
  const folder = join(__dirname, "../../docs");
  for (const name of readdirSync(folder).filter((file) => file.endsWith(".md"))) {
    const old = readFileSync(join(folder, name), "utf8");
    const fresh = await refreshKeyTables(old);
    if (fresh === old) continue;
    console.log(isCheck ? `docs/${name} is out of date: run npm run docs` : `docs/${name} updated`);
    if (isCheck) process.exitCode = 1;
    else writeFileSync(join(folder, name), fresh);
  }
}

void main(process.argv.includes("--check"));
