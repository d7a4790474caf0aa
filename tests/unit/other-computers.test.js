import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import forge from 'node-forge';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ownHostNames } from '../../src/apps/server/access.ts';
import { localCertificate } from '../../src/apps/server/certificates.ts';
import { readProperties } from '../../src/apps/server/commands/send-properties.ts';
import { lanAddresses } from '../../src/apps/server/lan-addresses.ts';
import { newAuthority } from '../../src/apps/server/x509.ts';
import { opalCliWith } from '../support/cli.js';
import { tempFolder } from '../support/files.js';
import { opalCommandIn } from '../support/releases/command.js';

const machine = vi.hoisted(() => ({ name: 'laptop', adapters: {} }));
vi.mock('node:os', async (original) => ({
  ...(await original()),
  hostname: () => machine.name,
  networkInterfaces: () => machine.adapters,
}));

afterEach(() => vi.unstubAllEnvs());

async function certificateIn(home) {
  const printed = [];
  vi.stubEnv('OPAL_HOME', home);
  return { ...(await localCertificate([], (text) => printed.push(text))), printed };
}

describe('a certificate', () => {
  test.each([
    ['LAB_PC_01', 'lab_pc_01.local'],
    ['Zoë-laptop', 'xn--'],
    ['研究室', 'xn--'],
    ['Ana’s Mac & co', 'localhost'],
  ])('is well formed on a computer named %s', async (name, reachedAs) => {
    machine.name = name;
    const { cert, authority } = await certificateIn(tempFolder());
    const [served, signer] = [new X509Certificate(cert), new X509Certificate(authority)];
    const expected = reachedAs.startsWith('xn--') ? new URL(`http://${name}.local`).hostname : reachedAs;
    expect(forge.pki.certificateFromPem(authority).subject.getField('CN').value).toMatch(/^[A-Za-z\d -]+$/);
    expect([served.checkIssued(signer), served.verify(signer.publicKey)]).toEqual([true, true]);
    expect(served.subjectAltName).toMatch(/^((DNS:[\w.-]+|IP Address:[\d.]+)(, |$))+$/);
    expect(served.subjectAltName).toContain(`DNS:${expected}`);
    expect(ownHostNames()).toContain(expected);
  });

  /** As earlier releases made one on a computer of that name. */
  function renamed({ cert, key }, value) {
    const certificate = forge.pki.certificateFromPem(cert);
    certificate.setSubject([{ name: 'commonName', value }]);
    certificate.setIssuer([{ name: 'commonName', value }]);
    certificate.sign(forge.pki.privateKeyFromPem(key), forge.md.sha256.create());
    return { cert: forge.pki.certificateToPem(certificate), key };
  }

  test.each([
    ['an underscore', (good) => renamed(good, 'Opal Tablet on LAB_PC_01')],
    ['an accent', (good) => renamed(good, 'Opal Tablet on Zoë-laptop')],
    ['a cut file', ({ cert, key }) => ({ cert: cert.slice(0, 300), key })],
    ['another’s key', async ({ cert }) => ({ cert, key: (await newAuthority('other')).key })],
  ])('has its saved authority replaced, once, for %s', async (_cause, spoil) => {
    const bad = await spoil(await newAuthority('Opal Tablet'));
    const home = tempFolder({ 'ca-v1.crt': bad.cert, 'ca-v1.key': bad.key, 'ca-v1-strict.crt': bad.cert });
    const [first, second] = [await certificateIn(home), await certificateIn(home)];
    expect(first.printed).toEqual([expect.stringMatching(/ca-v1\.crt .* Install opal-ca\.crt again/)]);
    expect([second.printed, second.authority.trim()]).toEqual([[], first.authority.trim()]);
    expect(first.authority).not.toBe(bad.cert);
    expect(existsSync(join(home, 'ca-v1-strict.crt'))).toBe(false);
  });
});

