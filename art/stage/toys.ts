import { spottedBall, starBall, stripedBall } from './characters/balls.ts';
import { bird } from './characters/bird.ts';
import { cat } from './characters/cat.ts';
import { dragon } from './characters/dragon.ts';
import type { Picture } from './svg.ts';

function toy(name: string, title: string, width: number, height: number, shape: string): Picture {
  return {
    file: `graphics/${name}.svg`,
    title,
    width,
    height,
    shapes: [shape],
  };
}

export const toys: Picture[] = [
  toy('dragon', 'Dragon', 260, 240, dragon()),
  toy('cat', 'Cat', 200, 200, cat()),
  toy('bird1', 'Bluebird', 150, 130, bird()),
  toy('ball', 'Star ball', 140, 140, starBall),
  toy('ball1', 'Striped ball', 140, 140, stripedBall),
  toy('ball2', 'Spotted ball', 140, 140, spottedBall),
];
