import type { Bus } from '../../bus/bus.ts';
import type { Content } from '../../content/files/content.ts';
import { SOUND_COMMAND } from '../../messages/constants.ts';
import { soundOf } from '../../nodes/sound/request.ts';
import type { Controls } from '../../remote/protocol.ts';
import type { Session } from '../../runtime/session.ts';
import { quote } from '../../util/errors.ts';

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
