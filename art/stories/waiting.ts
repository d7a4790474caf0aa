import type { Look } from '../kit/look.ts';
import { blue, tint } from '../kit/palette.ts';
import { person } from '../kit/person.ts';
import { park } from '../kit/places/outdoors.ts';
import { arm, both, gestures, stances } from '../kit/poses.ts';
import { bench, sandTimer, swingFrame, swingSeat } from '../kit/props/playground.ts';
import type { Story } from '../kit/scene.ts';
import { at, line } from '../kit/svg.ts';
import { cast } from './cast.ts';

const { kenji, amira } = cast;

/** The rider hangs from the beam, swung out by `rotate` degrees. */
function swing(rider: Look, x: number, rotate: number): string {
  const seat =
    swingSeat(336) +
    person(rider, 0, 0, { emotion: 'happy', stance: stances.seated, arms: both(gestures.rope), turn: -0.4, scale: 1 });
  return at(x, 540, swingFrame) + at(x, 86, at(0, 336, seat), { rotate });
}

export const waiting: Story = {
  id: 'Waiting',
  scenes: {
    a: {
      place: park,
      action: (pick) =>
        swing(amira, 440, -2) +
        line('M18 400H52M10 430H44', tint(blue, 0.3), 6) +
        person(kenji, 140, 562, {
          emotion: pick('happy', 'excited'),
          stance: stances.run,
          turn: 1,
          lean: 8,
          scale: 1.1,
          arms: [arm([76, 44], [70, 82], 'fist'), gestures.wave],
        }),
    },
    b: {
      place: park,
      action: (pick) =>
        swing(amira, 440, 0) +
        person(kenji, 145, 562, { emotion: pick('mad', 'frustrated'), turn: 0.7 }) +
        at(256, 576, sandTimer(0), { scale: 0.85 }),
    },
    c: {
      place: park,
      action: () =>
        at(300, 560, bench, { scale: 1.1 }) +
        person(kenji, 245, 448, { emotion: 'calm', stance: stances.seated, scale: 1.3 }) +
        at(440, 446, sandTimer(0.5), { scale: 1.35 }) +
        line('M322 270q26-12 46 0t40-4M326 292q22-6 40 4', tint(blue, 0.3), 5),
    },
    d: {
      place: park,
      action: () =>
        swing(kenji, 190, 2) +
        person(amira, 470, 562, { emotion: 'happy', turn: -1, scale: 1.08, arms: [gestures.wave, gestures.down] }) +
        at(372, 580, sandTimer(1), { scale: 0.85 }),
    },
  },
};
