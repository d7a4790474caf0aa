import type { JSX } from 'preact';
import { BUILD } from '../build.ts';
import { playDemo, playFreely, readBook } from './activities.ts';
import { ContentCard } from './content/content-card.tsx';
import { DataCard } from './data-card.tsx';
import { Readiness } from './readiness.tsx';
import { RobotCard } from './robot-card.tsx';
import { SessionCard } from './session-card.tsx';
import { SettingsCard } from './settings-card.tsx';
import { type ScreenProps, useSignal } from './shared.tsx';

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

export function StartScreen(props: ScreenProps): JSX.Element | null {
  const { app, kiosk } = props;
  useSignal(app.changed);
  if (!app.isCovered) return null;
  return (
    <main class="screen">
      <header>
        <img class="logo" src="graphics/toucan.svg" alt="" />
        <div>
          <h1>Opal Tablet</h1>
          <p class="hint">To come back here from the stage, hold both top corners for two seconds, or press Esc.</p>
        </div>
        {app.isLaunched && (
          <button type="button" class="button primary" onClick={() => kiosk.showStage()}>
            Back to the stage
          </button>
        )}
      </header>
      {app.alerts.all.map(({ key, text, tip }) => (
        <div key={key} class="notice wide" role="alert">
          <p>
            <strong>{text}</strong>
          </p>
          <p>{tip}</p>
        </div>
      ))}
      <section class="tiles wide" aria-label="Try it now">
        <Tile
          title="Play the demo"
          note="A spoken story about feelings"
          picture="scenes/Sharing-d-b"
          onClick={() => playDemo(props)}
        />
        <Tile title="Free play" note="Toys to tap and drag" picture="playground" onClick={() => playFreely(props)} />
        <Tile
          title="Picture book"
          note="Eight pages to turn"
          picture="books/toucans-day/page1"
          onClick={() => readBook(props)}
        />
      </section>
      <SessionCard {...props} />
      <RobotCard {...props} />
      <Readiness {...props} />
      <ContentCard {...props} />
      <DataCard {...props} />
      <SettingsCard {...props} />
      <footer class="hint wide">
        Version {BUILD}. What a child does here stays on your own machines. <a href="licenses.txt">Licences</a>
      </footer>
    </main>
  );
}
