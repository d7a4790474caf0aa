import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Content } from '../../../formats/files/content.ts';
import { ENGLISH } from '../../../formats/language-tag.ts';
import { Problems } from '../../../formats/problems.ts';
import type { Alerts } from '../../../platform/client/alerts.ts';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import type { LineName } from '../../../platform/content/languages/language-file.ts';
import { type Languages, readLanguages } from '../../../platform/content/languages/languages.ts';
import type { Library } from '../../../platform/library/library.ts';
import { parseRobotText } from '../../../platform/nodes/robot-text.ts';
import { languagesOf } from '../../../platform/study/child-profile.ts';
import { hasPlayedToday } from '../../../platform/study/next-session.ts';
import { isDue } from '../../../platform/study/plan/standing.ts';
import { cellOf } from '../../../platform/study/roster.ts';
import type { DataSync } from '../../../platform/sync/data-sync.ts';
import { useNow, useSignals } from '../../../platform/ui/hooks.ts';
import { useAttempt } from '../../../platform/ui/use-attempt.tsx';
import { lookUpSession } from '../look-up.ts';
import type { StageCover } from '../stage-cover.ts';
import type { Activities } from './activities.ts';
import { useReading } from './content/use-reading.ts';
import { useFresh } from './use-data.ts';

interface HomeProps {
  participant: string;
  sync: DataSync;
  alerts: Alerts;
  library: Library;
  settings: PageSettings;
  activities: Activities;
  onAdult(): void;
}

const DUE_DAY = { weekday: 'long', day: 'numeric', month: 'long' } as const;

const languagesIn = (content: Content): Promise<Languages> => readLanguages(content, new Problems());

/** Nothing of it is left running while the child plays. */
export function HomeScreen({ cover, ...props }: HomeProps & { cover: StageCover }): JSX.Element | null {
  useSignals(cover.changed);
  return cover.isOn ? <Welcome {...props} /> : null;
}

/** What a family sees: one button that starts today's session, with nothing to read or type. */
function Welcome({ participant, sync, alerts, library, settings, activities, onAdult }: HomeProps): JSX.Element {
  useSignals(sync.roster.changed, alerts.changed, library.changed);
  const now = useNow();
  const next = useFresh(sync, () => sync.histories.glance(participant));
  const { attempt, isBusy, notice } = useAttempt();
  const name = cellOf(sync.roster.roster.children.get(participant), 'name');
  const { language = ENGLISH } = languagesOf(sync.roster.roster, participant, settings.parameters.language);
  const wording = useReading(library.content, languagesIn).value?.wording(language);
  const words = (line: LineName): string =>
    parseRobotText(wording?.line(line) ?? '', { 'child-name': name })
      .map((beat) => beat.words)
      .join(' ');
  const standing = next?.inPlan?.standing;
  const isOver = standing !== undefined && standing.state !== 'playing';
  const dueAt = standing?.state === 'playing' && !isDue(standing, now) ? standing.dueAt : undefined;
  const hasPlayed = next !== undefined && hasPlayedToday(next, now);
  const isDone = hasPlayed || isOver || dueAt !== undefined;
  const button = useRef<HTMLButtonElement>(null);
  // So that a child's switch presses it.
  useEffect(() => button.current?.focus(), [next === undefined, isDone]);
  const start = async (): Promise<string> => {
    const parts = { histories: sync.histories, robotAddress: settings.robotAddress };
    await activities.playAtHome(participant, await lookUpSession(participant, parts));
    return '';
  };
  return (
    <main class="home-screen">
      <img class="home-toucan" src="graphics/toucan.svg" alt="" />
      <h1 dir="auto" lang={language}>
        {words(isOver ? 'goodbye' : hasPlayed ? 'home done' : 'home hello') || name || '\u00a0'}
      </h1>
      {isDone && !isOver && (
        <p class="home-note" dir="auto" lang={language}>
          {words('home goodbye')}
          {dueAt && <time>{new Date(dueAt).toLocaleDateString(language, DUE_DAY)}</time>}
        </p>
      )}
      {!isDone && (
        <button
          type="button"
          class="home-start"
          ref={button}
          aria-label="Start today’s session"
          disabled={isBusy || !next}
          onClick={() => attempt(start)}
        >
          <img src="graphics/buttons/start_button_square.svg" alt="" />
        </button>
      )}
      {!isBusy && notice}
      {alerts.all.some(({ key }) => /^(node|link) /.test(key)) && (
        <p class="notice">The session could not start. An adult can see why.</p>
      )}
      <button type="button" class="button home-adult" onClick={onAdult}>
        For adults
      </button>
    </main>
  );
}
