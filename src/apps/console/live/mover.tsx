import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { opalCommand } from '../../../core/messages/parse-command.ts';
import { type Lens, toShown } from '../../../core/stage/framing.ts';
import { keepOnStage, type Point } from '../../../core/stage/geometry.ts';
import { positionAt } from '../../../core/stage/layout.ts';
import { findObject } from '../../../core/stage/objects.ts';
import { aimAt, framingAt, lensOf } from '../../../core/stage/shown.ts';
import type { StageObject } from '../../../core/stage/state.ts';
import type { Workspace } from '../workspace.ts';

const DRAG_SLOP = 10;

interface Drag {
  object: StageObject;
  origin: Point;
  /** Where the object was when it was picked up. */
  from: Point;
  lens: Lens;
  to?: Point;
}

/** Turns a drag in the mirror into a MOVE_OBJECT. It is never a touch, so it can answer no question. */
export function Mover({ workspace }: { workspace: Workspace }): JSX.Element {
  const { screen, pictures } = workspace;
  const [drag, setDrag] = useState<Drag>();
  const pointOf = ({ clientX, clientY }: PointerEvent): Point => screen.view.toStage(clientX, clientY);
  const objectAt = (point: Point): StageObject | undefined => {
    const { stage } = screen.showing;
    const { target } = aimAt(stage, point, screen.now(), pictures);
    return stage.objects.find(({ id }) => target?.kind === 'object' && target.id === id);
  };
  const destination = ({ origin, from, lens: { scale } }: Drag, [x, y]: Point): Point | undefined =>
    Math.hypot(x - origin[0], y - origin[1]) < DRAG_SLOP
      ? undefined
      : keepOnStage([Math.round(from[0] + (x - origin[0]) / scale), Math.round(from[1] + (y - origin[1]) / scale)]);
  const pickUp = (event: PointerEvent): void => {
    const origin = pointOf(event);
    const object = event.button === 0 && objectAt(origin);
    if (!object) return;
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    const [x, y] = positionAt(screen.showing.stage, object, screen.now());
    setDrag({ object, origin, from: [x, y], lens: lensOf(framingAt(screen.showing.stage), object) });
  };
  const move = (event: PointerEvent): void => {
    if (drag) setDrag({ ...drag, to: destination(drag, pointOf(event)) });
    (event.currentTarget as HTMLElement).style.cursor = drag ? 'grabbing' : objectAt(pointOf(event)) ? 'grab' : '';
  };
  const drop = (event: PointerEvent): void => {
    const moveTo = drag && destination(drag, pointOf(event));
    setDrag(undefined);
    if (!drag || !moveTo) return;
    const { id, name, path } = drag.object;
    const reference = [name, path].find((each) => findObject(screen.showing.stage, each)?.id === id);
    if (reference) void workspace.control('command', opalCommand('MOVE_OBJECT', { name: reference, moveTo }));
    else workspace.tell(`Not moved: ${name} has gone, or a newer object has its name.`, 'problem');
  };
  return (
    <div
      class="mover"
      onPointerDown={pickUp}
      onPointerMove={move}
      onPointerUp={drop}
      onPointerCancel={() => setDrag(undefined)}
    >
      {drag?.to && (
        <span class="ghost" style={screen.placeAt(toShown(drag.lens, drag.to))}>
          {drag.object.name}
        </span>
      )}
    </div>
  );
}
