import type { Bus } from '../../../core/bus/bus.ts';
import { SOUND_COMMAND } from '../../../core/messages/constants.ts';
import { quote } from '../../../core/util/errors.ts';
import type { Content } from '../../../formats/files/content.ts';
import type { Controls } from '../../../platform/remote/protocol.ts';
import type { Session } from '../../../platform/runtime/session.ts';
import { soundOf } from '../../../ros-nodes/sound/request.ts';

/** Hands a request to this tablet's sound node alone, so that a robot on the same topic stays quiet. */
export function trySound(
  { sound, command, arg }: Controls['sound'],
  { nodes, link }: Session,
  { bus, content }: { bus: Bus; content(): Content },
): void {
  const listening = bus.declarations.find(
    ({ role, topic }) => role === 'subscriber' && topic.type === 'sound_play/SoundRequest',
  );
  if (!listening || nodes?.statuses.get('sound')?.state !== 'running')
    throw new Error('the sound node is not running on this tablet');
  const message = { sound, command, volume: 1, arg, arg2: '' };
  const request = soundOf(message)?.request;
  if (command !== SOUND_COMMAND.PLAY_STOP && request?.kind === 'file' && !content().sound(request.name))
    throw new Error(`the sound ${quote(request.name)} is not in the tablet’s content`);
  bus.deliver({ topic: listening.topic, message, via: link });
}
