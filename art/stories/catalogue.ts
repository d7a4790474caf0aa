// Sheets of everything in the kit, each part under the name that a scenes file gives it.
import { CAST, drawScene, portrait, readScenes, UNSEEN_CAST } from '../../src/art-kit/index.ts';
import { COLORS } from '../../src/art-kit/palette.ts';
import { OUTFITS } from '../../src/art-kit/people/appearance.ts';
import { ARM_POSES } from '../../src/art-kit/people/arm-poses.ts';
import { EXPRESSIONS, FEELINGS, STRENGTHS } from '../../src/art-kit/people/expressions.ts';
import { hairStyles } from '../../src/art-kit/people/hair.ts';
import { STANCES } from '../../src/art-kit/people/stances.ts';
import { WEARABLES } from '../../src/art-kit/people/wearables.ts';
import { PLACE_GROUPS } from '../../src/art-kit/places/index.ts';
import { PROP_GROUPS } from '../../src/art-kit/props/index.ts';
import type { Props } from '../../src/art-kit/props/prop.ts';
import { box, svgFile } from '../../src/art-kit/svg.ts';
import type { Cell, Sheet } from './sheet-page.ts';

/** It goes through the reader, so that a sheet shows only what a file can ask for. */
function cell(
  caption: string,
  items: object[],
  { place, camera, cast }: { place?: string; camera?: unknown; cast?: object } = {},
): Cell {
  const { scenes, faults } = readScenes({
    version: 1,
    cast: cast ?? {},
    scenes: { a: { place: place ?? 'park', camera: camera ?? 'wide', items } },
  });
  const scene = scenes.get('a');
  if (!scene) throw new Error(faults.join(' '));
  return { caption, svg: drawScene(place ? scene.b : scene.p) };
}

const who = (person: string, x: number, rest: object = {}): object => ({
  person,
  at: [x, 570],
  expression: 2,
  ...rest,
});

const poses = (): Cell[] =>
  Object.keys(ARM_POSES).map((arms) =>
    cell(
      arms,
      [
        who('dad', 440, { arms: { front: arms }, facing: 'left' }),
        who('amira', 160, { arms: { front: arms }, facing: 'right' }),
      ],
      { camera: { zoom: 1.1 } },
    ),
  );

function stances(): Cell[] {
  const pair = (rest: object): object[] => [
    who('kenji', 150, { facing: 'right', ...rest }),
    who('mr_park', 440, { facing: 'left', ...rest }),
  ];
  const special: Record<string, object[]> = {
    sit: [
      { prop: 'chair', at: [150, 570] },
      { prop: 'chair', at: [440, 570], size: 1.3, facing: 'left' },
      who('kenji', 0, { at: [150, 490], stance: 'sit', facing: 'right' }),
      who('mr_park', 0, { at: [440, 466], stance: 'sit', facing: 'left' }),
    ],
    lie: [{ prop: 'bed', at: [300, 570] }, who('kenji', 0, { at: [316, 460], stance: 'lie', feeling: 'calm' })],
  };
  return [
    ...Object.keys(STANCES).map((stance) => cell(stance, special[stance] ?? pair({ stance }))),
    cell('facing: away', [
      who('maya', 110, { facing: 'away', wears: 'backpack' }),
      who('amira', 300, { facing: 'away' }),
      who('mom', 490, { facing: 'away' }),
    ]),
    cell('holds: front; both', [who('mei', 140, { holds: 'teddy' }), who('grandpa', 450, { holds: { both: 'book' } })]),
    cell('holds, with offer and show', [
      who('finn', 120, { holds: 'ball', arms: { front: 'offer' } }),
      who('ruby', 420, { holds: 'star', arms: { front: 'show' } }),
    ]),
    cell('bubbles', [
      who('imani', 130),
      who('arjun', 470, { expression: 3 }),
      { bubble: 'thought', at: [170, 96], from: 'imani', size: 0.9, items: [{ prop: 'teddy' }, { prop: 'box' }] },
      {
        bubble: 'speech',
        at: [420, 96],
        from: 'arjun',
        items: [{ person: 'mom', stance: 'bust', feeling: 'happy' }, { prop: 'question' }],
      },
    ]),
  ];
}

