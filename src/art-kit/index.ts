// What the rest of the app takes from the kit. Import it with `import()`, so that a start does not load it.
export { CAST, STAND_IN, UNSEEN_CAST } from './people/cast.ts';
export { portrait } from './people/portrait.ts';
export { drawScene } from './scenes/draw-scene.ts';
export { readScenes } from './scenes/read-scenes.ts';
