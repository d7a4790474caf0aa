import { vi } from 'vitest';
import { START } from './records.js';

vi.stubGlobal('__BUILD__', 'test');

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;
export const YEAR_MS = 365 * DAY_MS;

/** Sets the date, while no time passes. */
export const jump = (ms) => () => vi.setSystemTime(Date.now() + ms);

/** The page is hidden, and only the date shows how long the tablet then slept. */
export const sleep = (ms) => (page) => {
  page.notePageHidden(true);
  jump(ms)();
  page.notePageHidden(false);
};

export const close = (ending) => (page) => page.sitting.close(ending);

function storageOf(items) {
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) };
}

/** A tablet whose pages record into `records`. It needs fake timers, and starts them if there are none. */
export function recordingTablet({ controller = 'game' } = {}) {
  if (!vi.isFakeTimers()) vi.useFakeTimers({ now: START });
  const [records, localStorage] = [[], storageOf(new Map())];

  /** Loads a page and takes these steps a second apart. A number is a wait, a function is run, and an entry is recorded. */
  async function visit(steps, { session = 1, arrival = 'launch', knownHistory } = {}) {
    vi.resetModules();
    vi.stubGlobal('window', { localStorage });
    const { Journal } = await import('../../src/core/journal/journal.ts');
    const { SittingMemory } = await import('../../src/platform/client/sitting-memory.ts');
    const { decideStart } = await import('../../src/platform/runtime/session-start.ts');
    const { Sitting } = await import('../../src/platform/runtime/sitting.ts');
    const { emptyStage } = await import('../../src/core/stage/state.ts');
    const { systemClock } = await import('../../src/core/util/clock.ts');
    const { notePageHidden } = await import('../../src/core/util/steady-time.ts');
    const journal = new Journal({ write: async () => undefined, history: async () => knownHistory }, systemClock());
    journal.appended.listen((record) => records.push(record));
    const memory = new SittingMemory({ storage: '' });
    const plan = { settings: { participant: 'p1', session }, child: { condition: '', phase: '' }, arrival };
    const start = decideStart(plan, memory, { restore: () => undefined });
    const parts = {
      journal,
      memory,
      facts: () => ({ controller }),
      digestContent: async () => 'abc',
      stage: emptyStage,
    };
    const sitting = new Sitting(parts, start.sitting, '');
    if (knownHistory) await journal.history('p1');
    for (const step of steps) {
      if (typeof step === 'function') step({ sitting, notePageHidden });
      else await vi.advanceTimersByTimeAsync(typeof step === 'number' ? step : 1000);
      if (typeof step === 'object') sitting.append(step);
    }
    sitting.leave();
    return start;
  }
  return { records, visit };
}
