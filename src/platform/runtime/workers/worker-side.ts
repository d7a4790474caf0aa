import { type Endpoint, wrap } from 'comlink';
import type { Bus } from '../../../core/bus/bus.ts';
import type { Entry } from '../../../core/journal/records.ts';
import { systemClock, throttle } from '../../../core/util/clock.ts';
import { coalesced } from '../../../core/util/coalesce.ts';
import { messageOf } from '../../../core/util/errors.ts';
import { seededRandom } from '../../../core/util/random.ts';
import { Content } from '../../../formats/files/content.ts';
import type { Memory, NodeContext, NodeStatus, SessionControl, Speaker } from '../../nodes/node.ts';
import type { PageServices, Supervision, WorkerPlan } from './protocol.ts';

/** A node worker's end of its talk with the page. */

const REPORT_MS = 250;

export const page = wrap<PageServices>(self as unknown as Endpoint);

let requests = 0;
const speaker: Speaker = {
  play({ started, ...request }) {
    const id = requests++;
    const ended = page.play(id, request);
    if (started) void page.started(id).then((hasStarted) => hasStarted && started());
    return { ended, stop: () => void page.stop(id) };
  },
  state: () => page.soundState(),
  prepare: (texts, choice) => void page.prepare(texts, choice),
};

// The game asks for several of its parts at once, and one reading serves.
const readPast = coalesced(() => page.past());

const memoryOf = (node: string): Memory => ({
  history: async () => (await readPast()).history,
  record: (entry, checkpoint) => page.record(node, entry as Entry, checkpoint),
  attach: (file) => page.attach(file),
  loadCheckpoint: () => page.loadCheckpoint(node),
  saveCheckpoint: (checkpoint) => void page.saveCheckpoint(node, checkpoint),
});

const session: SessionControl = {
  close: (ending, detail = '') => void page.close(ending, detail),
  warn: (text, tip) => void page.warn(text, tip),
  toldBefore: async () => (await readPast()).toldBefore,
  activityLevels: async () => (await readPast()).activityLevels,
  plan: {
    sitting: () => page.sitting(),
    history: () => page.history(),
    follow: (planned, phase) => page.follow(planned, phase),
  },
};

async function content(): Promise<Content> {
  const layers = await page.listContent();
  const read = async (layer: number, { path, text }: { path: string; text?: string }): Promise<Uint8Array> =>
    text === undefined ? page.readContent(layer, path) : new TextEncoder().encode(text);
  return new Content(layers.map((files, layer) => files.map((file) => ({ ...file, read: () => read(layer, file) }))));
}

/** A node's state, as the adult sees it. */
export class StatusReporter {
  readonly #name: string;
  readonly #status: NodeStatus = { state: 'starting', detail: '' };
  readonly #sendSoon = throttle(systemClock(), REPORT_MS, () => void this.#send());

  constructor(name: string) {
    this.#name = name;
  }

  get hasFailed(): boolean {
    return this.#status.state === 'failed';
  }

  describe(detail: string): void {
    if (this.hasFailed || detail === this.#status.detail) return;
    this.#status.detail = detail;
    if (this.#status.state === 'running') this.#sendSoon();
  }

  async run(): Promise<void> {
    if (this.hasFailed) return;
    this.#status.state = 'running';
    await this.#send();
  }

  fail(error: unknown): Promise<void> {
    Object.assign(this.#status, { state: 'failed', detail: messageOf(error) });
    return this.#send();
  }

  #send(): Promise<void> {
    return page.report(this.#name, this.#status);
  }
}

export function contextFor(
  name: string,
  { settings, seed }: WorkerPlan,
  bus: Bus,
  status: StatusReporter,
): NodeContext {
  return {
    bus,
    clock: systemClock(settings.speed),
    random: seededRandom(`${seed} ${name}`),
    settings,
    speaker,
    memory: memoryOf(name),
    session,
    content,
    cue: (cue) => void page.cue(cue),
    log: (text) => void page.log(`${name}: ${text}`),
    report: (detail) => status.describe(detail),
  };
}

/** Runs the plan that the page sends, and returns its pings. */
export function awaitPlan(run: (plan: WorkerPlan) => Promise<void>): void {
  let hasStarted = false;
  const answerPing = (): void => self.postMessage({ ping: true, hasStarted } satisfies Supervision);
  self.addEventListener('message', async ({ data }: MessageEvent<Supervision>) => {
    if (data.ping) answerPing();
    if (!data.plan) return;
    await run(data.plan);
    hasStarted = true;
    answerPing();
  });
}
