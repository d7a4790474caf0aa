import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Content } from '../../../formats/files/content.ts';
import type { AudioOutput } from '../../../platform/audio/output.ts';
import type { Alerts } from '../../../platform/client/alerts.ts';
import { canPickFolders } from '../../../platform/client/platform.ts';
import type { Session } from '../../../platform/runtime/session.ts';
import { languagesInUse } from '../../../platform/study/child-profile.ts';
import type { DataSync } from '../../../platform/sync/data-sync.ts';
import { useNow } from '../../../platform/ui/hooks.ts';
import { useLoaded } from '../../../platform/ui/use-loaded.ts';
import { Button, Card } from '../../../platform/ui/widgets.tsx';
import type { Kiosk } from '../kiosk/kiosk.ts';
import {
  backupCheck,
  type Check,
  folderCheck,
  levelsCheck,
  offlineCheck,
  robotCheck,
  type StorageFacts,
  soundCheck,
  storageCheck,
  voiceCheck,
  wakeCheck,
} from './checks.ts';
import { planContentCheck, plannedRobotCheck, robotCondition } from './plan-checks.ts';
import { useFresh, useOnlyHere } from './use-data.ts';

const TRY_ROBOT_EVERY_MS = 15_000;

const MARKS = { good: ['✓', 'Good'], note: ['i', 'Note'], problem: ['!', 'Problem'] };

export function CheckMark({ level }: Pick<Check, 'level'>): JSX.Element {
  return (
    <span class={`mark ${level}`} role="img" aria-label={MARKS[level][1]}>
      {MARKS[level][0]}
    </span>
  );
}

async function readStorage(): Promise<StorageFacts> {
  const [isPersistent, { quota, usage = 0 }] = await Promise.all([
    navigator.storage.persisted(),
    navigator.storage.estimate(),
  ]);
  return { isPersistent, freeBytes: quota === undefined ? undefined : quota - usage };
}

interface ReadinessProps {
  session: Session | undefined;
  audio: AudioOutput;
  alerts: Alerts;
  sync: DataSync;
  kiosk: Kiosk;
  /** The tablet's `language` setting. */
  language: string | undefined;
  /** Its `voice` setting. */
  voice: string;
  robotAddress: string;
  content: Content;
  ownActivities: readonly string[];
}

export function Readiness(props: ReadinessProps): JSX.Element {
  const { session, audio, alerts, sync, kiosk, language, voice, robotAddress, content, ownActivities } = props;
  const { roster } = sync.roster;
  const now = useNow();
  // Reading fails on a plain-http page, which has no `navigator.storage`.
  const { value: storage } = useLoaded(readStorage);
  const notReady = useFresh(sync, () => sync.notReadyOffline());
  // A session with a link shows how that stands. Without one, the robot that the plan needs is tried.
  const condition = useMemo(() => (session?.link ? undefined : robotCondition(roster)), [roster, session]);
  const { value: plannedRobot } = useLoaded(
    async () => (condition === undefined ? undefined : plannedRobotCheck(condition, robotAddress)),
    condition,
    robotAddress,
    condition && Math.floor(now / TRY_ROBOT_EVERY_MS),
  );
  const robot = condition === undefined ? session && robotCheck(session, now) : plannedRobot;
  const { value: plan } = useLoaded(
    () => planContentCheck(roster, content, ownActivities, language),
    roster.plans.length,
    content,
    language,
  );
  const checks = [
    ...(plan ? [plan] : []),
    ...(robot ? [robot] : []),
    soundCheck(audio),
    voiceCheck(audio, voice, languagesInUse(roster, language)),
    storageCheck(alerts, storage),
    backupCheck(sync.backup, useOnlyHere(sync)),
    ...(sync.server && sync.roster.isSaved ? [levelsCheck(notReady, roster.plans.length > 0)] : []),
    wakeCheck(kiosk.wakeLock.state),
    offlineCheck(kiosk.offline.state, sync.roster.isSaved),
    ...(canPickFolders() ? [] : [folderCheck()]),
  ];
  const test = async (): Promise<void> => {
    audio.retryVoices();
    await audio.play({ kind: 'file', name: 'chimes' }).ended;
    // `isQuiet` leaves out the caption, which would be recorded as if a session had begun.
    if (audio.voiceName(undefined, voice))
      audio.play({ kind: 'speech', text: 'Hello! Can you hear me?', voice, isQuiet: true });
  };
  return (
    <Card title="Readiness" wide>
      <ul class="checks">
        {checks.map(({ label, level, text, fix }) => (
          <li key={label}>
            <CheckMark level={level} />
            <div>
              <strong>{label}</strong> {text}
              {fix && <p class="hint">{fix}</p>}
            </div>
          </li>
        ))}
        <li>
          <Button onClick={test}>Test sound</Button>
        </li>
      </ul>
    </Card>
  );
}
