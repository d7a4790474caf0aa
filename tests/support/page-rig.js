import { vi } from 'vitest';
import { Bus } from '../../src/core/bus/bus.ts';
import { Journal } from '../../src/core/journal/journal.ts';
import { isHistory } from '../../src/core/journal/records.ts';
import { systemClock } from '../../src/core/util/clock.ts';
import { Signal } from '../../src/core/util/signal.ts';
import { Content } from '../../src/formats/files/content.ts';
import { Alerts } from '../../src/platform/client/alerts.ts';
import { readSettings } from '../../src/platform/client/settings.ts';
import { Session } from '../../src/platform/runtime/session.ts';
import { languagesOf, profileOf } from '../../src/platform/study/child-profile.ts';
import { foldRoster } from '../../src/platform/study/fold-roster.ts';
import { planningOf } from '../../src/platform/study/plan/standing.ts';
import { BUNDLED } from './game-rig.js';
import { fakeSpeaker, layerOf } from './node-rig.js';
import { SHAPES } from './tablet-rig.js';

export const SPOKEN_MS = 1000;
const STUDY = { id: 'study', name: 'Study', storage: '' };

function memoryStorage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

function memoryStore() {
  const checkpoints = new Map();
  const store = {
    records: [],
    async write(records, places) {
      store.records.push(...structuredClone(records));
      for (const { session, value } of places) checkpoints.set(session, structuredClone(value));
    },
    history: async () => store.records.filter(isHistory),
    checkpoint: async (_participant, session) => structuredClone(checkpoints.get(session)),
  };
  return store;
}

/**
 * A tablet's real session, journal and story game, under fake timers and with no browser. The test must replace
 * `node-worker.ts` with `in-process-worker.js`.
 */
export async function pageRig(parameters, files = {}, ownActivities = [], changes = []) {
  vi.stubGlobal('window', Object.assign(new EventTarget(), { localStorage: memoryStorage() }));
  const [store, content] = [memoryStore(), new Content([layerOf(files), BUNDLED])];
  const roster = { study: STUDY, roster: foldRoster(STUDY, changes), lastVisits: new Map() };
  let given = { rosbridge: '', nodes: 'stories,manager,robot', participant: 'p1', session: '1', ...parameters };
  const page = {
    records: store.records,
    wait: (ms) => vi.advanceTimersByTimeAsync(ms),
    roster,
    /** Leaves this session, and launches one with other parameters on the same tablet. */
    async launch(others) {
      page.session.stop();
      await page.session.journal.flush();
      given = { ...given, ...others };
      await page.open('launch');
    },
    async open(arrival) {
      const { settings } = readSettings(given, [], ownActivities);
      const child = {
        ...profileOf(roster.roster, settings.participant).profile,
        ...languagesOf(roster.roster, settings.participant),
        planning: planningOf(roster.roster, settings.participant),
        isOutsidePlan: 'activity' in given,
        sessionLevel: settings.level,
        supports: settings.supports,
      };
      const clock = systemClock();
      page.bus = new Bus((error) => {
        throw error;
      });
      page.alerts = new Alerts();
      page.audio = { ...fakeSpeaker(SPOKEN_MS), cued: new Signal(), voiceName: () => '', stopAll: () => undefined };
      page.session = new Session(
        {
          bus: page.bus,
          clock,
          audio: page.audio,
          pictures: SHAPES,
          journal: new Journal(store, clock),
          alerts: page.alerts,
          originalStudy: { carriedOver: async () => undefined },
          roster,
          content: () => content,
          screenHeight: () => 836,
        },
        { settings, child, names: {}, arrival },
      );
      await page.session.started;
    },
    /** Does what a page does as it goes, drops all that it had under way, and opens another. */
    async reload() {
      const { sitting, sceneMemory, journal } = page.session;
      sitting.leave();
      sceneMemory.save();
      await journal.flush();
      vi.clearAllTimers();
      await page.wait(1500);
      await page.open('return');
    },
  };
  await page.open('launch');
  return page;
}
