import { messageOf } from '../../util/errors.ts';
import type { Place, Problems } from '../problems.ts';
import { type Line, parseInstruction } from '../scripts/script.ts';
import type { Passage, Question, Scene, Story } from './story.ts';
import type { StoryScript } from './story-script.ts';

export interface WrittenScript extends StoryScript {
  /** The script as `opal import` writes it. */
  text: string;
}

type Fields = [place: Place, ...fields: (string | number)[]];

const PAUSE_AFTER_ENDING_SECONDS = 2;
const PAUSE_AFTER_QUESTION_SECONDS = 1;

function say({ text, place }: Passage): Fields[] {
  return text === '' ? [] : [[place, 'ROBOT', 'DO', text]];
}

function ask(question: Question): Fields[] {
  const { place, options, optionsPlace } = question;
  const pictures = options.flatMap(({ picture }) => picture ?? []);
  const withPictures = (line: Fields): Fields[] => (pictures.length > 0 ? [line] : []);
  const names = (areRight: boolean): string =>
    JSON.stringify(options.filter(({ isRight }) => isRight === areRight).map(({ name }) => name));
  return [
    [place, 'QUESTION', question.type, question.number],
    ...withPictures([optionsPlace, 'OPAL', 'LOAD_ANSWERS', pictures.join(', ')]),
    [optionsPlace, 'OPAL', 'SET_CORRECT', `{"correct":${names(true)}, "incorrect":${names(false)}}`],
    ...say(question),
    [place, 'WAIT', 'CORRECT_INCORRECT', question.answerSeconds],
    ...say({ text: question.feedback, place: optionsPlace }),
    ...withPictures([optionsPlace, 'OPAL', 'CLEAR', 'ANSWERS']),
    [place, 'PAUSE', PAUSE_AFTER_QUESTION_SECONDS],
  ];
}

function tell({ telling }: Scene, index: number): Fields[] {
  if (!telling) return [];
  const parts = telling.parts.flatMap((part) => ('options' in part ? ask(part) : say(part)));
  return [[telling.place, 'OPAL', 'HIGHLIGHT', `scene${index}`], ...parts];
}

/** The one way that a story becomes a script. Every word, picture and time limit in it comes from the story. */
export function writeScript(story: Story, problems: Problems): WrittenScript {
  const { name, level, source, scenes, ending, questions } = story;
  const written: Fields[] = [
    ...scenes.flatMap(tell),
    ...say(ending),
    [ending.place, 'PAUSE', PAUSE_AFTER_ENDING_SECONDS],
    ...questions.flatMap(ask),
  ];
  const lines: Line[] = [];
  let text = '';
  for (const [place, ...fields] of written) {
    const line = fields.join('\t');
    try {
      lines.push({ ...parseInstruction(line), place });
      text += `${line}\n`;
    } catch (error) {
      problems.error(place, messageOf(error));
    }
  }
  const scenePlaces = scenes.map(({ place }) => place);
  return { name, level, source, scenes: scenes.map(({ picture }) => picture), scenePlaces, lines, text };
}
