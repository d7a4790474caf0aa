import { start as stories } from '../../src/activities/stories/play/index.ts';
import { systemClock } from '../../src/core/util/clock.ts';
import { seededRandom } from '../../src/core/util/random.ts';
import { Content } from '../../src/formats/files/content.ts';
import { start as manager } from '../../src/ros-nodes/manager/index.ts';
import { start as robot } from '../../src/ros-nodes/robot/index.ts';

const NODES = { manager, robot, stories };

/** Stands in for `runtime/workers/node-worker.ts`: the game's nodes run on the page's own bus, with its real services. */
export class NodeWorker {
  constructor({ plan: { nodes, settings, seed }, bus, services }) {
    const page = services();
    let requests = 0;
    const readLayer = (files, layer) =>
      files.map((file) => ({ ...file, read: () => page.readContent(layer, file.path) }));
    const contextFor = (name) => ({
      bus,
      clock: systemClock(settings.speed),
      random: seededRandom(`${seed} ${name}`),
      settings,
      speaker: {
        play(request) {
          const id = requests++;
          return { ended: page.play(id, request), stop: () => page.stop(id) };
        },
      },
      memory: {
        history: async () => (await page.past()).history,
        record: (...given) => page.record(...structuredClone(given)),
        loadCheckpoint: page.loadCheckpoint,
        saveCheckpoint: (checkpoint) => page.saveCheckpoint(structuredClone(checkpoint)),
      },
      session: { close: page.close, warn: page.warn, toldBefore: async () => (await page.past()).toldBefore },
      content: async () => new Content((await page.listContent()).map(readLayer)),
      cue: page.cue,
      log: (text) => page.log(`${name}: ${text}`),
      report: () => undefined,
    });
    for (const name of nodes)
      Promise.resolve(NODES[name](contextFor(name))).then(
        () => page.report(name, { state: 'running', detail: '' }),
        (error) => page.report(name, { state: 'failed', detail: error.message }),
      );
  }

  stop() {}
}