describe('the address for tablets', () => {
  const at = (address, mac = '3c:22:fb:01:02:03', netmask = '255.255.255.0') => [
    { address, mac, netmask, family: 'IPv4', internal: false },
  ];
  const VIRTUALBOX = { 'Ethernet 2': at('192.168.56.1', '0a:00:27:00:00:0c'), 'Wi-Fi': at('10.20.3.41') };

  test.each([
    [VIRTUALBOX, '10.20.3.41'],
    [{ 'vEthernet (WSL)': at('172.22.16.1'), Ethernet: at('131.111.8.9') }, '131.111.8.9'],
    [{ utun4: at('10.8.0.6', '00:00:00:00:00:00'), en0: at('172.20.10.2') }, '172.20.10.2'],
    [{ 'Ethernet 3': at('192.168.200.7', '00:05:9a:3c:7a:00'), WLAN: at('10.0.0.5') }, '10.0.0.5'],
    [{ docker0: at('172.17.0.1'), tailscale0: at('100.101.2.3'), enp3s0: at('10.0.0.8') }, '10.0.0.8'],
    [{ 'Wi-Fi': at('169.254.3.3'), Ethernet: at('192.168.0.20') }, '192.168.0.20'],
    [{ Ethernet: at('131.111.8.9'), 'Local Area Connection* 2': at('192.168.137.1') }, '192.168.137.1'],
  ])('is the likeliest, and none is left out (%#)', (adapters, likeliest) => {
    machine.adapters = adapters;
    expect([lanAddresses()[0].address, lanAddresses().length]).toEqual([likeliest, Object.keys(adapters).length]);
  });

  test('is printed above the QR code, with the others below it', async () => {
    const printed = join(tempFolder(), 'printed');
    const opal = opalCommandIn({
      // The server stays on this machine, whatever addresses it is told that it has.
      preload: `import os from 'node:os'; import fs from 'node:fs'; import net from 'node:net'; import module from 'node:module';
        os.networkInterfaces = () => (${JSON.stringify(VIRTUALBOX)}); module.syncBuiltinESMExports();
        const { listen } = net.Server.prototype, { log } = console;
        net.Server.prototype.listen = function (port) { return listen.call(this, port, '127.0.0.1'); };
        console.log = (text) => { fs.writeFileSync(${JSON.stringify(printed)}, text); log(text); };`,
    });
    onTestFinished(opal.stopServers);
    await opal.serve('--lan');
    expect(readFileSync(printed, 'utf8')).toMatch(
      /10\.20\.3\.41.*[▀▄█]{7}.*on Wi-Fi.*192\.168\.56\.1.*\(Ethernet 2\)/s,
    );
  });
});

describe('in any shell', () => {
  test.each([
    [
      'LOAD_OBJECT',
      ['name=dragon', 'position=-3,1.5', 'Draggable=false'],
      { name: 'dragon', position: [-3, 1.5], draggable: false },
    ],
    ['MOVE_OBJECT', ['name=007', 'moveTo=1', '2'], { name: '007', moveTo: [1, 2] }],
    ['SET_CORRECT', ['correct=red ball,cat', 'incorrect='], { correct: ['red ball', 'cat'], incorrect: [] }],
  ])('%s takes its properties as pairs', async (command, words, properties) => {
    expect(JSON.parse(await readProperties(command, words))).toEqual(properties);
  });

  test('a misspelt pair, and JSON that has lost its quotes, are named', async () => {
    await expect(readProperties('LOAD_OBJECT', ['positon=1,2'])).rejects.toThrow('Did you mean position?');
    await expect(readProperties('LOAD_OBJECT', ["'{name:", "dragon}'"])).rejects.toThrow('name=dragon');
    expect(await readProperties('HIGHLIGHT_OBJECT', ['a=b'])).toBe('a=b');
  });

  test('flags that npm has kept for itself stop the server, which says what to type', async () => {
    const env = { npm_lifecycle_event: 'start', npm_config_lan: 'true' };
    expect(await opalCliWith(env, 'serve', '--port', '0')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/--lan.*npx opal serve/),
    });
  });

  test('the manual’s commands have no lone --, single quote, or bare comma or @', () => {
    const pages = ['README.md', 'examples/study/README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];
    const commands = pages
      .filter((page) => page.endsWith('.md'))
      .flatMap((page) => readFileSync(page, 'utf8').match(/(?<=^|`)(npm|npx) [^`\n]*/gm) ?? [])
      .map((command) => command.replace(/ +#.*/, ''));
    expect(commands.length).toBeGreaterThan(30);
    expect(commands.filter((command) => / -- |[',]| @[\w.]+( |$)/.test(command.replace(/"[^"]*"/g, '')))).toEqual([]);
  });

  test('a checkout has LF line ends, whatever Git is set to', () => {
    const folder = tempFolder({ 'a.ts': 'a\n' });
    writeFileSync(join(folder, '.gitattributes'), readFileSync('.gitattributes'));
    const git = (...args) => execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd: folder, stdio: 'pipe' });
    git('init');
    git('add', '.');
    git('checkout-index', '--all', '--prefix=out/');
    expect(readFileSync(join(folder, 'out/a.ts'), 'utf8')).toBe('a\n');
  });
});
