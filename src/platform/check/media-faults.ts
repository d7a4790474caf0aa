import { messageOf } from '../../core/util/errors.ts';
import { type ContentFile, type Layer, SOUND_FILE, shownPictures } from '../../formats/files/content.ts';
import type { FileWarnings } from '../../formats/files/file-warnings.ts';
import { pictureFault } from '../../formats/files/picture-faults.ts';
import type { Fault } from '../../formats/files/signatures.ts';
import { soundFault } from '../../formats/files/sound-faults.ts';

const READ_AT_ONCE = 6;
const alreadyRead = new WeakMap<ContentFile, Fault | undefined>();

async function faultOf(file: ContentFile): Promise<Fault | undefined> {
  try {
    if (!alreadyRead.has(file))
      alreadyRead.set(file, (SOUND_FILE.test(file.path) ? soundFault : pictureFault)(await file.read()));
    return alreadyRead.get(file);
  } catch (error) {
    return { cause: `not readable (${messageOf(error)})`, cure: 'Copy it into the content again.' };
  }
}

/** Reads every picture and sound, as a robot may ask for one that no script names. `between` is awaited after each. */
export async function findMediaFaults(
  layers: readonly Layer[],
  warnings: FileWarnings,
  between?: () => Promise<void> | undefined,
): Promise<void> {
  const queue = layers
    .flatMap((layer) => [...shownPictures(layer), ...layer.filter(({ path }) => SOUND_FILE.test(path))])
    .values();
  const work = async (): Promise<void> => {
    for (const file of queue) {
      const fault = await faultOf(file);
      if (fault) warnings.add(file.path, `This file is ${fault.cause}. ${fault.cure}`);
      await between?.();
    }
  };
  await Promise.all(Array.from({ length: READ_AT_ONCE }, work));
}
