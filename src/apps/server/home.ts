import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** The secrets that outlive a run, so that tablets stay paired and the CA is installed once. */

const TOKEN_FILE = 'token-v1';
export const AUTHORITY_CERTIFICATE_FILE = 'ca-v1.crt';
export const STRICT_AUTHORITY_FILE = 'ca-v1-strict.crt';
export const AUTHORITY_KEY_FILE = 'ca-v1.key';

export function homePath(name: string): string {
  const home = process.env.OPAL_HOME ?? join(process.env.XDG_CONFIG_HOME ?? join(homedir(), '.config'), 'opal-tablet');
  return join(home, name);
}

export function readSecret(name: string): string | undefined {
  return existsSync(homePath(name)) ? readFileSync(homePath(name), 'utf8').trim() || undefined : undefined;
}

export function writeSecret(name: string, text: string): string {
  mkdirSync(homePath('.'), { recursive: true, mode: 0o700 });
  writeFileSync(homePath(name), `${text.trim()}\n`, { mode: 0o600 });
  return text;
}

export function savedToken(): string | undefined {
  return readSecret(TOKEN_FILE);
}

export function accessToken(): string {
  return savedToken() ?? writeSecret(TOKEN_FILE, randomBytes(16).toString('base64url'));
}
