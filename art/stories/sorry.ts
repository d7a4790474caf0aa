import { blue, coral, slate, sun } from '../kit/palette.ts';
import { person } from '../kit/person.ts';
import { sittingRoom } from '../kit/places/indoors.ts';
import { arm, gestures, stances } from '../kit/poses.ts';
import { brokenPot, pottedFlower, table, wateringCan } from '../kit/props/home.ts';
import { ball } from '../kit/props/toys.ts';
import type { Story } from '../kit/scene.ts';
import { at, line } from '../kit/svg.ts';
import { cast } from './cast.ts';

const { leo, grandma } = cast;

export const sorry: Story = {
  id: 'Sorry',
  scenes: {
    a: {
      place: sittingRoom,
      action: () =>
        at(490, 530, table(76, 150) + at(0, -148, pottedFlower(coral), { scale: 1.1 })) +
        person(leo, 165, 560, {
          emotion: 'happy',
          stance: stances.kick,
          turn: 1,
          lean: -7,
          arms: [arm([72, 50], [80, 88], 'open'), arm([78, 40], [114, 24], 'open')],
        }) +
        at(366, 414, ball) +
        line('M322 438l-14 16M346 460l-12 16', slate, 5),
    },
    b: {
      place: sittingRoom,
      action: () =>
        at(490, 510, table(76, 150)) +
        person(leo, 160, 560, { emotion: 'scared', turn: 1, lean: -4 }) +
        at(544, 556, ball) +
        at(390, 556, brokenPot, { scale: 1.25 }) +
        line('M310 462l-20-24M350 446l-8-32M396 448l8-32', sun, 8),
    },
    c: {
      place: sittingRoom,
      action: (pick) =>
        person(grandma, 478, 560, { emotion: 'sad', turn: -1, arms: [gestures.down, gestures.heart] }) +
        person(leo, 135, 560, {
          emotion: pick('sad', 'guilty'),
          turn: 0.5,
          ...pick({ arms: [gestures.heart, gestures.point] }, {}),
        }) +
        at(300, 566, brokenPot),
    },
    d: {
      place: sittingRoom,
      action: (pick) =>
        person(grandma, 488, 560, { emotion: 'happy', turn: -1, arms: [arm([62, 76], [74, 120]), gestures.heart] }) +
        at(330, 584, table(80, 84) + at(0, -80, pottedFlower(blue), { scale: 1.15 })) +
        person(leo, 118, 560, {
          emotion: pick('happy', 'calm'),
          turn: 1,
          arms: [gestures.down, arm([56, 62], [72, 36], 'fist', 20)],
          holding: at(84, 6, wateringCan, { scale: 0.85 }),
        }),
    },
  },
};
