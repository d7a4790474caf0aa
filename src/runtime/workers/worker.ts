import { type Endpoint, wrap } from 'comlink';
import { Bus } from '../../bus/bus.ts';
import { joinPage } from '../../bus/ports.ts';
import { Content } from '../../content/files/content.ts';
import type { Memory, NodeContext, Speaker } from '../../nodes/node.ts';
import { seededRandom } from '../../nodes/random.ts';
import { NODES, type NodeName } from '../../nodes/registry.ts';
import { systemClock, throttle } from '../../util/clock.ts';
import { messageOf } from '../../util/errors.ts';
import type { PageServices, Supervision, WorkerPlan } from './protocol.ts';

/** The entry point of every node worker. */

const REPORT_MS = 250;

const page = wrap<PageServices>(self as unknown as Endpoint);
const bus = new Bus((error) => void page.log(`A node failed on a message: ${messageOf(error)}`));
joinPage(bus, self);

let requests = 0;
const speaker: Speaker = {
  play({ started, ...request }) {
    const id = requests++;
    const ended = page.play(id, request);
    if (started) void page.started(id).then((hasStarted) => hasStarted && started());
    return { ended, stop: () => void page.stop(id) };
  },
  state: () => page.soundState(),
};

const memory: Memory = {
  history: () => page.history(),
  record: (entry, checkpoint) => page.record(entry, checkpoint),
  loadCheckpoint: () => page.loadCheckpoint(),
  saveCheckpoint: (checkpoint) => void page.saveCheckpoint(checkpoint),
};

async function content(): Promise<Content> {
  const layers = await page.listContent();
  return new Content(
    layers.map((files, layer) => files.map((file) => ({ ...file, read: () => page.readContent(layer, file.path) }))),
  );
}

async function run(
  name: NodeName,
  start: (context: NodeContext) => unknown,
  { settings, seed }: WorkerPlan,
): Promise<void> {
  let detail = '';
  let isRunning = false;
  const tellPage = throttle(systemClock(), REPORT_MS, () => void page.report(name, { state: 'running', detail }));
  try {
    await start({
      bus,
      clock: systemClock(settings.speed),
      random: seed === '' ? Math.random : seededRandom(`${seed} ${name}`),
      settings,
      speaker,
      memory,
      content,
      cue: (cue) => void page.cue(cue),
      log: (text) => void page.log(`${name}: ${text}`),
      report(text) {
        if (text === detail) return;
        detail = text;
        if (isRunning) tellPage();
      },
    });
    isRunning = true;
    await page.report(name, { state: 'running', detail });
  } catch (error) {
    await page.report(name, { state: 'failed', detail: messageOf(error) });
  }
}

let hasStarted = false;

async function runAll(plan: WorkerPlan): Promise<void> {
  // All load before any starts, so that none misses another's first message.
  const loaded = await Promise.all(plan.nodes.map(async (name) => ({ name, ...(await NODES[name].load()) })));
  await Promise.all(loaded.map(({ name, start }) => run(name, start, plan)));
  hasStarted = true;
  self.postMessage({ ping: true, hasStarted } satisfies Supervision);
}

self.addEventListener('message', ({ data }: MessageEvent<Supervision>) => {
  if (data.ping) self.postMessage({ ping: true, hasStarted } satisfies Supervision);
  if (data.plan) void runAll(data.plan);
});

// The page hears of uncaught errors, but not of rejections, and a node may be stuck after either.
self.addEventListener('unhandledrejection', ({ reason }) => {
  throw reason;
});
