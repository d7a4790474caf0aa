import { emotions } from '../kit/emotions.ts';
import { portrait } from '../kit/portrait.ts';
import { sceneFile } from '../kit/scene.ts';
import { cast, standIn } from './cast.ts';
import { hello } from './hello.ts';
import { losing } from './losing.ts';
import { plans } from './plans.ts';
import { sharing } from './sharing.ts';
import { sorry } from './sorry.ts';
import { waiting } from './waiting.ts';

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
