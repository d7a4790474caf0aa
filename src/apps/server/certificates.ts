import { renameSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { ownHostNames } from './access.ts';
import {
  AUTHORITY_CERTIFICATE_FILE,
  AUTHORITY_KEY_FILE,
  homePath,
  readSecret,
  STRICT_AUTHORITY_FILE,
  writeSecret,
} from './home.ts';
import {
  authorityProblem,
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

/** Strict clients refuse an authority with no key identifier. Tablets have it installed, so a mended copy is saved beside it. */
function keepStrictCopy(authority: KeyAndCertificate): void {
  if (hasKeyIdentifier(authority.cert) || readSecret(STRICT_AUTHORITY_FILE)) return;
  const copy = reissueAuthority(authority);
  try {
    writeSecret(STRICT_AUTHORITY_FILE, copy);
  } catch {
    // Tablets do not need the copy, so a read-only folder must not stop the server.
  }
}

/** Tablets have a good authority installed, so it is kept. A bad one is set aside, and the adult is told. */
async function localAuthority(log: (text: string) => void): Promise<KeyAndCertificate> {
  const [cert, key] = [readSecret(AUTHORITY_CERTIFICATE_FILE), readSecret(AUTHORITY_KEY_FILE)];
  const problem = cert && authorityProblem({ cert, key: key ?? '' });
  if (cert && key && !problem) return { cert, key };
  if (problem) {
    for (const name of [AUTHORITY_CERTIFICATE_FILE, ...(key ? [AUTHORITY_KEY_FILE] : [])])
      renameSync(homePath(name), homePath(`${name}.replaced`));
    log(
      `${homePath(AUTHORITY_CERTIFICATE_FILE)} ${problem}, so a new one was made. Install opal-ca.crt again on each tablet.`,
    );
  }
  rmSync(homePath(STRICT_AUTHORITY_FILE), { force: true });
  const made = await newAuthority(`Opal Tablet on ${hostname()}`);
  return { key: writeSecret(AUTHORITY_KEY_FILE, made.key), cert: writeSecret(AUTHORITY_CERTIFICATE_FILE, made.cert) };
}

/** A new certificate at each start, for the addresses that the machine has now, from an authority that is made once. */
export async function localCertificate(extraHosts: string[], log = (_text: string): void => undefined): Promise<Tls> {
  const ca = await localAuthority(log);
  keepStrictCopy(ca);
  const domains = [...ownHostNames(), ...extraHosts];
  return { ...(await newServerCertificate(ca, domains)), authority: ca.cert };
}

export async function usersCertificate(certPath: string, keyPath: string): Promise<Tls> {
  return { cert: await readFile(certPath, 'utf8'), key: await readFile(keyPath, 'utf8') };
}
