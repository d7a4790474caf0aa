import { messageOf, quote } from '../messages/errors.ts';
import { type Content, type ContentFile, fileNameOf, naturalOrder } from './content.ts';
import { readGameConfig } from './game-config.ts';
import type { Place, Problems } from './problems.ts';
import { checkProperties, type Line, parseScript } from './script.ts';
import { ScriptFiles } from './script-files.ts';
import { suggestion } from './spelling.ts';
import type { Story } from './story.ts';
import { readOriginalDemoStory, readStories } from './story-library.ts';
import { decodeText, meaningfulLines } from './text.ts';

const MAX_INCLUDE_DEPTH = 16;
const DEFAULT_THRESHOLD = 0.75;

/** Everything that one session can play, read and parsed before play begins. */
export interface Game {
  /** The session's own script, and the tutorial if there is one: keys of `scripts`. */
  main: string;
  tutorial: string | undefined;
  /** By the name that REPEAT gives. */
  scripts: Map<string, Line[]>;
  /** The lines of the files that ADD and LOAD_ALL name. */
  lists: Map<string, string[]>;
  /** In natural order of name, then by level. */
  stories: Story[];
  /** The emotion accuracy that takes a child up a level. */
  threshold: number;
}

/** Follows REPEAT, ADD and LOAD_ALL from a script to every file that it needs. */
class Includes {
  readonly scripts = new Map<string, Line[]>();
  readonly lists = new Map<string, string[]>();
  readonly #folders: ScriptFiles[];
  readonly #problems: Problems;
  readonly #deepestVisit = new Map<ContentFile, number>();

  constructor(folders: ScriptFiles[], problems: Problems) {
    this.#folders = folders;
    this.#problems = problems;
  }

  async addScript(name: string, from: Place, chain: ContentFile[] = []): Promise<void> {
    const file = this.#find(name, from);
    if (!file) return;
    if (chain.includes(file)) {
      const cycle = [...chain.slice(chain.indexOf(file)), file].map(({ path }) => fileNameOf(path));
      return this.#problems.error(from, `These scripts include one another for ever: ${cycle.join(' → ')}.`);
    }
    if (chain.length >= MAX_INCLUDE_DEPTH) {
      return this.#problems.error(from, `Scripts include one another past the limit of ${MAX_INCLUDE_DEPTH} deep.`);
    }
    const lines = this.scripts.get(name) ?? parseScript(file.path, await this.#read(file), this.#problems);
    this.scripts.set(name, lines);
    // A script met again need be followed again only if it now lies deeper.
    if ((this.#deepestVisit.get(file) ?? -1) >= chain.length) return;
    this.#deepestVisit.set(file, chain.length);
    await this.follow(lines, [...chain, file]);
  }

  async follow(lines: Line[], chain: ContentFile[] = []): Promise<void> {
    const lists = lines.flatMap((line) => (line.op === 'add' || line.op === 'loadAll' ? this.#addList(line) : []));
    await Promise.all(lists);
    for (const line of lines) if (line.op === 'repeat') await this.addScript(line.file, line.place, chain);
  }

  async #addList({ op, file: name, place }: Line & { file: string }): Promise<void> {
    const file = this.#find(name, place);
    if (!file) return;
    const lines = meaningfulLines(await this.#read(file));
    this.lists.set(
      name,
      lines.map(({ text }) => text),
    );
    for (const { number, text } of op === 'loadAll' ? lines : []) {
      try {
        checkProperties('LOAD_OBJECT', text);
      } catch (error) {
        this.#problems.error({ file: file.path, line: number }, messageOf(error));
      }
    }
  }

  #find(name: string, from: Place): ContentFile | undefined {
    const file = this.#folders.map((folder) => folder.find(name)).find(Boolean);
    if (!file) {
      const known = this.#folders.flatMap(({ all }) => all.map(({ path }) => fileNameOf(path)));
      this.#problems.error(from, `There is no script file named ${quote(name)}.${suggestion(name, known)}`);
    }
    return file;
  }

  async #read(file: ContentFile): Promise<string> {
    try {
      return decodeText(await file.read());
    } catch (error) {
      this.#problems.error({ file: file.path }, `This file cannot be read: ${messageOf(error)}`);
      return '';
    }
  }
}

/** A lab's own stories replace the bundled ones, so that none of ours turns up in a study. */
async function chooseStories(
  content: Content,
  folders: ScriptFiles[],
  isDemo: boolean,
  problems: Problems,
): Promise<Story[]> {
  for (const [index, layer] of content.layers.entries()) {
    const scripts = folders[index];
    const demoStory = isDemo && scripts ? await readOriginalDemoStory(scripts, problems) : undefined;
    const stories = demoStory ? [demoStory] : await readStories(layer, problems);
    if (stories.length > 0) return stories.sort((a, b) => naturalOrder(a.name, b.name) || a.level - b.level);
  }
  return [];
}

/** Reads the game for a session number, or for the demo. It may be played only if `problems` gains no error. */
export async function loadGame(content: Content, session: number | 'demo', problems: Problems): Promise<Game> {
  const isDemo = session === 'demo';
  const configs = await Promise.all(content.layers.map((layer) => readGameConfig(layer, isDemo, problems)));
  const folders = content.layers.map((layer, index) => new ScriptFiles(layer, configs[index]?.scriptFolders ?? []));
  const firstOf = (names: string[]): string | undefined =>
    folders.flatMap((folder) => names.filter((name) => folder.find(name)))[0];
  const main = isDemo
    ? 'demo.txt'
    : (firstOf([`session-${session}.txt`, 'session-general.txt']) ?? 'session-general.txt');
  const tutorial = firstOf(['tutorial.txt']);

  const includes = new Includes(folders, problems);
  const [stories] = await Promise.all([
    chooseStories(content, folders, isDemo, problems),
    includes.addScript(main, { file: 'scripts' }),
  ]);
  if (tutorial) await includes.addScript(tutorial, { file: 'scripts' });
  for (const { lines } of stories) {
    await includes.follow(lines);
    const nested = lines.find(({ op }) => op === 'story');
    if (nested) problems.error(nested.place, 'A story cannot play a STORY, as it would never end.');
  }
  const threshold = configs.map((config) => config.threshold).find((value) => value !== undefined) ?? DEFAULT_THRESHOLD;
  return { main, tutorial, scripts: includes.scripts, lists: includes.lists, stories, threshold };
}
