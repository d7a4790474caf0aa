import { NUMBER } from '../../core/util/shapes.ts';
import type { Stored } from '../client/stored.ts';
import { type LocalStudy, storedFor } from '../client/studies.ts';

/** Each study has a studio pack of its own, as a story may be about one of its children. */

export type StudyStorage = Pick<LocalStudy, 'storage'>;

export const studioPackId = ({ storage }: StudyStorage): string => `studio ${storage}`;

/** When it last changed. A start need not open the database to learn that there is none, and other tabs hear of it. */
export const studioPackStamp = (study: StudyStorage): Stored<number> => storedFor(study, 'studio-pack', 1, NUMBER);
