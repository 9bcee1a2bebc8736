import './tape-strip.css';
import { Container, Sprite, Texture } from 'pixi.js';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { createStage, type Scene, textureOf } from './stage.ts';
import { PITCH, paintHead, paintRow } from './tape-paint.ts';

/** The tape's share of the picture's height. */
const TAPE_HEIGHT = 0.84;
/** How quickly the picture closes on the true position. */
const GLIDE_MS = 55;

export interface StripProps {
  /** `bytes[0]` is byte number `firstOffset` of the tape. */
  bytes: Uint8Array;
  firstOffset: number;
  position: number;
  /** A punch has blank tape still to come; a reader's tape just ends. */
  punching: boolean;
}

let strip: StripProps;

/** Only the rows in view exist, each a sprite of its byte's picture, so a long tape costs no more than a short one. */
function buildScene(width: number, height: number): Scene {
  const pitch = Math.max(2, Math.floor(height * TAPE_HEIGHT * PITCH));
  const centre = Math.round(width / 2);
  const reach = Math.ceil(centre / pitch) + 1;
  const root = new Container();
  const top = Math.round((height - pitch / PITCH) / 2);
  const rows = Array.from({ length: 2 * reach + 1 }, () => root.addChild(new Sprite({ y: top })));
  root.addChild(new Sprite(textureOf(paintHead(width, height, centre, pitch))));
  const textures = new Map<number, Texture>();
  const textureFor = (byte: number): Texture => {
    if (!textures.has(byte)) textures.set(byte, textureOf(paintRow(byte, pitch)));
    return textures.get(byte) as Texture;
  };
  let shown = strip.position;

  return {
    root,
    update(elapsedMs, reducedMotion) {
      const behind = strip.position - shown;
      const arrived = reducedMotion || Math.abs(behind) * pitch < 0.5;
      shown = arrived
        ? strip.position
        : strip.position - Math.max(-reach, Math.min(reach, behind)) * Math.exp(-elapsedMs / GLIDE_MS);
      for (const [index, row] of rows.entries()) {
        const offset = Math.floor(shown) - reach + index;
        const byte = strip.bytes[offset - strip.firstOffset] ?? (strip.punching && offset >= 0 ? 0 : undefined);
        row.visible = byte !== undefined;
        if (byte !== undefined) row.texture = textureFor(byte);
        row.x = Math.round(centre + (offset - shown - 0.5) * pitch);
      }
      return !arrived;
    },
    destroy() {
      for (const row of rows) row.texture = Texture.EMPTY;
      for (const texture of textures.values()) texture.destroy(true);
    },
  };
}

// One canvas serves for as long as the page lives, and is lent to the pane each time that opens.
const picture = Object.assign(document.createElement('div'), { className: 'strip-picture' });
let stage: ReturnType<typeof createStage> | undefined;

export function Strip(props: StripProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  strip = props;
  useLayoutEffect(() => {
    host.current?.append(picture);
    stage ??= createStage(picture, buildScene);
  }, []);
  useLayoutEffect(
    () => void stage?.then((ready) => ready.invalidate()),
    [props.position, props.bytes.length, props.punching, props.punching || props.bytes],
  );
  return <div class="strip" ref={host} role="img" aria-label="The paper tape" />;
}
