import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, meaningfulLines } from '../../../src/formats/files/text.ts';

const TEXT = 'ROBOT\tDO\tZoé’s café – “yes”\nPAUSE\t1\n';
const WINDOWS = { '’': '\x92', '–': '\x96', '“': '\x93', '”': '\x94' };

test.each([
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a BOM', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE with a BOM', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16LE with none', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE with none', Buffer.from(TEXT, 'utf16le').swap16()],
  [
    'Windows-1252',
    Buffer.from(
      TEXT.replace(/[’–“”]/g, (mark) => WINDOWS[mark]),
      'latin1',
    ),
  ],
  ['NULs and the end mark of DOS', Buffer.from(`${TEXT}\0\0\x1a`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['doubled CR', Buffer.from(TEXT.replaceAll('\n', '\r\r\n'))],
  ['decomposed accents', Buffer.from(TEXT.normalize('NFD'))],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('any bytes give text with plain line endings', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => !/[\r\ufeff]/.test(decodeText(bytes))),
    { seed: 1 },
  );
});

test('lines keep their numbers past blanks and comments', () => {
  expect(meaningfulLines('# hello\n\n\t\t\n  PAUSE 1\t\t\n')).toEqual([{ number: 4, text: 'PAUSE 1' }]);
});
