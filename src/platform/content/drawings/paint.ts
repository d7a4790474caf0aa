import { CAST, drawScene, portrait, STAND_IN, UNSEEN_CAST } from '../../../art-kit/index.ts';
import type { Appearance } from '../../../art-kit/people/appearance.ts';
import type { FaceChoice } from '../../../art-kit/people/expressions.ts';
import type { ContentFile } from '../../../formats/files/content.ts';
import { readScenesFile } from './scenes-files.ts';

/** The bytes of drawn files. This loads the kit, so the page imports it with `import()`. */

const KIT_PEOPLE = new Map<string, Appearance>(Object.entries({ ...CAST, ...UNSEEN_CAST }));

const MOST_KEPT = 64;
/** By all that is in them. Faces come again and again, and an edit in the studio leaves most scenes as they were. */
const lastDrawn = new Map<string, Uint8Array>();

function drawnOnce(from: unknown, draw: () => string): Uint8Array {
  const key = JSON.stringify(from);
  const bytes = lastDrawn.get(key) ?? new TextEncoder().encode(draw());
  lastDrawn.delete(key);
  lastDrawn.set(key, bytes);
  for (const old of [...lastDrawn.keys()].slice(0, -MOST_KEPT)) lastDrawn.delete(old);
  return bytes.slice();
}

export async function paintScene(source: ContentFile, letter: string, kind: 'p' | 'b'): Promise<Uint8Array> {
  const scene = (await readScenesFile(source)).scenes.get(letter);
  if (!scene) throw new Error(`${source.path} no longer has a scene ${letter}`);
  return drawnOnce(scene[kind], () => drawScene(scene[kind]));
}

/** With no `source` the person is one of the kit's, and with no `name`, nobody in particular. */
export async function paintFace(
  source: ContentFile | undefined,
  name: string | undefined,
  choice: FaceChoice,
): Promise<Uint8Array> {
  const appearances = source ? (await readScenesFile(source)).cast : KIT_PEOPLE;
  const appearance = name === undefined ? STAND_IN : appearances.get(name);
  if (!appearance) throw new Error(`${name} is no longer in the cast`);
  return drawnOnce([appearance, choice], () => portrait(appearance, choice));
}
