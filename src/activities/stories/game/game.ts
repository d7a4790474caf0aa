import { messageOf, quote } from '../../../core/util/errors.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import { type Content, type ContentFile, fileNameOf } from '../../../formats/files/content.ts';
import { readTextFile } from '../../../formats/files/read-text.ts';
import { meaningfulLines } from '../../../formats/files/text.ts';
import type { Place, Problems } from '../../../formats/problems.ts';
import { type Languages, readLanguages } from '../../../platform/content/languages/languages.ts';
import type { StoryLanguage } from '../../../platform/content/languages/story-language.ts';
import { hasPicture } from '../../../platform/content/questions/cards.ts';
import type { Call } from '../../../platform/play/call-activity.ts';
import { USUAL_THRESHOLD } from '../../../platform/study/levels.ts';
import { splitTags } from '../../../platform/study/tags.ts';
import { isToldTo, type StoryScript } from '../model/story-script.ts';
import { readGameConfig } from '../original/game-config.ts';
import { checkProperties, isCall, type Line, parseScript } from '../scripts/script.ts';
import { ScriptFiles } from '../scripts/script-files.ts';
import { mainLanguageOf, storiesFor } from './game-language.ts';
import { type Folder, StoryGatherer } from './gather-stories.ts';

const MAX_INCLUDE_DEPTH = 16;

/** Everything that one session can play, read and parsed before play begins. */
export interface Game {
  /** The session's own script, and the tutorial if there is one: keys of `scripts`. */
  main: string;
  tutorial: string | undefined;
  /** By the name that REPEAT gives. */
  scripts: Map<string, Line[]>;
  /** The lines of the files that ADD and LOAD_ALL name. */
  lists: Map<string, string[]>;
  /** The activity of each PLAY, PROBE and ASK line. A session or a check prepares them, after the game is read. */
  calls: ReadonlyMap<Line, Call>;
  /** In natural order of name, but for the studio's, the imported and the first bundled ones, then by level. */
  stories: StoryScript[];
  /** The emotion accuracy that takes a child up a level. */
  threshold: number;
  languages: Languages;
  /** The language of what is said outside a story. */
  language: StoryLanguage;
  usesBundledStories: boolean;
  /** None of the session's scripts is a lab's own. Its spreadsheets and lists may be. */
  usesBundledScripts: boolean;
}

export type { Folder };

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
        checkProperties('LOAD_OBJECT', splitTags(text).rest);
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
      return await readTextFile(file, this.#problems);
    } catch (error) {
      this.#problems.error({ file: file.path }, `This file cannot be read: ${messageOf(error)}`);
      return '';
    }
  }
}

/** Reads games from some content. Its stories are read once, however many sessions are asked for. */
export class GameReader {
  /** Off, the bundled stories are only listed, and each is read when it is needed. */
  readsEveryStory = false;
  readonly #content: Content;
  readonly #problems: Problems;
  readonly #studyLanguage: string | undefined;
  #languages: Promise<Languages> | undefined;
  #stories: StoryGatherer | undefined;

  constructor(content: Content, problems: Problems, studyLanguage?: string) {
    this.#content = content;
    this.#studyLanguage = studyLanguage;
    this.#problems = problems;
  }

  /** Each layer's config and script files. */
  folders(isDemo: boolean): Promise<Folder[]> {
    return Promise.all(
      this.#content.layers.map(async (layer) => {
        const config = await readGameConfig(layer, isDemo, this.#problems);
        return { layer, config, scripts: new ScriptFiles(layer, config.scriptFolders) };
      }),
    );
  }

  /** `script` takes the place of the session's own. */
  async read(session: number | 'demo' | 'general', script?: string): Promise<Game> {
    const isDemo = session === 'demo';
    this.#languages ??= readLanguages(this.#content, this.#problems);
    const [folders, languages] = await Promise.all([this.folders(isDemo), this.#languages]);
    const scripts = folders.map((folder) => folder.scripts);
    const firstOf = (names: string[]): string | undefined =>
      scripts.flatMap((folder) => names.filter((name) => folder.find(name)))[0];
    const usual = isDemo
      ? 'demo.txt'
      : (firstOf([`session-${session}.txt`, 'session-general.txt']) ?? 'session-general.txt');
    const main = script ?? usual;
    const tutorial = firstOf(['tutorial.txt']);

    const setting = {
      languages,
      studyLanguage: this.#studyLanguage,
      hasPicture: (name: string) => hasPicture(this.#content, name),
    };
    this.#stories ??= new StoryGatherer(this.#content, setting, this.#problems, this.readsEveryStory);
    const includes = new Includes(scripts, this.#problems);
    const [{ stories, usesBundledStories }] = await Promise.all([
      this.#stories.gather(folders, isDemo),
      includes.addScript(main, { file: 'scripts' }),
    ]);
    const isOwn = (name: string): boolean => scripts.slice(0, -1).some((folder) => folder.find(name));
    const usesBundledScripts =
      ![...includes.scripts.keys()].some(isOwn) && stories.every(({ scenePlaces }) => scenePlaces);
    if (tutorial) await includes.addScript(tutorial, { file: 'scripts' });
    for (const { lines } of stories) {
      if (lines.some((line) => 'file' in line)) await includes.follow(lines);
      const nested = lines.find(({ op }) => op === 'story');
      if (nested) this.#problems.error(nested.place, 'A story cannot play a STORY, as it would never end.');
      for (const { place } of lines.filter(isCall))
        this.#problems.error(
          place,
          'PROBE, ASK and PLAY would clear the story’s pictures. Move this line to the session’s script.',
        );
    }
    const threshold = folders.find(({ config }) => config.threshold !== undefined)?.config.threshold ?? USUAL_THRESHOLD;
    const told = { stories, usesBundledStories, languages, language: mainLanguageOf(stories, this.#studyLanguage) };
    const read = { scripts: includes.scripts, lists: includes.lists, ...told };
    return { main, tutorial, threshold, usesBundledScripts, calls: new Map(), ...read };
  }
}

/** Reads the game for a session number, or for the demo. It may be played only if `problems` gains no error. */
export async function loadGame(
  content: Content,
  session: number | 'demo',
  problems: Problems,
  {
    participant = '',
    language,
    studyLanguage,
    neverTell = [],
  }: { participant?: string; language?: string; studyLanguage?: string; neverTell?: string[] } = {},
  script?: string,
): Promise<Game> {
  const game = await new GameReader(content, problems, studyLanguage).read(session, script);
  const stories = game.stories.filter((story) => isToldTo(story, participant) && !neverTell.includes(story.name));
  return { ...game, ...storiesFor(language ?? studyLanguage, { ...game, stories }) };
}
