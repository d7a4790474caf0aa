import { mouths } from '../kit/mouths.ts';
import { blue, coral, leaf, plum, sun, teal } from '../kit/palette.ts';
import { person } from '../kit/person.ts';
import { playroom } from '../kit/places/indoors.ts';
import { arm, both, crossedArms, gestures, stances } from '../kit/poses.ts';
import { block, blockBox, roofBlock, tower } from '../kit/props/toys.ts';
import type { Story } from '../kit/scene.ts';
import { at } from '../kit/svg.ts';
import { cast } from './cast.ts';

const { maya, theo } = cast;

export const sharing: Story = {
  id: 'Sharing',
  scenes: {
    a: {
      place: playroom,
      action: (pick) =>
        person(theo, 470, 530, { emotion: pick('sad', 'bored'), stance: stances.floor, turn: -0.6, scale: 1.2 }) +
        person(maya, 200, 530, {
          emotion: 'happy',
          stance: stances.floor,
          turn: -1,
          scale: 1.2,
          arms: [arm([70, 54], [100, 76], 'flat'), gestures.lap],
        }) +
        at(66, 562, tower([teal, sun, coral])) +
        at(250, 590, blockBox, { scale: 0.8 }) +
        at(140, 586, block(plum)),
    },
    b: {
      place: playroom,
      action: () =>
        person(maya, 165, 560, {
          emotion: 'mad',
          mouth: mouths.pressed,
          turn: 0.8,
          lean: -5,
          arms: both(gestures.carry),
          holding: at(0, 140, blockBox),
        }) + person(theo, 440, 560, { emotion: 'mad', turn: -1, arms: crossedArms }),
    },
    c: {
      place: playroom,
      action: (pick) =>
        person(maya, 160, 560, {
          emotion: 'happy',
          turn: 1,
          lean: 3,
          arms: [gestures.down, gestures.offer],
          holding: at(130, 46, block(blue), { scale: 1.1 }),
        }) +
        person(theo, 455, 560, {
          emotion: pick('happy', 'surprised'),
          turn: -1,
          arms: pick([arm([62, 66], [96, 80], 'open'), gestures.down], both(gestures.cheek)),
        }) +
        at(74, 584, blockBox, { scale: 0.7 }),
    },
    d: {
      place: playroom,
      action: (pick) =>
        at(318, 562, tower([teal, sun, plum, leaf, coral, blue, sun]) + at(0, -329, roofBlock), { scale: 1.14 }) +
        person(maya, 145, 560, {
          emotion: pick('happy', 'excited'),
          turn: 0.7,
          scale: 1.05,
          arms: pick([gestures.hip, gestures.wave], both(gestures.cheer)),
        }) +
        person(theo, 486, 560, {
          emotion: 'happy',
          turn: -1,
          scale: 1.08,
          arms: [arm([70, 52], [108, 30]), gestures.hip],
        }),
    },
  },
};
