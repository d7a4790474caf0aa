// A sketch of the SAR train game, with stand-in pictures. It shows that such a game needs nothing outside its own file.
import { defineActivity, wholeOption } from '../../../src/activities/index.ts';

const CARS = [
  { name: 'cat', picture: 'cat' },
  { name: 'dragon', picture: 'dragon' },
  { name: 'ball', picture: 'ball' },
  { name: 'bird', picture: 'bird1' },
  { name: 'yes', picture: 'answers/yes' },
];
const LENGTH = 4;

const share = (results, isRight) => results.filter(isRight).length / results.length;

function stepsFor([first, ...rest]) {
  return [`First, add the ${first.name}.`, ...rest.map(({ name }) => `Then add the ${name}.`)].join(' ');
}

export default defineActivity({
  name: 'train',
  title: 'Train',
  game: 6,
  levels: 4,
  options: { trains: wholeOption(1, 1, 10) },
  columns: { steps: 'How many steps were given at once.' },

  async tutorial(game) {
    game.showPlaces(1);
    await game.place({ text: 'Drag the cat onto the track.', piece: CARS[0], to: 1 });
  },

  async play(game) {
    for (let train = 1; train <= game.options.trains; train += 1) {
      const cars = game.shuffled(CARS).slice(0, LENGTH);
      game.showPlaces(LENGTH);
      for (const [index, piece] of cars.entries()) {
        const isFirstStep = index % game.level === 0;
        await game.place({
          id: `train ${train} car ${index + 1}`,
          text: isFirstStep ? stepsFor(cars.slice(index, index + game.level)) : '{order next}',
          piece,
          others: CARS.filter((car) => !cars.slice(0, index + 1).includes(car)),
          to: index + 1,
          columns: { steps: game.level },
        });
      }
      await game.order({ id: `train ${train} again`, text: 'Put your train back together.', pictures: cars });
    }
  },

  metrics(results) {
    const placed = results.filter(({ id, tries }) => id.includes('car') && tries.length > 0);
    return {
      'train-piece-errors': share(placed, ({ tries: [first], target }) => first.response === target),
      'train-order-errors': share(placed, ({ tries: [first], id }) => id.endsWith(`car ${first.slot}`)),
    };
  },
});
