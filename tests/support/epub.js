import { pngOf, zipOf } from './content-files.js';

export const PICTURES = { 'red.png': pngOf([255, 0, 0]), 'blue.png': pngOf([0, 0, 255]) };
export const picture = (name) => `<img src="../art/${name}"/>`;
export const CREDITS = '<p>By A. Writer. Some rights reserved. Released under CC BY 4.0.</p>';

/** An EPUB with a part for each body. Its files are not named in reading order. `files` adds to or replaces them. */
export function epubOf(bodies, { title = 'The Kite', language = 'en', files = {} } = {}) {
  const names = bodies.map((_, index) => `part ${bodies.length - index}.xhtml`);
  const items = names.map(
    (name, index) => `<item id="p${index}" href="text/${encodeURI(name)}" media-type="application/xhtml+xml"/>`,
  );
  const spine = names.map((_, index) => `<itemref idref="p${index}"/>`);
  return zipOf(
    {
      mimetype: 'application/epub+zip',
      'META-INF/container.xml': '<container><rootfiles><rootfile full-path="book/all.opf"/></rootfiles></container>',
      'book/all.opf': `<package xmlns:dc="http://purl.org/dc/elements/1.1/"><metadata><dc:title>${title}</dc:title><dc:language>${language}</dc:language></metadata><manifest>${items.reverse().join('')}</manifest><spine>${spine.join('')}</spine></package>`,
      ...Object.fromEntries(
        names.map((name, index) => [`book/text/${name}`, `<html><body>${bodies[index]}</body></html>`]),
      ),
      ...Object.fromEntries(Object.entries(PICTURES).map(([name, bytes]) => [`book/art/${name}`, bytes])),
      ...files,
    },
    { mtime: new Date(2020, 0) },
  );
}
