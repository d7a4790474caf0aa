import { vi } from 'vitest';
import { GAME_COMMAND } from '../../src/core/messages/constants.ts';
import { CONSOLE_FRAME, GAME_TOPICS } from '../../src/core/messages/topics.ts';
import { lookOf } from '../../src/core/stage/look.ts';
import { seededRandom } from '../../src/core/util/random.ts';
import { nextMove } from '../../src/platform/play/simulated-child.ts';
import { ownActivities } from './in-process-worker.js';
import { pageRig } from './page-rig.js';

const TICK_MS = 250;
const MOST_TICKS = 4000;

/** A tablet's real session that plays one activity, and a simulated child at it. See `pageRig` for the mocks it needs. */
export async function activityRig(activity, { parameters = {}, files, own = [], skill = 1 } = {}) {
  ownActivities.clear();
  for (const each of [activity, ...own]) ownActivities.set(each.name, each);
  const ownNames = [...ownActivities.keys()].filter((name) => name !== 'stories');
  const page = await pageRig({ nodes: 'robot', activity: activity.name, seed: '7', ...parameters }, files, ownNames);
  return withChild(page, activity, skill);
}

/** Adds a simulated child to a `pageRig`. `rig.skill` can be changed at any time. */
export function withChild(page, activity = {}, skill = 1) {
  const rig = Object.assign(page, {
    skill,
    all: () => [...page.records, ...page.session.journal.unwritten],
    recorded: (kind, event) => rig.all().filter((each) => each.kind === kind && (!event || each.event === event)),
    stage: () => page.session.tablet.stage,
    look: () => lookOf(rig.stage()),
    state: () => rig.recorded('state').at(-1)?.state,
    hasEnded: () => page.session.sitting.ending !== undefined,

    /** Whether the question has been asked, and the child's time runs. */
    isWaiting() {
      const last = rig
        .all()
        .findLast(
          ({ kind, event }) => (['question', 'answer'].includes(kind) && event !== 'prompted') || event === 'resumed',
        );
      return last?.event === 'waiting';
    },

    /** What the child would do now. It depends only on how many answers there are, so a reload does not change it. */
    move() {
      const random = seededRandom(`child ${rig.recorded('answer').length}`);
      const asked = rig.isWaiting() ? rig.recorded('question', 'asked').at(-1) : undefined;
      const objects = rig.stage().objects.toSorted((a, b) => a.slot - b.slot);
      return nextMove({ ...rig.stage(), objects }, asked, { skill: rig.skill, random }, activity);
    },

    touch({ object, toSlot } = rig.move()) {
      const place = toSlot && { kind: 'slot', name: `scene-slot${toSlot - 1}` };
      page.session.tablet.actOn({ kind: 'object', id: object.id }, 'touch', place);
      return page.wait(0);
    },

    key(key) {
      window.dispatchEvent(Object.assign(new Event('keydown'), { key }));
      return page.wait(TICK_MS);
    },

    control(name, rest = {}) {
      const message = { header: { frame_id: CONSOLE_FRAME }, game: activity.game ?? 0, command: GAME_COMMAND[name] };
      page.bus.publish(GAME_TOPICS.command, { ...message, ...rest });
      return page.wait(0);
    },

    async until(isTrue, eachTick = () => undefined) {
      for (let ticks = 0; !isTrue(); ticks += 1) {
        if (ticks > MOST_TICKS) throw new Error(`It never came to ${isTrue}`);
        await eachTick();
        await page.wait(TICK_MS);
      }
    },

    /** The child answers at every turn, until `isTrue`. */
    playUntil: (isTrue) => rig.until(isTrue, () => rig.move() && rig.touch()),
    /** The child presses only a start button. */
    toQuestion: () => rig.until(rig.isWaiting, () => rig.move() && rig.touch()),

    async finish(eachTick = () => rig.move() && rig.touch()) {
      await rig.until(rig.hasEnded, eachTick);
      await page.session.journal.flush();
      vi.clearAllTimers();
    },
  });
  return rig;
}
