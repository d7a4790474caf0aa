import { mediaKey } from '../../../core/messages/names.ts';
import { type ContentFile, fileNameOf, type Layer, PICTURE_FILE } from '../../../formats/files/content.ts';
import type { FaceVariant } from '../../../formats/files/face-names.ts';
import { SCENES_FILE } from '../../../formats/files/file-kinds.ts';
import { EMOTIONS, type Emotion } from '../questions/emotions.ts';
import { type Drawings, storyIdOf } from './drawings.ts';

/** The pictures that the kit draws, as files of a layer. Nothing is drawn, and the kit is not loaded, until one is read. */

/** Where the build leaves the list for the bundled content. */
export const DRAWINGS_LIST_FILE = 'drawings.json';

const painter = () => import('./paint.ts');

/** With no person, it is the face of nobody in particular. */
function faceFile(
  source: ContentFile | undefined,
  version: string,
  person: string | undefined,
  feeling: Emotion,
): ContentFile {
  const name = person === undefined ? `faces/${feeling}` : `answers/${person}_${feeling}`;
  const file = (path: string, variant?: FaceVariant): ContentFile => ({
    path,
    version,
    drawnFaces: [],
    read: async () =>
      (await painter()).paintFace(source, person, { feeling, ...(variant && { ...variant, marks: false }) }),
  });
  return {
    ...file(`graphics/${name}.svg`),
    variant: (variant) =>
      file(`graphics/answers/face-${variant.expression}-${variant.strength}/${fileNameOf(name)}.svg`, variant),
  };
}

function filesOf({ path, cast, scenes }: Drawings, layer: Layer): ContentFile[] {
  const source = path === undefined ? undefined : layer.find((file) => file.path === path);
  const version = `drawn ${path ?? ''} ${source?.version ?? ''}`;
  const people = path === undefined ? [undefined, ...cast] : cast;
  const faces = people.flatMap((person) => EMOTIONS.map((emotion) => faceFile(source, version, person, emotion)));
  if (!source) return faces;
  const pictures = Object.entries(scenes).flatMap(([letter, shown]) =>
    (['p', 'b'] as const).map((kind) => ({
      path: `graphics/scenes/${storyIdOf(source.path)}-${letter}-${kind}.svg`,
      version,
      drawnFaces: kind === 'b' ? shown : [],
      read: async () => (await painter()).paintScene(source, letter, kind),
    })),
  );
  return [...faces, ...pictures];
}

/** A real picture of the same name, anywhere in the layer, is kept in place of a drawn one. */
export function addDrawings(layer: Layer, list: readonly Drawings[]): Layer {
  const nameOf = ({ path }: ContentFile): string => mediaKey(fileNameOf(path));
  const taken = new Set(layer.filter(({ path }) => PICTURE_FILE.test(path)).map(nameOf));
  const drawn = new Map(list.flatMap((drawings) => filesOf(drawings, layer)).map((file) => [file.path, file]));
  return [...layer, ...[...drawn.values()].filter((file) => !taken.has(nameOf(file)))];
}

/** The layer and the pictures of its scenes files. A layer that has none is given back as it is. */
export async function withDrawings(layer: Layer): Promise<Layer> {
  if (!layer.some(({ path }) => SCENES_FILE.test(path))) return layer;
  return addDrawings(layer, await (await import('./scenes-files.ts')).listDrawings(layer));
}
