import { type AskedEntry, isDemo } from '../../../core/journal/records.ts';
import { COMMAND } from '../../../core/messages/constants.ts';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import { sleep } from '../../../core/util/clock.ts';
import { seededRandom } from '../../../core/util/random.ts';
import { isAboutFeelings } from '../../../platform/content/questions/question-kinds.ts';
import { isPreview } from '../../../platform/nodes/preview-options.ts';
import { noteAsked, optionsAmong } from '../../../platform/play/asking/entries.ts';
import { loadAnswers } from '../../../platform/play/asking/pieces.ts';
import { COMMAND_ROLES } from '../../../platform/play/command-roles.ts';
import { isInActivity } from '../../../platform/play/play-state.ts';
import { flagsSetBy, layoutOf, openStory } from '../model/story-script.ts';
import type { Line } from '../scripts/script.ts';
import { runCall } from './calls.ts';
import { chooseStory } from './choose-story.ts';
import { announceComingLines } from './coming-lines.ts';
import { skipFirstStart } from './first-start.ts';
import { waitForOrder } from './ordering.ts';
import { loadScenes } from './scenes.ts';
import { hasStoryLeft, loadsStory, readStoriesAhead, stripOf } from './stories-left.ts';
import { storyLookOf } from './story-look.ts';
import type { StoryPlay } from './story-play.ts';
import { type Frame, linesIn, type StoryState } from './story-state.ts';
import { listenFor, waitForAnswer, waitForChoice, waitForStart } from './waits.ts';

/** Runs a script, line by line. */

const LINES_BETWEEN_YIELDS = 500;
const WAITS = { START: waitForStart, CORRECT_INCORRECT: waitForAnswer, CHOICE: waitForChoice, ORDER: waitForOrder };

/** Whether a line only asks, leaving the choices on the stage as they are. */
function isAsking(line: Line): boolean {
  if (line.op === 'opal') return COMMAND_ROLES[line.command].asks;
  return ['say', 'sayFrom', 'robot', 'pause', 'question'].includes(line.op);
}

/**
 * The options that the last SET_CORRECT named. Undefined where only the stage can tell them: when a picture has been
 * loaded since, as a load can flag one too, or when pictures of two folders share a name.
 */
function flaggedOptions({ scene, answers }: StoryState, hasRightAnswer: boolean): AskedEntry['options'] {
  const names = [...answers.correct, ...answers.incorrect];
  const last = scene.findLast(({ command }) => command === COMMAND.SET_CORRECT || command === COMMAND.LOAD_OBJECT);
  if (last?.command !== COMMAND.SET_CORRECT || new Set(names).size < names.length) return undefined;
  return optionsAmong(names, hasRightAnswer ? answers.correct : []);
}

/** A child need not wait for the end of the question, so listening starts with it. */
function listenEarly(play: StoryPlay, lines: Line[], index: number): void {
  let ahead = index;
  while (lines[ahead] && isAsking(lines[ahead] as Line)) ahead += 1;
  const line = lines[ahead];
  if (line?.op !== 'wait' || line.event === 'ORDER') return;
  if (line.event !== 'START')
    noteAsked(play, {
      ...play.questionName,
      options: flaggedOptions(play.state, line.event !== 'CHOICE'),
      ...(line.event === 'CHOICE' && { hasNoRightAnswer: true }),
    });
  play.beginAsking();
  listenFor(play, line.event);
}

async function pickStory(play: StoryPlay): Promise<void> {
  const { game, progress, context } = play.options;
  const { session } = context.settings;
  const heard = play.heard;
  // Without a child's history to choose by, the demo starts anywhere.
  const names = [...new Set(game.stories.map(({ name }) => name))].filter(
    (name) => progress || !play.state.told.includes(name),
  );
  const anyName = names[Math.floor(seededRandom(play.nextSeed())() * names.length)];
  const stories = progress ? game.stories : game.stories.filter(({ name }) => name === anyName);
  const story = chooseStory(
    stories,
    { level: play.level, practice: progress?.practice ?? [], heard, chosen: progress?.chosen },
    session,
  );
  if (story?.unread) await openStory(game.stories, story);
  play.state.story = story ? { name: story.name, level: story.level, isLoaded: false } : null;
}

