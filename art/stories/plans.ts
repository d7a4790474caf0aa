import { mouths } from '../kit/mouths.ts';
import { person } from '../kit/person.ts';
import { familyRoom } from '../kit/places/indoors.ts';
import { arm, both, gestures, stances } from '../kit/poses.ts';
import { blanket, melon, melonPlate, tent } from '../kit/props/home.ts';
import { beachBall, bucket, sunHat } from '../kit/props/toys.ts';
import { type Weather, windowWith } from '../kit/props/window.ts';
import type { Story } from '../kit/scene.ts';
import { at } from '../kit/svg.ts';
import { cast } from './cast.ts';

const { priya, dad } = cast;

const outside = (weather: Weather): string => at(290, 124, windowWith(weather), { scale: 0.92 });

export const plans: Story = {
  id: 'Plans',
  scenes: {
    a: {
      place: familyRoom,
      action: (pick) =>
        outside('sun') +
        person(dad, 485, 566, {
          emotion: 'happy',
          turn: -1,
          arms: both(arm([72, 74], [52, 108], 'flat', 20)),
          holding: at(0, 98, beachBall, { scale: 1.1 }),
        }) +
        person(priya, 148, 572, {
          emotion: pick('happy', 'excited'),
          turn: 0.6,
          scale: 1.05,
          hat: sunHat,
          arms: both(gestures.cheer),
        }) +
        at(300, 574, bucket, { scale: 1.2 }),
    },
    b: {
      place: familyRoom,
      action: (pick) =>
        outside(pick('storm', 'rain')) +
        person(dad, 485, 566, {
          emotion: 'surprised',
          turn: -1,
          arms: [arm([76, 56], [112, 22], 'point'), gestures.down],
        }) +
        person(priya, 148, 572, { emotion: pick('scared', 'surprised'), turn: 0.8, scale: 1.05, hat: sunHat }) +
        at(270, 574, bucket) +
        at(366, 536, beachBall, { scale: 0.85 }),
    },
    c: {
      place: familyRoom,
      action: (pick) =>
        outside('rain') +
        person(dad, 480, 566, {
          emotion: 'happy',
          mouth: mouths.soft,
          turn: -1,
          arms: both(arm([76, 78], [74, 62], 'fist')),
          holding: at(0, 46, blanket, { scale: 1.1 }),
        }) +
        person(priya, 150, 566, { emotion: pick('sad', 'bored'), stance: stances.floor, scale: 1.2 }) +
        at(330, 590, sunHat, { scale: 0.6 }),
    },
    d: {
      place: familyRoom,
      action: (pick) =>
        at(300, 536, tent) +
        person(dad, 410, 540, {
          emotion: pick('happy', 'calm'),
          stance: stances.floor,
          turn: -0.7,
          arms: both(gestures.lap),
        }) +
        person(priya, 212, 544, {
          emotion: 'happy',
          stance: stances.floor,
          turn: 0.7,
          scale: 1.08,
          arms: [arm([68, 72], [94, 54], 'flat', 10), gestures.lap],
          holding: at(-112, 8, melon, { rotate: -14 }),
        }) +
        at(298, 572, melonPlate),
    },
  },
};
