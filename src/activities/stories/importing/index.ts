export { convertSheets } from './convert-sheets.ts';
export { findDisplaced } from './displaced.ts';
export { holdPersonal, itemsInSheets } from './personal-sheets.ts';
