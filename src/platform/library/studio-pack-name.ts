import { NUMBER } from '../../core/util/shapes.ts';
import type { Stored } from '../client/stored.ts';
import { type LocalStudy, storedFor } from '../client/studies.ts';

/** Each study has a studio pack of its own, as a story may be about one of its children. */

export type StudyStorage = Pick<LocalStudy, 'storage'>;

export const studioPackId = ({ storage }: StudyStorage): string => `studio ${storage}`;

/** When the studio pack last changed. It tells other tabs, and spares a page with no pack from opening the database. */
export const studioPackStamp = (study: StudyStorage): Stored<number> => storedFor(study, 'studio-pack', 1, NUMBER);
