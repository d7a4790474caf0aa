import type { JSX } from 'preact';
import type { TabletStatus } from '../../../platform/remote/protocol.ts';
import { Alert, Chip, type Tone } from '../../../platform/ui/widgets.tsx';
import { PASSES_KEYS } from '../shortcuts.tsx';
import { childLabel, childName, tabletLabel } from './labels.ts';
import type { PanelProps } from './panel-props.ts';
import { playStateOf } from './play-state.ts';

const LINK_WORDS: Record<TabletStatus['link'], [string, Tone]> = {
  none: ['none', 'note'],
  connecting: ['connecting', 'note'],
  connected: ['connected', 'good'],
  retrying: ['lost', 'problem'],
  closed: ['closed', 'note'],
};

export function TabletBar({ workspace: { fleet, roster }, tablet }: PanelProps): JSX.Element {
  const tablets = fleet.isChosenPresent ? fleet.tablets : [tablet, ...fleet.tablets];
  const { words, tone } = playStateOf(tablet);
  const name = childName(tablet, roster.roster);
  const [link, linkTone] = LINK_WORDS[tablet.link];
  return (
    <section class="bar" aria-label="Tablet state">
      <div class="field picker">
        <select
          {...PASSES_KEYS}
          aria-label="Tablet"
          value={tablet.id}
          onChange={(event) => fleet.choose(event.currentTarget.value)}
        >
          {tablets.map((each) => (
            <option key={each.id} value={each.id}>
              {tabletLabel(each, tablets)}
              {each.participant && `: ${childLabel(each, roster.roster)}`}
            </option>
          ))}
        </select>
      </div>
      <h2 class="grow">
        {tablet.participant ? `${tablet.participant}, session ${tablet.session}` : 'No participant'}
        {name && <small dir="auto"> {name}</small>}
      </h2>
      <Chip label="Game" tone={tone}>
        {words}
      </Chip>
      {tablet.link !== 'none' && (
        <Chip label="Robot" tone={linkTone}>
          {link}
        </Chip>
      )}
      <Chip label="Sound" tone={tablet.sound === 'ready' ? 'good' : 'problem'}>
        {{ ready: 'on', locked: 'needs a touch' }[tablet.sound] ?? 'off'}
      </Chip>
    </section>
  );
}

export function TabletNotices({ workspace, tablet }: PanelProps): JSX.Element {
  const sharers = workspace.fleet.tablets.filter(
    ({ id, link, namespace }) =>
      id !== tablet.id && link !== 'none' && tablet.link !== 'none' && namespace === tablet.namespace,
  );
  const { problem } = workspace.library;
  return (
    <>
      {tablet.place?.isOnBreak && (
        <p class="notice caution" role="alert">
          <strong>The child has asked for a break.</strong> Their time stands still until they press the green button,
          or you press Continue.
        </p>
      )}
      {tablet.alerts.map(({ key, text, tip }) => (
        <Alert key={key}>
          <strong>{text}</strong> {tip}
        </Alert>
      ))}
      {problem && (
        <p class="notice">The console cannot read your content ({problem}), so cards stand in for its pictures.</p>
      )}
      {sharers.length > 0 && (
        <p class="hint">
          {sharers.map(({ name }) => name).join(', ')} and this tablet take their commands from the same robot, which
          drives them all. To part them, give each its own namespace under Advanced, on its start screen.
        </p>
      )}
    </>
  );
}
