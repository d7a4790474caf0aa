import { Content } from '../../src/formats/files/content.ts';
import { describeProblem, isError, Problems } from '../../src/formats/problems.ts';
import { withDrawings } from '../../src/platform/content/drawings/drawn-files.ts';
import { checkChange, refuseIfStale } from '../../src/platform/content/importing/content-change.ts';
import { importFiles } from '../../src/platform/library/import-files.ts';
import { contentOf, readSession } from './content-rig.js';
import { layerOf } from './node-rig.js';
import { memoryFolder } from './studio-rig.js';

const BUNDLED = contentOf({}).layers.at(-1);

/** A study's home in memory. `under` are the files of a folder that it wins over. */
export function memoryHome(given = {}, { id = 'this study', under } = {}) {
  const folder = memoryFolder(given);
  const home = {
    folder,
    kind: 'server',
    study: { id },
    beneath: [...(under ? [layerOf(under)] : []), BUNDLED],
    /** The clashes of each time that the adult was asked. */
    asked: [],
    askedOfSessions: [],
    read: async () => folder.layer,
    async change(change) {
      checkChange(change);
      await refuseIfStale(folder.layer, change);
      const read = await Promise.all(change.write.map(async ({ path, read }) => [path, await read()]));
      for (const [path, bytes] of read) folder.put(path, bytes);
      for (const path of change.remove) folder.put(path, undefined);
    },
    /** Picks `{ name: text or bytes }`, and gives `choice` if asked of clashes, and `share` if asked of sessions. */
    pick(files, choice, share = 'all') {
      const picked = Object.entries(files).map(([name, data]) =>
        Object.assign(new File([data], name), { webkitRelativePath: '' }),
      );
      const choose = async (clashes) => home.asked.push(clashes) && choice;
      const chooseShare = async (question) =>
        home.askedOfSessions.push(question) && share !== 'cancel' ? share : undefined;
      return importFiles(home, picked, { progress: () => undefined, choose, chooseShare });
    },
    snapshot: () =>
      Object.fromEntries([...folder.files].map(([path, bytes]) => [path, Buffer.from(bytes).toString('base64')])),
    /** What a child's session plays. */
    async game(participant = 'p9', session = 2) {
      const content = new Content([await withDrawings(folder.layer), ...home.beneath]);
      const problems = new Problems();
      const game = await readSession(content, session, problems, { participant });
      const told = [...new Set(game.stories.map(({ name }) => name))];
      return { ...game, content, told, errors: problems.all.filter(isError).map(describeProblem) };
    },
  };
  return home;
}
