import { between, during, idsOfThings, lessThan, secondsFromStartToEnd, share } from './cells.js';

/** What names a row of each table, and the columns that nobody who only watched the children could know. */
export const TABLES = {
  questions: { key: ['session_id', 'question_index'] },
  answers: { key: ['session_id', 'question_index', 'attempt'] },
  activities: { key: ['session_id', 'activity', 'activity_number'], unknown: ['started', 'duration_s'] },
  sessions: { key: ['session_id'], unknown: ['records', 'ending_detail', 'voice', 'settings', 'lines'] },
  participants: { key: ['participant'] },
};

const emotionOf = (picture = '') => picture.split('_').at(-1);
const isRightFirstTime = ({ tries }) => tries[0]?.isRight ?? false;
const isScored = ({ tries, outcome }) => tries.length > 0 || outcome === 'timed_out';
const startOf = ({ questions }) => during(questions[0].asked);

/** The time between two events whose times are bounded, less a time away of at most `awayMs`. */
const elapsed = (from, to, awayMs) => between(Math.max(0, to[0] - from[1] - awayMs), to[1] - from[0]);

function sessionCells({ child, number, level }) {
  const { participant, condition, phase } = child;
  const session_id = `${participant}/${number}`;
  return { session_id, participant, session: number, demo: false, condition, phase, sitting: 1, level };
}

const activityCells = ({ isUnderController }) =>
  isUnderController ? { activity: 'controller', activity_number: 1 } : { activity: 'stories', activity_number: 0 };

/** `skipped_by` of a question that ended in a skip. */
const skipperOf = ({ skippedAt, outcome }) => skippedAt && (outcome === 'timed_out' ? 'timeout' : 'adult');

function questionCells(session, question) {
  return {
    ...sessionCells(session),
    told_level: session.level,
    ...activityCells(session),
    tutorial: false,
    question_index: session.questions.indexOf(question) + 1,
    story: question.story,
    question_type: question.type,
    question_number: question.number,
    target: emotionOf(question.right),
    target_picture: question.right,
    source: session.isUnderController ? 'presses' : 'game',
    supports: '',
    telling: 'plain',
    prompt: '',
    ...{ step: '', teaching: '', is_test: false },
    ...{ measure: '', measure_index: '', item: '', item_kind: '', scale_point: '', rank: '' },
  };
}

function pressCells({ asked }, press) {
  if (!press) return { latency_from_start_ms: '', latency_from_end_ms: '', input: '' };
  const latency = elapsed(asked, press.at, press.awayMs);
  return {
    latency_from_start_ms: latency,
    latency_from_end_ms: lessThan('latency_from_start_ms', latency),
    input: press.input,
  };
}

function questionRow(session, question) {
  const { options, tries } = question;
  const [first, last] = [tries[0], tries.at(-1)];
  return {
    ...questionCells(session, question),
    ...pressCells(question, first),
    time: during(question.asked),
    question: question.wording,
    options: options.map(({ name }) => name).join(' | '),
    option_positions: options.map(({ x, y }) => `(${Math.round(x)}, ${Math.round(y)})`).join(' | '),
    right_options: question.right,
    target_slot: '',
    question_id: '',
    first_response: emotionOf(first?.picture),
    first_response_picture: first?.picture ?? '',
    last_response: emotionOf(last?.picture),
    last_response_picture: last?.picture ?? '',
    attempts: tries.length,
    outcome: question.outcome,
    right_first_time: isScored(question) ? isRightFirstTime(question) : '',
    timeouts: question.timeouts,
    prompted: Boolean(question.isPrompted),
    repeated: Boolean(question.isRepeated),
    repeats_after_silence: 0,
    repeats_asked_for: 0,
    resumed: Boolean(question.isResumed),
    entered_by_adult: tries.some(({ input }) => input === 'adult'),
  };
}

function answerRows(session, question) {
  // Above speed 1 the game is patient, and the clock that it gives response_ms by stands still.
  const responseMs = (from, to, awayMs) => (session.speed > 1 ? between(0, Infinity) : elapsed(from, to, awayMs));
  const presses = question.tries.map((press, index) => ({
    ...questionCells(session, question),
    ...pressCells(question, press),
    time: during(press.at),
    response: emotionOf(press.picture),
    response_picture: press.picture,
    outcome: press.isRight ? 'correct' : 'incorrect',
    correct: press.isRight,
    attempt: index + 1,
    slot: '',
    skipped_by: '',
    prompt_delay_ms: '',
    response_ms: responseMs(press.turnBegan, press.at, press.awayMs),
  }));
  if (!question.skippedAt) return presses;
  const skip = {
    ...questionCells(session, question),
    ...pressCells(question),
    time: during(question.skippedAt),
    response: '',
    response_picture: '',
    outcome: 'skipped',
    correct: '',
    attempt: presses.length + 1,
    slot: '',
    skipped_by: skipperOf(question),
    response_ms: '',
    prompt_delay_ms: '',
  };
  return [...presses, skip];
}

function scores(prefix, questions) {
  const answered = questions.filter(({ tries }) => tries.length > 0);
  const presses = answered.flatMap(({ tries }) => tries);
  return {
    [`${prefix}questions`]: answered.length,
    [`${prefix}accuracy`]: share(presses.filter(({ isRight }) => isRight).length, presses.length),
    [`${prefix}first_try_accuracy`]: share(answered.filter(isRightFirstTime).length, answered.length),
  };
}

