import type { Appearance } from '../../../art-kit/people/appearance.ts';
import { ARM_POSES, type ArmPoseName } from '../../../art-kit/people/arm-poses.ts';
import { CAST } from '../../../art-kit/people/cast.ts';
import { FEELINGS, type Feeling } from '../../../art-kit/people/expressions.ts';
import { portrait } from '../../../art-kit/people/portrait.ts';
import { STANCES, type StanceName } from '../../../art-kit/people/stances.ts';
import { PLACE_GROUPS } from '../../../art-kit/places/index.ts';
import { PROP_GROUPS } from '../../../art-kit/props/index.ts';
import { type Bounds, boundsOf, drawItem } from '../../../art-kit/scenes/draw-item.ts';
import { drawScene } from '../../../art-kit/scenes/draw-scene.ts';
import type { PersonItem, PropItem } from '../../../art-kit/scenes/scene.ts';
import { at, box, svgFile } from '../../../art-kit/svg.ts';
import { capitalised } from '../../../core/util/capitalised.ts';
import type { Choice, ChoiceGroups } from '../widgets/picker.tsx';

/** The kit's parts, each with a picture and a name to pick it by. */

const GROUP_NAMES: Record<string, string> = {
  common: 'Everyday things',
  signs: 'Signs',
  home: 'At home',
  school: 'At school',
  play: 'At play',
  out: 'Out and about',
};
const STANCE_NAMES: Partial<Record<StanceName, string>> = {
  floor: 'Sit on the floor',
  wheelchair: 'In a wheelchair',
  lie: 'Lie down',
  bust: 'Head and shoulders',
};

/** `iceCreamCone` is “Ice cream cone”. */
export function labelOf(name: string): string {
  const words = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`).replaceAll('_', ' ');
  return capitalised(words);
}

/** An SVG file of one part of the stage. */
export function cutOut(drawing: string, { left, right, top, bottom }: Bounds): string {
  const [width, height] = [Math.round(right - left), Math.round(bottom - top)];
  return svgFile(width, box(0, 0, width, height, 0, '#000'), at(-left, -top, drawing), height);
}

/** In the middle of a square, with room for the arms or handles that reach past its bounds. */
export function drawAlone(item: PersonItem | PropItem, room = 'person' in item ? 1.12 : 1.35): string {
  const { left, right, top, bottom } = boundsOf(item);
  const half = (Math.max(right - left, bottom - top, 40) / 2) * room;
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return cutOut(drawItem(item), { left: x - half, right: x + half, top: y - half, bottom: y + half });
}

const grouped = (groups: Record<string, object>, draw: (name: string) => string): ChoiceGroups<string> =>
  Object.entries(groups).map(([group, parts]) => [
    GROUP_NAMES[group] ?? labelOf(group),
    Object.keys(parts).map((name) => ({ value: name, label: labelOf(name), draw: () => draw(name) })),
  ]);

export const PLACE_CHOICES = grouped(PLACE_GROUPS, (place) => drawScene({ place, camera: {}, items: [] }));
export const PROP_CHOICES = grouped(PROP_GROUPS, (prop) => drawAlone({ prop }));

export const drawFace = (appearance: Appearance, feeling: Feeling = 'neutral'): string =>
  portrait(appearance, { feeling, expression: feeling === 'neutral' ? 2 : 1 });

export const CAST_CHOICES: Choice<string>[] = Object.entries(CAST).map(([key, appearance]) => ({
  value: key,
  label: key.split('_').map(labelOf).join(' '),
  draw: () => drawFace(appearance),
}));

export const feelingChoices = (appearance: Appearance, feelings: readonly Feeling[] = FEELINGS): Choice<Feeling>[] =>
  feelings.map((feeling) => ({
    value: feeling,
    label: feeling === 'neutral' ? 'No strong feeling' : labelOf(feeling),
    draw: () => drawFace(appearance, feeling),
  }));

const standing = ({ person, appearance, feeling, stance, facing }: PersonItem): PersonItem => ({
  person,
  appearance,
  feeling,
  stance,
  facing,
});

export const stanceChoices = (item: PersonItem): Choice<StanceName>[] =>
  (Object.keys(STANCES) as StanceName[]).map((stance) => ({
    value: stance,
    label: STANCE_NAMES[stance] ?? labelOf(stance),
    draw: () => drawAlone({ ...standing(item), stance }),
  }));

/** These look right on both arms, and the rest on one. */
const OF_BOTH_ARMS =
  'down limp lap hip behind cheer carry shrug rope fist fistDown eager shield hugSelf cross fidget clasp cheek coverEar head'.split(
    ' ',
  );

export const armsFor = (pose: ArmPoseName): PersonItem['arms'] => ({
  front: pose,
  back: OF_BOTH_ARMS.includes(pose) ? pose : 'down',
});

export const armChoices = (item: PersonItem): Choice<ArmPoseName | undefined>[] => [
  { value: undefined, label: 'Like the feeling', draw: () => drawAlone(standing(item)) },
  ...(Object.keys(ARM_POSES) as ArmPoseName[]).map((pose) => ({
    value: pose,
    label: labelOf(pose),
    draw: () => drawAlone({ ...standing(item), arms: armsFor(pose) }),
  })),
];
