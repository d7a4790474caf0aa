import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { stemOf } from '../../../core/messages/names.ts';
import { type Content, fileNameOf, folderOf } from '../../../formats/files/content.ts';
import { Button, Dialog } from '../../../platform/ui/widgets.tsx';
import { nameCard } from '../../../platform/view/lettering.ts';
import { decodePicture } from '../../../platform/view/picture.ts';

const PAGE = 48;
const SIDE = 200;

function Thumbnail({ content, name }: { content: Content; name: string }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const paint = async (): Promise<void> => {
      const file = content.picture(name);
      const picture =
        (await file
          ?.read()
          .then((bytes) => decodePicture(file.path, bytes, false))
          .catch(() => undefined)) ?? (await nameCard(stemOf(name)));
      const context = canvas.current?.getContext('2d');
      if (!context) return;
      const scale = SIDE / Math.max(picture.size.width, picture.size.height);
      Object.assign(context.canvas, { width: picture.size.width * scale, height: picture.size.height * scale });
      picture.paint(context, context.canvas.width, context.canvas.height);
    };
    void paint();
  }, [content, name]);
  return <canvas ref={canvas} />;
}

interface BrowserProps {
  content: Content;
  names: string[];
  onPick(name: string): void;
  onClose(): void;
}

export function PictureBrowser({ content, names, onPick, onClose }: BrowserProps): JSX.Element {
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const words = search.toLowerCase().split(/\s+/);
  const found = names.filter((name) => words.every((word) => name.toLowerCase().includes(word)));
  return (
    <Dialog title="Pictures" onClose={onClose}>
      <label class="field">
        Search by name or folder
        <input type="search" value={search} onInput={(event) => setSearch(event.currentTarget.value)} />
      </label>
      <div class="gallery">
        {found.slice(0, limit).map((name) => (
          <button key={name} type="button" aria-label={name} onClick={() => onPick(name)}>
            <Thumbnail content={content} name={name} />
            <small>{folderOf(name)}</small>
            {fileNameOf(name)}
          </button>
        ))}
      </div>
      <div class="actions">
        <p class="hint grow" role="status">
          {found.length === 0 ? 'No picture has that name.' : `${Math.min(limit, found.length)} of ${found.length}`}
        </p>
        {found.length > limit && <Button onClick={() => setLimit(limit + PAGE)}>Show more</Button>}
        <Button onClick={onClose}>Cancel</Button>
      </div>
    </Dialog>
  );
}