function faces(name: keyof typeof CAST, feelings: typeof FEELINGS): Cell[] {
  return feelings.flatMap((feeling) => [
    { caption: `${feeling} 1, marks`, svg: portrait(CAST[name], { feeling }) },
    ...STRENGTHS.flatMap((strength) =>
      EXPRESSIONS.map((expression) => ({
        caption: `${feeling} ${expression} ${strength}`,
        svg: portrait(CAST[name], { feeling, expression, strength, marks: false }),
      })),
    ),
  ]);
}

const cast = (): Cell[] => [
  ...Object.keys(CAST).map((name) =>
    cell(name, [who(name, 300, { feeling: 'happy', expression: 1 })], { camera: { zoom: 1.2 } }),
  ),
  ...Object.entries(UNSEEN_CAST).map(([name, look]) => ({
    caption: `${name} (not for stories)`,
    svg: portrait(look, { feeling: 'happy' }),
  })),
];

const looks = (): Cell[] => [
  ...Object.keys(WEARABLES).map((wears) => cell(`wears ${wears}`, [who('omar', 300, { wears })], { camera: 'middle' })),
  ...Object.keys(hairStyles).map((hair) =>
    cell(`hair ${hair}`, [who('own', 300)], { camera: 'close', cast: { own: { hair } } }),
  ),
  ...OUTFITS.map((outfit) =>
    cell(`outfit ${outfit}`, [who('ben', 300, { clothes: { outfit } })], { camera: 'middle' }),
  ),
];

const colors = (): Cell[] =>
  Object.entries(COLORS).map(([caption, color]) => ({
    caption,
    svg: svgFile(100, box(0, 0, 100, 100, 20, '#000'), box(0, 0, 100, 100, 0, color)),
  }));

const props = (group: Props): Cell[] =>
  Object.entries(group).flatMap(([prop, { size, states = [undefined], color }]) =>
    states.map((state) => {
      const caption = `${prop}${state ? `: ${state}` : ''}, ${size.join('×')}${color ? ', any colour' : ''}`;
      return cell(caption, [
        { prop, state: state ?? null, at: [300, 540], size: Math.min(3.5, 480 / Math.max(...size)) },
      ]);
    }),
  );

const places = (names: string[]): Cell[] =>
  names.flatMap((place) => [
    cell(place, [], { place }),
    cell(`${place}, middle`, [who('maya', 300)], { place, camera: 'middle' }),
  ]);

/** By the name of its file. A sheet is drawn only if it is asked for. */
export const CATALOGUE: Record<string, () => Sheet> = {
  poses: () => ({ columns: 8, width: 230, cells: poses() }),
  stances: () => ({ columns: 4, width: 360, cells: stances() }),
  'faces-1': () => ({ columns: 7, width: 210, cells: faces('nina', FEELINGS.slice(0, 6)) }),
  'faces-2': () => ({ columns: 7, width: 210, cells: faces('ben', FEELINGS.slice(6)) }),
  cast: () => ({ columns: 8, width: 220, cells: cast() }),
  looks: () => ({ columns: 8, width: 200, cells: looks() }),
  colors: () => ({ columns: 10, width: 90, cells: colors() }),
  ...Object.fromEntries(
    Object.entries(PLACE_GROUPS).map(([name, group]) => [
      `places-${name}`,
      () => ({ columns: 4, width: 360, cells: places(Object.keys(group)) }),
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(PROP_GROUPS).map(([name, group]) => [
      `props-${name}`,
      () => ({ columns: 7, width: 200, cells: props(group) }),
    ]),
  ),
};
