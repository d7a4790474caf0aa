const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit += 1) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** CRC-32, a piece at a time, from 0. */
export function addToCrc(crc: number, bytes: Uint8Array): number {
  let sum = ~crc;
  for (let index = 0; index < bytes.length; index += 1)
    sum = (CRC_TABLE[(sum ^ (bytes[index] as number)) & 255] as number) ^ (sum >>> 8);
  return ~sum >>> 0;
}
