export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Brush = CanvasRenderingContext2D;
export type Paint = string | CanvasGradient;
export type Stops = readonly (readonly [offset: number, colour: string])[];

export function createBrush(width: number, height: number): Brush {
  const canvas = document.createElement('canvas');
  canvas.width = width;
  canvas.height = height;
  // This hint keeps the canvas in main memory, where losing the GPU cannot wipe it.
  const brush = canvas.getContext('2d', { willReadFrequently: true });
  if (!brush) throw new Error('This browser cannot draw on a canvas.');
  return brush;
}

/** A canvas reaching so many panel units from its centre, which is the origin and lies on a pixel corner. */
export function createCentredBrush(reachX: number, reachY: number, scale: number): Brush {
  const halfWidth = Math.ceil(reachX * scale);
  const halfHeight = Math.ceil(reachY * scale);
  const brush = createBrush(halfWidth * 2, halfHeight * 2);
  brush.setTransform(scale, 0, 0, scale, halfWidth, halfHeight);
  return brush;
}

/** Device pixels to the panel unit. */
export const scaleOf = (brush: Brush): number => brush.getTransform().a;

export function withStops(gradient: CanvasGradient, stops: Stops): CanvasGradient {
  for (const [offset, colour] of stops) gradient.addColorStop(offset, colour);
  return gradient;
}

export const downwards = (brush: Brush, box: Box, stops: Stops): CanvasGradient =>
  withStops(brush.createLinearGradient(0, box.y, 0, box.y + box.height), stops);

export const across = (brush: Brush, box: Box, stops: Stops): CanvasGradient =>
  withStops(brush.createLinearGradient(box.x, 0, box.x + box.width, 0), stops);

export const outwards = (brush: Brush, x: number, y: number, radius: number, stops: Stops): CanvasGradient =>
  withStops(brush.createRadialGradient(x, y, 0, x, y, radius), stops);

export function fillDisc(brush: Brush, x: number, y: number, radius: number, paint: Paint): void {
  brush.beginPath();
  brush.arc(x, y, radius, 0, Math.PI * 2);
  brush.fillStyle = paint;
  brush.fill();
}

export function fillBox(brush: Brush, box: Box, paint: Paint, cornerRadius = 0): void {
  brush.beginPath();
  brush.roundRect(box.x, box.y, box.width, box.height, cornerRadius);
  brush.fillStyle = paint;
  brush.fill();
}

export const inset = (box: Box, by: number): Box => ({
  x: box.x + by,
  y: box.y + by,
  width: box.width - by * 2,
  height: box.height - by * 2,
});

/** Runs `draw` with a shadow given in panel units, which the canvas's own shadow settings ignore. */
export function withShadow(
  brush: Brush,
  shadow: { x: number; y: number; blur: number; colour: string },
  draw: () => void,
): void {
  const scale = scaleOf(brush);
  brush.save();
  brush.shadowOffsetX = shadow.x * scale;
  brush.shadowOffsetY = shadow.y * scale;
  brush.shadowBlur = shadow.blur * scale;
  brush.shadowColor = shadow.colour;
  draw();
  brush.restore();
}
