import * as v from 'valibot';
import { byName, checked, fits, TEXT, VERSIONED } from '../../../core/util/shapes.ts';
import { readJson } from '../../../formats/files/read-json.ts';

/** A story's script does not name its scene pictures, so `opal import` lists them in a file beside it. */

export const SCENE_LIST_FILE = 'story-scenes.json';
const SCENE_LIST_VERSION = 1;
const PICTURES = 'a list of picture names';
const SCENE_LIST = v.object({
  version: v.literal(SCENE_LIST_VERSION),
  scenes: byName(v.pipe(v.array(TEXT, PICTURES), v.nonEmpty(PICTURES))),
});

/** Scene pictures, in order, by `<story>-<level>`. */
export type SceneList = Map<string, string[]>;

export async function parseSceneList(text: string): Promise<SceneList> {
  const json = await readJson(text);
  if (fits(VERSIONED, json) && json.version !== SCENE_LIST_VERSION)
    throw new Error(`it is version ${json.version}, and this Opal Tablet reads version ${SCENE_LIST_VERSION}`);
  const { scenes } = checked(SCENE_LIST, json, 'it');
  return new Map(Object.entries(scenes).map(([script, pictures]) => [script.toLowerCase(), pictures]));
}

export function formatSceneList(list: SceneList): string {
  const lines = [...list].map(([script, scenes]) => `    ${JSON.stringify(script)}: ${JSON.stringify(scenes)}`);
  return `{\n  "version": ${SCENE_LIST_VERSION},\n  "scenes": {\n${lines.join(',\n')}\n  }\n}\n`;
}
