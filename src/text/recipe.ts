/**
 * A short way to remember the old bytes of an edit that left most of them alone: how to make them from the new ones.
 * For each replacement it holds three sizes of two bytes each (kept before it, inserted, removed) and the bytes removed.
 */
import { ByteBuilder } from "./bytes";
import { PackedEnds } from "./odd-ends";

export const LARGEST_PART = 0xffff;

export function addToRecipe(recipe: ByteBuilder, kept: number, inserted: number, removed: number): void {
  recipe.pushPair(kept);
  recipe.pushPair(inserted);
  recipe.pushPair(removed);
}

function sizeAt(recipe: Uint8Array, at: number): number {
  return recipe[at] | (recipe[at + 1] << 8);
}

export function followRecipe(recipe: Uint8Array, fresh: Uint8Array): Uint8Array {
  const old = new ByteBuilder(fresh.length);
  for (let at = 0, from = 0; at < recipe.length; at += 6 + sizeAt(recipe, at + 4)) {
    old.append(fresh, from, from + sizeAt(recipe, at));
    old.append(recipe, at + 6, at + 6 + sizeAt(recipe, at + 4));
    from += sizeAt(recipe, at) + sizeAt(recipe, at + 2);
  }
  return old.view();
}

/** Those odd ends of the old bytes that the edit leaves alone, at their offsets in the new ones. */
export function keptEnds(recipe: Uint8Array, { offsets, kinds, length }: PackedEnds): PackedEnds {
  const kept = { offsets: new Int32Array(length), kinds: new Uint8Array(length) };
  let [index, count, from, growth] = [0, 0, 0, 0];
  for (let at = 0; index < length; at += 6 + sizeAt(recipe, at + 4)) {
    for (from += sizeAt(recipe, at); index < length && offsets[index] < from; index++) {
      kept.offsets[count] = offsets[index] + growth;
      kept.kinds[count++] = kinds[index];
    }
    for (from += sizeAt(recipe, at + 4); index < length && offsets[index] < from;) index++;
    growth += sizeAt(recipe, at + 2) - sizeAt(recipe, at + 4);
  }
  return new PackedEnds(kept.offsets.subarray(0, count), kept.kinds.subarray(0, count));
}
