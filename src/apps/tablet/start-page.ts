import type { Bus } from '../../core/bus/bus.ts';
import { Journal } from '../../core/journal/journal.ts';
import { isDemo } from '../../core/journal/records.ts';
import { requireUnmixed } from '../../core/journal/simulated.ts';
import { BrowserStore } from '../../core/journal/store.ts';
import { lookOf } from '../../core/stage/look.ts';
import { systemClock } from '../../core/util/clock.ts';
import { loadOnce } from '../../core/util/once.ts';
import { AudioOutput } from '../../platform/audio/output.ts';
import { Alerts } from '../../platform/client/alerts.ts';
import { PageSettings } from '../../platform/client/page-settings.ts';
import { lastLaunch, savedSettings } from '../../platform/client/saved.ts';
import { fetchServerInfo, pair } from '../../platform/client/server.ts';
import { opensStage, type Parameters, type Settings } from '../../platform/client/settings.ts';
import { localStore } from '../../platform/client/stored.ts';
import { preloadBundledGame } from '../../platform/library/bundled.ts';
import { Library } from '../../platform/library/library.ts';
import { OriginalStudy } from '../../platform/library/original-study.ts';
import { Launcher } from '../../platform/runtime/launcher.ts';
import type { Arrival } from '../../platform/runtime/session-start.ts';
import { PICTURE_BOOK_UI } from '../../platform/view/furniture.ts';
import { Pictures } from '../../platform/view/pictures.ts';
import { reportPointers } from '../../platform/view/pointers.ts';
import { StageView } from '../../platform/view/stage-view.ts';
import { pauseWhileCovered } from './cover-pause.ts';
import { joinStudy } from './join-study.ts';
import { showBadges } from './kiosk/badges.ts';
import { Kiosk, type ScreenRequest } from './kiosk/kiosk.ts';
import {
  alertOnAccess,
  alertOnAudio,
  alertOnContent,
  alertOnJournal,
  alertOnStore,
  keepLoading,
} from './page-alerts.ts';
import type { ScriptableParts } from './page-api.ts';
import { followPageLife } from './page-life.ts';
import { StageCover } from './stage-cover.ts';

function urlParameters(): Parameters {
  const given = Object.fromEntries(new URLSearchParams(location.search));
  if (!('resume' in given) || opensStage(given)) return given;
  // The installed app starts at `?resume`, and goes back to what it last ran. At home it waits for the child's touch.
  return savedSettings.read()?.home ? {} : (lastLaunch.read() ?? {});
}

function howThePageCame(): Arrival {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isFresh = navigation?.type === 'navigate' && !new URLSearchParams(location.search).has('resume');
  return isFresh ? 'visit' : 'return';
}

/** A failure is reported when one of them is started. */
async function keepOwnNodesForOffline(): Promise<void> {
  await import('../../platform/library/own-node-code.ts')
    .then(({ loadOwnNodes }) => loadOwnNodes())
    .catch(() => undefined);
}

/** The server's settings may yet change which nodes run, so this is a guess. */
function loadAhead(settings: Settings): void {
  if (!settings.activity) return;
  preloadBundledGame();
  // It fetches the child's past. A failure is met again, and reported, when it is needed.
  if (!isDemo(settings)) import('../../platform/sync/data-sync.ts').catch(() => undefined);
}

