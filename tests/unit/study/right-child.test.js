import { expect, test } from 'vitest';
import { childrenNamed } from '../../../src/platform/study/name-as-id.ts';
import { sessionOpenElsewhere } from '../../../src/platform/study/open-elsewhere.ts';
import { runOf, START, story } from '../../support/records.js';
import { rosterLog } from '../../support/roster.js';

const NAMES = { c01: 'Zoë Roe', c02: 'Jo', c03: 'Jo', c04: '小明', kid1: 'Kid', Ida: 'Ida' };
const { roster } = rosterLog().make(
  Object.entries(NAMES).map(([participant, name]) => ({ kind: 'enrol', participant, cells: { name } })),
);

test.each([
  ['zoe', { meant: ['c01'], isOnlyName: true }],
  ['ZoeRoe', { meant: ['c01'], isOnlyName: true }],
  ['Zoë R.', { meant: ['c01'], isOnlyName: true }],
  ['zoe2', { meant: ['c01'], isOnlyName: false }],
  ['JO', { meant: ['c02', 'c03'], isOnlyName: true }],
  ['小明', { meant: ['c04'], isOnlyName: true }],
  ['Ida', undefined],
  ['kid2', undefined],
  ['john', undefined],
  ['c05', undefined],
])('the id %s points to %j', (id, found) => expect(childrenNamed(id, roster)).toEqual(found));

const HOUR_MS = 3_600_000;
const event = (name) => ({ kind: 'session', event: name });

test.each([
  ['has just opened', [], {}, 3],
  ['is in a story', [story('story-a')], {}, 3],
  ['came back from a reload', [event('left'), event('resumed')], {}, 3],
  [
    'is still going on under a controller',
    [],
    { now: START + HOUR_MS, visits: [{ session: 3, end: START + HOUR_MS }] },
    3,
  ],
  ['has ended', [event('closed')], {}, undefined],
  ['was left', [event('left')], {}, undefined],
  ['fell silent an hour ago', [], { now: START + HOUR_MS }, undefined],
  ['is on this tablet', [], { device: 'tablet_a' }, undefined],
])('a sitting that %s', (_, entries, { visits = [], device = 'tablet_b', now = START + 5000 }, open) => {
  const history = runOf([event('opened'), ...entries], { session: 3, sitting: 's1' });
  expect(sessionOpenElsewhere(history, visits, device, now)).toBe(open);
});
