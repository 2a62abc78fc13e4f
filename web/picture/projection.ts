/** Between a picture's pixels and the screen. */
import type { Point, Rectangle } from '../../src/array/ndarray.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** It is in proportion to the picture, so that pictures of different sizes can share one. */
export interface View {
  /** At 1 the whole picture fits. */
  readonly zoom: number;
  /** The point in the middle of the screen, from 0 to 1. */
  readonly centre: Point;
}

export const WHOLE: View = { zoom: 1, centre: { x: 0.5, y: 0.5 } };

/** The most screen pixels that one sample takes. */
const LARGEST_CELL = 120;
const MARGIN = 10;

export const clamp = (value: number, least: number, greatest: number): number =>
  Math.min(Math.max(value, least), greatest);
export const sameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

export const contains = ({ x, y, width, height }: Rectangle, point: Point): boolean =>
  point.x >= x && point.y >= y && point.x < x + width && point.y < y + height;

/** The rectangle that has these two pixels in opposite corners. */
export const spanning = (a: Point, b: Point): Rectangle => ({
  x: Math.min(a.x, b.x),
  y: Math.min(a.y, b.y),
  width: Math.abs(a.x - b.x) + 1,
  height: Math.abs(a.y - b.y) + 1,
});

export class Projection {
  /** Screen pixels for each sample. */
  readonly scale: number;
  private readonly fit: number;
  private readonly corner: Point;

  constructor(
    readonly frame: Size,
    readonly screen: Size,
    private readonly view: View,
  ) {
    const room = (side: number): number => Math.max(side - 2 * MARGIN, 1);
    this.fit = Math.min(room(screen.width) / frame.width, room(screen.height) / frame.height, LARGEST_CELL);
    this.scale = this.fit * view.zoom;
    this.corner = {
      x: screen.width / 2 - view.centre.x * frame.width * this.scale,
      y: screen.height / 2 - view.centre.y * frame.height * this.scale,
    };
  }

  toScreen({ x, y, width, height }: Rectangle): Rectangle {
    const { corner, scale } = this;
    return { x: corner.x + x * scale, y: corner.y + y * scale, width: width * scale, height: height * scale };
  }

  /** It may lie outside the frame. */
  pixelAt({ x, y }: Point): Point {
    return { x: Math.floor((x - this.corner.x) / this.scale), y: Math.floor((y - this.corner.y) / this.scale) };
  }

  nearestInFrame({ x, y }: Point): Point {
    return { x: clamp(x, 0, this.frame.width - 1), y: clamp(y, 0, this.frame.height - 1) };
  }

  get middle(): Point {
    return { x: this.screen.width / 2, y: this.screen.height / 2 };
  }

  /** The view once the picture has been dragged this far on the screen. */
  panned({ x, y }: Point): View {
    const { frame, scale, view } = this;
    const centre = {
      x: clamp(view.centre.x - x / (frame.width * scale), 0, 1),
      y: clamp(view.centre.y - y / (frame.height * scale), 0, 1),
    };
    return { ...view, centre };
  }

  /** The view after a zoom that leaves `anchor` where it is on the screen. */
  zoomed(factor: number, anchor: Point = this.middle): View {
    const zoom = clamp(this.view.zoom * factor, 1, LARGEST_CELL / this.fit);
    if (zoom === 1) return WHOLE;
    const drift = 1 - zoom / this.view.zoom;
    const closer = new Projection(this.frame, this.screen, { ...this.view, zoom });
    return closer.panned({ x: (anchor.x - this.middle.x) * drift, y: (anchor.y - this.middle.y) * drift });
  }
}
