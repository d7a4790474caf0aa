/** One of an emotion's six drawings. Such a face has no marks, such as tears or sparkles. */
export interface FaceVariant {
  expression: 1 | 2 | 3;
  strength: 'strong' | 'mild';
}

/** People whom no story may use, for tests of faces that the child has not been taught. */
export const UNSEEN_PEOPLE = [
  'unseen1',
  'unseen2',
  'unseen3',
  'unseen4',
  'unseen5',
  'unseen6',
  'unseen7',
  'unseen8',
] as const;

const VARIANT = /^answers\/face-([123])-(strong|mild)\/([^/]+)$/i;

/** The variant is in the folder, so that the object is still `nina_sad` on the wire and in records. */
export function facePicture(
  person: string,
  emotion: string,
  expression: FaceVariant['expression'],
  strength: FaceVariant['strength'],
): string {
  return `answers/face-${expression}-${strength}/${person}_${emotion}.png`;
}

/** For a name that `facePicture` gave, the face's usual name and its variant. */
export function variantIn(name: string): { usual: string; variant: FaceVariant } | undefined {
  const [, expression, strength = '', file] = VARIANT.exec(name) ?? [];
  const variant = { expression: Number(expression), strength: strength.toLowerCase() } as FaceVariant;
  return file === undefined ? undefined : { usual: `answers/${file}`, variant };
}

/** How a scene lists a face that it shows. */
export const shownFace = (person: string, emotion: string, expression: number): string =>
  `${person}_${emotion}${expression}`;
