import { SOUND, SOUND_COMMAND } from '../../core/messages/constants.ts';
import { mediaKey } from '../../core/messages/names.ts';
import type { Message } from '../../core/messages/types.ts';
import { quote } from '../../core/util/errors.ts';
import type { SoundRequest } from '../../platform/nodes/node.ts';
import { speechProblem } from '../../platform/nodes/speech-limit.ts';

const BUILT_IN = ['backing_up', 'needs_unplugging', 'needs_plugging', 'needs_unplugging_badly', 'needs_plugging_badly'];
const LONGEST_PATH = 4096;

export type RosSoundRequest = Message<'sound_play/SoundRequest'>;

export interface Sound {
  /** The same for every request that means this sound. */
  key: string;
  /** For the log. */
  label: string;
  request: SoundRequest;
}

function file(name: string, volume: number): Sound {
  return { key: `file ${mediaKey(name)}`, label: quote(name), request: { kind: 'file', name, volume } };
}

/** The sound that a request names, or undefined for all of them. Throws for a request that means nothing. */
export function soundOf({ sound, command, volume: given, arg, arg2 }: RosSoundRequest): Sound | undefined {
  if (command < SOUND_COMMAND.PLAY_STOP || command > SOUND_COMMAND.PLAY_START)
    throw new Error(`command ${command} is not 0 (stop), 1 (once) or 2 (loop)`);
  const volume = Math.min(1, Math.max(0, given));
  if (sound === SOUND.ALL) {
    if (command === SOUND_COMMAND.PLAY_STOP) return undefined;
    throw new Error('sound -1 (all) goes only with command 0 (stop)');
  }
  if (sound === SOUND.SAY) {
    const problem = speechProblem(arg);
    if (problem) throw new Error(problem);
    return { key: `say ${arg}`, label: quote(arg), request: { kind: 'speech', text: arg, voice: arg2, volume } };
  }
  if (sound === SOUND.PLAY_FILE) {
    if (arg.trim() === '') throw new Error('sound -2 (a file) needs the file’s name in arg');
    if (arg.length + arg2.length > LONGEST_PATH)
      throw new Error(`the file’s name is over the limit of ${LONGEST_PATH} characters`);
    // With a file, sound_play's clients put a package's name in arg2.
    return file(arg2 === '' ? arg : `/${arg2}/${arg}`, volume);
  }
  const name = BUILT_IN[sound - 1];
  if (!name) throw new Error(`there is no sound ${sound}: 1 to 5 are built in, -2 is a file and -3 is speech`);
  return file(`builtin/${name}`, volume);
}
