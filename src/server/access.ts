import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { hostname, networkInterfaces } from 'node:os';
import { type Caller, queryOf } from './respond.ts';

export interface AccessRules {
  /** Set on the LAN. */
  token: string | undefined;
  /** Names that this server has besides the machine's own. */
  hosts: string[];
  /** Pages elsewhere that may use it. */
  origins: string[];
}

export interface Denial {
  status: 401 | 403;
  reason: string;
}

/** The machine's IPv4 addresses on its networks. */
export function lanAddresses(): string[] {
  const all = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return all.filter(({ family, internal }) => family === 'IPv4' && !internal).map(({ address }) => address);
}

export function ownHostNames(): string[] {
  const name = hostname().toLowerCase();
  return [...new Set(['localhost', '127.0.0.1', '[::1]', name, `${name.split('.')[0]}.local`, ...lanAddresses()])];
}

function hostOf(url: string): URL | undefined {
  return URL.canParse(url) ? new URL(url) : undefined;
}

export function tokenOf(request: IncomingMessage): string {
  return queryOf(request).get('token') ?? request.headers.authorization?.replace(/^Bearer /i, '') ?? '';
}

export function isSameSecret(a: string, b: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(a), digest(b));
}

/** Guards the socket, the content and the data. The Host check stops a foreign site that points its name at us. */
export async function admit(
  request: IncomingMessage,
  { token, hosts, origins }: AccessRules,
  tabletWith: (token: string) => Promise<Caller | undefined> | undefined,
): Promise<Caller | Denial> {
  const { host = '', origin } = request.headers;
  const scheme = 'encrypted' in request.socket ? 'https' : 'http';
  const asked = hostOf(`${scheme}://${host}`);
  const name = asked?.hostname ?? '';
  if (!['localhost', '127.0.0.1', ...hosts].includes(name) && !ownHostNames().includes(name)) {
    return {
      status: 403,
      reason: `This server does not go by the name ${name}. Use the address that it printed, or start it with --allow-host ${name}.`,
    };
  }
  if (origin !== undefined && hostOf(origin)?.host !== asked?.host && !origins.includes(origin)) {
    return {
      status: 403,
      reason: `Pages from ${origin} may not use this server. To allow them, start it with --allow-origin ${origin}.`,
    };
  }
  if (token === undefined || isSameSecret(tokenOf(request), token)) return { role: 'operator' };
  const tablet = await tabletWith(tokenOf(request));
  if (tablet) return tablet;
  return {
    status: 401,
    reason:
      'This device is not paired: its access token is missing, withdrawn, or of another study. Open the address or QR code that opal serve printed, or type its pairing code.',
  };
}
