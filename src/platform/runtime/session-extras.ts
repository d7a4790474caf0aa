import { opalCommand } from '../../core/messages/parse-command.ts';
import type { Cancel } from '../../core/util/clock.ts';
import { messageOf } from '../../core/util/errors.ts';
import { isBuiltInNode } from '../../ros-nodes/registry.ts';
import type { Alerts } from '../client/alerts.ts';
import type { Settings } from '../client/settings.ts';
import type { SessionParts } from './session-parts.ts';
import { openingStage } from './session-start.ts';
import type { Tablet } from './tablet.ts';
import type { NodeHost } from './workers/node-host.ts';

/** What only some sessions need as they start. */

/** Opens the book of the `book` setting. It is sent as a command, so that it is recorded and replayed as one. */
export function openBook(tablet: Tablet, book: string, alerts: Alerts): void {
  const stopListening = tablet.applied.listen(({ input, refusal }) => {
    if (input.kind !== 'command') return;
    stopListening();
    const text = refusal && `The setting book opens nothing: ${tablet.bookProblem ?? `${refusal.cause}.`}`;
    alerts.report('session book', text, 'Name a book that is in the content, then start again.');
  });
  tablet.command(opalCommand('STORY_SELECTION', book));
}

/** After a reload onto the end screen, a controller that sends a command gets the stage back. */
export function giveStageBack({ bus, screenHeight }: SessionParts, tablet: Tablet, settings: Settings): Cancel {
  return bus.observe(({ topic }) => {
    if (!tablet.stage.exited || !tablet.topics.isCommand(topic)) return;
    tablet.replaceStage(openingStage({ scene: undefined, isOver: false }, settings, screenHeight()));
  });
}

export function alertOnNode(name: string, nodes: NodeHost, alerts: Alerts, activity: string): void {
  const { state, detail } = nodes.statuses.get(name) ?? {};
  const ownTrouble = name === activity ? 'activity cannot be played' : 'node has failed';
  const text = `The ${name} ${isBuiltInNode(name) ? 'node cannot run' : ownTrouble}.\n${detail}`;
  const tip = 'Mend the cause, then start again. Nothing recorded so far is lost.';
  alerts.report(`node ${name}`, state === 'failed' ? text : undefined, tip);
}

/** Runs a step that loads more code. If that fails, the session goes on, and the adult is told what it lacks. */
export async function loadOrAlert(alerts: Alerts, key: string, lack: string, load: () => Promise<void>): Promise<void> {
  await load().catch((error) => alerts.report(`session ${key}`, `${lack}: ${messageOf(error)}`, 'Reload the page.'));
}
