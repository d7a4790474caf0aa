const HANGUL = { first: 0xac00, count: 11_172 };

/** Every character of a two-byte encoding whose first byte is in a range, and whose second is from `lowest` up. */
export function charactersOf(label: string, firstLead: number, lastLead: number, lowest = 0xa1): string {
  const bytes: number[] = [];
  for (let lead = firstLead; lead <= lastLead; lead += 1)
    for (let trail = lowest; trail <= 0xfe; trail += 1) if (trail < 0x7f || trail > 0xa0) bytes.push(lead, trail);
  return new TextDecoder(label).decode(Uint8Array.from(bytes)).replace(/\P{L}|\p{ASCII}/gu, '');
}

let koreanPairs: Map<number, number> | undefined;

/** Windows put the syllables that EUC-KR lacks, in order, into the pairs of bytes that it left free. */
function listKoreanPairs(): Map<number, number> {
  const standard = charactersOf('euc-kr', 0xb0, 0xc8);
  const isStandard = new Set(standard);
  const all = Array.from({ length: HANGUL.count }, (_, index) => HANGUL.first + index);
  const added = all.filter((code) => !isStandard.has(String.fromCharCode(code))).values();
  const decoder = new TextDecoder('euc-kr');
  const pairs = new Map<number, number>();
  for (let lead = 0x81; lead <= 0xfe; lead += 1) {
    for (let trail = 0x41; trail <= 0xfe; trail += 1) {
      if (trail < 0x81 && !/[a-z]/i.test(String.fromCharCode(trail))) continue;
      const isAdded = lead < 0xa1 || trail < 0xa1;
      const code = isAdded ? added.next().value : decoder.decode(Uint8Array.of(lead, trail)).charCodeAt(0);
      if (code) pairs.set(lead * 256 + trail, code);
    }
  }
  return pairs;
}

/** Node's decoder knows only the standard syllables. */
export function decodeKorean(bytes: Uint8Array): string {
  koreanPairs ??= listKoreanPairs();
  const units = new Uint16Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at += 1) {
    const byte = bytes[at] as number;
    const paired = byte < 128 ? undefined : koreanPairs.get(byte * 256 + (bytes[at + 1] ?? 0));
    if (paired) at += 1;
    units[length++] = paired ?? (byte < 128 ? byte : 0xfffd);
  }
  return new TextDecoder('utf-16le').decode(units.subarray(0, length));
}