function firstTimeCells(questions) {
  const [right, scored] = [questions.filter(isRightFirstTime).length, questions.filter(isScored).length];
  return {
    questions_asked: questions.length,
    questions_right_first_time: right,
    questions_scored: scored,
    right_first_time_share: share(right, scored),
  };
}

/** The accuracy of each type of question that got a press, which the story game gives once it has ended. */
function metricsOf({ questions, ending, isUnderController }) {
  const pressed = ending === 'finished' && !isUnderController ? questions.filter(({ tries }) => tries.length > 0) : [];
  const accuracyOf = (wanted) =>
    scores(
      '',
      pressed.filter(({ type }) => type === wanted),
    ).accuracy;
  return Object.fromEntries(
    pressed.map(({ type }) => [`child-${type.toLowerCase()}-question-accuracy`, accuracyOf(type)]),
  );
}

function activityRow(lab, session) {
  const metrics = lab.sessions.flatMap((each) => Object.keys(metricsOf(each)));
  const { questions: _, ...pressScores } = scores('', session.questions);
  return {
    ...sessionCells(session),
    ...activityCells(session),
    ...firstTimeCells(session.questions),
    ...pressScores,
    ...Object.fromEntries(metrics.map((name) => [name, ''])),
    ...metricsOf(session),
    game: 0,
    next_level: '',
    outcome: session.ending === 'finished' ? 'finished' : 'cut_off',
    outcome_detail: '',
  };
}

function sessionRow(lab, session, idOf) {
  const { questions, tablet } = session;
  const ofType = (wanted) => questions.filter(({ type }) => type === wanted);
  const taught = firstTimeCells(questions);
  const endedAs = (wanted) => questions.filter(({ outcome }) => outcome === wanted).length;
  return {
    ...sessionCells(session),
    started: startOf(session),
    ended: during(session.ended),
    duration_s: secondsFromStartToEnd,
    finished: session.ending === 'finished',
    completed: session.ending === 'finished',
    ending: session.ending,
    activities: activityCells(session).activity,
    stories: questions[0].story,
    ...scores('', questions),
    ...scores('emotion_', ofType('emotion')),
    ...scores('tom_', ofType('ToM')),
    ...scores('order_', ofType('order')),
    ...scores('choice_', ofType('choice')),
    language: session.isUnderController ? '' : 'en',
    skipped: questions.filter(({ skippedAt }) => skippedAt).length,
    skipped_by_adult: questions.filter((question) => skipperOf(question) === 'adult').length,
    skipped_by_timeout: questions.filter((question) => skipperOf(question) === 'timeout').length,
    presses: session.touches,
    markers: session.markers,
    notes: session.notes,
    runs: session.loads,
    devices: idOf(tablet.name),
    builds: tablet.build,
    ...firstTimeCells(questions),
    questions_timed_out: endedAs('timed_out'),
    questions_skipped: endedAs('skipped'),
    level_from: session.levelFrom,
    told_level: session.level,
    stories_chosen: false,
    supports: '',
    prompted_presses: 0,
    prompted_right: 0,
    breaks: 0,
    speed: session.speed,
    seed: idOf(`the seed of ${sessionCells(session).session_id}`),
    content_digest: idOf('the content'),
    study_id: lab.id,
    ...{ plan_version: '', phase_id: '', phase_session: '', allocated_speaker: '' },
    played_by: session.isUnderController ? 'robot' : 'toucan',
    lines_unconfirmed: 0,
    ...{ test_scored: 0, test_right: 0, test_share: '' },
    taught_scored: taught.questions_scored,
    taught_right: taught.questions_right_first_time,
    taught_share: taught.right_first_time_share,
    ...{ probes_asked: 0, probes_answered: 0, probes_right: 0, assent: '' },
  };
}

function participantRow(lab, child) {
  const { participant, condition, phase, stratum, language, toy } = child;
  const sessions = lab.sessionsOf(participant);
  const [first, last] = [sessions[0], sessions.at(-1)];
  return {
    ...{ participant, condition, phase, stratum, language, toy },
    allocated_by: child.allocatedBy,
    start_level: child.level,
    level_held: child.hold_level === 'yes',
    on_roster: true,
    sessions_played: sessions.length,
    sessions_finished: sessions.filter(({ ending }) => ending === 'finished').length,
    first_played: first ? startOf(first) : '',
    last_played: last ? startOf(last) : '',
    last_level: last?.level ?? '',
  };
}

/** The rows that docs/tables.md promises for a lab's own account of its study. */
export function expectedTables(lab) {
  const idOf = idsOfThings();
  const eachQuestion = (rowsOf) =>
    lab.sessions.flatMap((session) => session.questions.flatMap((question) => rowsOf(session, question)));
  return {
    questions: eachQuestion(questionRow),
    answers: eachQuestion(answerRows),
    activities: lab.sessions.map((session) => activityRow(lab, session)),
    sessions: lab.sessions.map((session) => sessionRow(lab, session, idOf)),
    participants: [...lab.children.values()].map((child) => participantRow(lab, child)),
  };
}
