import { raw } from "./raw-names";

/** Small enough that hashing one does not hold up a key. */
const BLOCK = 1 << 18;

/** The SHA-256 of a file's first `size` bytes, or of as many as it has. */
export async function digestOf(path: string, size: number): Promise<string> {
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256");
  const block = Buffer.allocUnsafe(BLOCK);
  const file = await process.getBuiltinModule("node:fs/promises").open(raw(path));
  try {
    for (let at = 0; at < size;) {
      const { bytesRead } = await file.read(block, 0, Math.min(BLOCK, size - at), at);
      if (bytesRead === 0) break;
      hash.update(block.subarray(0, bytesRead));
      at += bytesRead;
    }
  } finally {
    await file.close();
  }
  return hash.digest("hex");
}
