import { IMAGE, defineOperation } from '../define.js';

export const convert = defineOperation({
  name: 'convert',
  family: 'arrays',
  summary: 'Crop, pick channels, cast or change format',
  description:
    'Gives the array itself, through the shared parameters: `roi`, `channels`, `gray`, `dtype`, `scale`, `bias` and `format`.',
  inputs: { image: IMAGE },
  parameters: {},
  arrays: 'plain',
  example: {
    request: {
      image: [
        [0.2, 0.5],
        [1, 1.5],
      ],
      scale: 255,
      dtype: 'uint8',
    },
    reply: {
      result: {
        shape: [2, 2],
        axes: 'yx',
        dtype: 'uint8',
        data: [
          [51, 128],
          [255, 255],
        ],
      },
    },
  },
  run: ({ inputs: { image } }) => ({ result: image }),
});
