import { resolve } from 'node:path';
import { messageOf } from '../../core/util/errors.ts';

/** A data folder cannot be used as it is. The message names the file and the way out. */
export class FolderFault extends Error {
  /** `opal repair` can write the file again. */
  isRepairable = false;
}

type Sentence = (path: string) => string;

const full: Sentence = (path) => `The disk is full, so ${path} could not be written. Free some space, and try again.`;
const forbidden: Sentence = (path) =>
  `${path} is read-only, or this user has no permission for it. Allow reading and writing there, or use a copy of the folder somewhere else.`;
const inUse: Sentence = (path) =>
  `${path} is open in another program, such as Excel, or is read-only. Close it there, or allow writing to it, and try again.`;

const SENTENCES: Record<string, Sentence> = {
  ENOSPC: full,
  EDQUOT: full,
  EFBIG: (path) =>
    `The disk is full, or allows no larger file, so ${path} could not be written. Free some space or use another disk, and try again.`,
  EACCES: forbidden,
  EROFS: forbidden,
  // Windows gives either code for a file that another program has open.
  EPERM: inUse,
  EBUSY: inUse,
  EISDIR: (path) => `${path} is a folder, where a file must go. Move it away, and try again.`,
  EIO: (path) => `The disk failed at ${path}. Check that it is still connected, and try again.`,
};

/** For a disk that is full, read-only or in use, or a damaged data folder: a sentence with the file and the way out. */
export function diskFaultOf(error: unknown): string | undefined {
  if (error instanceof FolderFault) return error.message;
  const { code = '', path = 'a file', syscall } = (error ?? {}) as NodeJS.ErrnoException;
  // Listening on a port that is forbidden gives EACCES too.
  return syscall === 'listen' ? undefined : SENTENCES[code]?.(path);
}

export function explain(error: unknown): string {
  return diskFaultOf(error) ?? messageOf(error);
}

/** For `catch`: the error names this path. A failed write names none, and a temporary file means nothing to the user. */
export function failedAt(path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw Object.assign(error, { path });
  };
}

/** The command that mends a data folder, in a form that every shell takes. */
export function repairCommand(root: string): string {
  return `npx opal repair --data "${resolve(root)}"`;
}
