import { readFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { createCA, createCert } from 'mkcert';
import { ownHostNames } from './access.ts';
import { AUTHORITY_CERTIFICATE_FILE, AUTHORITY_KEY_FILE, readSecret, writeSecret } from './home.ts';

export interface Tls {
  cert: string;
  key: string;
  /** The local authority's certificate, for tablets to install. Absent with the user's own. */
  authority?: string;
}

const AUTHORITY_DAYS = 3650;
// Apple refuses a server certificate that lasts much longer.
const CERTIFICATE_DAYS = 365;

async function localAuthority(): Promise<{ cert: string; key: string }> {
  const [cert, key] = [readSecret(AUTHORITY_CERTIFICATE_FILE), readSecret(AUTHORITY_KEY_FILE)];
  if (cert && key) return { cert, key };
  const organization = `Opal Tablet on ${hostname()}`.slice(0, 60);
  const made = await createCA({
    organization,
    countryCode: 'XX',
    state: 'Local',
    locality: 'Local',
    validity: AUTHORITY_DAYS,
  });
  return { key: writeSecret(AUTHORITY_KEY_FILE, made.key), cert: writeSecret(AUTHORITY_CERTIFICATE_FILE, made.cert) };
}

/** A new certificate at each start, for the addresses that the machine has now, from an authority that is made once. */
export async function localCertificate(extraHosts: string[]): Promise<Tls> {
  const ca = await localAuthority();
  const domains = [...ownHostNames().filter((name) => !name.startsWith('[')), ...extraHosts];
  return { ...(await createCert({ ca, domains, validity: CERTIFICATE_DAYS })), authority: ca.cert };
}

export async function usersCertificate(certPath: string, keyPath: string): Promise<Tls> {
  return { cert: await readFile(certPath, 'utf8'), key: await readFile(keyPath, 'utf8') };
}
