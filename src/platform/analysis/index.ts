/** What `opal-tablet/analysis` exports. */

export { type EffectSizes, effectSizes } from './effect-sizes.ts';
