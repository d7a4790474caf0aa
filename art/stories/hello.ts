import { expressions } from '../kit/emotions.ts';
import { mouths } from '../kit/mouths.ts';
import { blue, coral } from '../kit/palette.ts';
import { person } from '../kit/person.ts';
import { classroom } from '../kit/places/indoors.ts';
import { schoolyard } from '../kit/places/outdoors.ts';
import { arm, both, gestures, stances } from '../kit/poses.ts';
import {
  backpack,
  backpackOnFloor,
  backpackStraps,
  brush,
  easel,
  paintPots,
  rainbow,
  schoolDoor,
} from '../kit/props/school.ts';
import type { Story } from '../kit/scene.ts';
import { at, mirror } from '../kit/svg.ts';
import { cast } from './cast.ts';

const { nina, ben, mom } = cast;

export const hello: Story = {
  id: 'Hello',
  scenes: {
    a: {
      place: schoolyard,
      action: (pick) => {
        const emotion = pick('scared', 'nervous');
        return (
          at(486, 490, schoolDoor, { scale: 0.88 }) +
          person(mom, 116, 566, {
            emotion: 'happy',
            mouth: mouths.soft,
            turn: 1,
            arms: [gestures.down, arm([62, 76], [82, 120])],
          }) +
          person(nina, 308, 572, {
            emotion,
            turn: 0.7,
            scale: 1.08,
            behind: mirror(backpack),
            holding: backpackStraps,
            arms: [arm([56, 58], [76, 62], 'fist'), expressions[emotion].arms[1]],
          })
        );
      },
    },
    b: {
      place: classroom,
      action: () =>
        at(500, 480, easel(''), { scale: 0.72 }) +
        at(100, 548, backpackOnFloor) +
        person(nina, 290, 560, { emotion: 'sad', stance: stances.floor, scale: 1.4, arms: both(gestures.lap) }),
    },
    c: {
      place: classroom,
      action: (pick) =>
        person(nina, 145, 560, { emotion: pick('happy', 'surprised'), stance: stances.floor, turn: 1, scale: 1.22 }) +
        person(ben, 440, 560, {
          emotion: 'happy',
          turn: -1,
          lean: -3,
          arms: [arm([66, 62], [104, 66], 'fist'), gestures.wave],
          holding: at(-120, 62, brush(coral), { rotate: -12, scale: 1.1 }),
        }),
    },
    d: {
      place: classroom,
      action: (pick) =>
        at(268, 530, easel(rainbow), { scale: 0.86 }) +
        at(284, 566, paintPots) +
        person(nina, 104, 566, {
          emotion: 'happy',
          turn: 1,
          scale: 1,
          arms: [gestures.down, arm([58, 66], [88, 66], 'fist', -20)],
          holding: at(102, 58, brush(coral), { rotate: 22, scale: 0.8 }),
        }) +
        person(ben, 462, 566, {
          emotion: pick('happy', 'excited'),
          turn: -0.7,
          scale: 1,
          ...pick(
            {
              arms: [arm([58, 66], [88, 66], 'fist', -20), gestures.hip],
              holding: at(-102, 58, brush(blue), { rotate: -22, scale: 0.8 }),
            },
            {},
          ),
        }),
    },
  },
};
