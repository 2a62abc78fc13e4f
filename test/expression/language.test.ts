import { describe, expect, it } from 'vitest';
import { FUNCTIONS } from '../../src/expression/library.js';
import { Problem } from '../../src/problem.js';
import { clamp } from '../reference/reducers.js';
import { arrayOf, expectClose, matrixOf, refusalOf, run } from '../support/operations.js';
import { forCases } from '../support/random.js';

const image = matrixOf([
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
]);
const valueOf = async (expression, more = {}) =>
  (await run('neighborhood', { image, expression, outputSize: 'valid', ...more })).result.data[0];

it.each([
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2^-1', 0.5],
  ['1 + 2 * 3 - 8 / 4', 5],
  ['10 - 3 - 2', 5],
  ['-7 % 3', 2],
  ['7 % -3', -2],
  ['1 < 2 == 1', 1],
  ['0 && 0 || 1', 1],
  ['!0 + 1', 2],
  ['0 ? 1 : 0 ? 2 : 3', 3],
  ['.5e1 + 1.', 6],
  ['round(-2.5)', -2],
  ['isnan(nan) + (inf > pi)', 2],
  ['a = 2\r\n\r\nb = a +\n 1; a = b * b;\n', 9],
  ['max(\n1,\n2)', 2],
  ['image[-1,+1]', 3],
  ['d = image - mean(image); d[1,1] + sum(d * d)', 64],
  ['sum(image * [[-1,0,1],[-2,0,2],[-1,0,1]])', 8],
  ['percentile(image, 5 * image[0,0])', 3],
  [Array(4000).fill('1').join('+'), 4000],
])('evaluates %.40s', async (expression, value) => expect(await valueOf(expression)).toBe(value));

it('applies every operator and function as its twin does', async () => {
  const numbers = [0, 1, -1, 0.5, -2.5, 3, 7.25, 1e-200, 1e200, NaN, Infinity, -Infinity];
  const [a, b] = [(i) => numbers[i % 12], (i) => numbers[Math.floor(i / 12)]].map((value) =>
    arrayOf('float64', [143], value),
  );
  const truth = (value) => value !== 0;
  const twins: Record<string, (a: number, b: number) => number | boolean> = {
    ...Object.fromEntries(
      ['abs', 'sqrt', 'exp', 'log', 'log2', 'log10', 'sin', 'cos', 'tan', 'floor', 'ceil', 'round', 'sign'].map(
        (name) => [`${name}(a)`, Math[name]],
      ),
    ),
    ...Object.fromEntries(['atan2', 'hypot', 'min', 'max'].map((name) => [`${name}(a, b)`, Math[name]])),
    'a + b': (x, y) => x + y,
    'a - b': (x, y) => x - y,
    'a * b': (x, y) => x * y,
    'a / b': (x, y) => x / y,
    'a ^ b': (x, y) => x ** y,
    'a % b': (x, y) => (x % y !== 0 && x % y < 0 !== y < 0 ? (x % y) + y : x % y),
    'a < b': (x, y) => x < y,
    'a <= b': (x, y) => x <= y,
    'a > b': (x, y) => x > y,
    'a >= b': (x, y) => x >= y,
    'a == b': (x, y) => x === y,
    'a != b': (x, y) => x !== y,
    'a && b': (x, y) => truth(x) && truth(y),
    'a || b': (x, y) => truth(x) || truth(y),
    '!a': (x) => !truth(x),
    '-a': (x) => -x,
    'a ? b : 4': (x, y) => (truth(x) ? y : 4),
    'isnan(a)': Number.isNaN,
    'clamp(a, 0, b)': (x, y) => clamp(x, 0, y),
    'contrast(a, 0, b, 255, 2)': (x, y) => (255 * clamp(x, 0, y)) / Math.max(y, 2),
  };
  for (const [text, twin] of Object.entries(twins)) {
    const { result } = await run('neighborhood', {
      image: a,
      inputs: { other: b },
      size: [1],
      expression: `a = image[0]; b = other[0]; ${text}`,
    });
    expectClose(
      result.data,
      Array.from(a.data, (x: number, i) => Number(twin(x, b.data[i]))),
      { rel: 1e-12 },
      text,
    );
  }
});

