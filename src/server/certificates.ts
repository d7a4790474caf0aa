import { readFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { ownHostNames } from './access.ts';
import {
  AUTHORITY_CERTIFICATE_FILE,
  AUTHORITY_KEY_FILE,
  readSecret,
  STRICT_AUTHORITY_FILE,
  writeSecret,
} from './home.ts';
import {
  hasKeyIdentifier,
  type KeyAndCertificate,
  newAuthority,
  newServerCertificate,
  reissueAuthority,
} from './x509.ts';

export interface Tls {
  cert: string;
  key: string;
  /** The local authority's certificate, for tablets to install. Absent with the user's own. */
  authority?: string;
}

/** Strict clients refuse an authority with no key identifier. Tablets have it installed, so it gets a copy and stays. */
function keepStrictCopy(authority: KeyAndCertificate): void {
  if (hasKeyIdentifier(authority.cert) || readSecret(STRICT_AUTHORITY_FILE)) return;
  const copy = reissueAuthority(authority);
  try {
    writeSecret(STRICT_AUTHORITY_FILE, copy);
  } catch {
    // Tablets do not need the copy, so a read-only folder must not stop the server.
  }
}

async function localAuthority(): Promise<KeyAndCertificate> {
  const [cert, key] = [readSecret(AUTHORITY_CERTIFICATE_FILE), readSecret(AUTHORITY_KEY_FILE)];
  if (cert && key) return { cert, key };
  const made = await newAuthority(`Opal Tablet on ${hostname()}`.slice(0, 60));
  return { key: writeSecret(AUTHORITY_KEY_FILE, made.key), cert: writeSecret(AUTHORITY_CERTIFICATE_FILE, made.cert) };
}

/** A new certificate at each start, for the addresses that the machine has now, from an authority that is made once. */
export async function localCertificate(extraHosts: string[]): Promise<Tls> {
  const ca = await localAuthority();
  keepStrictCopy(ca);
  const domains = [...ownHostNames().filter((name) => !name.startsWith('[')), ...extraHosts];
  return { ...(await newServerCertificate(ca, domains)), authority: ca.cert };
}

export async function usersCertificate(certPath: string, keyPath: string): Promise<Tls> {
  return { cert: await readFile(certPath, 'utf8'), key: await readFile(keyPath, 'utf8') };
}
