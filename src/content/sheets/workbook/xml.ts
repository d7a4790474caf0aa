import { SaxesParser } from 'saxes';
import { messageOf } from '../../../util/errors.ts';
import type { ZipEntry } from '../../files/zip.ts';

/** Programs choose their own namespace prefixes, so tags and attributes are known by their local names. */
export interface XmlReader {
  open(tag: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(tag: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Streams one part of a workbook. What lies inside the `skipped` tags is not reported. */
export async function readXml(entry: ZipEntry, reader: XmlReader, skipped: string[] = []): Promise<void> {
  const parser = new SaxesParser();
  let skippedDepth = 0;
  const text = (value: string): unknown => skippedDepth === 0 && reader.text?.(value);
  parser.on('opentag', ({ name, attributes }) => {
    const tag = localName(name);
    if (skippedDepth > 0 || skipped.includes(tag)) skippedDepth += 1;
    else
      reader.open(tag, (wanted) => {
        for (const key in attributes) if (key.endsWith(wanted) && localName(key) === wanted) return attributes[key];
        return undefined;
      });
  });
  parser.on('closetag', ({ name }) => {
    if (skippedDepth > 0) skippedDepth -= 1;
    else reader.close?.(localName(name));
  });
  parser.on('text', text);
  parser.on('cdata', text);
  parser.on('error', (error) => {
    throw new Error(`Its part ${entry.name} is damaged (${messageOf(error)})`);
  });
  const decoder = new TextDecoder();
  for await (const chunk of entry.chunks()) parser.write(decoder.decode(chunk, { stream: true }));
  parser.close();
}
