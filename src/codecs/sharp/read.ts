import type { Metadata, Sharp, SharpOptions } from 'sharp';
import type { NdArray } from '../../array/ndarray.js';
import type { DecodeOptions } from '../parameters.js';
import { asDamage, firstFrameOnly } from '../refusals.js';
import { copyInto, pictureLayout } from '../samples.js';
import { loadSharp } from './load.js';

// The array limit is checked in bytes, between reading the header and decoding.
const STORED_SAMPLES = { ignoreIcc: true, autoOrient: true, limitInputPixels: false } as const;

/** Left to itself, sharp converts everything to 8-bit sRGB. */
function unconverted(picture: Sharp, { space, depth, channels }: Metadata): Sharp {
  // sharp drops the alpha of 8-bit grey, but keeps it beside three equal colours.
  if (space === 'b-w' && channels === 2) return picture.toColourspace('srgb').raw();
  return picture.pipelineColourspace(space).toColourspace(space).raw({ depth });
}

async function decode(
  picture: Sharp,
  reading: SharpOptions,
  { name, allocator, warn }: DecodeOptions,
): Promise<NdArray> {
  const metadata = await picture.metadata();
  const { channels, depth, pages = 1, bitsPerSample = 16 } = metadata;
  const { height, width } = reading.autoOrient === false ? metadata : metadata.autoOrient;
  const layout = pictureLayout(depth === 'uchar' ? 'uint8' : 'uint16', height, width, channels);
  const array = allocator.allocate(layout, name, 'overwritten');
  const endReservation = allocator.reserve(array.data.byteLength, name);
  const { data, info } = await unconverted(picture, metadata)
    .toBuffer({ resolveWithObject: true })
    .finally(endReservation);

  const samples = array.data as Uint8Array | Uint16Array;
  if (channels === 2 && info.channels === 4) {
    for (let i = 0; i < samples.length; i++) samples[i] = data[2 * i + (i & 1)];
  } else if (data.length === samples.byteLength) copyInto(samples, data);
  else throw new Error('its samples do not match its header');
  if (metadata.format === 'heif' && depth === 'ushort') {
    for (let i = 0; i < samples.length; i++) samples[i] >>= 16 - bitsPerSample;
  }
  if (pages > 1 && reading.page === undefined) warn(firstFrameOnly(name, pages));
  return array;
}

/** The first frame of a picture, upright, unless `reading` says otherwise. `format` names it in messages. */
export async function readWithSharp(
  format: string,
  bytes: Uint8Array,
  options: DecodeOptions,
  reading: SharpOptions = {},
): Promise<NdArray> {
  const sharp = await loadSharp();
  try {
    return await decode(sharp(bytes, { ...STORED_SAMPLES, ...reading }), reading, options);
  } catch (error) {
    throw asDamage(error, options.name, format);
  }
}
