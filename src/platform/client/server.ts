import * as v from 'valibot';
import { anyObject, byName, checked, FLAG, TEXT, TEXTS, type TypeOf } from '../../core/util/shapes.ts';
import type { ActivityOutline } from '../play/activity-outline.ts';
import { ROLE, STUDY_NAME } from '../study/study-api.ts';
import { Stored } from './stored.ts';

/** What the page knows of `opal serve`, when that is what served it. */

const SERVER_INFO = v.object({
  /** False on a static host, which has the file that the build wrote. */
  server: FLAG,
  needsToken: v.optional(FLAG),
  hasContent: v.optional(FLAG),
  /** The studio can save to it, so it may come to have content while a page is open. */
  takesStories: v.optional(FLAG),
  /** Whether it keeps a backup of the journal. */
  hasData: v.optional(FLAG),
  /** The names of the lab's own nodes and activities. */
  nodes: v.optional(TEXTS),
  activities: v.optional(TEXTS),
  /** What a plan's editor needs of those activities. Told only to a paired page. */
  outlines: v.optional(v.array(anyObject<ActivityOutline>())),
  /** Default settings, which any of a tablet's own overrides. */
  settings: v.optional(byName(TEXT)),
  /** Told only to a paired page. */
  study: v.optional(STUDY_NAME),
  role: v.optional(ROLE),
  /** The page has the QR code's token, and should trade it for one of its own. */
  mayTradeToken: v.optional(FLAG),
});
export type ServerInfo = TypeOf<typeof SERVER_INFO>;

export const APP_URL = new URL('.', location.href);

const INFO_TIMEOUT_MS = 2000;
// With no earlier answer to fall back on, giving up would start a session without its content.
const FIRST_INFO_TIMEOUT_MS = 20_000;
// One browser may be both a console and a tablet, and pairing it as a tablet must not cost the console its rights.
const TOKENS = { tablet: new Stored('token', 1, TEXT), console: new Stored('console.token', 1, TEXT) };
const installedToken = new Stored('token.installed', 1, TEXT);
const savedInfo = new Stored('server', 1, SERVER_INFO);
let token: string | undefined;

/** Takes the access token from a pairing URL, and out of the address bar. */
export function pair(page: keyof typeof TOKENS): void {
  const url = new URL(location.href);
  const given = url.searchParams.get('token');
  // An installed app starts with the token that it was installed with, and may have been given a newer one since.
  const isInstalledWith = url.searchParams.has('resume') && given === installedToken.read();
  if (given && url.searchParams.has('resume')) installedToken.write(given);
  const fresh = isInstalledWith && TOKENS[page].read() ? undefined : given;
  setToken(fresh || (TOKENS[page].read() ?? TOKENS.tablet.read() ?? TOKENS.console.read()), fresh ? page : undefined);
  if (!given) return;
  url.searchParams.delete('token');
  history.replaceState(null, '', url);
}

export function setToken(given: string | undefined, saveFor?: keyof typeof TOKENS): void {
  token = given;
  if (saveFor) TOKENS[saveFor].write(given);
  linkManifest();
}

/**
 * An installed iPad app shares no storage with the browser, so its start URL must carry the token too. Safari reads the
 * first manifest that it meets, so the page comes with none and gets it here.
 */
function linkManifest(): void {
  const url = token ? withToken(new URL('paired.webmanifest', APP_URL)) : new URL('manifest.webmanifest', APP_URL);
  document.querySelector('link[rel=manifest]')?.remove();
  document.head.append(Object.assign(document.createElement('link'), { rel: 'manifest', href: url.href }));
}

/** Reloads the page as a paired tablet, or throws with the cause. */
export async function pairWithCode(code: string): Promise<void> {
  const url = new URL(`access?${new URLSearchParams({ token: code })}`, APP_URL);
  const response = await fetch(url, { signal: AbortSignal.timeout(FIRST_INFO_TIMEOUT_MS) }).catch(() => undefined);
  if (!response)
    throw new Error('The server does not answer. Is opal serve running, and is this tablet on its network?');
  if (response.status === 401) throw new Error('That is not this study’s pairing code.');
  if (!response.ok) throw new Error(await response.text());
  setToken(code, 'tablet');
  location.reload();
}

/** The token goes only to the server that gave it. */
export function withToken(url: URL): URL {
  const signed = new URL(url);
  if (token && url.host === location.host) signed.searchParams.set('token', token);
  return signed;
}

/** Asks `opal serve` for a path, with this page's token. */
export function fetchFromServer(path: string, timeoutMs: number, init?: RequestInit): Promise<Response> {
  const signal = AbortSignal.timeout(timeoutMs);
  return fetch(withToken(new URL(path, APP_URL)), { cache: 'no-store', signal, ...init });
}

/** When the server is out of reach, it gives the answer of the last visit. */
export async function fetchServerInfo(): Promise<ServerInfo> {
  try {
    const response = await fetchFromServer('server.json', savedInfo.read() ? INFO_TIMEOUT_MS : FIRST_INFO_TIMEOUT_MS);
    const info = checked(SERVER_INFO, await response.json(), 'server.json');
    savedInfo.write(info);
    return info;
  } catch {
    return savedInfo.read() ?? { server: false };
  }
}

/** Remembers that the server has content, so that the next visit looks for the tablet's copy even when offline. */
export function noteServerHasContent(): void {
  const info = savedInfo.read();
  if (info && !info.hasContent) savedInfo.write({ ...info, hasContent: true });
}

/** Why the server would refuse this page its socket, content and data, if it would. */
export async function accessProblem(): Promise<string | undefined> {
  const response = await fetchFromServer('access', INFO_TIMEOUT_MS).catch(() => undefined);
  return response && (response.status === 401 || response.status === 403) ? response.text() : undefined;
}
