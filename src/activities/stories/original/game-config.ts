import { isRecord } from '../../../core/messages/fields.ts';
import { pathKey } from '../../../core/messages/names.ts';
import { quote } from '../../../core/util/errors.ts';
import type { Layer } from '../../../formats/files/content.ts';
import { readJson, reportUnreadable } from '../../../formats/files/read-json.ts';
import { readTextFile } from '../../../formats/files/read-text.ts';
import type { Problems } from '../../../formats/problems.ts';

/** What a content folder's `ss_config.json` says. Paths are keys from the folder's root. */
export interface GameConfig {
  /** Where scripts are looked for, in order. */
  scriptFolders: string[];
  database: string | undefined;
  threshold: number | undefined;
}

const USUAL_FOLDERS = ['scripts/', 'game_scripts/', 'session_scripts/', 'story_scripts/', 'stories/'];

/** The original ran from `src/`, so its paths start there. Undefined when a path leaves the content folder. */
function fromSourceFolder(...paths: string[]): string | undefined {
  if (/^([/\\]|[a-z]:)/i.test(paths[0] ?? '')) return undefined;
  const parts = ['src'];
  for (const part of pathKey(paths.join('/')).split('/')) {
    if (part !== '..') parts.push(part);
    else if (parts.pop() === undefined) return undefined;
  }
  return parts.filter(Boolean).join('/');
}

export async function readGameConfig(layer: Layer, isDemo: boolean, problems: Problems): Promise<GameConfig> {
  const config: GameConfig = { scriptFolders: USUAL_FOLDERS, database: undefined, threshold: undefined };
  const names = ['ss_config.json', 'ss_config.demo.json'];
  const file = (isDemo ? names.reverse() : names)
    .map((name) => layer.find(({ path }) => [name, `src/${name}`].includes(pathKey(path))))
    .find(Boolean);
  if (!file) return config;
  const place = { file: file.path };
  try {
    const json = await readJson(await readTextFile(file, problems));
    if (!isRecord(json)) throw new Error('it must be a JSON object');
    const text = (key: string): string => (typeof json[key] === 'string' ? json[key] : '');
    const folders = ['session_script_path', 'story_script_path', ''].map((key) =>
      fromSourceFolder(text('script_path'), text(key)),
    );
    if (folders.includes(undefined))
      problems.warn(place, 'script_path leaves the content folder, so it is not followed.');
    else if (text('script_path'))
      config.scriptFolders = [...folders.map((folder) => (folder ? `${folder}/` : '')), ...USUAL_FOLDERS];
    if (text('database')) config.database = fromSourceFolder(text('database'));
    const threshold = json.percent_correct_to_level;
    if (threshold === undefined) return config;
    if (
      ['number', 'string'].includes(typeof threshold) &&
      threshold !== '' &&
      Number(threshold) >= 0 &&
      Number(threshold) <= 1
    )
      config.threshold = Number(threshold);
    else problems.error(place, `percent_correct_to_level must be from 0 to 1, such as 0.75, not ${quote(threshold)}.`);
  } catch (error) {
    reportUnreadable(file.path, error, problems);
  }
  return config;
}
