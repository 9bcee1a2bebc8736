import { CLOCK_HZ } from '../../../machine/constants.ts';
import type { Bar, Lane } from './lanes.ts';

const NAMES_WIDTH = 108;
const AXIS_HEIGHT = 18;
const TALLEST_LANE = 36;
/** However brief a pulse, it can be seen, and a click this near counts. */
const NARROWEST_BAR = 2;
const REACH = 4;

export interface Chart {
  lanes: Lane[];
  /** The T-states at the left and right edges, and the one that the machine is at. */
  from: number;
  to: number;
  now: number;
  /** Where things that are still going on have got to. */
  latest: number;
  chosen?: number;
}

export function durationText(tStates: number): string {
  const ms = (tStates * 1000) / CLOCK_HZ;
  return ms >= 1000
    ? `${Number((ms / 1000).toPrecision(3))} s`
    : ms >= 1
      ? `${Number(ms.toPrecision(3))} ms`
      : `${Number((ms * 1000).toPrecision(3))} µs`;
}

/** The chart is laid out for 14-pixel type, and grows with the page's. */
const zoom = (): number => Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 14;

interface Geometry {
  width: number;
  height: number;
  laneHeight: number;
  xOf(tStates: number): number;
  /** A bar's left edge and width; nothing, if it is out of view. */
  extentOf(bar: Bar): [number, number] | undefined;
}

function geometry({ lanes, from, to, latest }: Chart, canvas: HTMLElement): Geometry {
  const [width, height] = [canvas.clientWidth / zoom(), canvas.clientHeight / zoom()];
  const xOf = (tStates: number): number => NAMES_WIDTH + ((tStates - from) / (to - from)) * (width - NAMES_WIDTH - 6);
  const extentOf = ({ start, end = latest }: Bar): [number, number] | undefined => {
    if (end < from || start > to) return undefined;
    const left = xOf(Math.max(start, from));
    return [left, Math.max(NARROWEST_BAR, xOf(Math.min(end, to)) - left)];
  };
  return { width, height, xOf, extentOf, laneHeight: Math.min(TALLEST_LANE, (height - AXIS_HEIGHT) / lanes.length) };
}

export function barAt(chart: Chart, canvas: HTMLElement, offsetX: number, offsetY: number): Bar | undefined {
  const [x, y] = [offsetX / zoom(), offsetY / zoom()];
  const { extentOf, laneHeight } = geometry(chart, canvas);
  const within = (reach: number) => (bar: Bar) => {
    const [left, width] = extentOf(bar) ?? [Number.NaN, 0];
    return x >= left - reach && x <= left + width + reach;
  };
  const bars = chart.lanes[Math.floor(y / laneHeight)]?.bars;
  return bars?.find(within(0)) ?? bars?.find(within(REACH));
}

export function drawChart(canvas: HTMLCanvasElement, chart: Chart): void {
  canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
  canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
  const brush = canvas.getContext('2d');
  if (!brush) return;
  brush.scale(devicePixelRatio * zoom(), devicePixelRatio * zoom());
  brush.font = '11px "Inter Variable", sans-serif';
  brush.textBaseline = 'middle';
  const { width, height, xOf, extentOf, laneHeight } = geometry(chart, canvas);
  const fill = (colour: string, x: number, y: number, across: number, down: number): void => {
    brush.fillStyle = colour;
    brush.fillRect(x, Math.round(y), across, Math.round(down));
  };
  const write = (text: string, colour: string, x: number, y: number, align: CanvasTextAlign): void => {
    brush.fillStyle = colour;
    brush.textAlign = align;
    brush.fillText(text, x, y);
  };

  for (let quarter = 0; quarter <= 4; quarter++) {
    const tStates = chart.to - ((chart.to - chart.from) * quarter) / 4;
    const behind = chart.latest - tStates;
    fill('#ffffff14', Math.round(xOf(tStates)), 0, 1, height - AXIS_HEIGHT);
    write(
      Math.abs(behind) < 1 ? 'now' : `${behind > 0 ? '−' : '+'}${durationText(Math.abs(behind))}`,
      '#aca59a',
      xOf(tStates),
      height - AXIS_HEIGHT / 2,
      quarter ? 'center' : 'right',
    );
  }

  for (const [index, { name, kind, bars, losses = [] }] of chart.lanes.entries()) {
    const top = index * laneHeight + 3;
    const tall = laneHeight - 6;
    write(name, '#cfc8bc', NAMES_WIDTH - 8, top + tall / 2, 'right');
    if (kind === 'wire') fill('#57524c', NAMES_WIDTH, top + tall - 1, width - NAMES_WIDTH - 6, 1);
    for (const bar of bars) {
      const extent = extentOf(bar);
      if (!extent) continue;
      const [left, across] = extent;
      const isLevel = kind === 'wire' && across > 2 * NARROWEST_BAR;
      fill(isLevel ? `${bar.colour}38` : bar.colour, left, top, across - Number(across > 2 * NARROWEST_BAR), tall);
      if (isLevel) fill(bar.colour, left, top, across - 1, 2);
      if (bar.text && brush.measureText(bar.text).width + 6 < across)
        write(bar.text, '#15130f', left + 3, top + tall / 2 + 1, 'left');
      if (bar.handler && bar.handler.start === chart.chosen) {
        brush.strokeStyle = '#fff';
        brush.strokeRect(left - 1.5, top - 1.5, across + 3, tall + 3);
      }
    }
    for (const lost of losses)
      if (lost >= chart.from && lost <= chart.to) write('✕', '#ff6a55', xOf(lost), top + tall / 2 + 1, 'center');
  }
  if (chart.now < chart.latest && chart.now >= chart.from && chart.now <= chart.to)
    fill('#fff', Math.round(xOf(chart.now)), 0, 1, height - AXIS_HEIGHT);
}
