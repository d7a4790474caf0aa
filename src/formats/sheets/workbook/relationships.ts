import { pathKey } from '../../../core/messages/names.ts';
import { fileNameOf, folderOf } from '../../files/content.ts';
import { percentDecoded, resolvePath } from '../../files/inner-paths.ts';
import type { ZipEntry } from '../../files/zip.ts';
import { readXml } from './xml.ts';

/** The parts of an .xlsx file may have any names. Each lists those that it uses in a file under `_rels/`. */

/** By `pathKey`. */
export type Parts = Map<string, ZipEntry>;

export interface Relationship {
  /** The last word of its type, which strict and transitional workbooks share. */
  type: string;
  part: ZipEntry | undefined;
}

const MAX_RELATIONSHIPS = 50_000;

/** By id. `from` is the path of a part, or empty for the package itself. */
export async function readRelationships(parts: Parts, from: string): Promise<Map<string, Relationship>> {
  const found = new Map<string, Relationship>();
  const list = parts.get(`${folderOf(from)}_rels/${fileNameOf(from)}.rels`);
  if (!list) return found;
  const partAt = (target: string): ZipEntry | undefined =>
    parts.get(pathKey(resolvePath(target.replace(/^\\/, '/'), from)));
  await readXml(list, {
    open(tag, attribute) {
      if (tag !== 'Relationship') return;
      const target = attribute('Target') ?? '';
      const part = partAt(target) ?? partAt(percentDecoded(target));
      found.set(attribute('Id') ?? '', { type: fileNameOf(attribute('Type') ?? ''), part });
      if (found.size > MAX_RELATIONSHIPS) throw new Error('Its list of parts is damaged.');
    },
  });
  return found;
}

export function partOfType(relationships: Map<string, Relationship>, type: string): ZipEntry | undefined {
  return [...relationships.values()].find((relationship) => relationship.type === type)?.part;
}

export async function findWorkbookPart(parts: Parts): Promise<ZipEntry | undefined> {
  return partOfType(await readRelationships(parts, ''), 'officeDocument') ?? parts.get('xl/workbook.xml');
}
