import type { AudioOutput } from '../../audio/output.ts';
import type { Bus } from '../../bus/bus.ts';
import type { Settings } from '../../client/settings.ts';
import type { Content, ContentFile } from '../../content/files/content.ts';
import type { Journal } from '../../journal/journal.ts';
import type { OriginalStudy } from '../../library/original-study.ts';
import type { NodeStatus, Playback } from '../../nodes/node.ts';
import { NODES, type NodeName } from '../../nodes/registry.ts';
import { Signal } from '../../util/signal.ts';
import type { Recording } from '../recording.ts';
import type { Tablet } from '../tablet.ts';
import { NodeWorker } from './node-worker.ts';
import type { PageServices } from './protocol.ts';

export interface HostParts {
  bus: Bus;
  audio: AudioOutput;
  journal: Journal;
  originalStudy: OriginalStudy;
  content(): Content;
  tablet: Tablet;
  recording: Recording;
}

/** Runs a session's nodes in their workers, and gives them the page's content, speaker and journal. */
export class NodeHost {
  readonly statuses = new Map<NodeName, NodeStatus>();
  readonly changed = new Signal<NodeName>();
  /** Settles when every node is running or has failed. */
  readonly started: Promise<void>;
  readonly #parts: HostParts;
  readonly #workers: NodeWorker[];

  constructor(parts: HostParts, { nodes, participant, session, speed, robot, options, seed }: Settings) {
    this.#parts = parts;
    for (const name of nodes) this.statuses.set(name, { state: 'starting', detail: '' });
    this.started = new Promise((resolve) => {
      const check = (): unknown => [...this.statuses.values()].every(({ state }) => state !== 'starting') && resolve();
      this.changed.listen(check);
      check();
    });
    this.#workers = [...new Set(nodes.map((name) => NODES[name].worker))].map((group) => {
      const members = nodes.filter((name) => NODES[name].worker === group);
      return new NodeWorker({
        name: group,
        plan: { nodes: members, settings: { participant, session, speed, robot, options }, seed },
        bus: parts.bus,
        services: () => this.#services(),
        died: (cause) => {
          for (const name of members)
            this.#setStatus(name, { state: 'failed', detail: `Its worker died (${cause}) and is being restarted.` });
        },
      });
    });
  }

  stop(): void {
    for (const worker of this.#workers) worker.stop();
  }

  #setStatus(name: NodeName, status: NodeStatus): void {
    this.statuses.set(name, status);
    if (status.state === 'failed') this.#parts.tablet.log(`${name}: ${status.detail}`);
    this.changed.emit(name);
  }

  #services(): PageServices & { release(): void } {
    const { audio, journal, originalStudy, content, tablet, recording } = this.#parts;
    const { recorder } = recording;
    const { participant, session } = recorder.identity;
    const playing = new Map<number, Playback & { started: Promise<boolean> }>();
    let listed: Map<string, ContentFile>[] = [];
    return {
      async listContent() {
        await content().lookAgain?.();
        const { layers } = content();
        listed = layers.map((layer) => new Map(layer.map((file) => [file.path, file])));
        return layers.map((layer) => layer.map(({ path, version }) => ({ path, version })));
      },
      async readContent(layer, path) {
        const file = listed[layer]?.get(path);
        if (!file) throw new Error('it is no longer in the content');
        return file.read();
      },
      play(id, request) {
        let settle = (_: boolean): void => undefined;
        const started = new Promise<boolean>((resolve) => {
          settle = resolve;
        });
        const playback = audio.play({ ...request, started: () => settle(true) });
        playing.set(id, { ...playback, started });
        return playback.ended.finally(() => {
          settle(false);
          playing.delete(id);
        });
      },
      started: async (id) => playing.get(id)?.started ?? false,
      stop: (id) => playing.get(id)?.stop(),
      soundState: () => audio.state(),
      async history() {
        await content().lookAgain?.();
        await originalStudy.carriedOver();
        return journal.history(participant);
      },
      record(entry, checkpoint) {
        recording.add(entry);
        if (checkpoint !== undefined) recorder.checkpoint(checkpoint);
        return journal.flush();
      },
      loadCheckpoint: () => journal.checkpoint(participant, session),
      saveCheckpoint: (checkpoint) => recorder.checkpoint(checkpoint),
      cue: (cue) => tablet.cue(cue),
      log: (text) => tablet.log(text),
      report: (name, status) => this.#setStatus(name, status),
      release() {
        for (const playback of playing.values()) playback.stop();
      },
    };
  }
}
