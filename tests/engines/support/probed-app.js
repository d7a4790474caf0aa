import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tempFolder } from '../../support/files.js';
import { makeGamesPatient } from '../../support/patient-game.js';

const BUILD = fileURLToPath(new URL('../../../dist/app', import.meta.url));

/** Runs in the page, before the app. */
function installProbe() {
  const faults = () => JSON.parse(sessionStorage.getItem('probe.faults') ?? '[]');
  const note = (fault) => sessionStorage.setItem('probe.faults', JSON.stringify([...faults(), String(fault)]));
  addEventListener('error', ({ message, filename }) => note(`${message} in ${filename}`));
  let isLeaving = false;
  addEventListener('beforeunload', () => {
    isLeaving = true;
  });
  addEventListener('unhandledrejection', ({ reason }) => {
    // Leaving a page cancels the scripts that it was still fetching.
    const isCancelled = isLeaving && /module script failed|dynamically imported module/.test(reason);
    if (!isCancelled) note(`${reason} at ${reason?.stack}`);
  });

  let game;
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      if (options?.name === 'stories') game = this;
    }
  };
  /** A worker answers the page's ping after all that it has sent before. */
  const hearGame = () =>
    new Promise((resolve) => {
      const heard = new AbortController();
      game?.addEventListener('message', ({ data }) => data.ping && resolve(heard.abort()), heard);
      game ? game.postMessage({ ping: true }) : resolve();
    });

  window.probe = { faults, hearGame, load: Math.random(), wasRestored: () => 'probe.restored' in sessionStorage };
  addEventListener('pageshow', ({ persisted }) => persisted && sessionStorage.setItem('probe.restored', 'yes'));
  addEventListener('pointerdown', ({ pointerType }) => Object.assign(window.probe, { pointerType }), true);
}

/** A copy of the production build whose pages first run the probe. Classic WebDriver cannot add a script to a page. */
export function probedApp() {
  const scripts = [];
  const addInitScript = (script, argument) => scripts.push(`(${script})(${JSON.stringify(argument) ?? ''});`);
  addInitScript(installProbe);
  makeGamesPatient({ addInitScript });

  const folder = tempFolder();
  cpSync(BUILD, folder, { recursive: true });
  for (const page of ['index.html', 'console.html', 'studio.html'].map((name) => join(folder, name))) {
    const html = readFileSync(page, 'utf8');
    writeFileSync(
      page,
      html.replace('<script', () => `<script>${scripts.join('\n')}</script><script`),
    );
  }
  return folder;
}