async function loadStory(play: StoryPlay): Promise<void> {
  const { state, options, level } = play;
  if (!state.story || state.story.isLoaded) await pickStory(play);
  const { story } = play;
  const isTimeUp = play.isOutOfTime || state.isEnding;
  if (!story || isTimeUp || state.told.length >= state.limits.MAX_STORIES) {
    state.story = null;
    await play.sayFrom(isTimeUp ? 'TIMEOUT_CLOSINGS' : 'MAX_STORIES_REACHED');
    return play.leaveRepeat();
  }
  state.story = { name: story.name, level: story.level, isLoaded: true };
  state.told.push(story.name);
  options.progress?.heard.push({ story: story.name, session: options.context.settings.session });
  options.context.report(`${story.name} at level ${level}`);
  play.changeLook(storyLookOf(play));
  play.show(...loadScenes(story));
  play.mark();
  if (options.isTutorial) return;
  const chosen = options.progress?.chosen;
  await play.record({
    kind: 'story',
    story: story.name,
    level,
    language: story.language,
    ...(story.level !== level && { toldAtLevel: story.level }),
    ...options.progress?.why,
    ...(chosen?.stories.includes(story.name) && { storyChoice: chosen.id }),
    playLeftMs: play.playLeftMs,
  });
}

function sendCommand(play: StoryPlay, line: Line & { op: 'opal' }): void {
  const flags = flagsSetBy(line);
  const { correct, incorrect, earlier } = play.state.answers;
  const before = correct.length + incorrect.length > 0 ? [...correct, ...incorrect] : earlier;
  if (flags) play.state.answers = { ...flags, earlier: before };
  // A load can flag an object too, under a name that an earlier question had.
  if (line.command === 'LOAD_OBJECT') play.state.answers.earlier = [];
  if (line.command === 'CLEAR') play.state.answers = { correct: [], incorrect: [], earlier: [] };
  if (line.command === 'CLEAR' && before.length > 0) play.state.answers.earlier = before;
  play.show(opalCommand(line.command, line.properties));
}

/** Faces keep the places that sar_social_stories gives them. */
function rowToCentreIn({ story, state: { question } }: StoryPlay): number {
  return story && question.type !== 'unnamed' && !isAboutFeelings(question.type) ? layoutOf(story).answers : 0;
}

/** Said once, in the demo and a first session. It is no line of a script, as the releases' checkpoints count those. */
async function tellHowToAnswer(play: StoryPlay): Promise<void> {
  const { state, options } = play;
  const { settings } = options.context;
  const isNewChild = (isDemo(settings) || settings.session === 1) && !isPreview(settings) && !options.isTutorial;
  if (!isNewChild || state.wasToldHowToAnswer || state.toldEarlier?.length || play.responses.isListening) return;
  if (!play.isPictureBook && !options.game.usesBundledScripts) return;
  state.wasToldHowToAnswer = true;
  await play.say(isAboutFeelings(state.question.type) ? '{how to answer}' : '{how to answer with cards}');
}

