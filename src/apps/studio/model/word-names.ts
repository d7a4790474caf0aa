/** Names that are also everyday words, in the bundled languages, and what in a sentence shows which is meant. */

const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Mostly verbs, so that "Will is" can only be a person. */
const VERBS = setOf(`
  will mark bill pat rob sue drew chase grant bob carry flip nick pierce skip wade dash chip frank rich earnest`);

/** Nouns and adjectives, so that "Hope is" may be either. */
const NOUNS = setOf(`
  hope grace faith joy charity honor honour justice liberty destiny harmony melody patience mercy bliss chance
  may june april august summer autumn winter dawn day sunny sky star storm rain snow river ocean forest meadow
  rose lily daisy ivy holly poppy violet iris heather hazel willow olive berry cherry apple ginger sage basil rosemary
  ruby amber pearl jade crystal scarlet blue red gray grey brown green white black clay cliff dale glen stone rock
  bear brook penny ray reed robin wren jay fox wolf bee bunny kitty teddy honey candy angel king queen prince princess earl duke art miles
  hunter mason carter cooper taylor archer baker piper harper page story journey happy lucky young little long
  luz sol luna mar paz rosa alba blanca clara esperanza dolores consuelo mercedes pilar rocío cruz flor estrella
  paloma victoria gloria domingo julio abril león salvador ángel alma aurora linda bella cielo nieves soledad
  pierre claire blanche aimé désiré prudence constance juste avril ange marine céleste
  ernst mai juni heide graça vitória estrela céu lua branca`);

const RELATIVES = setOf(`
  mom mommy mum mummy mama mother dad daddy papa father grandma grandpa granny nana aunt auntie uncle
  mamá papá abuela abuelo maman mamie papi oma opa mãe pai mamãe papai avó avô`);

const MONTHS = setOf('may june april august');
const BEFORE_A_MONTH = /(\b(in|of|on|by|from|to|until|since|during|last|next|this|early|late|is|was|it['’]s)|\d\w*) $/i;
const ONLY_PEOPLE =
  /^ (felt|feels|said|says|asked|asks|went|goes|smiled|smiles|cried|cries|laughed|laughs|likes|liked|loves|loved|wants|wanted|plays|played|saw|sees|sat|sits|ran|runs|walked|walks|took|takes|ate|eats|got|gets|thought|thinks|will|did|could)\b/;
const AFTER_A_SUBJECT = /^(,|['’]s\b| (is|was|has|had|and|can|does|came|comes|\p{Ll}{3,}ed)\b)/u;
const SECOND_VERB = /^ (is|was|has|had|can|does|came|comes|\p{Ll}{3,}(?<!e)ed)\b/u;
const QUESTION_AFTER = /^ (I|you|he|she|it|we|they|there|this|that|the|a|an|my|your|his|her|our|their)\b.*\?/;
const WISH_AFTER = /^ (you|it|we|they)\b/;
/** A heading such as "A Day of Hope", in which a capital says nothing. */
const IN_TITLE_CASE = /^((\p{Lu}[^\s.!?]*|a|an|the|of|in|on|at|to|for)( |$)){2,}$/u;
const STARTS_CLAUSE = /(^|["“„«‘(:¿¡—–>]|\s')\s*$/;

export type Verdict = 'name' | 'word' | 'doubt';

/** One place in a sentence that is spelt like a name, perhaps but for its capitals and accents. */
export interface Spelling {
  name: string;
  before: string;
  typed: string;
  after: string;
}

export const isAlsoWord = (name: string): boolean => VERBS.has(name.toLowerCase()) || NOUNS.has(name.toLowerCase());

/** Without its capital such a name is the word, unless it acts as a person does: "Then will ran." */
function actsAsPerson(word: string, before: string, after: string): boolean {
  const isAskedOf = /\b(did|does) $/i.test(before) && /^ \p{Ll}/u.test(after);
  return isAskedOf || /^['’]s\b/.test(after) || ONLY_PEOPLE.test(after) || (VERBS.has(word) && SECOND_VERB.test(after));
}

export function judge({ name, before, typed, after }: Spelling): Verdict {
  const word = name.toLowerCase();
  const isWord = isAlsoWord(name);
  // Scripts with no capitals have no spaces to show where a name ends, and one character is often part of a word.
  if (!/\p{Cased}/u.test(name)) return [...name].length === 1 ? 'doubt' : 'name';
  const isExact = typed === name && !/^\p{L}/u.test(after);
  if (!isExact) {
    const isPlain = RELATIVES.has(word) || (isWord && !actsAsPerson(word, before, after));
    return isPlain && typed === typed.toLowerCase() ? 'word' : 'doubt';
  }
  if (!isWord || (before + after).trim() === '') return 'name';
  if (typed === word) return 'doubt';
  if (!STARTS_CLAUSE.test(before)) {
    const isDate = MONTHS.has(word) && (BEFORE_A_MONTH.test(before) || /^ \d/.test(after));
    return isDate || IN_TITLE_CASE.test(before + typed + after) ? 'doubt' : 'name';
  }
  if ((word === 'will' || word === 'may') && QUESTION_AFTER.test(after)) return 'word';
  if (word === 'hope' && WISH_AFTER.test(after)) return 'word';
  return ONLY_PEOPLE.test(after) || (VERBS.has(word) && AFTER_A_SUBJECT.test(after)) ? 'name' : 'doubt';
}
