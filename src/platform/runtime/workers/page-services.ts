import type { Journal } from '../../../core/journal/journal.ts';
import { type Entry, type HistoryRecord, isDemo, isProgress } from '../../../core/journal/records.ts';
import type { Content, ContentFile } from '../../../formats/files/content.ts';
import type { AudioOutput } from '../../audio/output.ts';
import type { Alerts } from '../../client/alerts.ts';
import type { OriginalStudy } from '../../library/original-study.ts';
import type { Playback } from '../../nodes/node.ts';
import { activityLevelsIn } from '../../study/levels.ts';
import { toldInUnfinishedSittings } from '../../study/progress.ts';
import { attach } from '../attach.ts';
import type { SessionWriter } from '../session-writer.ts';
import type { Sitting } from '../sitting.ts';
import type { Tablet } from '../tablet.ts';
import { Checkpoints } from './checkpoints.ts';
import type { PageServices } from './protocol.ts';

export interface ServiceParts {
  audio: AudioOutput;
  journal: Journal;
  originalStudy: OriginalStudy;
  content(): Content;
  tablet: Tablet;
  writer: SessionWriter;
  sitting: Sitting;
  alerts: Alerts;
}

/** The page's content, speaker and journal, for one life of one worker. `activity` is empty if it plays none. */
export function pageServices(
  parts: ServiceParts,
  report: PageServices['report'],
  activity: string,
): PageServices & { release(): void } {
  const { audio, journal, originalStudy, content, tablet, writer, sitting, alerts } = parts;
  const { participant, session } = sitting.identity;
  const checkpoints = new Checkpoints(journal, sitting, activity);
  const playing = new Map<number, Playback & { started: Promise<boolean> }>();
  let listed: Map<string, ContentFile>[] = [];

  async function readPast(): Promise<HistoryRecord[]> {
    await content().lookAgain?.();
    await originalStudy.carriedOver();
    return journal.history(participant);
  }
  // An activity is sure to ask for it once, and hears of a failure then.
  const pastReadAhead = activity && !isDemo(sitting.identity) ? [readPast()] : [];
  pastReadAhead[0]?.catch(() => undefined);
  const history = (): Promise<HistoryRecord[]> => pastReadAhead.pop() ?? readPast();

  return {
    codeOf: async (name) => (await import('../../library/own-node-code.ts')).codeOfNode(name),
    async listContent() {
      await content().lookAgain?.();
      const { layers } = content();
      listed = layers.map((layer) => new Map(layer.map((file) => [file.path, file])));
      return layers.map((layer) =>
        layer.map(({ path, version, drawnFaces, text }) => ({ path, version, drawnFaces, text })),
      );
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
    prepare: (texts, choice) => audio.prepare(texts, choice),
    soundState: () => audio.state(),
    async past() {
      const records = await history();
      const toldBefore = toldInUnfinishedSittings(session, records);
      return { history: records.filter(isProgress), toldBefore, activityLevels: activityLevelsIn(records) };
    },
    history,
    sitting: async () => ({ isOpened: sitting.isOpen, planned: sitting.planned }),
    follow: async (planned, phase) => sitting.follow(planned, phase),
    close: (ending, detail) => sitting.close(ending, detail),
    warn(text, tip) {
      alerts.report(`session ${text}`, text, tip);
      tablet.log(`${text} ${tip}`);
    },
    record(node, entry, checkpoint) {
      // A lab's own node is named on its records, so that they are never taken for an activity's.
      const isNamed = node !== activity && ['story', 'question', 'answer'].includes(entry.kind);
      writer.add(isNamed ? ({ ...entry, activity: node } as Entry) : entry);
      if (checkpoint !== undefined) checkpoints.save(node, checkpoint);
      return journal.flush();
    },
    attach: (file) => attach(parts, file),
    loadCheckpoint: (node) => checkpoints.load(node),
    saveCheckpoint: (node, checkpoint) => checkpoints.save(node, checkpoint),
    cue: (cue) => tablet.cue(cue),
    log: (text) => tablet.log(text),
    report,
    release() {
      for (const playback of playing.values()) playback.stop();
    },
  };
}
