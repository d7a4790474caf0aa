import type { PropertiesOf } from '../messages/command-schemas.ts';
import { mediaKey, stemOf } from '../messages/names.ts';
import { quote } from '../util/errors.ts';
import { cancelDrags, cancelTouches, isOn } from './gestures.ts';
import { isAnswer, isInSlot, positionAt } from './layout.ts';
import { glideTo } from './motion.ts';
import { layOutRows } from './slots.ts';
import type { Position, Stage, StageObject } from './state.ts';
import { Refused, type Step } from './step.ts';

/** The commands that load, move, mark and clear objects. */

export const MAX_OBJECTS = 2000;
const MOVE_MS = 2000;
const NO_MARKS = { highlight: null, feedbackShown: false } as const;
const NO_FLAGS = { isCorrect: false, isIncorrect: false } as const;

/** By stem or by the path that loaded it. Of two, the newer. */
export function findObject({ objects }: Stage, reference: string): StageObject | undefined {
  const key = mediaKey(reference);
  return (
    objects.findLast(({ name }) => name === reference) ??
    objects.findLast(({ name, path }) => mediaKey(path) === key || mediaKey(name) === key) ??
    objects.findLast(({ graphic }) => mediaKey(graphic) === key)
  );
}

export function loadObject(step: Step, properties: PropertiesOf<'LOAD_OBJECT'>): void {
  const { name: path, graphic, offSlot, position: given, scale, ...rest } = properties;
  const { objects, nextId } = step.stage;
  const name = stemOf(path);
  if (name === '') throw new Refused(`name must end in a file's name, and ${quote(path)} does not`);
  if (rest.tag === 'PlayObject' && objects.length >= MAX_OBJECTS) {
    throw new Refused(`the stage already holds the limit of ${MAX_OBJECTS} objects`);
  }
  const slot = rest.tag === 'PlayObject' ? rest.slot : -1;
  const draggable = rest.tag === 'PlayObject' && rest.draggable;
  const position: Position | null = slot > 0 && !offSlot ? null : [given[0], given[1], given[2] ?? 0];
  const object: StageObject = {
    ...rest,
    id: nextId,
    name,
    path,
    graphic: graphic || path,
    position,
    glide: null,
    scale: slot > 0 ? [100, 100, 100] : [scale[0], scale[1], scale[2] ?? 100],
    draggable,
    slot,
    loaded: { position, slot, draggable },
  };
  step.set({ nextId: nextId + 1, answersUsed: step.stage.answersUsed || isAnswer(object) });
  if (object.tag === 'Background') step.set({ background: object });
  else if (object.tag === 'Foreground') step.set({ foreground: object });
  else step.set({ objects: objects.concat(object) });
  if (slot > 0) layOutRows(step);
  step.effects.push({ kind: 'load', graphic: object.graphic, by: 'LOAD_OBJECT' });
}

export function moveObject(step: Step, { name, moveTo: [x, y, z] }: PropertiesOf<'MOVE_OBJECT'>): void {
  const found = findObject(step.stage, name);
  if (!found) throw new Refused(`name ${quote(name)} is not an object on the stage`);
  cancelDrags(step, found.id);
  const object = step.object(found.id) ?? found;
  glideTo(step, object, [x, y, z ?? positionAt(step.stage, object, step.time)[2]], MOVE_MS);
}

/** A story or a question that goes on with no answers gives their row back to the sidekick. */
function noteAnswerRow(step: Step): void {
  step.set({ answersUsed: step.stage.objects.some(isAnswer) });
}

export function highlight(step: Step, name: string): void {
  const object = name === '' ? undefined : findObject(step.stage, name);
  const sceneSlot = Number(/^scene ?(\d+)$/i.exec(name)?.[1]) + 1;
  if (object) step.set({ highlight: { id: object.id } });
  else step.set({ highlight: sceneSlot <= step.stage.rows.scenes ? { sceneSlot } : null });
  if (step.stage.highlight) noteAnswerRow(step);
  if (name !== '' && !step.stage.highlight) {
    step.log(`HIGHLIGHT_OBJECT: ${quote(name)} is not an object or scene on the stage, so the highlight is off`);
  }
}

export function setCorrect(step: Step, { correct, incorrect }: PropertiesOf<'SET_CORRECT'>): void {
  const unknown: string[] = [];
  const idsOf = (names: string[]): Set<number | undefined> => {
    const found = names.map((name) => findObject(step.stage, name));
    unknown.push(...names.filter((_, index) => !found[index]));
    return new Set(found.map((object) => object?.id));
  };
  const right = idsOf(correct);
  const wrong = idsOf(incorrect);
  const objects = step.stage.objects.map((object) => ({
    ...object,
    isCorrect: right.has(object.id),
    isIncorrect: wrong.has(object.id) && !right.has(object.id),
  }));
  step.set({ objects });
  noteAnswerRow(step);
  if (unknown.length > 0) step.log(`SET_CORRECT: no object on the stage is named ${quote(unknown)}; the rest apply`);
}

export function reset(step: Step): void {
  cancelDrags(step);
  step.set({
    ...NO_MARKS,
    objects: step.stage.objects.map((object) => ({ ...object, ...object.loaded, glide: null })),
  });
  layOutRows(step);
}

function removeObjects(step: Step, matches: (object: StageObject) => boolean): void {
  for (const { id } of step.stage.touches.length > 0 ? step.stage.objects.filter(matches) : []) {
    cancelTouches(step, (touch) => isOn(touch, id));
  }
  step.set({ objects: step.stage.objects.filter((object) => !matches(object)) });
  layOutRows(step);
}

export function clear(step: Step, what: PropertiesOf<'CLEAR'>): void {
  step.set(NO_MARKS);
  if (what === '') {
    cancelTouches(step, ({ target }) => target.kind !== 'sidekick');
    step.set({ background: null, foreground: null, setup: null, answersUsed: false, book: null });
  }
  if (what === '' || what === 'PlayObject') removeObjects(step, () => true);
  if (what === 'Background') step.set({ background: null });
  if (what === 'Foreground') step.set({ foreground: null });
  if (what === 'ANSWERS') {
    removeObjects(step, (object) => (isInSlot(object) ? object.isAnswerSlot : object.isCorrect || object.isIncorrect));
    step.set({ objects: step.stage.objects.map((object) => ({ ...object, ...NO_FLAGS })) });
  }
}

export function setUpStoryScene(step: Step, setup: PropertiesOf<'SETUP_STORY_SCENE'>): void {
  const { numScenes: scenes, numAnswers: answers, scenesInOrder: inOrder } = setup;
  step.set({ setup: { scenes, answers, inOrder }, answersUsed: false });
  removeObjects(step, isInSlot);
  const { highlight: lit } = step.stage;
  if (lit && !('id' in lit && step.object(lit.id))) step.set({ highlight: null });
}
