import type { PropertiesOf } from '../messages/command-schemas.ts';
import { mediaKey, objectNameOf } from '../messages/names.ts';
import { quote } from '../util/errors.ts';
import type { Point } from './geometry.ts';
import { cancelDrags, cancelTouches, FIXED_NAMES, isOn } from './gestures.ts';
import { listedSlots } from './keyframe.ts';
import { isAnswer, isInSlot, MOVE_MS, positionAt } from './layout.ts';
import { glideTo } from './motion.ts';
import { rulesOf } from './rules.ts';
import { sidekickBox } from './sidekick-layout.ts';
import { layOutRows } from './slots.ts';
import type { Position, Stage, StageObject } from './state.ts';
import { Refused, type Step } from './step.ts';

/** The commands that load, move, mark and clear objects. */

export const MAX_OBJECTS = 2000;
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

const namesSidekick = (name: string): boolean => name.toLowerCase() === FIXED_NAMES.sidekick;

/** A page is a kind of background, so it goes when the background does. */
function closeBook(step: Step): void {
  if (!step.stage.book || !rulesOf(step.stage).closesBooks) return;
  cancelTouches(step, ({ target }) => ['page', 'next', 'previous'].includes(target.kind));
  step.set({ book: null });
}

export function loadObject(step: Step, properties: PropertiesOf<'LOAD_OBJECT'>): void {
  const { name: path, graphic, offSlot, position: given, scale, tag } = properties;
  const { audioFile, isAnswerSlot, correctSlot, isCorrect, isIncorrect } = properties;
  const { objects, nextId } = step.stage;
  const name = objectNameOf(path);
  if (name === '') throw new Refused(`name must end in a file's name, and ${quote(path)} does not`);
  // A keyframe that is loaded again names the slots, which are there already.
  if (listedSlots(step.stage).some((listed) => listed.name === path)) return;
  if (tag === 'PlayObject' && objects.length >= MAX_OBJECTS) {
    throw new Refused(`the stage already holds the limit of ${MAX_OBJECTS} objects`);
  }
  const slot = tag === 'PlayObject' ? properties.slot : -1;
  const draggable = tag === 'PlayObject' && properties.draggable;
  const position: Position | null = slot > 0 && !offSlot ? null : [given[0], given[1], given[2] ?? 0];
  const object: StageObject = {
    tag,
    audioFile,
    isAnswerSlot,
    correctSlot,
    isCorrect,
    isIncorrect,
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
  if (object.tag === 'Background') closeBook(step);
  if (slot > 0) layOutRows(step);
  step.effects.push({ kind: 'load', graphic: object.graphic, by: 'LOAD_OBJECT' });
}

function moveSidekick(step: Step, to: Point): void {
  const { sidekick } = step.stage;
  if (sidekick.mode === 'off') throw new Refused('name means the toucan, and the sidekick is off');
  const { x, y } = sidekickBox(step.stage, step.time);
  step.set({ sidekick: { ...sidekick, summoned: true, move: { from: [x, y], to, start: step.time } } });
}

export function moveObject(step: Step, { name, moveTo: [x, y, z] }: PropertiesOf<'MOVE_OBJECT'>): void {
  const found = findObject(step.stage, name);
  if (!found && namesSidekick(name)) {
    moveSidekick(step, [x, y]);
    return;
  }
  if (!found) throw new Refused(`name ${quote(name)} is not an object on the stage`);
  cancelDrags(step, found.id);
  const object = step.object(found.id) ?? found;
  glideTo(step, object, [x, y, z ?? positionAt(step.stage, object, step.time)[2]], MOVE_MS);
}

/** A story or a question that goes on with no answers gives their row back to the sidekick. */
function noteAnswerRow(step: Step): void {
  step.set({ answersUsed: step.stage.objects.some(isAnswer) });
}

function findHighlight(stage: Stage, name: string): Stage['highlight'] {
  const object = findObject(stage, name);
  if (object) return { id: object.id };
  const { highlightsFurniture } = rulesOf(stage);
  const slotBy = (pattern: RegExp): number => Number(pattern.exec(name)?.[1]) + 1;
  const sceneSlot = slotBy(highlightsFurniture ? /^scene[ _-]?(?:slot)?(\d+)$/i : /^scene ?(\d+)$/i);
  if (sceneSlot <= stage.rows.scenes) return { sceneSlot };
  if (!highlightsFurniture) return null;
  const answerSlot = slotBy(/^answer-slot(\d+)$/i);
  if (answerSlot <= stage.rows.answers) return { answerSlot };
  return namesSidekick(name) && stage.sidekick.mode !== 'off' ? { sidekick: true } : null;
}

export function highlight(step: Step, name: string): void {
  const lit = name === '' ? null : findHighlight(step.stage, name);
  step.set({ highlight: lit });
  if (lit && 'sidekick' in lit) step.set({ sidekick: { ...step.stage.sidekick, summoned: true } });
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
  if (what === 'Background') {
    step.set({ background: null });
    closeBook(step);
  }
  if (what === 'Foreground') step.set({ foreground: null });
  if (what === 'ANSWERS') {
    removeObjects(step, (object) => (isInSlot(object) ? object.isAnswerSlot : object.isCorrect || object.isIncorrect));
    step.set({ objects: step.stage.objects.map((object) => ({ ...object, ...NO_FLAGS })) });
  }
}

export function setUpStoryScene(step: Step, setup: PropertiesOf<'SETUP_STORY_SCENE'>): void {
  const { numScenes: scenes, numAnswers: answers, scenesInOrder: inOrder } = setup;
  step.set({ setup: { scenes, answers, inOrder }, answersUsed: false });
  closeBook(step);
  removeObjects(step, isInSlot);
  const { highlight: lit } = step.stage;
  if (lit && !('id' in lit && step.object(lit.id))) step.set({ highlight: null });
}
