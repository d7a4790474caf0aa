import type { IncomingMessage } from 'node:http';
import { quote } from '../../core/util/errors.ts';
import { MOST_IMPORT_BYTES } from '../../formats/files/archive.ts';
import {
  BadChange,
  type ChangeHead,
  checkChange,
  decodeHead,
  refuseIfStale,
  StaleChange,
} from '../../platform/content/importing/content-change.ts';
import { readFolder } from './content-folder.ts';
import { inContentTurn, StagedChange } from './content-writer.ts';
import { isForOtherStudy, OPERATOR_ONLY, OTHER_STUDY } from './data-route.ts';
import { parseOrUndefined } from './disk.ts';
import { queryOf, type Route, sendJson, sendText } from './respond.ts';
import type { ServedStudy } from './served-study.ts';

const MOST_HEAD_BYTES = 16 * 1024 ** 2;
const NEWLINE = 10;
const NOT_ON_WINDOWS = /[<>:"|?*]|[. ]\/|(^|\/)(con|prn|aux|nul|com\d|lpt\d)[./]/i;

/** Hands out a request's body piece by piece, so that a large import is never in memory. */
class Body {
  readonly #chunks: AsyncIterator<Buffer>;
  #rest: Buffer = Buffer.alloc(0);

  constructor(request: IncomingMessage) {
    this.#chunks = request[Symbol.asyncIterator]();
  }

  async hasMore(): Promise<boolean> {
    if (this.#rest.length === 0) this.#rest = (await this.#chunks.next()).value ?? this.#rest;
    return this.#rest.length > 0;
  }

  #take(most: number): Buffer {
    const piece = this.#rest.subarray(0, most);
    this.#rest = this.#rest.subarray(piece.length);
    return piece;
  }

  async firstLine(): Promise<string> {
    const pieces: Buffer[] = [];
    for (let size = 0; pieces.at(-1)?.at(-1) !== NEWLINE && (await this.hasMore()); ) {
      const piece = this.#take(this.#rest.indexOf(NEWLINE) + 1 || this.#rest.length);
      size += piece.length;
      if (size > MOST_HEAD_BYTES) throw new BadChange('The list of its files is past the limit of 16 MB.');
      pieces.push(piece);
    }
    return Buffer.concat(pieces).toString();
  }

  async *bytes(size: number): AsyncGenerator<Buffer> {
    for (let left = size; left > 0; ) {
      if (!(await this.hasMore())) throw new BadChange('The upload was cut short. Try again.');
      const piece = this.#take(left);
      left -= piece.length;
      yield piece;
    }
  }

  /** A browser shows the reply to an upload only once it has sent it all. */
  async skipRest(): Promise<void> {
    while (await this.hasMore().catch(() => false)) this.#take(this.#rest.length);
  }
}

function refuseWindowsNames({ write }: ChangeHead): void {
  const bad = write.find(({ path }) => NOT_ON_WINDOWS.test(path));
  if (bad) throw new BadChange(`The server runs Windows, where no file can be named ${quote(bad.path)}. Rename it.`);
}

async function receive(root: string, body: Body): Promise<ChangeHead> {
  const head = decodeHead(parseOrUndefined(await body.firstLine()));
  checkChange(head);
  if (process.platform === 'win32') refuseWindowsNames(head);
  await StagedChange.in(root, async (change) => {
    for (const { path, size } of head.write) await change.add(path, body.bytes(size));
    if (await body.hasMore()) throw new BadChange('The upload is longer than its list of files says. Try again.');
    await inContentTurn(async () => {
      await refuseIfStale(await readFolder(root), head);
      await change.commit(head.remove);
    });
  });
  return head;
}

/** Carries out a change of the content folder that a page has planned: an import, or its removal. */
export function importRoute(root: string, study: ServedStudy | undefined): Route {
  return async (request, response, _rest, caller) => {
    if (request.method !== 'POST') return sendText(response, 405, 'Content is imported with POST.');
    if (caller?.role !== 'operator') return sendText(response, 403, OPERATOR_ONLY);
    if (study && !queryOf(request).has('study')) return sendText(response, 400, 'An import must name its study.');
    if (await isForOtherStudy(request, study)) return sendText(response, 409, OTHER_STUDY);
    if (!(Number(request.headers['content-length']) <= MOST_IMPORT_BYTES + MOST_HEAD_BYTES))
      return sendText(response, 413, 'An import must state its length, and may hold 1 GB.');
    const body = new Body(request);
    try {
      const { write, remove } = await receive(root, body);
      sendJson(response, { written: write.length, removed: remove.length });
    } catch (error) {
      await body.skipRest();
      if (error instanceof BadChange) sendText(response, 400, error.message);
      else if (error instanceof StaleChange) sendText(response, 412, error.message);
      else throw error;
    }
  };
}
