export function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 200);
  const zerosAt = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  // A crash can leave a stretch of zeros in any file, with as many at even places as at odd.
  if (Math.max(even, odd) <= start.length / 4 || Math.min(even, odd) > Math.max(even, odd) * 0.9) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
