import { decodeText, decodeUnicode, plainText } from '../files/text.ts';

const DECLARED_ENCODING = /<(?:\?xml|meta)[^<>]*(?:encoding|charset)\s*=\s*["']?([\w-]+)/i;

function decoderFor(label: string | undefined): InstanceType<typeof TextDecoder> | undefined {
  try {
    return label ? new TextDecoder(label) : undefined;
  } catch {
    return undefined;
  }
}

/** Unlike the files that `readText` reads, a book's part may say what encoding it is in. */
export function decodePart(bytes: Uint8Array): { text: string; isGuessed: boolean } {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return { text: plainText(unicode), isGuessed: false };
  const asUtf8 = new TextDecoder().decode(bytes);
  const declared = decoderFor(DECLARED_ENCODING.exec(asUtf8.slice(0, 1000))?.[1]);
  if (declared && !declared.encoding.startsWith('utf')) {
    // Node 20 gives control codes for some of Windows-1252. HTML reads their numbers as the signs that were meant.
    const text = declared.decode(bytes).replace(/[\u0080-\u009f]/g, (code) => `&#${code.charCodeAt(0)};`);
    return { text, isGuessed: false };
  }
  // One stray byte must not garble every other letter.
  const unusual = asUtf8.replace(/\p{ASCII}+/gu, '');
  const isMostlyUtf8 = unusual.replaceAll('\ufffd', '').length * 2 > unusual.length;
  return { text: isMostlyUtf8 ? asUtf8 : decodeText(bytes), isGuessed: true };
}
