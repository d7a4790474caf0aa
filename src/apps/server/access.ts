import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { hostname } from 'node:os';
import { domainToASCII } from 'node:url';
import { lanAddresses } from './lan-addresses.ts';
import { type Caller, queryOf } from './respond.ts';

export interface AccessRules {
  /** The operator's token. Set only with `--lan`. */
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

/** This machine's names and addresses as a browser sends them: `Zoë-laptop` is `xn--zo-laptop-…`. */
export function ownHostNames(): string[] {
  const name = hostname();
  const names = [name, `${name.split('.')[0]}.local`].map(domainToASCII).filter(Boolean);
  return [...new Set(['localhost', '127.0.0.1', '[::1]', ...names, ...lanAddresses().map(({ address }) => address)])];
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
  const asked = URL.parse(`${scheme}://${host}`);
  const name = asked?.hostname ?? '';
  if (!['localhost', '127.0.0.1', ...hosts].includes(name) && !ownHostNames().includes(name)) {
    return {
      status: 403,
      reason: `This server does not go by the name ${name}. Use the address that it printed, or start it with --allow-host ${name}.`,
    };
  }
  if (origin !== undefined && URL.parse(origin)?.host !== asked?.host && !origins.includes(origin)) {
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
