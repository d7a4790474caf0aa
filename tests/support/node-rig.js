import { Bus } from '../../src/core/bus/bus.ts';
import { systemClock } from '../../src/core/util/clock.ts';
import { seededRandom } from '../../src/core/util/random.ts';
import { Content } from '../../src/formats/files/content.ts';

/** A content layer from `{ path: text or bytes }`. */
export function layerOf(files) {
  return Object.entries(files).map(([path, data]) => ({
    path,
    version: 'test',
    read: async () => (typeof data === 'string' ? new TextEncoder().encode(data) : data),
  }));
}

/** A speaker whose requests stay in `played` until the test ends them with `end()`, or `durationMs` passes. */
export function fakeSpeaker(durationMs) {
  const speaker = {
    played: [],
    soundState: 'ready',
    state: async () => speaker.soundState,
    play(request) {
      const entry = { ...request, outcome: undefined };
      const ended = new Promise((resolve) => {
        entry.end = (outcome = 'finished', detail = undefined) => {
          entry.outcome ??= outcome;
          resolve({ outcome, detail });
        };
      });
      if (durationMs !== undefined && !request.loop) setTimeout(entry.end, durationMs);
      speaker.played.push(entry);
      request.started?.();
      return { ended, stop: () => entry.end('stopped') };
    },
  };
  return speaker;
}

/** A journal in memory. Give the same one to a second rig to play a later session, or to resume one. */
export function fakeJournal() {
  return { records: [], checkpoints: new Map() };
}

/** All that a node needs, for use under Vitest's fake timers. */
export function nodeRig({ layers = [], journal = fakeJournal(), speaker = fakeSpeaker(), seed = '1', ...given } = {}) {
  const bus = new Bus((error) => {
    throw error;
  });
  const settings = { participant: 'DEMO', session: 0, speed: 1, robot: 'robot', options: {}, ...given };
  const { participant, session } = settings;
  const key = `${participant} ${session}`;
  const [messages, logs, cues, reports] = [[], [], [], []];
  bus.observe(({ topic, message }) => messages.push({ topic: topic.name, message, at: performance.now() }));
  const saveCheckpoint = (value) => journal.checkpoints.set(key, structuredClone(value));
  const context = {
    bus,
    clock: systemClock(),
    random: seededRandom(seed),
    settings,
    speaker,
    content: async () => new Content(layers),
    cue: (cue) => cues.push(cue),
    log: (text) => logs.push(text),
    report: (text) => reports.push(text),
    memory: {
      history: async () => journal.records.filter((record) => record.participant === participant),
      async record(entry, checkpoint) {
        journal.records.push({
          run: key,
          seq: journal.records.length,
          time: Date.now(),
          participant,
          session,
          ...entry,
        });
        if (checkpoint !== undefined) saveCheckpoint(checkpoint);
      },
      loadCheckpoint: async () => structuredClone(journal.checkpoints.get(key)),
      saveCheckpoint,
    },
  };
  const heard = ({ name }) => messages.filter(({ topic }) => topic === name).map(({ message }) => message);
  return { context, bus, journal, speaker, messages, heard, logs, cues, reports };
}
