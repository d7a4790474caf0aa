import { FIRST_START_OPTION } from '../../../platform/nodes/first-start.ts';
import type { NodeSettings } from '../../../platform/nodes/node.ts';
import type { Line } from '../scripts/script.ts';
import type { StoryState } from './story-state.ts';

const isSpeech = ({ op }: Line): boolean => op === 'say' || op === 'sayFrom' || op === 'robot' || op === 'pause';

function loadsStartButton(line: Line | undefined): boolean {
  return line?.op === 'opal' && line.command === 'LOAD_OBJECT' && line.properties.includes('start_button');
}

/**
 * Moves past a session's first start button, its invitation and its wait, if the frame has come to them and they are
 * turned off. One that stands beside a No button is kept, as it is the child's chance to decline.
 */
export function skipFirstStart(state: StoryState, lines: Line[], { options }: NodeSettings): void {
  const frame = state.stack.at(-1);
  if (options[FIRST_START_OPTION] !== 'off' || state.hasSkippedStart || state.told.length > 0) return;
  if (!frame || !loadsStartButton(lines[frame.index])) return;
  const end = lines.findIndex((line, index) => index > frame.index && !isSpeech(line));
  const wait = lines[end];
  if (wait?.op !== 'wait' || wait.event !== 'START') return;
  if (state.scene.some(({ properties }) => properties.includes('no_button'))) return;
  state.hasSkippedStart = true;
  frame.index = end + 1;
}
