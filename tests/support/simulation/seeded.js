import { createHash } from 'node:crypto';

export const SEED = process.env.OPAL_SIMULATION_SEED ?? '1';

/** Numbers from 0 to 1. Each session has its own, so that it does not matter which tablet is quicker. */
export function randomFor(...key) {
  let drawn = 0;
  return () => {
    drawn += 1;
    return (
      createHash('sha256')
        .update([SEED, ...key, drawn].join())
        .digest()
        .readUInt32BE() /
      2 ** 32
    );
  };
}