/** Makes the parts that last as long as the tablet's page, and hands each the others that it needs. */
export async function startPage(bus: Bus, stage: HTMLElement): Promise<ScriptableParts> {
  const arrival = howThePageCame();
  const isResumed = new URLSearchParams(location.search).has('resume');
  pair('tablet');
  const askingServer = fetchServerInfo();
  const clock = systemClock();
  const alerts = new Alerts();
  const library = new Library();
  const content = () => library.content;
  const originalStudy = new OriginalStudy(async (records) => {
    requireUnmixed(roster.study.id, records);
    return store.write(records, []);
  }, alerts);
  let serverSettings: Parameters | undefined;
  const settings = new PageSettings(urlParameters(), () => ({ ...serverSettings, ...originalStudy.settings }));
  if (opensStage(settings.fromUrl)) loadAhead(settings.read().settings);
  const pictures = new Pictures(content);
  const audio = new AudioOutput(content);
  const view = new StageView(stage, pictures, settings.read().settings.renderer);

  const server = await askingServer;
  serverSettings = server.settings;
  settings.ownNodes = server.nodes ?? [];
  settings.ownActivities = server.activities ?? [];
  const roster = await joinStudy(server, settings, alerts, arrival);
  const store = new BrowserStore(roster.study.storage);
  const journal = new Journal(store, clock, localStore(), roster.study.storage);
  const cover = new StageCover(bus, !opensStage(settings.fromUrl));
  const sessionParts = {
    bus,
    clock,
    audio,
    pictures,
    journal,
    alerts,
    originalStudy,
    roster,
    content,
    screenHeight: () => view.screenHeight,
  };
  const loadPictureBookFurniture = loadOnce(() => pictures.loadFurniture(Object.values(PICTURE_BOOK_UI)));
  const launcher = new Launcher(sessionParts, settings, (shown) => {
    view.show(shown);
    cover.setOnBreak(lookOf(shown).isOnBreak);
    if (shown.look) void loadPictureBookFurniture();
  });
  pauseWhileCovered(bus, () => launcher.session);
  view.resized.listen(() => launcher.session?.tablet.changeLook({}));

  // What the stage does not need is loaded when it is first asked for.
  const loadSync = loadOnce(async () => {
    const { DataSync } = await import('../../platform/sync/data-sync.ts');
    return new DataSync({ store, clock, journal, alerts, launcher, roster, settings });
  });
  async function openScreen(request: ScreenRequest): Promise<void> {
    const [screen, sync] = await Promise.all([import('./screen/index.tsx'), loadSync()]);
    const parts = { alerts, audio, cover, kiosk, launcher, library, originalStudy, server, settings, journal, sync };
    screen.openScreen(parts, request);
  }
  async function welcomeConsoles(): Promise<void> {
    if (settings.consoleAddress.toLowerCase() === 'off') return;
    const { ConsoleEndpoint } = await import('./remote/console-endpoint.ts');
    new ConsoleEndpoint({
      bus,
      clock,
      alerts,
      audio,
      content,
      cover,
      journal,
      store,
      launcher,
      library,
      roster,
      settings,
      server,
      loadSync,
    });
  }

  async function loadVoice(): Promise<void> {
    (await import('./page-voice.ts')).followVoice({ audio, alerts, cover, settings });
  }

  // Before any other listener, so that a press waits for none.
  reportPointers(
    stage,
    (x, y) => view.toStage(x, y),
    (pointer) => launcher.session?.touch(pointer),
  );
  const kiosk: Kiosk = new Kiosk(stage, { cover, launcher, journal, settings }, openScreen);
  journal.fetchHistory = async (participant) => (await loadSync()).fetchHistory(participant);
  showBadges(audio, alerts, cover);
  followPageLife(launcher, journal, view);
  alertOnJournal(journal, alerts);
  alertOnStore(store, alerts);
  alertOnAudio(audio, alerts);
  audio.speech.fellBack.listen((text) => launcher.session?.tablet.log(text));
  launcher.launched.listen(() => audio.forgetSession());
  alertOnContent(library, alerts);
  library.changed.listen(() => {
    originalStudy.follow(library.content);
    pictures.refresh();
  });

  await Promise.all([library.open(server, roster.study), settings.fromUrl.participant && roster.freshen()]);
  // Without its painter, a session would be played unseen.
  await Promise.all([originalStudy.configured(), view.painterCode]);
  await Promise.all([launcher.open(arrival), view.ready]);
  void pictures.loadFurniture();
  if (server.server) void alertOnAccess(alerts);
  await kiosk.start(isResumed);
  // On a timer, as the stage is ready without them.
  keepLoading('the voice', loadVoice, alerts, clock);
  keepLoading('the backup', loadSync, alerts, clock);
  keepLoading('the console', welcomeConsoles, alerts, clock);
  if (settings.ownNodes.length + settings.ownActivities.length > 0) setTimeout(keepOwnNodesForOffline);
  return { launcher, pictures, view };
}
