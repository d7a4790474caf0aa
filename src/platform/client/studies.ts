import * as v from 'valibot';
import { randomId } from '../../core/util/random-id.ts';
import { FLAG, type Shape, TEXT, type TypeOf } from '../../core/util/shapes.ts';
import { STUDY_NAME, type StudyName } from '../study/study-api.ts';
import { type Restore, Stored } from './stored.ts';

/** A study that this browser has been part of. Each has its own journal, roster and sittings. */
const LOCAL_STUDY = v.object({
  ...STUDY_NAME.entries,
  /** False for the tablet's own, which it keeps while it has no server. */
  isServed: FLAG,
  /** Names its database and its keys. The first study has none, and so holds what was stored before there were studies. */
  storage: TEXT,
  /** The adult has said that the tablet's own records belong to no server's study. */
  isKeptApart: v.optional(FLAG),
});
export type LocalStudy = TypeOf<typeof LOCAL_STUDY>;

/** The study in use comes first. */
const savedStudies = new Stored('studies', 1, v.array(LOCAL_STUDY));

export function knownStudies(): LocalStudy[] {
  return savedStudies.read() ?? [];
}

export function updateStudy(study: LocalStudy): void {
  savedStudies.write(knownStudies().map((other) => (other.storage === study.storage ? study : other)));
}

export function forgetStudy({ storage }: LocalStudy): void {
  savedStudies.write(knownStudies().filter((other) => other.storage !== storage));
}

/** One of a study's own values in localStorage. */
export function storedFor<Value>(
  { storage }: Pick<LocalStudy, 'storage'>,
  name: string,
  version: number,
  shape: Shape<Value>,
  restore?: Restore,
): Stored<Value> {
  return new Stored(storage ? `${storage}.${name}` : name, version, shape, restore);
}

/**
 * The study to work in: the server's, or else the last one used. `left` is the one that it has just replaced.
 * A console passes `isVisiting`, so that a tablet in the same browser still finds out that its study has changed.
 * `belongsToServer` says whether what the tablet has stored on its own is the server's study, or is nothing.
 */
export async function chooseStudy(
  served: StudyName | undefined,
  belongsToServer: (own: LocalStudy) => Promise<boolean>,
  isVisiting = false,
): Promise<{ study: LocalStudy; left?: LocalStudy }> {
  const [last = { id: randomId(8), name: 'This tablet’s own study', isServed: false, storage: '' }] = knownStudies();
  const saved = (): LocalStudy[] => (knownStudies().length > 0 ? knownStudies() : [last]);
  let study = last;
  if (served) {
    const own = saved().find(({ isServed }) => !isServed);
    const isNew = !saved().some(({ id }) => id === served.id);
    const claimed = isNew && own && (await belongsToServer(own)) ? own.storage : served.id;
    // Read again, as another tab may have chosen meanwhile.
    const storage = saved().find(({ id }) => id === served.id)?.storage ?? claimed;
    study = { ...served, isServed: true, storage };
  }
  const others = saved().filter(({ storage }) => storage !== study.storage);
  savedStudies.write(isVisiting && last.storage !== study.storage ? [...others, study] : [study, ...others]);
  return { study, left: last.storage === study.storage ? undefined : last };
}
