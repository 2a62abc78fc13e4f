/** Sums of weighted samples over every window of a plane. */
import { binary, scaled, unary } from '../../kernels/arithmetic.js';
import { alloc, kernels, scoped, upload } from '../../kernels/heap.js';
import { type Doubles, type Triple, addressIn, countOf, filled, newPlane, samplesOf } from '../../kernels/plane.js';
import { type Footprint, cellOffsets, forEachRun, validShape } from '../../window/footprint.js';
import type { FftSize } from './plan.js';

/** A value for each of the footprint's cells, in reading order. */
export interface Weights {
  readonly footprint: Footprint;
  readonly values: Float64Array;
}

export type Correlator = (plane: Doubles) => Doubles;

export function directCorrelator({ footprint, values }: Weights): Correlator {
  const weights = upload('float64', values);
  return (plane) => {
    const results = newPlane('float64', validShape(plane.shape, footprint.shape));
    const [depth, height, width] = results.shape;
    const offsets = upload('int32', cellOffsets(footprint, plane));
    // Without overlap along x, the rows of a page are one long row.
    const [rows, length] = width === plane.shape[2] ? [1, height * width] : [height, width];
    for (let z = 0; z < depth; z++) {
      kernels.correlateTaps(
        addressIn(results, z),
        addressIn(plane, z),
        rows,
        length,
        8 * plane.shape[2],
        offsets,
        weights,
        footprint.count,
      );
    }
    return results;
  };
}

function turnsOf(length: number): number {
  const turns = new Float64Array(2 * length);
  for (let k = 0; k < length; k++)
    [turns[2 * k], turns[2 * k + 1]] = [Math.cos((2 * Math.PI * k) / length), -Math.sin((2 * Math.PI * k) / length)];
  return upload('float64', turns);
}

/** The weights in their box, with 0 for the cells that take no part. */
function boxOf({ footprint, values }: Weights): Doubles {
  const box = filled('float64', footprint.shape, 0);
  const samples = samplesOf(box);
  let cell = 0;
  forEachRun(footprint, footprint.shape, (start, length) =>
    samples.set(values.subarray(cell, (cell += length)), start),
  );
  return box;
}

/** Takes planes of finite values, no larger than the plan's tiles with their overlap. */
export function fftCorrelator(weights: Weights, [height, width]: FftSize): Correlator {
  const window: Triple = weights.footprint.shape;
  const [columnTurns, rowTurns] = [turnsOf(height), turnsOf(width)];
  const newPanels = (): number => alloc(16 * (height + 4) * width);
  const spectra = Array.from({ length: window[0] }, () => alloc(16 * height * width));
  scoped(() => {
    const [box, panels] = [scaled(boxOf(weights), 1 / (height * width)), newPanels()];
    spectra.forEach((spectrum, z) => {
      kernels.transformColumns(panels, height, width, columnTurns, addressIn(box, z), window[1], window[2], window[1]);
      kernels.transformRows(spectrum, panels, height, width, rowTurns);
    });
  });
  return (plane) => {
    const results = newPlane('float64', validShape(plane.shape, window));
    const [, rows, columns] = results.shape;
    const split = Math.ceil(rows / 2);
    scoped(() => {
      const [panels, scratch] = [newPanels(), alloc(64 * width)];
      const ofPage = spectra.length > 1 ? newPlane('float64', results.shape) : results;
      spectra.forEach((spectrum, z) => {
        kernels.transformColumns(
          panels,
          height,
          width,
          columnTurns,
          addressIn(plane, z),
          plane.shape[1],
          plane.shape[2],
          split,
        );
        kernels.correlateRows(panels, spectrum, height, width, rowTurns, scratch);
        kernels.restoreColumns((z === 0 ? results : ofPage).address, rows, columns, split, panels, height, columnTurns);
        if (z > 0) binary('add', results, ofPage, results);
      });
    });
    return results;
  };
}

export const squaresOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value * value, 0);

/** The values less `centre`, with 0 for those that are not finite, and the sum of their squares. */
export function centredFinite(plane: Doubles, centre: number): [Doubles, squares: number] {
  const centred = newPlane('float64', plane.shape);
  return [centred, kernels.centreFinite(centred.address, plane.address, countOf(plane), centre)];
}

/** A bound on the rounding error of any one result: an FFT spreads that of the whole tile over all of them. */
export const errorBound = (sampleSquares: number, weightSquares: number): number =>
  8 * Number.EPSILON * Math.sqrt(sampleSquares) * Math.sqrt(weightSquares);

/** The greatest power of two, up to 1, of which all the values are multiples; undefined if it would be tiny. */
export function quantumOf(values: Float64Array): number | undefined {
  let quantum = 1;
  for (const value of values)
    while (!Number.isInteger(value / quantum)) if ((quantum /= 2) < 2 ** -32) return undefined;
  return quantum;
}

/** The exact results, if they are known to be multiples of `quantum` and the error is too small to hide which. */
export function snapped(
  results: Doubles,
  samples: Doubles,
  quantum: number | undefined,
  error: number,
): Doubles | undefined {
  if (quantum === undefined || !(error < quantum / 4) || !kernels.allWhole(samples.address, countOf(samples)))
    return undefined;
  return quantum === 1 ? unary('round', results) : scaled(unary('round', scaled(results, 1 / quantum)), quantum);
}
