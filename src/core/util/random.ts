import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** A random source that the same text always starts the same way. */
export function seededRandom(seed: string): () => number {
  const generator = xoroshiro128plus(
    [...seed].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), 7) | 0,
  );
  // Similar seeds give similar first numbers, so skip ahead.
  generator.jump();
  return () => uniformFloat64(generator);
}

export function shuffled<Item>(items: readonly Item[], random: () => number): Item[] {
  return items
    .map((item) => ({ item, order: random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ item }) => item);
}
