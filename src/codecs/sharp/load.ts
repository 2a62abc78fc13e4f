import type sharp from 'sharp';

export type SharpFactory = typeof sharp;

let loading: Promise<SharpFactory> | undefined;

/** sharp, loaded on first use. Each thread's import resets the settings of the whole process, so each sets them again. */
export function loadSharp(): Promise<SharpFactory> {
  return (loading ??= import('sharp').then(({ default: factory }) => {
    // Uploads do not repeat, and the workers already fill the cores.
    factory.cache(false);
    factory.concurrency(1);
    // libvips looks for SVG deep inside a file. Blocking every loader and freeing some would fail other threads meanwhile.
    factory.block({ operation: ['VipsForeignLoadSvg'] });
    return factory;
  }));
}
