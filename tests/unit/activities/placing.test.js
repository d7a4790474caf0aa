import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { defineActivity } from '../../../src/activities/index.ts';
import { framingAt, shownBoxOf } from '../../../src/core/stage/shown.ts';
import { activityRig } from '../../support/activity-rig.js';

vi.mock('../../../src/platform/runtime/workers/node-worker.ts', () => import('../../support/in-process-worker.js'));
vi.hoisted(() => Object.assign(globalThis, { __BUILD__: 'test', location: new URL('http://localhost/') }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const OTHERS = ['ball', 'dragon', 'bird1'];

function shownCentre(rig, target) {
  const { x, y } = shownBoxOf(rig.stage(), framingAt(rig.stage()), target, Number.POSITIVE_INFINITY, () => undefined);
  return [x, y];
}

test.each([
  [2, 0],
  [2, 1],
  [5, 3],
  [11, 2],
])(
  'a piece lands in the place that the child sees under their finger: %i places, %i others',
  async (places, others) => {
    const play = async (game) => {
      game.showPlaces(places);
      for (let to = 1; to <= places; to += 1)
        await game.place({
          text: 'Put it here.',
          piece: { name: `cat${to}`, picture: 'cat' },
          others: OTHERS.slice(0, others),
          to,
        });
    };
    const rig = await activityRig(defineActivity({ name: 'row', play }), { parameters: { break_button: 'yes' } });
    const rowsSeen = new Set();
    for (let to = 1; to <= places; to += 1) {
      await rig.until(rig.isWaiting);
      await rig.wait(1000);
      const { id } = rig.stage().objects.find(({ name }) => name === `cat${to}`);
      const [from, onto] = [
        { kind: 'object', id },
        { kind: 'slot', name: `scene-slot${to - 1}` },
      ].map((each) => shownCentre(rig, each));
      for (const [phase, point] of [
        ['down', from],
        ['move', onto],
        ['up', onto],
      ])
        rig.session.touch({ phase, point, pointer: 1, input: 'touch' });
      await rig.wait(0);
      expect(rig.recorded('answer').at(-1)).toMatchObject({ response: `cat${to}`, slot: to, outcome: 'correct' });
      rowsSeen.add(JSON.stringify(framingAt(rig.stage()).scenes));
    }
    expect(rowsSeen.size).toBe(1);
  },
);
