// The tape and the head that it passes under, painted on canvases. Lengths are in inches, as the standard gives them.
import { createBrush, withStops } from './brush.ts';

export const PITCH = 0.1;
const DATA_HOLE = 0.072;
const FEED_HOLE = 0.046;
/** From the edge on which bit 0 lies. Bits 0 to 2 come before it, and 3 to 7 after. */
const FEED_HOLE_AT = 0.392;

const holeCentre = (bit: number): number => FEED_HOLE_AT + (bit < 3 ? bit - 3 : bit - 2) * PITCH;

/** One byte's worth of tape, `pitch` whole pixels long, so that rows meet with no seam. */
export function paintRow(byte: number, pitch: number): HTMLCanvasElement {
  const inch = pitch / PITCH;
  const brush = createBrush(pitch, inch);
  const paper = withStops(brush.createLinearGradient(0, 0, 0, inch), [
    [0, '#d9c27d'],
    [0.04, '#f2dfa2'],
    [0.7, '#ebd593'],
    [1, '#d3bb76'],
  ]);
  brush.fillStyle = paper;
  brush.fillRect(0, 0, pitch, inch);
  brush.globalCompositeOperation = 'destination-out';
  const punch = (centre: number, diameter: number): void => {
    brush.beginPath();
    brush.arc(pitch / 2, centre * inch, (diameter * inch) / 2, 0, 2 * Math.PI);
    brush.fill();
  };
  punch(FEED_HOLE_AT, FEED_HOLE);
  for (let bit = 0; bit < 8; bit++) if ((byte >> bit) & 1) punch(holeCentre(bit), DATA_HOLE);
  return brush.canvas;
}

/** A clear lid between two steel guides, with a red line over the row being read, and shadows at the far ends. */
export function paintHead(width: number, height: number, centre: number, pitch: number): HTMLCanvasElement {
  const brush = createBrush(width, height);
  const ends = withStops(brush.createLinearGradient(0, 0, width, 0), [
    [0, '#111110'],
    [0.1, '#11111000'],
    [0.9, '#11111000'],
    [1, '#111110'],
  ]);
  brush.fillStyle = ends;
  brush.fillRect(0, 0, width, height);

  const half = pitch * 3.5;
  const guide = Math.max(4, (height - pitch / PITCH) / 2 - 1);
  const glass = withStops(brush.createLinearGradient(centre - half, 0, centre + half, height), [
    [0, '#cfe6ff55'],
    [0.45, '#cfe6ff14'],
    [0.5, '#ffffff38'],
    [1, '#9db8d028'],
  ]);
  brush.fillStyle = glass;
  brush.strokeStyle = '#e8f2ff99';
  brush.beginPath();
  brush.roundRect(centre - half, 1, 2 * half, height - 2, pitch / 2);
  brush.fill();
  brush.stroke();

  brush.shadowColor = '#000c';
  brush.shadowBlur = pitch / 2;
  for (const top of [0, height - guide]) {
    const steel = withStops(brush.createLinearGradient(0, top, 0, top + guide), [
      [0, '#e9edef'],
      [0.45, '#9aa1a5'],
      [1, '#5c6366'],
    ]);
    brush.fillStyle = steel;
    brush.beginPath();
    brush.roundRect(centre - half - pitch, top, 2 * (half + pitch), guide, guide / 3);
    brush.fill();
  }
  brush.shadowBlur = 0;
  brush.strokeStyle = '#e5321f';
  brush.lineWidth = Math.max(1, pitch / 8);
  brush.strokeRect(centre - pitch / 2, guide, pitch, height - 2 * guide);
  return brush.canvas;
}
