import { AsyncLocalStorage } from 'node:async_hooks';
import { mkdir, stat, utimes } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { oneAtATime } from '../../core/util/one-at-a-time.ts';
import { FolderFault, failedAt } from './disk-faults.ts';

const LOCK_NAME = '.write-lock';
/** A holder renews its lock every second. One that has not for this long was killed. */
const STALE_MS = 5000;
const RETRY_MS = 15;
const GIVE_UP_MS = 25_000;

// proper-lockfile ends the process on this signal unless something else listens. A file-size limit must only fail the write.
process.on('SIGXFSZ', () => undefined);

const queues = new Map<string, ReturnType<typeof oneAtATime>>();
const holding = new AsyncLocalStorage<{ root: string; isHeld: boolean; isLost: boolean }>();

async function acquire(root: string, onCompromised: () => void): Promise<() => Promise<void>> {
  const lockfilePath = join(root, LOCK_NAME);
  const options = { lockfilePath, realpath: false, stale: STALE_MS, update: 1000, onCompromised };
  await mkdir(root, { recursive: true, mode: 0o700 });
  for (const start = performance.now(); performance.now() - start < GIVE_UP_MS; await sleep(RETRY_MS)) {
    try {
      return await lock(root, options);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') failedAt(root)(error as NodeJS.ErrnoException);
    }
    // Re-date a lock from the future. After the clock is set back, an abandoned one would not grow stale.
    const left = await stat(lockfilePath).catch(() => undefined);
    if (left && left.mtimeMs > Date.now() + STALE_MS)
      await utimes(lockfilePath, new Date(), new Date()).catch(() => undefined);
  }
  throw new FolderFault(
    `Another opal command is still writing to ${root}. Try again when it has finished. If none is running, remove ${lockfilePath}.`,
  );
}

/** Runs `work` while nothing else, in any process, writes to the folder. Work that has the lock may ask for it again. */
export function withFolderLock<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  const root = resolve(folder);
  const outer = holding.getStore();
  if (outer?.root === root && outer.isHeld) {
    // A process that stood still for seconds has had its lock taken, so what it read may be out of date.
    if (!outer.isLost) return work();
    return Promise.reject(new FolderFault(`Another opal command wrote to ${root} meanwhile. Try again.`));
  }
  const inTurn = queues.get(root) ?? oneAtATime();
  queues.set(root, inTurn);
  return inTurn(async () => {
    const hold = { root, isHeld: true, isLost: false };
    const release = await acquire(root, () => {
      hold.isLost = true;
    });
    try {
      return await holding.run(hold, work);
    } finally {
      hold.isHeld = false;
      await release().catch(() => undefined);
    }
  });
}
