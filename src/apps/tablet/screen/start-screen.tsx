import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Journal } from '../../../core/journal/journal.ts';
import { isDemo } from '../../../core/journal/records.ts';
import type { AudioOutput } from '../../../platform/audio/output.ts';
import { rosterFacts } from '../../../platform/check/roster-facts.ts';
import type { Alerts } from '../../../platform/client/alerts.ts';
import { BUILD } from '../../../platform/client/build.ts';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import type { ServerInfo } from '../../../platform/client/server.ts';
import type { Library } from '../../../platform/library/library.ts';
import type { OriginalStudy } from '../../../platform/library/original-study.ts';
import type { Launcher } from '../../../platform/runtime/launcher.ts';
import { languagesOf } from '../../../platform/study/child-profile.ts';
import type { DataSync } from '../../../platform/sync/data-sync.ts';
import { useSignals } from '../../../platform/ui/hooks.ts';
import { Confirm } from '../../../platform/ui/widgets.tsx';
import type { Kiosk } from '../kiosk/kiosk.ts';
import type { StageCover } from '../stage-cover.ts';
import { Activities, BUNDLED_BOOK } from './activities.ts';
import { BooksCard } from './books/books-card.tsx';
import { ChildrenCard } from './children-card.tsx';
import { ContentCard } from './content/content-card.tsx';
import { DataCard } from './data-card.tsx';
import { LimitNote } from './limit-note.tsx';
import { EarlierRecordsQuestion } from './other-studies.tsx';
import { PairingCard } from './pairing-card.tsx';
import { PlanScreen } from './plan-screen.tsx';
import { Readiness } from './readiness.tsx';
import { RobotCard } from './robot-card.tsx';
import { SessionCard } from './session-card.tsx';
import { AdvancedCard, SettingsCard } from './settings-card.tsx';

function Tile({
  title,
  note,
  picture,
  onClick,
}: {
  title: string;
  note: string;
  picture: string;
  onClick(): void;
}): JSX.Element {
  return (
    <button type="button" class="tile" onClick={onClick}>
      <img src={`graphics/${picture}.svg`} alt="" />
      <span>
        <strong>{title}</strong>
        <small>{note}</small>
      </span>
    </button>
  );
}

/** The screen hands each card the few of these that it needs. */
export interface StartScreenParts {
  alerts: Alerts;
  audio: AudioOutput;
  cover: StageCover;
  journal: Journal;
  kiosk: Kiosk;
  launcher: Launcher;
  library: Library;
  originalStudy: OriginalStudy;
  server: ServerInfo;
  settings: PageSettings;
  sync: DataSync;
}

export function StartScreen(parts: StartScreenParts & { onHome(): void }): JSX.Element | null {
  const { alerts, audio, cover, journal, kiosk, launcher, library, originalStudy, server, settings, sync } = parts;
  const watched = [
    alerts,
    audio.device,
    audio.speech,
    cover,
    kiosk,
    launcher,
    library,
    originalStudy,
    settings,
    sync.backup,
    sync.roster,
    sync.earlier,
  ];
  useSignals(...watched.map((part) => part?.changed));
  const [isStopping, setIsStopping] = useState(false);
  const [showsPlan, setShowsPlan] = useState(false);
  if (!cover.isOn) return null;
  if (showsPlan)
    return (
      <PlanScreen copy={sync.roster} content={library.content} server={server} onBack={() => setShowsPlan(false)} />
    );
  const { session } = launcher;
  const activities = new Activities({ alerts, cover, kiosk, launcher, settings });
  return (
    <main class="screen">
      <header>
        <img class="logo" src="graphics/toucan.svg" alt="" />
        <div>
          <h1>Opal Tablet</h1>
          <p class="hint">To come back here from the stage, hold both top corners for two seconds, or press Esc.</p>
        </div>
        {!sync.roster.study.isServed && (
          <button type="button" class="button" onClick={() => setShowsPlan(true)}>
            Plan
          </button>
        )}
        {settings.homeParticipant && (
          <button type="button" class="button" onClick={parts.onHome}>
            Family screen
          </button>
        )}
        {session?.sitting.isOpen && !isDemo(session.settings) && (
          <button type="button" class="button" onClick={() => setIsStopping(true)}>
            Stop the session…
          </button>
        )}
        {launcher.isLaunched && (
          <button type="button" class="button primary" onClick={() => kiosk.showStage()}>
            Back to the stage
          </button>
        )}
      </header>
      {alerts.all.map(({ key, text, tip }) => (
        <div key={key} class="notice wide" role="alert">
          <p>
            <strong>{text}</strong>
          </p>
          <p>{tip}</p>
        </div>
      ))}
      {server.needsToken && alerts.get('access') && <PairingCard />}
      {sync.earlier.others
        .filter(({ isUndecided }) => isUndecided)
        .map((other) => (
          <EarlierRecordsQuestion
            key={other.study.id}
            earlier={sync.earlier}
            other={other}
            studyName={sync.roster.roster.setup.name}
          />
        ))}
      <LimitNote roster={sync.roster} home={settings.homeParticipant} needsToken={server.needsToken} />
      <ChildrenCard
        sync={sync}
        content={library.content}
        activities={activities}
        robotAddress={settings.robotAddress}
      />
      <section class="tiles wide" aria-label="Try it now">
        <Tile
          title="Play the demo"
          note="A spoken story about feelings"
          picture="scenes/Sharing-d-b"
          onClick={() => activities.playDemo()}
        />
        <Tile
          title="Free play"
          note="Toys to tap and drag"
          picture="playground"
          onClick={() => activities.playFreely()}
        />
        <Tile
          title="Picture book"
          note="Eight pages to turn"
          picture="books/toucans-day/page1"
          onClick={() => activities.openBook(BUNDLED_BOOK)}
        />
      </section>
      <SessionCard
        histories={sync.histories}
        content={library.content}
        historyVersion={`${originalStudy.imports} ${sync.earlier.others.length} ${session?.sitting.ending} ${settings.robotAddress}`}
        roster={sync.roster.roster}
        settings={settings}
        activities={activities}
      />
      <RobotCard settings={settings} launcher={launcher} kiosk={kiosk} isServed={server.server} />
      <BooksCard content={library.content} activities={activities} />
      <Readiness
        voice={settings.read().settings.voice}
        session={session}
        robotAddress={settings.robotAddress}
        content={library.content}
        ownActivities={settings.ownActivities}
        audio={audio}
        alerts={alerts}
        sync={sync}
        kiosk={kiosk}
        language={settings.parameters.language}
      />
      <ContentCard
        parts={parts}
        session={session}
        activities={activities}
        language={languagesOf(sync.roster.roster, '', settings.parameters.language).studyLanguage}
        roster={rosterFacts(sync.roster.roster, settings.parameters.language)}
      />
      <DataCard sync={sync} journal={journal} settings={settings} />
      <SettingsCard settings={settings} participants={[...sync.roster.roster.children.keys()]} />
      <AdvancedCard settings={settings} />
      {isStopping && session && (
        <Confirm
          question={{
            title: `Stop session ${session.settings.session} of ${session.settings.participant}?`,
            text: 'It is recorded as stopped by the adult, and cannot be taken up again.',
            action: 'Stop it',
            onConfirm: () => session.stopNow(),
          }}
          onClose={() => setIsStopping(false)}
        />
      )}
      <footer class="hint wide">
        Version {BUILD}. What a child does here stays on your own machines. <a href="licenses.txt">Licences</a>
      </footer>
    </main>
  );
}
