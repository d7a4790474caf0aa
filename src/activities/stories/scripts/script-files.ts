import { pathKey } from '../../../core/messages/names.ts';
import { type ContentFile, fileNameOf, type Layer } from '../../../formats/files/content.ts';

/** The script files of one content folder, by the names that scripts call them. */
export class ScriptFiles {
  readonly #byName = new Map<string, ContentFile>();
  readonly all: ContentFile[];

  /** Each folder is searched at any depth, and an earlier one wins. Last come the files at the top. */
  constructor(layer: Layer, folders: string[]) {
    const found = new Set<ContentFile>();
    const texts = layer.filter(({ path }) => /\.txt$/i.test(path));
    for (const [index, folder] of [...folders, ''].entries()) {
      for (const file of texts) {
        const key = pathKey(file.path);
        if (!key.startsWith(folder) || (index === folders.length && key.includes('/'))) continue;
        found.add(file);
        for (const name of [key.slice(folder.length), fileNameOf(key)])
          if (!this.#byName.has(name)) this.#byName.set(name, file);
      }
    }
    this.all = [...found];
  }

  find(name: string): ContentFile | undefined {
    return this.#byName.get(pathKey(name)) ?? this.#byName.get(`${pathKey(name)}.txt`);
  }
}
