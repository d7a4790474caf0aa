import { checkedAttachment } from '../../../core/journal/attachments.ts';
import { ENDINGS, RECORD_VERSION, type RecordStamp } from '../../../core/journal/records.ts';
import { recordProblem } from '../../../core/journal/validate.ts';
import { checkMessage } from '../../../core/messages/check-message.ts';
import { conformMessage } from '../../../core/messages/conform-message.ts';
import { isRecord } from '../../../core/messages/fields.ts';
import { findProblem } from '../../../core/messages/schema-check.ts';
import { isMessageType } from '../../../core/messages/types.ts';
import { GESTURE_MS } from '../../../core/stage/sidekick-gestures.ts';
import { quote } from '../../../core/util/errors.ts';
import { limitLog } from '../limit-log.ts';
import type { NodeContext } from '../node.ts';
import { realTime } from '../real-time.ts';

const RECORDABLE = ['answer', 'question', 'story', 'marker', 'note', 'message', 'log'];
const STAMP: RecordStamp = {
  version: RECORD_VERSION,
  run: 'run',
  runNumber: 0,
  seq: 1,
  time: 0,
  steady: 0,
  participant: '',
  session: 0,
  sitting: '',
  device: '',
  build: '',
};

const CUE = {
  type: 'object',
  additionalProperties: false,
  properties: {
    gesture: { enum: Object.keys(GESTURE_MS) },
    talking: { type: 'boolean' },
    asleep: { type: 'boolean' },
    caption: { type: 'string' },
    mode: { enum: ['auto', 'on', 'off'] },
  },
};

function refuse(action: string, problem: string | undefined): void {
  if (problem) throw new Error(`It cannot ${action}: ${problem}.`);
}

function topicProblem(topic: unknown): string | undefined {
  if (!isRecord(topic) || typeof topic.name !== 'string')
    return `${quote(topic)} is not a topic. Make one with topic(name, type)`;
  return isMessageType(topic.type) ? undefined : `${quote(topic.type)} is not a message type that Opal knows`;
}

/** A record that the server would refuse, or that names another child, must never reach the journal. */
function entryProblem(entry: unknown): string | undefined {
  if (!isRecord(entry) || !RECORDABLE.includes(String(entry.kind)))
    return `its kind must be one of ${RECORDABLE.join(', ')}`;
  const taken = Object.keys(STAMP).find((field) => field in entry);
  return taken ? `the tablet sets ${taken} itself` : recordProblem({ ...entry, ...STAMP });
}

/** The context for a user's node, which may have no types: a mistake throws in that node, and harms nothing else. */
export function checkedContext(context: NodeContext): NodeContext {
  const { bus, memory, session } = context;
  return {
    ...context,
    bus: {
      advertise(topic) {
        refuse('advertise', topicProblem(topic));
        const publish = bus.advertise(topic);
        return (message) => {
          const whole = isRecord(message) ? conformMessage(topic.type, message) : message;
          refuse(`publish on ${topic.name}`, checkMessage(topic.type, whole));
          publish(message);
        };
      },
      subscribe(topic, callback) {
        refuse('subscribe', topicProblem(topic));
        return bus.subscribe(topic, callback);
      },
    },
    memory: {
      ...memory,
      async record(entry, checkpoint) {
        const stored = JSON.parse(JSON.stringify(entry ?? null));
        refuse('record that', entryProblem(stored));
        await memory.record(stored, checkpoint);
      },
      attach: async (file) => memory.attach?.(checkedAttachment(file)),
    },
    session: session && {
      ...session,
      close(ending, detail = '') {
        refuse(
          'close the session',
          ENDINGS.includes(ending) ? undefined : `the ending must be one of ${ENDINGS.join(', ')}`,
        );
        session.close(ending, String(detail));
      },
      warn: (text, tip = '') => session.warn(String(text), String(tip)),
    },
    cue(cue) {
      refuse('cue that', findProblem(CUE, cue, 'the cue'));
      context.cue(cue);
    },
    log: limitLog(realTime(context), context.log),
    report: (detail) => context.report(String(detail)),
  };
}
