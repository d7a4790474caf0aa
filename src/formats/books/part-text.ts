import { decodeMostlyUtf8, decodeText, decodeUnicode, plainText } from '../files/text.ts';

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
  const declared = decoderFor(DECLARED_ENCODING.exec(new TextDecoder().decode(bytes.subarray(0, 1000)))?.[1]);
  if (declared && !declared.encoding.startsWith('utf')) {
    // Node 20 gives control codes for some of Windows-1252. HTML reads their numbers as the signs that were meant.
    const text = declared.decode(bytes).replace(/[\u0080-\u009f]/g, (code) => `&#${code.charCodeAt(0)};`);
    return { text, isGuessed: false };
  }
  return { text: decodeMostlyUtf8(bytes) ?? decodeText(bytes), isGuessed: true };
}
