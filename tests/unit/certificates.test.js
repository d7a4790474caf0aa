import { spawnSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { localCertificate } from '../../src/apps/server/certificates.ts';
import { tempFolder } from '../support/files.js';
import { allReleases } from '../support/releases/releases.js';

const DAY_MS = 86_400_000;
const hasOpenssl = spawnSync('openssl', ['version']).stdout?.toString().startsWith('OpenSSL');

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

function certificateIn(home) {
  vi.stubEnv('OPAL_HOME', home);
  return localCertificate(['lab.example', '10.0.0.7']);
}

/** What OpenSSL says of a server's certificate, on a device whose clock reads `time`. */
function verify(cert, authority, time, ...flags) {
  const at = ['-attime', String(Math.ceil(time / 1000))];
  const { stdout, stderr } = spawnSync(
    'openssl',
    ['verify', ...flags, ...at, '-purpose', 'sslserver', '-CAfile', 'authority', 'cert'],
    { cwd: tempFolder({ cert, authority }), encoding: 'utf8' },
  );
  return (stdout + stderr).trim();
}

it('names the hosts, lasts no longer than Apple allows, and keeps its authority', async () => {
  const home = tempFolder({});
  const [first, second] = [await certificateIn(home), await certificateIn(home)];
  const cert = new X509Certificate(second.cert);
  expect([cert.checkHost('lab.example'), cert.checkIP('10.0.0.7')]).toEqual(['lab.example', '10.0.0.7']);
  expect((Date.parse(cert.validTo) - Date.parse(cert.validFrom)) / DAY_MS).toBeLessThan(398);
  expect(cert.verify(new X509Certificate(first.authority).publicKey)).toBe(true);
});

describe.skipIf(!hasOpenssl)('OpenSSL', () => {
  it('accepts a new certificate and authority under its strict rules', async () => {
    const { cert, authority } = await certificateIn(tempFolder({}));
    expect(verify(cert, authority, Date.now(), '-x509_strict')).toBe('cert: OK');
  });

  it('accepts them on a clock that is four weeks slow', async () => {
    const { cert, authority } = await certificateIn(tempFolder({}));
    expect(verify(cert, authority, Date.now() - 28 * DAY_MS)).toBe('cert: OK');
  });

  it('accepts an authority installed before key identifiers, and strictly the copy made of it', async () => {
    const release = allReleases().find(({ name }) => name === '7d982e7');
    const [home, installed] = [release.copy('home'), release.text('home/ca-v1.crt')];
    const now = release.json('facts.json').capturedAt + DAY_MS;
    vi.useFakeTimers({ now, toFake: ['Date'] });
    const { cert } = await certificateIn(home);
    const read = (name) => readFileSync(join(home, name), 'utf8');
    expect([verify(cert, installed, now), read('ca-v1.crt')]).toEqual(['cert: OK', installed]);
    expect(verify(cert, read('ca-v1-strict.crt'), now, '-x509_strict')).toBe('cert: OK');
  });
});
