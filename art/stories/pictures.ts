import { emotions } from '../kit/emotions';
import { portrait } from '../kit/portrait';
import { sceneFile } from '../kit/scene';
import { cast, standIn } from './cast';
import { hello } from './hello';
import { losing } from './losing';
import { plans } from './plans';
import { sharing } from './sharing';
import { sorry } from './sorry';
import { waiting } from './waiting';

export interface Picture {
  /** Relative to public/graphics. */
  file: string;
  svg: string;
}

export const scenePictures: Picture[] = [sharing, waiting, losing, plans, sorry, hello].flatMap((story) =>
  (['p', 'b'] as const).flatMap((variant) =>
    Object.entries(story.scenes).map(([letter, scene]) => ({
      file: `scenes/${story.id}-${letter}-${variant}.svg`,
      svg: sceneFile(scene, variant),
    })),
  ),
);

export const facePictures: Picture[] = [
  ...emotions.map((emotion) => ({ file: `faces/${emotion}.svg`, svg: portrait(standIn, emotion) })),
  ...Object.values(cast).flatMap((look) =>
    emotions.map((emotion) => ({
      file: `answers/${look.name.toLowerCase()}_${emotion}.svg`,
      svg: portrait(look, emotion),
    })),
  ),
];
