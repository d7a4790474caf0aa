import * as v from 'valibot';
import type { Archive, RunInfo, RunName } from '../../core/journal/archive.ts';
import type { AttachmentRecord } from '../../core/journal/attachments.ts';
import { toLines } from '../../core/journal/lines.ts';
import { restoreRun, type StoredRecord } from '../../core/journal/restore.ts';
import { TEXT, TEXTS, type TypeOf } from '../../core/util/shapes.ts';
import { answerIn, askServer } from '../client/data-requests.ts';
import { restoreHistory, restoreOutline } from '../client/restore.ts';
import type { StudyOverview } from '../study/overview.ts';
import {
  HISTORY_REPLY,
  type HistoryReply,
  KNOWN_TABLET,
  type KnownTablet,
  SPANS,
  STUDY_NOTICES,
  type StudyNotices,
  type TabletReport,
} from '../study/study-api.ts';
import type { NoticesAnswer, SyncRequest } from '../study/study-requests.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';

const DOWNLOAD_TIMEOUT_MS = 300_000;
const UPLOAD_LENGTH = 2_000_000;

const UPLOAD_REPLY = v.object({ problem: TEXT });
const SYNC_REPLY = v.object({ deleted: TEXTS, held: v.array(SPANS) });

/** Time for a file to travel at 100 kB a second. */
const timeoutFor = (size: number): number => 30_000 + Math.ceil(size / 100);

function queryFor({ participant, session, run }: RunName): Record<string, string> {
  return { participant, session: String(session), run };
}

/** The data that `opal serve` keeps of one study. */
export class ServerArchive implements Archive {
  readonly #study: string;
  readonly #report: (() => TabletReport) | undefined;

  /** A tablet gives `report`, so that the console can show how its backup stands. */
  constructor(studyId: string, report?: () => TabletReport) {
    this.#study = studyId;
    this.#report = report;
  }

  async runs(participant?: string): Promise<RunInfo[]> {
    const response = await askServer(this.#study, 'runs', { query: participant === undefined ? {} : { participant } });
    return (await response.json()).map(restoreRun);
  }

  async overview(): Promise<StudyOverview> {
    return (await askServer(this.#study, 'overview', { timeoutMs: DOWNLOAD_TIMEOUT_MS })).json();
  }

  async outlinesOf(participant: string): Promise<SessionOutline[]> {
    const request = { query: { participant }, timeoutMs: DOWNLOAD_TIMEOUT_MS };
    const response = await askServer(this.#study, 'sessions', request);
    return (await response.json()).map(restoreOutline);
  }

  async *read(run: RunName): AsyncGenerator<StoredRecord[]> {
    // Loaded late, as it imports Ajv, which would slow the start of a session.
    const { chunksOf, Damage, readLines } = await import('../../core/journal/read-lines.ts');
    const { body } = await askServer(this.#study, 'records', { query: queryFor(run), timeoutMs: DOWNLOAD_TIMEOUT_MS });
    if (body) yield* readLines(chunksOf(body), new Damage());
  }

  async attachment(record: AttachmentRecord): Promise<Uint8Array> {
    const request = { query: { ...queryFor(record), seq: String(record.seq) }, timeoutMs: timeoutFor(record.size) };
    return new Uint8Array(await (await askServer(this.#study, 'attachment', request)).arrayBuffer());
  }

  /** Resolves when the file is on the server's disk. Its record must be there first. */
  async uploadAttachment(run: RunName, seq: number, bytes: Uint8Array): Promise<void> {
    const [query, body] = [{ ...queryFor(run), seq: String(seq) }, new Blob([bytes as BlobPart])];
    await askServer(this.#study, 'attachment', { query, body, timeoutMs: timeoutFor(body.size) });
  }

  async history(participant: string, timeoutMs?: number): Promise<HistoryReply> {
    const response = await askServer(this.#study, 'history', { query: { participant }, timeoutMs });
    return answerIn(response, HISTORY_REPLY, restoreHistory);
  }

  /** Resolves when the records are on the server's disk. Gives the server's words on any that it left out. */
  async upload(records: readonly StoredRecord[]): Promise<string> {
    const body = toLines(records);
    if (body.length <= UPLOAD_LENGTH || records.length === 1)
      return (await answerIn(await askServer(this.#study, 'records', { body }), UPLOAD_REPLY)).problem;
    const half = records.length >> 1;
    const problems = [await this.upload(records.slice(0, half)), await this.upload(records.slice(half))];
    return problems.find(Boolean) ?? '';
  }

  /** For a console, deletes these participants there. Gives all whom it has deleted, and the records that it holds of each run. */
  async sync(deleted: readonly string[], runs: Readonly<SyncRequest['runs']> = []): Promise<TypeOf<typeof SYNC_REPLY>> {
    const names = runs.map(({ participant, session, run, held, backedUp, attachments }) => ({
      participant,
      session,
      run,
      held,
      backedUp,
      attachments,
    }));
    const body = { deleted, runs: names, tablet: this.#report?.() };
    return answerIn(await askServer(this.#study, 'sync', { body }), SYNC_REPLY);
  }

  async tablets(): Promise<KnownTablet[]> {
    return answerIn(await askServer(this.#study, 'tablets'), v.array(KNOWN_TABLET));
  }

  async unpair(device: string): Promise<void> {
    await askServer(this.#study, 'unpair', { body: { device } });
  }

  /** With no children, the tablet gets them all. */
  async limit(device: string, children: string[] | undefined): Promise<void> {
    await askServer(this.#study, 'limit', { body: { device, children } });
  }

  /** With an `answer`, what is left after it. */
  async notices(answer?: NoticesAnswer): Promise<StudyNotices> {
    return answerIn(await askServer(this.#study, 'notices', { body: answer }), STUDY_NOTICES);
  }
}
