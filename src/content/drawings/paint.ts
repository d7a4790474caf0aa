import { CAST, drawScene, portrait, STAND_IN, UNSEEN_CAST } from '../../kit/index.ts';
import type { FaceChoice } from '../../kit/people/expressions.ts';
import type { Look } from '../../kit/people/look.ts';
import type { Picture } from '../../kit/scenes/scene.ts';
import type { ContentFile } from '../files/content.ts';
import { readScenesFile } from './scenes-files.ts';

/** The bytes of drawn files. This loads the kit, so the page imports it with `import()`. */

const KIT_LOOKS = new Map<string, Look>(Object.entries({ ...CAST, ...UNSEEN_CAST }));

const KEPT_SCENES = 24;
/** By all that is in them. An edit in the studio renews every scene of a file, and most are as they were. */
const lastDrawn = new Map<string, string>();

function svgOf(picture: Picture): string {
  const key = JSON.stringify(picture);
  const svg = lastDrawn.get(key) ?? drawScene(picture);
  lastDrawn.delete(key);
  lastDrawn.set(key, svg);
  for (const old of [...lastDrawn.keys()].slice(0, -KEPT_SCENES)) lastDrawn.delete(old);
  return svg;
}

export async function paintScene(source: ContentFile, letter: string, kind: 'p' | 'b'): Promise<Uint8Array> {
  const scene = (await readScenesFile(source)).scenes.get(letter);
  if (!scene) throw new Error(`${source.path} no longer has a scene ${letter}`);
  return new TextEncoder().encode(svgOf(scene[kind]));
}

/** With no `source` the person is one of the kit's, and with no `name`, nobody in particular. */
export async function paintFace(
  source: ContentFile | undefined,
  name: string | undefined,
  choice: FaceChoice,
): Promise<Uint8Array> {
  const looks = source ? (await readScenesFile(source)).cast : KIT_LOOKS;
  const look = name === undefined ? STAND_IN : looks.get(name);
  if (!look) throw new Error(`${name} is no longer in the cast`);
  return new TextEncoder().encode(portrait(look, choice));
}
