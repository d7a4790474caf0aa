import { loadBundledActivity } from '../../src/activities/list.ts';
import { systemClock } from '../../src/core/util/clock.ts';
import { seededRandom } from '../../src/core/util/random.ts';
import { Content } from '../../src/formats/files/content.ts';
import { startActivity } from '../../src/platform/play/start-activity.ts';
import { start as manager } from '../../src/ros-nodes/manager/index.ts';
import { start as robot } from '../../src/ros-nodes/robot/index.ts';

/** The activities that a test plays as a lab's own, by name. */
export const ownActivities = new Map();

const find = async (name) => ownActivities.get(name) ?? loadBundledActivity(name);
const startOf = (name) => ({ manager, robot })[name] ?? ((context) => startActivity(context, name, find));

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
        record: (...given) => page.record(name, ...structuredClone(given)),
        loadCheckpoint: () => page.loadCheckpoint(name),
        saveCheckpoint: (checkpoint) => page.saveCheckpoint(name, structuredClone(checkpoint)),
      },
      session: {
        close: page.close,
        warn: page.warn,
        toldBefore: async () => (await page.past()).toldBefore,
        activityLevels: async () => (await page.past()).activityLevels,
        plan: page,
      },
      content: async () => new Content((await page.listContent()).map(readLayer)),
      cue: page.cue,
      log: (text) => page.log(`${name}: ${text}`),
      report: () => undefined,
    });
    for (const name of nodes)
      Promise.resolve(startOf(name)(contextFor(name))).then(
        () => page.report(name, { state: 'running', detail: '' }),
        (error) => page.report(name, { state: 'failed', detail: error.message }),
      );
  }

  stop() {}
}
