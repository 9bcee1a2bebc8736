import { LAMP } from '../../../../machine/controls.ts';
import { type Brush, scaleOf, withShadow } from '../../../ui/brush.ts';
import { bitX, LAMPS, NAME_STRIP, POWER, ROW, SPRINGS, TOGGLE_COUNT } from '../layout.ts';

const INK = '#f0efe8';
const LINE_HEIGHT = 12.5;
const RULE_OVERHANG = 16;
const DATA_RULE_Y = ROW.toggles + 31;
const ADDRESS_RULE_Y = ROW.toggles + 37;

const legendFont = (size: number): string => `700 ${size}px Arimo, Arial, Helvetica, sans-serif`;
const nameFont = (size: number): string => `400 ${size}px Michroma, sans-serif`;

type Corner = readonly [x: number, y: number];
type BitRange = readonly [high: number, low: number];

/** Strokes a line a whole number of device pixels wide, along the pixel grid. */
function rule(brush: Brush, ...corners: Corner[]): void {
  const scale = scaleOf(brush);
  const pixels = Math.max(1, Math.round(1.2 * scale));
  const snap = (units: number): number => (Math.round(units * scale - pixels / 2) + pixels / 2) / scale;
  brush.save();
  // On a small panel one pixel is too thick, so the line is made fainter instead.
  brush.globalAlpha *= Math.min(0.9, (1.1 * scale) / pixels);
  brush.lineWidth = pixels / scale;
  brush.beginPath();
  for (const [x, y] of corners) brush.lineTo(snap(x), snap(y));
  brush.stroke();
  brush.restore();
}

function write(brush: Brush, text: string, x: number, baseline: number): void {
  const scale = scaleOf(brush);
  brush.fillText(text, x, Math.round(baseline * scale) / scale);
}

function paintLampLegends(brush: Brush): void {
  brush.font = legendFont(11.2);
  for (const { legend, x, y } of LAMPS) write(brush, legend, x, y - 17);

  const left = LAMPS[LAMP.status + 7].x - RULE_OVERHANG;
  const right = LAMPS[LAMP.status].x + RULE_OVERHANG;
  const y = ROW.status + 19;
  rule(brush, [left, y - 4], [left, y], [right, y], [right, y - 4]);
  brush.font = legendFont(12);
  write(brush, 'STATUS', (left + right) / 2, y + 15);
}

function paintBitColumns(brush: Brush): void {
  brush.save();
  brush.font = legendFont(12.5);
  for (let bit = 0; bit < TOGGLE_COUNT; bit++) write(brush, `${bit}`, bitX(bit), ROW.toggles - 31);
  brush.setLineDash([3.5, 3]);
  brush.globalAlpha = 0.75;
  for (let bit = 0; bit < TOGGLE_COUNT; bit++) {
    const x = bitX(bit);
    if (bit < 8) rule(brush, [x, ROW.status + 15], [x, ROW.address - 30]);
    rule(brush, [x, ROW.address + 15], [x, ROW.toggles - 44]);
  }
  brush.restore();
}

function paintGroupRules(brush: Brush): void {
  const underline = ([high, low]: BitRange, y: number): void =>
    rule(brush, [bitX(high) - RULE_OVERHANG, y], [bitX(low) + RULE_OVERHANG, y]);
  for (let low = 0; low < TOGGLE_COUNT; low += 3) {
    underline([Math.min(low + 2, 15), low], ADDRESS_RULE_Y);
    if (low < 8) underline([Math.min(low + 2, 7), low], DATA_RULE_Y);
  }

  const senseY = ROW.toggles + 9;
  const senseLeft = bitX(15) - RULE_OVERHANG;
  rule(
    brush,
    [senseLeft - 100, senseY],
    [senseLeft - 26, senseY],
    [senseLeft - 4, DATA_RULE_Y],
    [bitX(8) + RULE_OVERHANG, DATA_RULE_Y],
  );
  for (const x of [(bitX(14) + bitX(13)) / 2, (bitX(11) + bitX(10)) / 2, bitX(8) + RULE_OVERHANG]) {
    rule(brush, [x, DATA_RULE_Y], [x, DATA_RULE_Y - 6]);
  }

  brush.font = legendFont(12);
  write(brush, 'SENSE SW.', senseLeft - 64, senseY - 6);
  brush.save();
  brush.textAlign = 'left';
  write(brush, 'Data', bitX(0) + RULE_OVERHANG + 6, DATA_RULE_Y);
  write(brush, 'Address', bitX(0) + RULE_OVERHANG + 6, ADDRESS_RULE_Y + 8);
  brush.restore();
}

function paintSwitchLegends(brush: Brush): void {
  brush.font = legendFont(12);
  for (const { x, y, above, below } of [...SPRINGS, { ...POWER, above: ['OFF'], below: ['ON'] }]) {
    above.forEach((line, index) => {
      write(brush, line, x, y - 29 - (above.length - 1 - index) * LINE_HEIGHT);
    });
    below.forEach((line, index) => {
      write(brush, line, x, y + 39 + index * LINE_HEIGHT);
    });
  }
}

/** The white silk-screen printing on the face. */
export function paintLegends(brush: Brush): void {
  brush.save();
  brush.fillStyle = INK;
  brush.strokeStyle = INK;
  brush.textAlign = 'center';
  paintLampLegends(brush);
  paintBitColumns(brush);
  paintGroupRules(brush);
  paintSwitchLegends(brush);
  brush.restore();
}

/** The black lettering on the name strip. Michroma has one weight, so an outline makes it bold. */
export function paintName(brush: Brush): void {
  const baseline = NAME_STRIP.y + 35.5;
  const print = (text: string, x: number, size: number): number => {
    brush.font = nameFont(size);
    brush.lineWidth = size * 0.065;
    withShadow(brush, { x: 0, y: 0.8, blur: 0.4, colour: '#ffffffb0' }, () => brush.strokeText(text, x, baseline));
    brush.fillText(text, x, baseline);
    return x + brush.measureText(text).width;
  };
  brush.save();
  brush.fillStyle = '#131416';
  brush.strokeStyle = '#131416';
  brush.letterSpacing = '2px';
  const end = print('ALTAIR 8800', LAMPS[LAMP.inte].x - RULE_OVERHANG, 29);
  print('COMPUTER', end + 22, 20);
  brush.restore();
}
