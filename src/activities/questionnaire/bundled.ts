import { USUAL_ASSENT } from '../../platform/content/measures.ts';
import type { Item } from './item.ts';

/** The questionnaires that need no file. Model-written: have a speaker read a wording before a child hears it. */

/** English names no language, so that it also serves a child whose language has no row. */
function inEachLanguage(
  item: Omit<Item, 'wording' | 'labels'>,
  english: string,
  others: Record<string, string>,
): Item[] {
  const rows = Object.entries(others).map(([language, wording]) => ({ language, wording }));
  return [{ wording: english }, ...rows].map((row) => ({ ...item, ...row, labels: [] }));
}

const ASSENT = inEachLanguage(
  { id: 'assent', kind: 'assent', options: 'yes/no' },
  'It is okay to say no, and you can stop at any time. Do you want to play today?',
  {
    es: 'Puedes decir que no, y puedes parar cuando quieras. ¿Quieres jugar hoy?',
    fr: 'Tu peux dire non, et tu peux arrêter quand tu veux. Veux-tu jouer aujourd’hui ?',
    de: 'Du darfst Nein sagen, und du kannst jederzeit aufhören. Möchtest du heute spielen?',
    pt: 'Você pode dizer não, e pode parar quando quiser. Você quer brincar hoje?',
    zh: '你可以说不愿意，也可以随时停下来。你今天愿意玩吗？',
  },
);

const RATING = inEachLanguage({ id: 'rating', kind: 'scale', options: 'faces' }, 'How was playing today?', {
  es: '¿Qué tal estuvo el juego de hoy?',
  fr: 'Comment c’était de jouer aujourd’hui ?',
  de: 'Wie war das Spielen heute?',
  pt: 'Como foi brincar hoje?',
  zh: '今天玩得怎么样？',
});

export const BUNDLED_QUESTIONNAIRES = new Map([
  ['usual-rating', RATING],
  [USUAL_ASSENT, ASSENT],
]);
