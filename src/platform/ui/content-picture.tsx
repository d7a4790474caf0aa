import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Content, ContentFile } from '../../formats/files/content.ts';
import { findPicture, wordsOnCard } from '../content/questions/cards.ts';
import { standInFace } from '../content/questions/emotions.ts';

/** An SVG goes in a data URL, which has no origin: opened in a tab of its own, a blob would run its scripts as ours. */
export const svgUrl = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

/** A picture that has only been edited waits, so that the preview shows the edit first. */
const RENEW_AFTER_MS = 150;

function useFileUrl(file: ContentFile | undefined): string | undefined {
  const [url, setUrl] = useState<string>();
  const shownPath = useRef<string | undefined>(undefined);
  useEffect(() => {
    let isWanted = true;
    const use = (bytes: Uint8Array): void => {
      if (!isWanted || !file) return;
      const blob = new Blob([bytes as BlobPart], { type: 'image/png' });
      setUrl(/\.svg$/i.test(file.path) ? svgUrl(new TextDecoder().decode(bytes)) : URL.createObjectURL(blob));
    };
    const read = (): unknown => file?.read().then(use, () => isWanted && setUrl(undefined));
    const timer = setTimeout(read, url && shownPath.current === file?.path ? RENEW_AFTER_MS : 0);
    shownPath.current = file?.path;
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [file?.path, file?.version]);
  useEffect(() => () => URL.revokeObjectURL(url ?? ''), [url]);
  return file && url;
}

/** A picture by the name that the stage knows it by. Its meaning is always given in words beside it. */
export function ContentPicture({
  content,
  name,
}: {
  content: Content | undefined;
  name: string | undefined;
}): JSX.Element {
  const file = content && name ? (findPicture(content, name) ?? content.picture(standInFace(name) ?? '')) : undefined;
  const url = useFileUrl(file);
  if (url) return <img class="picture" src={url} alt="" draggable={false} />;
  const words = file ? undefined : wordsOnCard(name ?? '');
  return (
    <span class={words ? 'picture words' : 'picture blank'} dir="auto" aria-hidden="true">
      {words}
    </span>
  );
}
