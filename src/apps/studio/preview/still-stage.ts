import { layoutOf, type StoryScript } from '../../../activities/stories/model/story-script.ts';
import { loadScenes } from '../../../activities/stories/play/scenes.ts';
import type { Line } from '../../../activities/stories/scripts/script.ts';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import { apply, type Input } from '../../../core/stage/apply.ts';
import type { Look } from '../../../core/stage/look.ts';
import { emptyStage, type Stage } from '../../../core/stage/state.ts';
import { seededRandom } from '../../../core/util/random.ts';
import { spokenParts } from '../../../platform/check/spoken-lines.ts';
import { sentencesOf } from '../../../platform/content/sentences.ts';
import { loadAnswers } from '../../../platform/play/asking/pieces.ts';
import type { TabletCommand } from '../../../platform/play/play-state.ts';

/** The stage at one point of a story, from the story's own script and the game's own reducer. */

/** A scene, the question in a cell, or with neither, what follows the last scene. */
export interface StoryPoint {
  scene?: number;
  questionCell?: string;
}

const isTellingOf = (line: Line, scene: number): boolean =>
  line.op === 'opal' &&
  line.command.startsWith('HIGHLIGHT') &&
  line.properties === `scene${scene}` &&
  !line.isSinceFirstRelease;

/** The index of the line at which it begins. */
export function lineAt({ lines }: StoryScript, { scene, questionCell }: StoryPoint): number | undefined {
  const question = lines.findIndex(({ op, place }) => op === 'question' && place.cell === questionCell);
  if (question >= 0) return question;
  if (scene !== undefined) {
    const telling = lines.findIndex((line) => isTellingOf(line, scene));
    return telling < 0 ? undefined : telling;
  }
  // The glow goes off after the last words, and then the story rests for longer than after a question.
  const rest = lines.findIndex((line) => line.op === 'pause' && line.seconds > 1);
  return Math.max(0, rest - (lines[rest - 2]?.op === 'say' ? 2 : 1));
}

function commandsOf(line: Line, script: StoryScript): TabletCommand[] {
  if (line.op === 'opal') return [opalCommand(line.command, line.properties)];
  return line.op === 'loadAnswers' ? loadAnswers(line.answers, seededRandom('still'), layoutOf(script).answers) : [];
}

/** With the sentences that are said there, which still have their placeholders. */
export function stillStage(
  script: StoryScript,
  point: StoryPoint,
  look: Partial<Look>,
): { stage: Stage; sentences: string[] } {
  const start = lineAt(script, point);
  const ending = lineAt(script, {}) ?? 0;
  const rest = start === undefined ? [] : script.lines.slice(start, start < ending ? ending : undefined);
  const isNextPart = (line: Line, index: number): boolean =>
    index > 0 && (line.op === 'question' || script.scenes.some((_, scene) => isTellingOf(line, scene)));
  const shown = rest.slice(0, rest.findIndex((line, index) => line.op === 'say' || isNextPart(line, index)) + 1 || 1);
  const last = shown.at(-1);
  const lines = last?.op === 'say' ? shown : shown.slice(0, 1);
  const commands =
    start === undefined
      ? [opalCommand('HIGHLIGHT_OBJECT', `scene${point.scene}`)]
      : lines.flatMap((line) => commandsOf(line, script));
  const inputs: Input[] = [
    { kind: 'look', time: 0, change: { ...look, isInstant: true } },
    ...[...loadScenes(script), ...commands].map(
      ({ command = 0, properties = '' }): Input => ({ kind: 'command', time: 0, command, properties }),
    ),
  ];
  return {
    stage: inputs.reduce((stage, input) => apply(stage, input).stage, emptyStage('on')),
    sentences: last?.op === 'say' ? spokenParts(last.text).flatMap(sentencesOf) : [],
  };
}
