export { convertSheets } from './convert-sheets.ts';
export { findDisplaced } from './displaced.ts';
export { holdPersonal, itemsInSheets } from './personal-sheets.ts';
export { sessionPartsIn } from './session-parts.ts';
export { mediaOfItems } from './story-media.ts';
