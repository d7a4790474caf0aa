import { COMMAND } from '../../../core/messages/constants.ts';
import { objectNameOf } from '../../../core/messages/names.ts';
import { isRefusal, parseSharedCommand } from '../../../core/messages/parse-command.ts';
import type { Place } from '../../../formats/problems.ts';
import { tidyItem } from '../../../formats/sheets/cell-list.ts';
import type { StoryLanguage } from '../../../platform/content/languages/story-language.ts';
import { emotionOf } from '../../../platform/content/questions/emotions.ts';
import { isAboutFeelings } from '../../../platform/content/questions/question-kinds.ts';
import type { Instruction, Line } from '../scripts/script.ts';

/** One story at one level, as the lines that the game plays. */
export interface StoryScript extends StoryLanguage {
  /** In lower case, such as `story-cf1`. */
  name: string;
  level: number;
  /** Its file, and its sheet if it has one. */
  source: Place;
  /** The participants who may hear it. Without it, everyone may. */
  onlyFor?: readonly string[];
  /** It came with an import, and so is told beside the others and never in their place. */
  isImported?: boolean;
  /** The pictures under `scenes/`, in the order of the story. */
  scenes: string[];
  /** The cell that names each scene, in a spreadsheet. */
  scenePlaces?: Place[];
  lines: Line[];
  /** Set where a story departs from the usual layout of its level. */
  layout?: Layout;
  /** Set on a story that is only listed so far. It has no lines, and only its first scene. */
  unread?: { emotions: string[]; read(): Promise<StoryScript> };
}

export interface Layout {
  answers: number;
  inOrder: boolean;
}

const LAST_PLAIN_LEVEL = 5;

export const isPlainLevel = (level: number): boolean => level <= LAST_PLAIN_LEVEL;

/** Scenes have a plain background at the lower levels, and a full one above. */
export function scenePicture(storyId: string, letter: string, level: number): string {
  return `${storyId}-${letter.toLowerCase()}-${isPlainLevel(level) ? 'p' : 'b'}.png`;
}

export function layoutOf({ level, layout }: Pick<StoryScript, 'level' | 'layout'>): Layout {
  if (layout) return layout;
  if (level <= 5) return { answers: 3, inOrder: level <= 4 };
  return { answers: level === 10 ? 5 : 4, inOrder: false };
}

export function isToldTo({ onlyFor }: Pick<StoryScript, 'onlyFor'>, participant: string): boolean {
  return onlyFor?.includes(tidyItem(participant)) ?? true;
}

/** The objects that a SET_CORRECT line names, by stem. */
export function flagsSetBy(line: Instruction): { correct: string[]; incorrect: string[] } | undefined {
  if (line.op !== 'opal' || line.command !== 'SET_CORRECT') return undefined;
  const command = parseSharedCommand(COMMAND.SET_CORRECT, line.properties);
  if (isRefusal(command) || command.name !== 'SET_CORRECT') return undefined;
  return {
    correct: command.properties.correct.map(objectNameOf),
    incorrect: command.properties.incorrect.map(objectNameOf),
  };
}

/** The right answers of a story's emotion and ToM questions. */
export function emotionsAskedIn({ lines, unread }: StoryScript): string[] {
  if (unread) return unread.emotions;
  let asksFeelings = false;
  return lines.flatMap((line) => {
    if (line.op === 'question') asksFeelings = isAboutFeelings(line.type);
    return asksFeelings ? (flagsSetBy(line)?.correct.map(emotionOf) ?? []) : [];
  });
}

/** The story with its lines changed: now, or when it is read. */
export function withLines(story: StoryScript, change: (lines: Line[]) => Line[]): StoryScript {
  const { unread, lines } = story;
  if (!unread) return { ...story, lines: change(lines) };
  return { ...story, unread: { ...unread, read: async () => withLines(await unread.read(), change) } };
}

/** Reads one of a list's stories if it is unread, and keeps it in its place there. */
export async function openStory(
  stories: StoryScript[],
  { name, level }: Pick<StoryScript, 'name' | 'level'>,
): Promise<StoryScript | undefined> {
  const index = stories.findIndex((story) => story.name === name && story.level === level);
  const unread = stories[index]?.unread;
  if (unread) stories[index] = await unread.read();
  return stories[index];
}
