import { mouths } from '../kit/mouths.ts';
import { slate, sun } from '../kit/palette.ts';
import { person } from '../kit/person.ts';
import { gameRoom } from '../kit/places/indoors.ts';
import { type Arms, arm, both, gestures } from '../kit/poses.ts';
import { board, die, gameBox, star } from '../kit/props/game.ts';
import { table } from '../kit/props/home.ts';
import type { Story } from '../kit/scene.ts';
import { at, line } from '../kit/svg.ts';
import { cast } from './cast.ts';

const { zoe, omar } = cast;

const handsInLap: Arms = [arm([54, 66], [4, 92]), arm([54, 62], [66, 92])];

const gameTable = (zoeStep: number, omarStep: number): string =>
  at(330, 578, table(112, 132) + at(0, -134, board(zoeStep, omarStep)));

export const losing: Story = {
  id: 'Losing',
  scenes: {
    a: {
      place: gameRoom,
      action: (pick) =>
        person(zoe, 160, 560, {
          emotion: pick('happy', 'excited'),
          turn: 1,
          arms: pick([gestures.lap, gestures.wave], both(gestures.cheer)),
        }) +
        person(omar, 455, 560, {
          emotion: 'happy',
          turn: -1,
          arms: both(arm([80, 56], [80, 92], 'flat', 40)),
          holding: at(0, 84, gameBox),
        }),
    },
    b: {
      place: gameRoom,
      action: (pick) =>
        person(zoe, 140, 550, { emotion: pick('happy', 'nervous'), turn: 1, ...pick({ arms: handsInLap }, {}) }) +
        person(omar, 485, 550, {
          emotion: 'happy',
          mouth: mouths.soft,
          turn: -1,
          arms: [arm([66, 46], [96, 26], 'open', 20), gestures.down],
        }) +
        gameTable(2, 3) +
        at(298, 352, die, { rotate: -20, scale: 1.15 }) +
        line('M312 308q10-10 24-8M262 340q-6 12-2 24', slate, 4),
    },
    c: {
      place: gameRoom,
      action: (pick) =>
        person(zoe, 140, 550, { emotion: 'sad', arms: handsInLap }) +
        person(omar, 465, 550, {
          emotion: pick('happy', 'excited'),
          turn: -0.4,
          arms: [arm([92, -2], [114, -56], 'fist'), gestures.fist],
          holding: at(-126, -106, star, { scale: 1.2 }),
        }) +
        gameTable(2, 4),
    },
    d: {
      place: gameRoom,
      action: () =>
        person(zoe, 162, 560, {
          emotion: 'happy',
          turn: 1,
          arms: [gestures.lap, arm([90, 22], [114, -28], 'flat', -16)],
        }) +
        person(omar, 446, 560, {
          emotion: 'happy',
          turn: -1,
          arms: [arm([90, 22], [114, -34], 'flat', -16), gestures.hip],
        }) +
        line('M304 196V168M284 204l-10-20M324 204l10-20', sun, 6),
    },
  },
};
