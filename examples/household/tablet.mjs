// All that the activity says to the tablet, and hears from it.
import { randomUUID } from 'node:crypto';
import { opalCommand, SOUND, SOUND_COMMAND, topic, topicFamily } from 'opal-tablet';

const TOPICS = topicFamily('opal');
const DIAGNOSTICS = topic('/diagnostics', 'diagnostic_msgs/DiagnosticArray');
const SPEECH_GOAL = topic('/sound_play/goal', 'sound_play/SoundRequestActionGoal');
const SPEECH_CANCEL = topic('/sound_play/cancel', 'actionlib_msgs/GoalID');
const SPEECH_RESULT = topic('/sound_play/result', 'sound_play/SoundRequestActionResult');

const AWAY_MS = 2500;

export function connectTablet(bus) {
  const [command, askToSay, cancelSpeech] = [TOPICS.command, SPEECH_GOAL, SPEECH_CANCEL].map((each) =>
    bus.advertise(each),
  );
  const send = (name, properties) => command(opalCommand(name, properties));
  const positions = new Map();
  const speaking = new Map();
  bus.subscribe(SPEECH_RESULT, ({ status }) => speaking.get(status.goal_id.id)?.());

  return {
    draw(pictures) {
      send('CLEAR');
      send('LOAD_OBJECT', { name: 'household/house', tag: 'Background' });
      for (const { name, graphic, position, size = 100 } of pictures) {
        const scale = [size, size, 100];
        send('LOAD_OBJECT', { name, graphic: `household/${graphic}`, position, scale, draggable: false });
        positions.set(name, String(position));
      }
    },

    /** Glides the pictures that have moved, and says whether any has. */
    move(pictures) {
      const moved = pictures.filter(({ name, position }) => positions.get(name) !== String(position));
      for (const { name, position } of moved) {
        send('MOVE_OBJECT', { name, moveTo: position });
        positions.set(name, String(position));
      }
      return moved.length > 0;
    },

    /** Resolves when the sound node has said it, or when it is plain that no answer will come. */
    say(text) {
      const id = randomUUID();
      return new Promise((resolve) => {
        const timer = setTimeout(finish, 10_000 + text.length * 150);
        function finish() {
          clearTimeout(timer);
          speaking.delete(id);
          resolve();
        }
        speaking.set(id, finish);
        const sound_request = { sound: SOUND.SAY, command: SOUND_COMMAND.PLAY_ONCE, arg: text };
        askToSay({ goal_id: { id }, goal: { sound_request } });
      });
    },

    hush() {
      for (const [id, finish] of speaking) {
        cancelSpeech({ id });
        finish();
      }
    },

    onPress(callback) {
      bus.subscribe(TOPICS.action, ({ action, objectName }) => action === 'press' && callback(objectName));
    },

    /** The tablet's sound node reports each second, so a report after a silence means that a tablet has come. */
    onArrival(callback) {
      let heardAt = 0;
      bus.subscribe(DIAGNOSTICS, ({ status }) => {
        if (status[0]?.hardware_id !== 'opal') return;
        if (Date.now() - heardAt > AWAY_MS) callback();
        heardAt = Date.now();
      });
    },
  };
}
