import { once } from 'node:events';
import { mkdir, realpath, rm } from 'node:fs/promises';
import { connect } from 'node:net';
import { hostname } from 'node:os';
import { join } from 'node:path';
import * as v from 'valibot';
import { parseAs, TEXT, type TypeOf, WHOLE } from '../../core/util/shapes.ts';
import { digest } from './data-folder.ts';
import { asLines, namesIn, readText, replaceFile } from './disk.ts';

/** Each `opal serve` leaves a note in its data folder, by which a second one finds it. */

const NOTE_VERSION = 1;
const ANSWER_TIMEOUT_MS = 1000;

const RUNNING_SERVER = v.object({ pid: WHOLE, url: TEXT, host: TEXT, port: WHOLE });
export type RunningServer = TypeOf<typeof RUNNING_SERVER>;

/** A note that was copied with the folder, or synced from another computer, has another prefix. */
async function prefixFor(root: string): Promise<string> {
  return `.server-${digest(`${hostname()} ${await realpath(root).catch(() => root)}`)}-`;
}

/** A process id may be used again after a crash, so its port must answer too. */
async function isRunning({ pid, host, port }: RunningServer): Promise<boolean> {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') return false;
  }
  const socket = connect(port, host === '0.0.0.0' ? '127.0.0.1' : host);
  return once(socket, 'connect', { signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS) })
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/** Throws, naming it, if another server is running on this folder. The notes of those that have ended are removed. */
export async function refuseSecondServer(root: string): Promise<void> {
  const prefix = await prefixFor(root);
  const names = await namesIn(root).catch(() => []);
  for (const name of names.filter((each) => each.startsWith(prefix) && each.endsWith('.json'))) {
    const other = parseAs(RUNNING_SERVER, (await readText(join(root, name)).catch(() => '')) ?? '');
    if (other?.pid === process.pid) continue;
    if (other && (await isRunning(other)))
      throw new Error(
        `${root} is in use by another opal serve, at ${other.url} (process ${other.pid}). Use that one, or stop it first. For a second study, give another --data folder and --port.`,
      );
    await rm(join(root, name), { force: true }).catch(() => undefined);
  }
}

/** Leaves this server's note. A failure is ignored, as the server itself warns of a folder that it cannot write to. */
export async function noteServer(root: string, server: Omit<RunningServer, 'pid'>): Promise<void> {
  const note = asLines([{ version: NOTE_VERSION, pid: process.pid, ...server }]);
  await mkdir(root, { recursive: true, mode: 0o700 })
    .then(async () => replaceFile(join(root, `${await prefixFor(root)}${process.pid}.json`), note))
    .catch(() => undefined);
}