describe('mistakes', () => {
  it.each([
    ['meen(image)', 0, 'Did you mean "mean"'],
    ['1 + imag[0,0]', 4, 'Did you mean "image"'],
    ['constructor', 0, '"constructor" is unknown'],
    ['__proto__(1)', 0, 'no function "__proto__"'],
    ['toString', 0, '"toString" is unknown'],
    ['process.exit(1)', 7, '"." has no meaning'],
    ['sum(image', 9, 'expected ")"'],
    ['', 0, 'the end'],
    ['a = 1\nimage + a', 6, '(line 2, column 1)'],
    ['image[2,0]', 0, 'outside the window'],
    ['image[0]', 0, '2 axes'],
    ['image[0.5,0]', 6, 'whole number'],
    ['sum(image * [1,2])', 12, 'the window is 3 × 3'],
    ['sum([[1,2],[3]])', 4, 'differ in length'],
    ['sum(3)', 0, 'reduces a window'],
    ['clamp(1, 2)', 0, 'is 3, not 2'],
    ['pi = 3', 0, 'constant'],
    [`${'('.repeat(65)}1${')'.repeat(65)}`, 65, 'more than 64 deep'],
  ])('in %.30j come with their position', async (expression, position, words) => {
    const refusal = await refusalOf('neighborhood', { image, expression });
    expect(refusal).toEqual({ status: 400, field: 'expression', detail: expect.stringContaining(words) });
    expect(refusal.detail).toContain(`position ${position} `);
  });

  it('include too long a text, a clash of names and an output that is not assigned', async () => {
    expect((await refusalOf('neighborhood', { image, expression: '1+'.repeat(4096) + '1' })).detail).toContain('8 KiB');
    expect(await refusalOf('neighborhood', { image, expression: '1', arguments: { image } })).toMatchObject({
      status: 400,
      field: 'arguments',
    });
    expect((await refusalOf('neighborhood', { image, expression: 'gx = 1', outputs: ['gy'] })).detail).toContain(
      'Did you mean "gx"',
    );
  });

  it('do not include names that JavaScript has a use for', async () => {
    const { outputs } = await run('neighborhood', {
      image,
      expression: '__proto__ = 2; constructor = 3',
      outputs: ['__proto__', 'constructor'],
    });
    expect(Object.entries<any>(outputs).map(([name, { data }]) => [name, data[0]])).toEqual([
      ['__proto__', 2],
      ['constructor', 3],
    ]);
  });
});

it('gives a result or a 400 for random and mangled texts', async () => {
  const words = [
    ...FUNCTIONS.keys(),
    ...'()[],;?:+-*/%^!<>=\n.',
    '&&',
    '||',
    '==',
    'image',
    'image',
    'x',
    'nan',
    '1',
    '0',
    '2.5',
    '1e999',
    'constructor',
    '__proto__',
    '\u0000',
    '😀',
  ];
  const sound = [
    'x = mean(image); sum((image - x)^2) > 3 ? percentile(image, 20) : -image[0,1]',
    'median(abs(image - [[1,2,3],[4,5,6],[7,8,9]])) % 3',
  ];
  const outcomes = { result: 0, refusal: 0 };
  await forCases(3000, async ({ int, pick, chance }, note) => {
    let expression = chance(0.7)
      ? pick(sound)
      : Array.from({ length: int(1, 8) }, () => pick(words)).join(pick(['', ' ']));
    for (let edits = int(0, 2), at; edits > 0; edits--)
      expression =
        expression.slice(0, (at = int(0, expression.length))) + pick([...words, '']) + expression.slice(at + int(0, 3));
    const outcome = await run('neighborhood', note({ image, expression })).catch((error) => error);
    if (outcome instanceof Error) expect(outcome instanceof Problem && outcome.status).toBe(400);
    else expect(outcome.result.shape).toEqual([3, 3]);
    outcomes[outcome instanceof Error ? 'refusal' : 'result']++;
  });
  expect(Math.min(outcomes.result, outcomes.refusal)).toBeGreaterThan(500);
});
