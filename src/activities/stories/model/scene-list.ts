import { isRecord } from '../../../core/messages/fields.ts';
import { quote } from '../../../core/util/errors.ts';
import { parseJson } from '../../../formats/files/json.ts';

/** A story's script does not name its scene pictures, so `opal import` lists them in a file beside it. */

export const SCENE_LIST_FILE = 'story-scenes.json';
const SCENE_LIST_VERSION = 1;

/** Scene pictures, in order, by `<story>-<level>`. */
export type SceneList = Map<string, string[]>;

export function parseSceneList(text: string): SceneList {
  const json = parseJson(text);
  if (!isRecord(json) || !isRecord(json.scenes))
    throw new Error('it must be a JSON object with "version" and "scenes"');
  if (json.version !== SCENE_LIST_VERSION)
    throw new Error(`it is version ${quote(json.version)}, and this Opal Tablet reads version ${SCENE_LIST_VERSION}`);
  return new Map(
    Object.entries(json.scenes).map(([script, scenes]) => {
      if (!Array.isArray(scenes) || scenes.length === 0 || scenes.some((scene) => typeof scene !== 'string'))
        throw new Error(`the scenes of ${quote(script)} must be a list of picture names`);
      return [script.toLowerCase(), scenes];
    }),
  );
}

export function formatSceneList(list: SceneList): string {
  const lines = [...list].map(([script, scenes]) => `    ${JSON.stringify(script)}: ${JSON.stringify(scenes)}`);
  return `{\n  "version": ${SCENE_LIST_VERSION},\n  "scenes": {\n${lines.join(',\n')}\n  }\n}\n`;
}
