import { parentPort, Worker, workerData } from 'node:worker_threads';
import { explain } from '../disk-faults.ts';
import type { PilotJob, WrittenPilot } from './write-pilot.ts';

/** A pilot is played in a thread, which holds up no tablet, and can be stopped even in an endless loop. */

type News = { share: number } | { written: WrittenPilot } | { problem: string };

export interface Watching {
  progress(share: number): void;
  signal: AbortSignal;
}

/** Settles only once the thread has ended, so that nothing writes to `root` afterwards. */
export async function writePilotInThread(job: PilotJob, root: string, watching: Watching): Promise<WrittenPilot> {
  const { progress, signal } = watching;
  signal.throwIfAborted();
  const thread = new Worker(new URL(import.meta.url), { workerData: { pilot: { job, root } } });
  let last: News = { problem: 'The pilot stopped before it was over.' };
  signal.addEventListener('abort', () => void thread.terminate());
  thread.on('message', (news: News) => {
    if ('share' in news) progress(news.share);
    else last = news;
  });
  thread.on('error', (error) => {
    last = { problem: explain(error) };
  });
  await new Promise((resolve) => thread.on('exit', resolve));
  signal.throwIfAborted();
  const outcome = last as Exclude<News, { share: number }>;
  if ('problem' in outcome) throw new Error(outcome.problem);
  return outcome.written;
}

if (workerData?.pilot) {
  const send = (news: News): void => parentPort?.postMessage(news);
  const { writePilot } = await import('./write-pilot.ts');
  await writePilot(workerData.pilot.job, workerData.pilot.root, (share) => send({ share })).then(
    (written) => send({ written }),
    (error) => send({ problem: explain(error) }),
  );
  // A lab's activity may have left a timer running. In a thread, this ends only the thread.
  process.exit();
}
