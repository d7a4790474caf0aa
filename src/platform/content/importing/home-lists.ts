import type { Incoming } from '../../../formats/files/archive.ts';
import type { Layer } from '../../../formats/files/content.ts';
import { formatWrittenList, readWrittenList, WRITTEN_LIST_PATH, type WrittenList } from '../saving/written-list.ts';
import { fileOfBytes, finderIn } from './content-change.ts';
import { formatImportList, IMPORT_LIST_PATH, type ImportList } from './import-list.ts';

/** The two lists that every change of a study's content keeps up to date. */

export const writtenListOf = (home: Layer): Promise<WrittenList> => readWrittenList(finderIn(home)(WRITTEN_LIST_PATH));

export const importListFile = (list: ImportList): Incoming => fileOfBytes(IMPORT_LIST_PATH, formatImportList(list));

export const writtenListFile = (list: WrittenList): Incoming => fileOfBytes(WRITTEN_LIST_PATH, formatWrittenList(list));
