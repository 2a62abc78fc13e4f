/** Colours at even steps, as 0xRRGGBB. Viridis is by Nathaniel Smith, Stéfan van der Walt and Eric Firing (CC0). */
const STOPS = {
  gray: [0x000000, 0xffffff],
  viridis: [0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x27ad81, 0x5cc863, 0xaadc32, 0xfde725],
};

export type Palette = keyof typeof STOPS;
export const PALETTES = Object.keys(STOPS) as Palette[];

/** In neither palette. */
export const NAN_COLOUR = [236, 72, 153];

/** Red, green and blue for each of 256 levels. */
export function colourTable(palette: Palette): Uint8ClampedArray {
  const stops = STOPS[palette];
  return Uint8ClampedArray.from({ length: 3 * 256 }, (_, index) => {
    const place = (Math.floor(index / 3) / 255) * (stops.length - 1);
    const [below, above] = [Math.floor(place), Math.ceil(place)].map(
      (at) => (stops[at] >> (16 - 8 * (index % 3))) & 255,
    );
    return below + (above - below) * (place % 1);
  });
}

export const gradientOf = (palette: Palette): string =>
  `linear-gradient(90deg, ${STOPS[palette].map((stop) => `#${stop.toString(16).padStart(6, '0')}`).join()})`;
