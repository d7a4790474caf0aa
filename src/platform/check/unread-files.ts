import { pathKey } from '../../core/messages/names.ts';
import { fileNameOf, type Layer } from '../../formats/files/content.ts';
import type { FileWarnings } from '../../formats/files/file-warnings.ts';
import { findOpalConfig } from '../../formats/files/find-named.ts';
import { isPaperwork, isProgramFile, skippedAmong, warnOfSkipped } from '../../formats/files/skipped-files.ts';
import { isLanguageFile } from '../content/languages/languages.ts';
import type { Findings } from './checking.ts';

function whyUnread(key: string, findings: Findings[]): string | undefined {
  // A template is kept there so as not to be played.
  if (key.startsWith('templates/') || isLanguageFile(key)) return undefined;
  if (fileNameOf(key) === 'opal_config.txt') return 'This is not read, as another is nearer the top. Remove one.';
  return findings.map((found) => found.whyUnread?.(key)).find(Boolean);
}

/** Names the files that nothing will read, for their kind or for their place. Files in `named` have a problem already. */
export function findUnreadFiles(
  layers: Layer[],
  findings: Findings[],
  named: ReadonlySet<string>,
  warnings: FileWarnings,
): void {
  const read = new Set([...findings.flatMap((found) => found.read ?? []), ...layers.map(findOpalConfig)]);
  for (const layer of layers) {
    const skipped = new Set(skippedAmong(layer.map(({ path }) => path)));
    for (const { path } of layer.filter((file) => !read.has(file) && !named.has(file.path))) {
      const why = isPaperwork(path) ? undefined : whyUnread(pathKey(path), findings);
      if (skipped.has(path) || (why && isProgramFile(path))) warnOfSkipped(path, warnings);
      else if (why) warnings.add(path, why);
    }
  }
}
