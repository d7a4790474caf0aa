// Run "opal serve --activity examples/activities/find-it.js", and open /?activity=find-it
import { defineActivity, wholeOption } from 'opal-tablet/activities';

const THINGS = [
  { name: 'cat', picture: 'cat' },
  { name: 'dragon', picture: 'dragon' },
  { name: 'ball', picture: 'ball' },
  { name: 'bird', picture: 'bird1' },
];

export default defineActivity({
  name: 'find-it',
  title: 'Find it',
  levels: 3,
  options: { rounds: wholeOption(4, 1, 50) },
  columns: { pictures: 'How many pictures the child had to choose among.' },

  async play(game) {
    await game.say('<wave> Hello, [child-name]! Let us find some things.');
    const targets = game.shuffled(THINGS);
    for (let round = 0; round < game.options.rounds; round += 1) {
      const target = targets[round % targets.length];
      const others = game.shuffled(THINGS.filter((thing) => thing !== target)).slice(0, game.level);
      game.report(`Round ${round + 1} of ${game.options.rounds}`);
      await game.choose({
        text: `Touch the ${target.name}.`,
        options: [target, ...others],
        right: target.name,
        ifRight: `<bounce> You found the ${target.name}!`,
        columns: { pictures: others.length + 1 },
      });
    }
  },

  metrics(results) {
    const answered = results.filter(({ outcome }) => outcome !== 'skipped');
    return { found: answered.filter(({ isRightFirstTime }) => isRightFirstTime).length / answered.length };
  },
});
