/** Of one scenes file. Its size in bytes is limited where it is read. */
export const LIMITS = { cast: 24, items: 60, inBubble: 8, worn: 4, nameLength: 100, faults: 20 };
