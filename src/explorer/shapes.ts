// Strokes that the page and its worker both draw.
import type { Curve, Point } from "./geometry";

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export function disc(context: Context, { x, y }: Point, radius: number, colour: string): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = colour;
  context.fill();
}

export function ring(context: Context, { x, y }: Point, radius: number, colour: string, lineWidth: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  Object.assign(context, { strokeStyle: colour, lineWidth }).stroke();
}

export function stroke(context: Context, { from, control, to }: Curve, colour: string, lineWidth: number): void {
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.quadraticCurveTo(control.x, control.y, to.x, to.y);
  context.strokeStyle = colour;
  context.lineWidth = lineWidth;
  context.stroke();
}

export function line(context: Context, from: Point, to: Point, colour: string, lineWidth: number): void {
  stroke(context, { from, control: from, to }, colour, lineWidth);
}
