/** What a book may hold that a page cannot show or say as its maker meant, and the check's warning of each. */
export const UNSHOWN = {
  recording: 'This book’s own sound and video are not played. The toucan can read its text aloud.',
  narration: 'This book’s recorded narration is left out. The toucan reads its text aloud instead.',
  drawing:
    'This book has shapes drawn on its pages, which are not shown. If they matter, export it with them as pictures.',
  frame: 'This book has web pages or games in it, which are not shown. If they matter, put pictures in their place.',
  ruby: 'The readings printed above this book’s words, such as furigana or pinyin, are left out of its pages. The toucan uses those that are in kana. If a child needs to see them, use pictures of the pages.',
  pronunciation: 'This book’s own pronunciations are not used. Listen to it first, as a name may be said wrongly.',
  language:
    'This book names a language that is not known, so that text is read in the voice of the text around it, or in the usual voice. Listen to it first.',
  'word picture':
    'Small pictures in this book’s sentences are replaced by the words that the book gives for them. If a child needs to see them, use pictures of the pages.',
  'small picture':
    'Small pictures in this book’s text are left out, as the book gives no words for them. A letter or a word may be missing, so read it through first.',
};

export type Unshown = keyof typeof UNSHOWN;
