/** Between interleaved pixels and a plane for each channel. */
import { type Dtype, sizeOf } from '../array/dtype.js';
import { alloc, kernels } from './heap.js';
import { type Plane, type Triple, countOf, newPlane, volumeOf, wordOf } from './plane.js';

/** Few channels of few pixels are moved together. Others go one by one, and so need only one plane at a time. */
const movesAtOnce = (pixels: Plane, channels: number): boolean => channels <= 4 && countOf(pixels) <= 2 ** 20;

/** Room for interleaved pixels, as a plane whose samples are whole pixels. */
export function newPixels(dtype: Dtype, shape: Triple, channels: number): Plane {
  // A shuffle moves 16 bytes of every channel at once.
  return { address: alloc((volumeOf(shape) * sizeOf(dtype) + 16) * channels), dtype, shape };
}

function moveAtOnce(kernel: 'splitChannels' | 'joinChannels', pixels: Plane, planes: readonly Plane[]): void {
  const [a, b, c = b, d = b] = planes;
  const move = kernels[kernel][wordOf(pixels.dtype)];
  move(pixels.address, countOf(pixels), planes.length, a.address, b.address, c.address, d.address);
}

function newPlanes({ dtype, shape }: Plane, count: number): Plane[] {
  const planes: Plane[] = [];
  while (planes.length < count) planes.push(newPlane(dtype, shape));
  return planes;
}

/** Returns the function that gives a channel of the pixels. A lone channel serves for any. */
export function channelReader(pixels: Plane, channels: number): (channel: number) => Plane {
  if (channels === 1) return () => pixels;
  if (movesAtOnce(pixels, channels)) {
    const planes = newPlanes(pixels, channels);
    moveAtOnce('splitChannels', pixels, planes);
    return (channel) => planes[channel];
  }
  return (channel) => {
    const plane = newPlane(pixels.dtype, pixels.shape);
    kernels.pickChannel[wordOf(plane.dtype)](plane.address, pixels.address, countOf(plane), channels, channel);
    return plane;
  };
}

function placeChannel(pixels: Plane, plane: Plane, channels: number, channel: number): void {
  kernels.placeChannel[wordOf(plane.dtype)](pixels.address, plane.address, countOf(plane), channels, channel);
}

/** The pixels that have these planes as their channels. */
export function interleave(planes: readonly Plane[]): Plane {
  if (planes.length === 1) return planes[0];
  const pixels = newPixels(planes[0].dtype, planes[0].shape, planes.length);
  if (movesAtOnce(pixels, planes.length)) moveAtOnce('joinChannels', pixels, planes);
  else planes.forEach((plane, channel) => placeChannel(pixels, plane, planes.length, channel));
  return pixels;
}

/**
 * Returns the function that takes each channel in order, and hands the interleaved pixels to `finish` with the last.
 * A plane may be freed as soon as it has been taken.
 */
export function channelWriter(
  dtype: Dtype,
  shape: Triple,
  channels: number,
  finish: (pixels: Plane) => void,
): (plane: Plane, channel: number) => void {
  if (channels === 1) return finish;
  const pixels = newPixels(dtype, shape, channels);
  const waiting = movesAtOnce(pixels, channels) ? newPlanes(pixels, channels - 1) : undefined;
  return (plane, channel) => {
    const isLast = channel === channels - 1;
    if (!waiting) placeChannel(pixels, plane, channels, channel);
    else if (isLast) moveAtOnce('joinChannels', pixels, [...waiting, plane]);
    else kernels.packRows(waiting[channel].address, plane.address, 1, countOf(plane) * sizeOf(dtype), 0);
    if (isLast) finish(pixels);
  };
}
