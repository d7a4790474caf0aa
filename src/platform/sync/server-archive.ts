import type { Archive, RunInfo, RunName } from '../../core/journal/archive.ts';
import { toLines } from '../../core/journal/lines.ts';
import type { JournalRecord } from '../../core/journal/records.ts';
import type { Spans } from '../../core/journal/spans.ts';
import { askServer } from '../client/data-requests.ts';
import type { StudyOverview } from '../study/overview.ts';
import type { HistoryReply, KnownTablet, StudyNotices, TabletReport } from '../study/study-api.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';

const DOWNLOAD_TIMEOUT_MS = 300_000;
const UPLOAD_LENGTH = 2_000_000;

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
    return (await askServer(this.#study, 'runs', { query: participant === undefined ? {} : { participant } })).json();
  }

  async overview(): Promise<StudyOverview> {
    return (await askServer(this.#study, 'overview', { timeoutMs: DOWNLOAD_TIMEOUT_MS })).json();
  }

  async outlinesOf(participant: string): Promise<SessionOutline[]> {
    const request = { query: { participant }, timeoutMs: DOWNLOAD_TIMEOUT_MS };
    return (await askServer(this.#study, 'sessions', request)).json();
  }

  async *read({ participant, session, run }: RunName): AsyncGenerator<JournalRecord[]> {
    // It brings Ajv, which a session that is starting can do without.
    const { chunksOf, Damage, readLines } = await import('../../core/journal/read-lines.ts');
    const query = { participant, session: String(session), run };
    const { body } = await askServer(this.#study, 'records', { query, timeoutMs: DOWNLOAD_TIMEOUT_MS });
    if (body) yield* readLines(chunksOf(body), new Damage());
  }

  async history(participant: string, timeoutMs?: number): Promise<HistoryReply> {
    return (await askServer(this.#study, 'history', { query: { participant }, timeoutMs })).json();
  }

  /** Resolves when they are on the server's disk, with what it had to leave out, if anything. */
  async upload(records: readonly JournalRecord[]): Promise<string> {
    const body = toLines(records);
    if (body.length <= UPLOAD_LENGTH || records.length === 1)
      return (await (await askServer(this.#study, 'records', { body })).json()).problem;
    const half = records.length >> 1;
    const problems = [await this.upload(records.slice(0, half)), await this.upload(records.slice(half))];
    return problems.find(Boolean) ?? '';
  }

  /** For a console, deletes these participants there. Gives all whom it has deleted, and the records that it holds of each run. */
  async sync(
    deleted: readonly string[],
    runs: readonly (RunName & { held?: Spans; backedUp?: Spans })[] = [],
  ): Promise<{ deleted: string[]; held: Spans[] }> {
    const names = runs.map(({ participant, session, run, held, backedUp }) => ({
      participant,
      session,
      run,
      held,
      backedUp,
    }));
    return (await askServer(this.#study, 'sync', { body: { deleted, runs: names, tablet: this.#report?.() } })).json();
  }

  async tablets(): Promise<KnownTablet[]> {
    return (await askServer(this.#study, 'tablets')).json();
  }

  async unpair(device: string): Promise<void> {
    await askServer(this.#study, 'unpair', { body: { device } });
  }

  /** With no children, the tablet gets them all. */
  async limit(device: string, children: string[] | undefined): Promise<void> {
    await askServer(this.#study, 'limit', { body: { device, children } });
  }

  /** With an `answer`, what is left after it. */
  async notices(answer?: { keep?: string; hasSeenRestore?: boolean }): Promise<StudyNotices> {
    return (await askServer(this.#study, 'notices', { body: answer })).json();
  }
}
