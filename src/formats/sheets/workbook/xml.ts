import { SaxesParser } from 'saxes';
import { messageOf } from '../../../core/util/errors.ts';
import { utf16Order } from '../../../core/util/utf16-order.ts';
import type { ZipEntry } from '../../files/zip.ts';

export type Attribute = (name: string) => string | undefined;

/** Programs choose their own namespace prefixes, so tags and attributes are known by their local names. */
export interface XmlReader {
  open(tag: string, attribute: Attribute): void;
  text?(text: string): void;
  close?(tag: string): void;
}

// The parser holds every open tag, and a text until it ends.
const MAX_DEPTH = 200;
const MAX_BYTES_BETWEEN_TAGS = 2 * 1024 ** 2;
const BITE_BYTES = 1 << 16;
const MAX_ATTRIBUTES_OPEN = 10_000;

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

function decoderFor(start: Uint8Array): TextDecoder {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...start.subarray(0, 100)))?.[1];
  // Some programs declare UTF-16 and write UTF-8.
  return new TextDecoder(utf16Order(start) ?? (declared && !/^utf/i.test(declared) ? declared : 'utf-8'));
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Streams one part of a workbook. What lies inside the `skipped` tags is not reported. */
export async function readXml(entry: ZipEntry, reader: XmlReader, skipped: string[] = []): Promise<void> {
  const parser = new SaxesParser();
  let [skippedDepth, bytesSinceTag, attributesOpen] = [0, 0, 0];
  const attributesAbove: number[] = [];
  const damaged = (cause: string): Error => new Error(`Its part ${entry.name} is damaged (${cause})`);
  const text = (value: string): unknown => skippedDepth === 0 && reader.text?.(value);
  parser.on('opentagstart', () => {
    bytesSinceTag = 0;
    if (attributesAbove.push(attributesOpen) > MAX_DEPTH) throw damaged('its tags lie too deep.');
  });
  parser.on('attribute', () => {
    if (++attributesOpen > MAX_ATTRIBUTES_OPEN) throw damaged('a tag has too many attributes.');
  });
  parser.on('opentag', ({ name, attributes }) => {
    const tag = localName(name);
    if (skippedDepth > 0 || skipped.includes(tag)) skippedDepth += 1;
    else
      reader.open(tag, (wanted) => {
        for (const key in attributes)
          if (key.endsWith(wanted) && localName(key) === wanted && !key.startsWith('xmlns:')) return attributes[key];
        return undefined;
      });
  });
  parser.on('closetag', ({ name }) => {
    attributesOpen = attributesAbove.pop() ?? 0;
    if (skippedDepth > 0) skippedDepth -= 1;
    else reader.close?.(localName(name));
  });
  parser.on('text', text);
  parser.on('cdata', text);
  parser.on('error', (error) => {
    throw damaged(messageOf(error));
  });
  let decoder: TextDecoder | undefined;
  await entry.unpack((chunk) => {
    for (let at = 0; at < chunk.length; at += BITE_BYTES) {
      const bite = chunk.subarray(at, at + BITE_BYTES);
      decoder ??= decoderFor(bite);
      bytesSinceTag += bite.length;
      parser.write(decoder.decode(bite, { stream: true }));
      if (bytesSinceTag > MAX_BYTES_BETWEEN_TAGS)
        throw new Error('A cell is past the limit of 32,767 characters. Shorten it.');
    }
  });
  parser.close();
}
