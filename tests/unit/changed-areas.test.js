import fc from 'fast-check';
import { expect, it } from 'vitest';
import { changedAreas, overlaps } from '../../src/platform/view/changed-areas.ts';

const CANVAS = { left: 0, top: 0, right: 60, bottom: 40 };
const WHOLE = { left: 0, top: 0, right: 1, bottom: 1 };

const placement = (key, x, y, rest) => ({
  ...{ key, x, y, width: 8, height: 8, rotation: 0, alpha: 1, flipX: false, flipY: false, ink: WHOLE },
  ...rest,
});

const anyPlacement = fc.record({
  key: fc.constantFrom('a', 'b'),
  x: fc.integer({ min: -10, max: 70 }),
  y: fc.integer({ min: -10, max: 50 }),
  width: fc.integer({ min: 1, max: 30 }),
  height: fc.integer({ min: 1, max: 30 }),
  rotation: fc.constantFrom(0, 0.4, -2),
  alpha: fc.constantFrom(1, 0.5),
  flipX: fc.boolean(),
  flipY: fc.boolean(),
  ink: fc.constantFrom(WHOLE, { left: 0.6, top: 0, right: 1, bottom: 0.3 }),
});

/** Takes the pixel back into the placement's own picture. */
function inks({ x, y, width, height, rotation, flipX, flipY, ink }, column, row) {
  const [right, down] = [column + 0.5 - x, row + 0.5 - y];
  const across = 0.5 + (right * Math.cos(rotation) + down * Math.sin(rotation)) / (flipX ? -width : width);
  const along = 0.5 + (down * Math.cos(rotation) - right * Math.sin(rotation)) / (flipY ? -height : height);
  return across >= ink.left && across <= ink.right && along >= ink.top && along <= ink.bottom;
}

it('every pixel that may differ between two frames is in exactly one of at most three areas', () => {
  const anyChange = fc.tuple(anyPlacement, anyPlacement, fc.constantFrom('stays', 'stays', 'comes', 'goes', 'changes'));
  fc.assert(
    fc.property(fc.array(anyChange, { maxLength: 9 }), (changes) => {
      const before = changes.flatMap(([old, , how]) => (how === 'comes' ? [] : old));
      const after = changes.flatMap(([old, other, how]) => (how === 'goes' ? [] : how === 'changes' ? other : old));
      const areas = changedAreas(before, after, CANVAS);
      expect(areas.length).toBeLessThanOrEqual(3);
      const missed = [];
      for (let pixel = 0; pixel < CANVAS.right * CANVAS.bottom; pixel += 1) {
        const [left, top] = [pixel % CANVAS.right, Math.floor(pixel / CANVAS.right)];
        const [old, fresh] = [before, after].map((frame) =>
          JSON.stringify(frame.filter((one) => inks(one, left, top))),
        );
        const count = areas.filter((area) => overlaps(area, { left, top, right: left + 1, bottom: top + 1 })).length;
        if (count > 1 || (old !== fresh && count === 0)) missed.push([left, top]);
      }
      expect(missed).toEqual([]);
    }),
    { seed: 1, numRuns: 150 },
  );
});

it('nothing is painted for a frame like the last, and only the glow when one comes behind other things', () => {
  const [ground, ball, bird] = [
    placement('ground', 30, 20, { width: 60, height: 40 }),
    placement('ball', 10, 10),
    placement('bird', 50, 30),
  ];
  expect(changedAreas([ground, ball, bird], [{ ...ground }, { ...ball }, { ...bird }], CANVAS)).toEqual([]);
  const glow = placement('glow', 10, 10, { width: 12, height: 12 });
  expect(changedAreas([ground, ball, bird], [ground, glow, ball, bird], CANVAS)).toEqual([
    { left: 2, top: 2, right: 18, bottom: 18 },
  ]);
});