async function runLine(play: StoryPlay, line: Line): Promise<void> {
  const { state, options } = play;
  switch (line.op) {
    case 'add':
      state.lists[line.list] = line.file;
      return;
    case 'set':
      state.limits[line.name] = line.value;
      if (line.name === 'MAX_STORIES') readStoriesAhead(play);
      return;
    case 'telling':
      state.isBook = line.isBook;
      return options.toLook({ isBook: play.isPictureBook });
    case 'question':
      state.question = { type: line.type, number: line.number };
      return tellHowToAnswer(play);
    case 'say':
      return play.say(line.text);
    case 'sayFrom':
      return play.sayFrom(line.list);
    case 'robot':
      return play.voice.command(line.command);
    case 'opal':
      return sendCommand(play, line);
    case 'loadAll':
      for (const properties of options.game.lists.get(line.file) ?? [])
        sendCommand(play, { ...line, op: 'opal', command: 'LOAD_OBJECT', properties });
      return;
    case 'loadAnswers':
      return play.show(...loadAnswers(line.answers, seededRandom(play.nextSeed()), rowToCentreIn(play)));
    case 'loadStory':
      return loadStory(play);
    case 'pause':
      return play.rest(line.seconds * 1000);
    case 'wait':
      return WAITS[line.event](play, line.seconds);
    case 'repeat': {
      const times = typeof line.times === 'number' ? line.times : state.limits[line.times];
      // It starts past its last line, where `endFrame` decides whether there is a round to play.
      state.stack.push({ script: line.file, index: Number.MAX_SAFE_INTEGER, repeatsLeft: times });
      return;
    }
    case 'probeFaces':
    case 'askSheet':
    case 'playActivity':
      return runCall(play, line);
    case 'pickStory':
      return pickStory(play);
    case 'story':
      if (state.story && !state.stack.some(({ script }) => script === null))
        state.stack.push({ script: null, index: 0 });
      return;
  }
}

async function endFrame(play: StoryPlay, frame: Frame): Promise<void> {
  const { stack, isEnding } = play.state;
  // A story that has begun is finished, whatever it repeats.
  const mayStop = !stack.some(({ script }) => script === null);
  const hasStory = loadsStory(play, frame);
  if (hasStory) play.state.storiesOver = play.state.told.length;
  if (frame.repeatsLeft && !(mayStop && (isEnding || play.isOutOfTime))) {
    // A picture book offers no start button that would lead to nothing.
    if (hasStory && play.isPictureBook && !hasStoryLeft(play)) {
      stack.pop();
      return play.sayFrom('MAX_STORIES_REACHED');
    }
    Object.assign(frame, { index: 0, repeatsLeft: frame.repeatsLeft - 1 });
    return;
  }
  stack.pop();
  if (frame.script === null) play.state.question = { type: 'unnamed', number: 0 };
  const isOutermost = !stack.some(({ repeatsLeft }) => repeatsLeft);
  if (frame.repeatsLeft && !isEnding && isOutermost) await play.sayFrom('TIMEOUT_CLOSINGS');
}

/** A story's line straight after a question, such as "Lisa felt sad", gives its answer. */
function tellsAnswer({ script, index }: Frame, lines: readonly Line[]): boolean {
  const before = lines[index - 1];
  return script === null && lines[index]?.op === 'say' && before?.op === 'wait' && before.event === 'CORRECT_INCORRECT';
}

/** An activity has ended the session, and has said its last line. */
const isClosed = (state: StoryState): boolean => state.closing !== undefined && !isInActivity(state);

export async function runScript(play: StoryPlay): Promise<void> {
  const { stack } = play.state;
  for (let count = 1, frame = stack.at(-1); frame && !isClosed(play.state); count += 1, frame = stack.at(-1)) {
    // A script that never waits must still let PAUSE and END be heard.
    if (count % LINES_BETWEEN_YIELDS === 0) await sleep(play.options.context.clock, 0);
    await play.pace.sleep();
    const lines = linesIn(play.options.game, play.state, frame) ?? [];
    skipFirstStart(play.state, lines, play.options.context.settings);
    const line = lines[frame.index];
    if (!line) {
      await endFrame(play, frame);
      continue;
    }
    if (!play.teaching.feedback && tellsAnswer(frame, lines)) {
      frame.index += 1;
      continue;
    }
    // A session resumes at the last thing said, so a question is asked again from its start.
    if (!play.responses.isListening && ['say', 'sayFrom', 'wait'].includes(line.op)) {
      play.mark();
      play.save();
      if (play.supports.whats_left && !play.options.isTutorial) play.options.toLook({ strip: stripOf(play) });
      listenEarly(play, lines, frame.index);
    }
    announceComingLines(play, line);
    frame.index += 1;
    if (line.op !== 'story' && line.op !== 'loadStory') play.changeLook(storyLookOf(play));
    await runLine(play, line);
    // A resumed session may go past its question, as after END, and that question's response answers no other.
    if (!play.responses.isListening) play.responses.dropHeld();
  }
}
