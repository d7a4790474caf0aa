import { quote } from '../../core/util/errors.ts';
import type { Appearance } from '../people/appearance.ts';
import { CAST, UNSEEN_CAST } from '../people/cast.ts';
import { PLACES } from '../places/index.ts';
import {
  asGiven,
  fault,
  fields,
  inside,
  keyOf,
  list,
  needed,
  numberIn,
  point,
  type Reader,
  record,
  ScenesFault,
} from './fields.ts';
import { LIMITS } from './limits.ts';
import { readAppearance } from './read-appearance.ts';
import { readItem, type Setting } from './read-item.ts';
import { type Camera, type Item, type Picture, type Scenes, SHOTS } from './scene.ts';

const VERSION = 1;
const CAST_NAME = new RegExp(`^[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_-]{0,${LIMITS.nameLength - 1}}$`, 'u');

const cameraFields = fields({ shot: keyOf('a shot', SHOTS), zoom: numberIn(1, 3), centre: point });
export const readCamera: Reader<Camera> = (value, where) =>
  cameraFields(typeof value === 'string' ? { shot: value } : value, where);

const fileFields = fields({ version: asGiven, note: asGiven, cast: record, scenes: record });
const sceneFields = fields({
  note: asGiven,
  place: keyOf('a place', PLACES),
  camera: readCamera,
  plainCamera: readCamera,
  items: (value, where) => list(value, where, LIMITS.items),
});

function readCast(given: Record<string, unknown>): Map<string, Appearance> {
  const entries = Object.entries(given);
  if (entries.length > LIMITS.cast) fault('cast', `This is past the limit of ${LIMITS.cast} people.`);
  for (const [name] of entries) {
    if (!CAST_NAME.test(name) || name !== name.toLowerCase())
      fault(
        'cast',
        `${quote(name)} cannot be a name. Use up to ${LIMITS.nameLength} small letters, digits, - and _: Mrs. Lee is mrs_lee.`,
      );
    if (Object.hasOwn(UNSEEN_CAST, name)) fault('cast', `${quote(name)} is kept for tests of unseen faces.`);
  }
  return new Map(entries.map(([name, appearance]) => [name, readAppearance(appearance, inside('cast', name))]));
}

function checkBubbleOwners(items: Item[], where: string): void {
  for (const item of items) {
    const owner = 'bubble' in item ? item.from : undefined;
    if (typeof owner === 'string' && !items.some((other) => 'person' in other && other.person === owner))
      fault(where, `A bubble is from ${owner}, who is not in the picture.`);
  }
}

function readScene(letter: string, value: unknown, cast: Setting['cast']): { p: Picture; b: Picture } {
  if (!/^[a-z]$/.test(letter))
    fault('scenes', `${quote(letter)} cannot name a scene. Use one small letter, from a to z.`);
  const where = `scene ${letter}`;
  const scene = sceneFields(value, where);
  const itemsOf = (picture: Setting['picture']): Item[] => {
    const items = needed(scene.items, 'items', where).flatMap(
      (item, index) => readItem(item, where, index, { cast, picture }) ?? [],
    );
    checkBubbleOwners(items, where);
    return items;
  };
  const b = { place: needed(scene.place, 'place', where), camera: scene.camera ?? {}, items: itemsOf('full') };
  return { b, p: { camera: scene.plainCamera ?? b.camera, items: itemsOf('plain') } };
}

/** Reads the parsed JSON of a scenes file. A faulty scene is left out, and its first fault is given as a sentence. */
export function readScenes(json: unknown): Scenes & { faults: string[] } {
  const read: Scenes & { faults: string[] } = { cast: new Map(), scenes: new Map(), faults: [] };
  const noting = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof ScenesFault)) throw error;
      read.faults.push(error.message);
    }
  };
  noting(() => {
    const { version } = record(json, '');
    if (typeof version === 'number' && version > VERSION)
      fault('', `This file is of version ${version}, which needs a newer Opal Tablet.`);
    if (version !== VERSION) fault('', `A scenes file must have "version": ${VERSION}.`);
    const file = fileFields(json, '');
    read.cast = readCast(file.cast ?? {});
    const cast = new Map<string, Appearance>([...Object.entries(CAST), ...read.cast]);
    for (const [letter, scene] of Object.entries(needed(file.scenes, 'scenes', ''))) {
      if (read.faults.length < LIMITS.faults) noting(() => read.scenes.set(letter, readScene(letter, scene, cast)));
    }
  });
  return read;
}
