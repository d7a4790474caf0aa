// Stands each character with its feet on (x, y). A negative scale faces it left.
import { starBall } from './characters/balls.ts';
import { bird } from './characters/bird.ts';
import { cat } from './characters/cat.ts';
import { dragon } from './characters/dragon.ts';
import type { Mood } from './characters/eye.ts';
import { type ToucanPose, toucan } from './characters/toucan.ts';
import { type Point, place, turn } from './svg.ts';

const stand = (x: number, y: number, scale: number, [footX, footY]: Point, shape: string): string =>
  place(x - footX * scale, y - footY * Math.abs(scale), scale, shape);

export const toucanAt = (x: number, y: number, scale: number, pose: ToucanPose = {}): string =>
  stand(x, y, scale, [122, 222], toucan(pose));

export const flyingToucanAt = (x: number, y: number, scale: number, pose: ToucanPose = {}): string =>
  stand(x, y, scale, [122, 222], turn(38, [120, 150], toucan({ wings: 78, head: -24, tail: 14, ...pose })));

export const catAt = (x: number, y: number, scale: number, mood?: Mood, pointing?: boolean): string =>
  stand(x, y, scale, [100, 196], cat(mood, pointing));

export const birdAt = (x: number, y: number, scale: number, mood?: Mood, wing?: number): string =>
  stand(x, y, scale, [80, 127], bird(mood, wing));

export const dragonAt = (x: number, y: number, scale: number, mood?: Mood, withBall = false): string =>
  stand(x, y, scale, [144, 236], dragon(mood, withBall ? place(170, 118, 0.5, starBall) : ''));

export const ballAt = (x: number, y: number, scale: number): string => stand(x, y, scale, [70, 140], starBall);
