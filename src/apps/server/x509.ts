import { createPrivateKey, generateKeyPair, randomBytes, X509Certificate } from 'node:crypto';
import { isIP } from 'node:net';
import { promisify } from 'node:util';
import forge from 'node-forge';

/** Makes certificates that strict verifiers accept, such as Python 3.13's: each names its key and its signer's. */

export interface KeyAndCertificate {
  cert: string;
  key: string;
}

const { pki } = forge;
const DAY_MS = 86_400_000;
// A tablet that is kept offline can have a slow clock.
const BACKDATE_DAYS = 30;
const AUTHORITY_DAYS = 3650;
// Apple refuses a server certificate that lasts over 398 days in all.
const SERVER_DAYS = 365;
const ALT_NAME = { DNS: 2, IP: 7 };

/** node-forge writes a name as a PrintableString, and browsers refuse one that has any other character. */
const NOT_PRINTABLE = /[^A-Za-z\d '()+,./:=?-]/;
const MAX_NAME_LENGTH = 60;
const DNS_NAME = /^(\*\.)?\w([\w-]{0,61}\w)?(\.\w([\w-]{0,61}\w)?)*$/;

const AUTHORITY_EXTENSIONS = [
  { name: 'basicConstraints', cA: true, critical: true },
  { name: 'keyUsage', keyCertSign: true, critical: true },
];

async function newKey(): Promise<string> {
  const { privateKey } = await promisify(generateKeyPair)('rsa', { modulusLength: 2048 });
  return String(privateKey.export({ type: 'pkcs1', format: 'pem' }));
}

function unsigned(key: string, subject: forge.pki.CertificateField[], until: number): forge.pki.Certificate {
  const { n, e } = pki.privateKeyFromPem(key);
  const certificate = pki.createCertificate();
  certificate.publicKey = pki.setRsaPublicKey(n, e);
  // The first byte keeps the number positive.
  certificate.serialNumber = `01${randomBytes(15).toString('hex')}`;
  certificate.validity.notBefore = new Date(Date.now() - BACKDATE_DAYS * DAY_MS);
  certificate.validity.notAfter = new Date(until);
  certificate.setSubject(subject);
  return certificate;
}

function sign(
  certificate: forge.pki.Certificate,
  extensions: object[],
  signer: forge.pki.Certificate,
  key: string,
): string {
  certificate.setIssuer(signer.subject.attributes);
  certificate.setExtensions([
    ...extensions.map((extension) => ({ ...extension })),
    { name: 'subjectKeyIdentifier' },
    { name: 'authorityKeyIdentifier', keyIdentifier: signer.generateSubjectKeyIdentifier().getBytes() },
  ]);
  certificate.sign(pki.privateKeyFromPem(key), forge.md.sha256.create());
  return pki.certificateToPem(certificate);
}

function printable(text: string): string {
  const unaccented = text.normalize('NFKD').replace(/\p{M}/gu, '');
  return unaccented.split(NOT_PRINTABLE).filter(Boolean).join('-').slice(0, MAX_NAME_LENGTH).trim();
}

/** Why browsers would refuse what this authority signs, if they would. */
export function authorityProblem(authority: KeyAndCertificate): string | undefined {
  try {
    const { subject, validity } = pki.certificateFromPem(authority.cert);
    const isMisspelt = subject.attributes.some(
      ({ value, valueTagClass }) =>
        Number(valueTagClass) === forge.asn1.Type.PRINTABLESTRING && NOT_PRINTABLE.test(String(value)),
    );
    if (isMisspelt) return 'has a name that browsers refuse';
    if (validity.notAfter.getTime() < Date.now()) return 'has expired';
    const isOwnKey = new X509Certificate(authority.cert).checkPrivateKey(createPrivateKey(authority.key));
    return isOwnKey ? undefined : 'does not match its key';
  } catch {
    return 'is damaged, or its key is';
  }
}

export async function newAuthority(title: string): Promise<KeyAndCertificate> {
  const name = printable(title);
  const key = await newKey();
  const subject = ['commonName', 'organizationName'].map((field) => ({ name: field, value: name }));
  const certificate = unsigned(key, subject, Date.now() + AUTHORITY_DAYS * DAY_MS);
  return { key, cert: sign(certificate, AUTHORITY_EXTENSIONS, certificate, key) };
}

export function hasKeyIdentifier(cert: string): boolean {
  return Boolean(pki.certificateFromPem(cert).getExtension('subjectKeyIdentifier'));
}

/** The same authority, by name, key and end date, in a certificate with key identifiers. */
export function reissueAuthority({ cert, key }: KeyAndCertificate): string {
  const { subject, validity } = pki.certificateFromPem(cert);
  const certificate = unsigned(key, subject.attributes, validity.notAfter.getTime());
  return sign(certificate, AUTHORITY_EXTENSIONS, certificate, key);
}

export async function newServerCertificate(authority: KeyAndCertificate, hosts: string[]): Promise<KeyAndCertificate> {
  const key = await newKey();
  const certificate = unsigned(key, [{ name: 'commonName', value: hosts[0] }], Date.now() + SERVER_DAYS * DAY_MS);
  // One malformed name makes some browsers refuse the whole certificate.
  const usable = hosts.filter((host) => isIP(host) || DNS_NAME.test(host));
  const altNames = usable.map((host) =>
    isIP(host) ? { type: ALT_NAME.IP, ip: host } : { type: ALT_NAME.DNS, value: host },
  );
  const extensions = [
    { name: 'basicConstraints', cA: false, critical: true },
    { name: 'keyUsage', digitalSignature: true, keyEncipherment: true, critical: true },
    { name: 'extKeyUsage', serverAuth: true },
    { name: 'subjectAltName', altNames },
  ];
  return { key, cert: sign(certificate, extensions, pki.certificateFromPem(authority.cert), authority.key) };
}
