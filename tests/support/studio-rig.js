import { expect } from 'vitest';
import { loadGame } from '../../src/activities/stories/game/game.ts';
import { StorySaver } from '../../src/apps/studio/editor/story-saver.ts';
import { withAudience } from '../../src/apps/studio/model/people-edits.ts';
import { withLevel, withScene } from '../../src/apps/studio/model/scene-edits.ts';
import { Studio } from '../../src/apps/studio/studio.ts';
import { Signal } from '../../src/core/util/signal.ts';
import { Content } from '../../src/formats/files/content.ts';
import { describeProblem, Problems } from '../../src/formats/problems.ts';
import { withDrawings } from '../../src/platform/content/drawings/drawn-files.ts';
import { planSave } from '../../src/platform/content/saving/save-plan.ts';
import { decodeSaveRequest, encodeSaveRequest } from '../../src/platform/content/saving/save-request.ts';
import { contentOf } from './content-rig.js';
import { wav } from './media.js';
import { rosterLog } from './roster.js';

export const JPEG = Uint8Array.of(0xff, 0xd8, 0xff, 0xe0, 0, 0);
const bytesOf = (data) => (typeof data === 'string' ? new TextEncoder().encode(data) : data);

/** A content folder in memory, which takes saves as the server does. */
export function memoryFolder(given = {}) {
  const files = new Map(Object.entries(given).map(([path, data]) => [path, bytesOf(data)]));
  let edits = 0;
  const list = () => [...files].map(([path, bytes]) => ({ path, version: String(edits), read: async () => bytes }));
  const folder = {
    files,
    layer: list(),
    requests: [],
    text: (path) => new TextDecoder().decode(files.get(path)),
    put(path, data) {
      if (data === undefined) files.delete(path);
      else files.set(path, bytesOf(data));
      edits += 1;
      folder.layer = list();
    },
    async save(request) {
      folder.requests.push(request);
      const { write, remove } = await planSave(
        folder.layer,
        decodeSaveRequest(Buffer.concat(encodeSaveRequest(request))),
      );
      for (const [path, bytes] of write) folder.put(path, bytes);
      for (const path of remove) folder.put(path, undefined);
    },
  };
  return folder;
}

function keptInMemory() {
  const [drafts, media, firstSaves, listeners] = [new Map(), new Map(), new Map(), new Map()];
  const at = (slot) => ({
    read: () => drafts.get(slot) && JSON.parse(drafts.get(slot)),
    write(value) {
      if (value) drafts.set(slot, JSON.stringify(value));
      else if (drafts.delete(slot)) queueMicrotask(() => listeners.get(slot)?.());
      return true;
    },
    onChangeElsewhere(listener) {
      listeners.set(slot, listener);
      return () => listeners.delete(slot);
    },
  });
  return {
    at,
    all: () => new Map([...drafts.keys()].reverse().map((slot) => [slot, at(slot).read()])),
    firstSaveOf: (origin) => firstSaves.get(origin),
    noteFirstSave: (save) => firstSaves.set(save.origin, save),
    keepMedia: async (all) => all.map(([id, bytes]) => media.set(id, bytes)),
    readMedia: async (id) => media.get(id),
  };
}

/** One author's page, with p1 (Sam) and p2 (Ana) on the roster. It sees the folder only when it is refreshed. */
export async function studioRig(
  folder = memoryFolder(),
  { bundled = contentOf({}).layers.at(-1), kept = keptInMemory(), children = {}, history = [] } = {},
) {
  const log = rosterLog().put('p1', { name: 'Sam', guardian: 'Maria' }).put('p2', { name: 'Ana' });
  for (const [participant, cells] of Object.entries(children)) log.put(participant, cells);
  const roster = { roster: log.roster, changed: new Signal(), lastVisits: new Map() };
  const folders = { changed: new Signal(), destination: { kind: 'server', save: folder.save } };
  folders.refresh = async () => Object.assign(folders, { own: folder.layer, layers: [folder.layer] });
  await folders.refresh();
  const studio = new Studio({ folders, roster, kept, historyOf: async () => history, bundled });
  await studio.relist();
  return {
    studio,
    folder,
    kept,
    async open(key = 'new 1', wanted) {
      const saver = await StorySaver.open(studio, key, wanted);
      const editLevel = (change, level = 1) => saver.story.edit((draft) => withLevel(draft, level, change));
      return Object.assign(saver, { editLevel });
    },
    async lookAgain() {
      await folders.refresh();
      await studio.relist();
    },
    /** The game that a tablet makes of the folder. */
    async game(listener = {}) {
      const content = new Content([await withDrawings(folder.layer), bundled]);
      const problems = new Problems();
      return {
        ...(await loadGame(content, 2, problems, listener)),
        content,
        problems: problems.all.map(describeProblem),
      };
    },
  };
}

/** Gives a story a title, and a scene with one of the kit's drawings for each text. */
export function fillStory({ story }, title, texts = ['Hello there.']) {
  const letterAt = (index) => String.fromCharCode(97 + index);
  story.edit((draft) => ({
    ...draft,
    title,
    drawings: Object.fromEntries(texts.map((_, index) => [letterAt(index), { place: 'park', items: [] }])),
    levels: [
      {
        ...draft.levels[0],
        scenes: texts.map((text, index) => ({ text, picture: { letter: letterAt(index), followsLevel: false } })),
      },
    ],
  }));
}

export const saidIn = ({ lines }) => lines.filter(({ op }) => op === 'say').map(({ text }) => text);

export const retell = (saver, text) => saver.story.edit((draft) => withScene(draft, 1, 0, { text }));
export const makeFor = ({ story }, { studio }, participant) =>
  story.edit((draft) => withAudience(draft, [participant], story.names, studio.namesOf([participant])));

export function record({ story }, path, seconds = 0.1) {
  story.media.set(`sound-${seconds}`, wav(seconds));
  story.edit((draft) => ({ ...draft, recordings: { ...draft.recordings, [path]: `sound-${seconds}` } }));
}

export function addPhoto({ story }, name) {
  story.media.set(name, JPEG);
  story.edit((draft) => withScene(draft, 1, 0, { picture: { name } }));
}

export async function savedStory(rig, title, texts, key) {
  const saver = await rig.open(key);
  fillStory(saver, title, texts);
  await saver.save();
  expect(saver.state).toEqual({ kind: 'saved' });
  return saver;
}
