import * as v from 'valibot';
import { GAME_COMMAND, type GameCommandName } from '../../core/messages/constants.ts';
import { anyObject, byName, COUNT, TEXT, type TypeOf, WHOLE } from '../../core/util/shapes.ts';

/** In characters: a marker's name, and a note or a line for the robot. */
export const LONGEST_TEXT = { marker: 200, line: 2000 };

function text(longest: number) {
  const expected = `text of 1 to ${longest} characters`;
  return v.pipe(v.string(expected), v.regex(/\S/, expected), v.maxCodePoints(longest, expected));
}

/** Who plays a session: the tablet alone, the tablet's game with a robot's voice, or a controller on ROS. */
const SESSION_MODE = v.picklist(['tablet', 'robot', 'controller']);
export type SessionMode = TypeOf<typeof SESSION_MODE>;

const NONE = anyObject<object>();

/** What a console can ask of one tablet. Each has its handler in the tablet's `controls.ts`. */
export const CONTROL_DETAILS = {
  start: v.object({
    participant: text(200),
    session: v.pipe(COUNT, v.maxValue(999_999_999)),
    cast: SESSION_MODE,
    /** The adult has chosen this speaker in place of the one that the child's condition has. */
    playedBy: v.optional(v.picklist(['toucan', 'robot'])),
    activity: v.optional(TEXT),
    /** The activity's, by the names that they have in a URL. */
    options: v.optional(byName(TEXT)),
  }),
  /** Answered with a `NextSession`. */
  standing: v.object({ participant: text(200) }),
  game: v.object({ command: v.picklist(Object.keys(GAME_COMMAND) as GameCommandName[]) }),
  command: v.object({ command: WHOLE, properties: TEXT }),
  say: v.object({ text: text(LONGEST_TEXT.line) }),
  /** Answered with the name as it was recorded. */
  marker: v.object({ name: text(LONGEST_TEXT.marker) }),
  note: v.object({ text: text(LONGEST_TEXT.line) }),
  /** Takes back the note that is this record. */
  withdraw: v.object({ run: text(200), seq: COUNT }),
  stop: NONE,
  /** Says the open question again, or else the last line. */
  repeat: NONE,
  /** The option that the child pointed at or said. */
  answer: v.object({ name: text(1000) }),
  /** Answered with the paths of the pictures in the tablet's pack, and with a `PicturePiece` of one. */
  pictures: NONE,
  picture: v.object({ path: TEXT, offset: COUNT }),
  sound: v.object({ sound: WHOLE, command: WHOLE, arg: TEXT }),
  uncover: NONE,
};

export type Controls = { [Name in keyof typeof CONTROL_DETAILS]: TypeOf<(typeof CONTROL_DETAILS)[Name]> };
