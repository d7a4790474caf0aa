import { numberOption } from '../../platform/nodes/options.ts';
import { defineActivity } from '../../platform/play/activity.ts';

interface Playground {
  /** Where each toy that has been moved now lies. */
  places: Record<string, [number, number]>;
  touched: string[];
  taps: number;
  drags: number;
}

const TOYS = [
  { name: 'dragon', x: -330, y: -190, sound: 'wakeup', size: 100 },
  { name: 'cat', x: 370, y: -220, sound: 'chimes', size: 100 },
  { name: 'bird1', x: 60, y: 230, sound: 'wakeup', size: 100 },
  { name: 'ball', x: -50, y: -270, sound: 'chimes', size: 85 },
  { name: 'ball1', x: 130, y: -230, sound: 'chimes', size: 70 },
  { name: 'ball2', x: 550, y: -290, sound: 'chimes', size: 60 },
];

const UNTOUCHED: Playground = { places: {}, touched: [], taps: 0, drags: 0 };

// A reload gives the child back at most this much of their time.
const KEEP_EVERY_SECONDS = 5;

/** Toys to tap and drag, with nothing asked. With `minutes` at 0 it goes on until the adult ends it. */
export default defineActivity({
  name: 'free-play',
  title: 'Free play',
  picture: 'activities/free-play-tile',
  summary: 'The child taps and drags toys on the screen. Nothing is asked of them.',
  options: { minutes: { ...numberOption(3, 0, 120), label: 'Minutes' } },
  expectedMinutes: ({ minutes }) => minutes,

  async play(game) {
    const playground = structuredClone((game.kept as Playground | undefined) ?? UNTOUCHED);
    game.show('playground', { tag: 'Background' });
    for (const { name, x, y, sound, size } of TOYS) {
      const [across, up] = playground.places[name] ?? [x, y];
      game.show(name, { draggable: true, position: [across, up, 0], scale: [size, size, 100], audioFile: sound });
    }
    const seconds = game.options.minutes * 60 || Number.POSITIVE_INFINITY;
    while (game.seconds < seconds) {
      const happening = await game.watch(Math.min(KEEP_EVERY_SECONDS, seconds - game.seconds));
      if (happening && happening.kind !== 'page' && TOYS.some(({ name }) => name === happening.name)) {
        playground.touched = [...new Set([...playground.touched, happening.name])];
        playground[happening.kind === 'tap' ? 'taps' : 'drags'] += 1;
        if (happening.kind === 'drop') playground.places[happening.name] = happening.position;
      }
      game.keep(playground);
    }
  },

  metrics(_results, kept) {
    const { taps, drags, touched } = (kept as Playground | undefined) ?? UNTOUCHED;
    return { taps, drags, toys_touched: touched.length };
  },
});
