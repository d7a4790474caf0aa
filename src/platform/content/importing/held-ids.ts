/**
 * An id means one child only within its own study. So a story that arrives "only for p001" has that cell rewritten to
 * name nobody, and stays held however its file is later copied, edited or downloaded.
 */

const HELD_MARK = ' (of another study)';

export const isHeldId = (id: string): boolean => id.endsWith(HELD_MARK);
export const formerId = (id: string): string => (isHeldId(id) ? id.slice(0, -HELD_MARK.length) : id);
export const heldId = (id: string): string => formerId(id) + HELD_MARK;
