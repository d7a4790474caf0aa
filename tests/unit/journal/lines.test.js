import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collect } from '../../../src/core/journal/archive.ts';
import { toLines } from '../../../src/core/journal/lines.ts';
import { Damage, readLines } from '../../../src/core/journal/read-lines.ts';
import { addSeq, sizeOf, without } from '../../../src/core/journal/spans.ts';
import { answer, busyRun, runOf, snapshot } from '../../support/records.js';

const SEEDED = { seed: 6, numRuns: 150 };
const RUN = [
  ...busyRun(10),
  ...runOf([{ kind: 'log', text: 'Zoë \ufffd 🦜\n' }, { kind: 'added later' }], { run: 'r2' }),
];
const TEXT = toLines(RUN);

async function read(...chunks) {
  const damage = new Damage();
  return {
    records: await collect(
      readLines(
        chunks.map((chunk) => Buffer.from(chunk)),
        damage,
      ),
    ),
    damage,
  };
}

test('a file cut anywhere, in chunks split anywhere, gives exactly its whole records', () => {
  const bytes = Buffer.from(TEXT);
  return fc.assert(
    fc.asyncProperty(fc.nat(bytes.length), fc.nat(bytes.length), async (length, split) => {
      const cut = bytes.subarray(0, length);
      const whole =
        bytes
          .subarray(0, length + 1)
          .toString()
          .split('\n').length - 1;
      expect((await read(cut.subarray(0, split), cut.subarray(split))).records).toEqual(RUN.slice(0, whole));
    }),
    SEEDED,
  );
});

test.each([
  ['a byte-order mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['blank lines and no last newline', `\n${TEXT.replaceAll('\n', '\n \n').trim()}`],
])('a file with %s reads like a clean one', async (_, data) => {
  expect(await read(data)).toMatchObject({ records: RUN, damage: { count: 0 } });
});

test.each([
  [{ version: 2 }, 'its version is 2'],
  [{ seq: '1' }, 'seq must be a whole number'],
  [{ time: 1e300 }, 'time'],
  [{ participant: undefined }, 'participant is required'],
  [{ outcome: 'right' }, 'outcome must be one of'],
  [snapshot({}), 'stage.objects is required'],
])('a record with %j is left out, with its cause', async (change, cause) => {
  const [good] = runOf([answer('sad', 'sad')]);
  const { records, damage } = await read(toLines([good, { ...good, ...change }, good]));
  expect(records).toHaveLength(2);
  expect(damage.describe()).toContain(`line 2: ${cause}`);
});

test('a line in another code page is refused rather than misread', async () => {
  const { records, damage } = await read(Buffer.from(toLines(runOf([snapshot()], { participant: 'Zoë' })), 'latin1'));
  expect([records, damage.first]).toEqual([[], 'line 1: it is not UTF-8 text']);
});

test('spans behave as sets', () => {
  const spansOf = (numbers) => {
    const spans = [];
    expect(numbers.filter((seq) => addSeq(spans, seq))).toEqual([...new Set(numbers)]);
    return spans;
  };
  const some = fc.array(fc.nat(30), { maxLength: 40 });
  fc.assert(
    fc.property(some, some, (ours, theirs) => {
      const left = [...new Set(ours)].filter((seq) => !theirs.includes(seq));
      expect(without(spansOf(ours), spansOf(theirs))).toEqual(spansOf(left));
      expect(sizeOf(spansOf(left))).toBe(left.length);
    }),
    SEEDED,
  );
});
