import { type Archive, readSession, type SessionInfo } from '../archive.ts';
import type { JournalRecord } from '../records.ts';
import { type Answer, PressedAnswers } from './pressed-answers.ts';

/** What one session comes to, gathered a record at a time. */
export class Summary {
  readonly info: SessionInfo;
  readonly stories = new Set<string>();
  readonly builds = new Set<string>();
  /** Whether the record last heard was part of the tutorial. */
  isTutorial = false;
  isFinished = false;
  /** Imported sessions have answers, but no screen to replay. */
  hasScreen = false;
  level: number | null = null;
  end: number;
  records = 0;
  presses = 0;
  markers = 0;
  #answers: Answer[] = [];
  /** Dropped once the session proves to have the game's own answers. */
  #pressed: PressedAnswers | undefined = new PressedAnswers();

  constructor(info: SessionInfo) {
    this.info = info;
    this.end = info.start;
  }

  get answers(): readonly Answer[] {
    return this.#answers;
  }

  hear(record: JournalRecord): void {
    this.records += 1;
    this.end = Math.max(this.end, record.time);
    this.builds.add(record.build);
    if (record.kind === 'snapshot') this.hasScreen = true;
    else if (record.kind === 'marker') this.markers += 1;
    else if (record.kind === 'action' && record.action === 'press') this.presses += 1;
    else if (record.kind === 'state') this.#hearState(record.state);
    else if (record.kind === 'story' || record.kind === 'answer') this.#hearGame(record);
    const answer = this.#pressed?.hear(record, this.isTutorial);
    if (answer) this.#answers.push(answer);
    if (answer?.story && !answer.isTutorial) this.stories.add(answer.story);
  }

  #hearState(state: string): void {
    if (state === 'END') this.isFinished = true;
    if (state !== 'PAUSED' && state !== 'USER_TIMEOUT') this.isTutorial = state === 'TUTORIAL';
  }

  #hearGame(record: JournalRecord & { kind: 'story' | 'answer' }): void {
    if (this.#pressed) {
      this.#pressed = undefined;
      this.#answers = [];
      this.stories.clear();
    }
    if (record.kind === 'answer') {
      const { time, story, level, questionType, questionNumber, target, response, outcome, attempt, responseMs } =
        record;
      const said = { questionType, questionNumber, target, response, outcome, attempt, responseMs };
      this.#answers.push({ time, story, level, ...said, isTutorial: record.tutorial === true, source: 'game' });
    } else if (!this.isTutorial) {
      this.stories.add(record.story);
      this.level = record.level;
    }
  }
}

export async function summarise(archive: Archive, info: SessionInfo): Promise<Summary> {
  const summary = new Summary(info);
  for await (const batch of readSession(archive, info)) for (const record of batch) summary.hear(record);
  return summary;
}
