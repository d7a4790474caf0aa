import { parentPort, Worker, workerData } from 'node:worker_threads';
import { Content } from '../../formats/files/content.ts';
import { withDrawings } from '../../platform/content/drawings/drawn-files.ts';
import { Rehearsal } from '../../platform/play/rehearsal.ts';
import { readBundled } from './bundled-content.ts';
import { readFolder } from './content-folder.ts';
import { loadOwnActivities } from './own-activities.ts';

/** A simulated child plays every level of a lab's activity. It does so in a thread, which can be stopped in an endless loop. */

interface Job {
  path: string;
  name: string;
  /** The content folder with its pictures. */
  folder: string | undefined;
}

/** What the thread sends: the level that it is playing, with the faults that it has just found there. */
interface Progress {
  level: number;
  faults: string[];
}

/** A child who is always right, and one who never is, between them take most of an activity's paths. */
const SKILLS = [1, 0];
const HEARTBEAT_MS = 500;
const LONGEST_SILENCE_MS = 5000;

async function playEveryLevel({ path, folder }: Job, send: (progress: Progress) => void): Promise<void> {
  const [own] = await loadOwnActivities([path]);
  if (!own || 'problem' in own) throw new Error(own?.problem);
  const layers = folder === undefined ? [] : [await withDrawings(await readFolder(folder))];
  const content = new Content([...layers, readBundled()]);
  for (let level = own.activity.levels ?? 1; level >= 1; level -= 1)
    for (const skill of SKILLS) {
      const rehearsal = new Rehearsal(own.activity, { content, level, skill, seed: String(level) });
      const heartbeat = setInterval(() => send({ level, faults: [] }), HEARTBEAT_MS);
      send({ level, faults: [] });
      await rehearsal.play();
      clearInterval(heartbeat);
      send({ level, faults: [...rehearsal.faults] });
    }
}

/** Gives each fault once, with the lowest level that has it. */
export async function rehearse(job: Job): Promise<string[]> {
  const thread = new Worker(new URL(import.meta.url), { workerData: { rehearse: job } });
  const levelOf = new Map<string, number>();
  let watchdog: NodeJS.Timeout | undefined;
  thread.on('message', ({ level, faults }: Progress) => {
    for (const fault of faults) levelOf.set(fault, level);
    clearTimeout(watchdog);
    watchdog = setTimeout(() => {
      levelOf.set('It never ends. Does it have a loop that asks no question?', level);
      void thread.terminate();
    }, LONGEST_SILENCE_MS);
  });
  await new Promise((resolve, reject) => thread.on('exit', resolve).on('error', reject)).finally(() =>
    clearTimeout(watchdog),
  );
  return [...levelOf].map(([fault, level]) => `${job.name}, level ${level}: ${fault}`);
}

if (workerData?.rehearse) {
  await playEveryLevel(workerData.rehearse, (progress) => parentPort?.postMessage(progress));
  // The activity may have left a timer running. In a thread, this ends only the thread.
  process.exit();
}
