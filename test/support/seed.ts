/** RETROED_RUNS multiplies the number of random cases, and RETROED_SEED picks other ones. */
const SEED = Number(process.env.RETROED_SEED ?? 1);
export const RUNS = Number(process.env.RETROED_RUNS ?? 1);

/** Options for fast-check's `assert`. */
export function seeded(numRuns = 100) {
  return { seed: SEED, numRuns: numRuns * RUNS };
}
