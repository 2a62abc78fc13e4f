import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TableReader } from '../../src/codecs/table/read.js';
import { SEEDED, anyArray, arrayOf, optionsOf, read, refusal, write } from './support.js';

const VALUES = [1.5, -2, 3, 4, 5.25, 6000];
const NAMES = ['a', 'é €', 'c'];
const NAMED = 'a,é €,c\n1.5,-2,3\n4,5.25,6000\n';

const WITH_NAMES = {
  'CRLF and a mark': `\ufeff${NAMED.replaceAll('\n', '\r\n')}`,
  'CR and no last line end': NAMED.trim().replaceAll('\n', '\r'),
  'UTF-16 with tabs': Buffer.from(`\ufeff${NAMED.replaceAll(',', '\t')}`, 'utf16le'),
  'big-endian UTF-16': Buffer.from(NAMED, 'utf16le').swap16(),
  'Windows-1252': Buffer.from(NAMED.replace('€', '\x80'), 'latin1'),
  'semicolons and decimal commas': 'a;é €;c\n1,5;-2;3\n4;5,25;6.000,00\n',
  'both decimal marks': 'a;é €;c\n1.5;-2;3\n4;5,25;6000\n',
  'quotes, padding and grouped digits': '"a", "é €" ,c\n"1.5" , −2, +3\n4,525e-2,"6,000.0"\n',
  'quoted decimal commas': 'a,é €,c\n"1,5",-2,3\n4,"5,25",6 000\n',
  'a declared delimiter': `sep=:\n${NAMED.replaceAll(',', ':')}`,
  'titles, settings and empty rows': `Scan of a 5" disk,,\nRate,100\n"Two\nlines"\n,,\n${NAMED},,\n\n\x1a`,
  'delimiters at the line ends': NAMED.replaceAll('\n', ',\n'),
  'runs of spaces': '[Data]\n  a  "é €"  c\n  1.5  -2  3 \n  4 \t5.25  6.0D+03\n',
};

describe('forms of one table', () => {
  test.each(Object.entries(WITH_NAMES))('%s', async (_, file) => {
    const expected = { dtype: 'float64', shape: [2, 3], values: VALUES, columnNames: NAMES, warnings: [] };
    expect(await read(file)).toMatchObject(expected);
  });

  test.each([
    '# x "y z\n1.5 -2 3\n# more\n4 5.25 6000',
    'Scan 7\n1.5, -2, 3\n4, 5.25, 6000',
    'Scan 7\n1,5 -2 3\n4 5,25 6000',
  ])('without a header: %j', async (text) => {
    const table = await read(text);
    expect([table.shape, table.values, table.columnNames]).toEqual([[2, 3], VALUES, undefined]);
  });
});

describe('columns', () => {
  const log = 'time,Site,level,count\n,,m,1/s\n2024-01-05 10:00,"Oslo, ""N""\nside",NA,\n2024-01-06 10:00,Bern,2.5,7\n';

  test('are picked by name in any case, above a row of units too', async () => {
    expect(await read(log, { columns: ['COUNT', 'level'] })).toMatchObject({
      values: [NaN, NaN, 7, 2.5],
      columnNames: ['count', 'level'],
    });
  });

  test('are picked by index', async () => {
    expect((await read('x,1,2\ny,3,4', { columns: ['2'] })).values).toEqual([2, 4]);
  });

  test('leave a bare kernel alone', async () => {
    expect((await read('1,2', { columns: ['level'], spatial: true })).values).toEqual([1, 2]);
  });
});

test.each([
  ['1,2\n3,oops\n5,6', {}, 422, ['line 2', '"oops"']],
  ['1,oops\n3,4\n5,6', {}, 422, ['line 1', '"oops"', 'header=true']],
  ['level\n#DIV/0!\n2', {}, 422, ['line 2', '#DIV/0!']],
  ['time,v\n10:00,1', {}, 422, ['column "time"', 'columns']],
  ['a,b\n"x\ny",1\nz', { columns: ['b'] }, 422, ['line 4', '1 cell']],
  ['1,2\n3,4,5\n6,7', {}, 422, ['line 2', '3 cells']],
  ['1,2\n3,"4\n5,6', {}, 422, ['line 2', 'never closed']],
  ['a,level\n1,2', { columns: ['levl'] }, 422, ['Did you mean "level"?']],
  ['a,a\n1,2', { columns: ['a'] }, 422, ['indexes 0, 1']],
  ['1,5;2', { decimal: 'point' }, 422, ['"1,5"', 'decimal=point']],
  [`${'1.5;2\n'.repeat(2000)}1,5;2`, {}, 422, ['line 2001', 'another decimal mark']],
  ['a,b\n', {}, 415, ['no row of numbers']],
  ['There are 3 cats here.', {}, 415, ['no row of numbers']],
  ['0,'.repeat(2 ** 20), {}, 413, ['cells']],
  ['0\n'.repeat(1000), { limit: 4000 }, 413, []],
])('refuses table %#', async (text, parameters, status, mentions) => {
  await expect(read(text, parameters)).rejects.toMatchObject(refusal(status, ...mentions));
});

test.each([
  ['1,234\t5', { decimal: 'comma' }, [1.234, 5]],
  ['1,234\t5', { decimal: 'point' }, [1234, 5]],
  ['level\n1,5\n2,25', { decimal: 'comma' }, [1.5, 2.25]],
  ['level\n1,5\n2,25', { delimiter: 'comma' }, [1, 5, 2, 25]],
  ['t,400,500\n1,2,3', { header: true }, [1, 2, 3]],
  ['Run,7\n1,2', { skipLines: 1 }, [1, 2]],
])('%j is refused until %j settles it', async (text, parameters, values) => {
  await expect(read(text)).rejects.toMatchObject(refusal(422, Object.keys(parameters)[0]));
  expect((await read(text, parameters)).values).toEqual(values);
});

test.each([
  ['1.5\t1,234', {}, 'read as 1234'],
  ['1,2,\n3,4,', {}, 'left out'],
  ['a,b\n1,2,3', {}, 'taken for a title'],
  ['level\nabout 1.5\n2', {}, 'taken for the header'],
  ['site,n\nOslo,1\nTotal,1', { columns: ['n'] }, '"Total"'],
])('warns of its reading of %j', async (text, parameters, message) => {
  expect((await read(text, parameters)).warnings).toEqual([expect.stringContaining(message)]);
});

test('the rows, names and errors do not depend on where the chunks fall', () => {
  const long = `t;v\r\n${'1;2\r\n'.repeat(1200)}3;4,5\r\n`;
  const files = [...Object.values(WITH_NAMES), long, `${long}5;x`].map((file) => Buffer.from(file as string));
  const outcome = (file: Buffer, lengths: number[]) => {
    const [reader, values] = [new TableReader(optionsOf()), [] as number[]];
    try {
      for (let at = 0, turn = 0; at < file.length;) {
        values.push(...reader.push(file.subarray(at, (at += lengths[turn++ % lengths.length]))));
      }
      return [[...values, ...reader.end()], reader.width, reader.columnNames];
    } catch (error: any) {
      return error.detail ?? expect.unreachable(error);
    }
  };
  fc.assert(
    fc.property(
      fc.constantFrom(...files),
      fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
      (file, lengths) => {
        expect(outcome(file, lengths)).toEqual(outcome(file, [file.length]));
      },
    ),
    SEEDED,
  );
});

describe('writing', () => {
  test('any matrix survives a round trip', () =>
    fc.assert(
      fc.asyncProperty(anyArray({ axes: ['yx'] }), async (array) => {
        expect(await read(await write('csv', array))).toMatchObject({
          shape: array.shape,
          values: [...array.data].map(Number),
        });
      }),
      SEEDED,
    ));

  test('names come back as they were', async () => {
    const table = { ...arrayOf('uint8', 'yx', [1, 3], [1, 2, 3]), columnNames: ['# of "x"', 'a,b;c', 'two\nlines'] };
    expect((await read(await write('csv', table))).columnNames).toEqual(table.columnNames);
  });

  test('no name can become a formula', async () => {
    const table = { ...arrayOf('int8', 'yx', [1, 5], [-1]), columnNames: ['=1+1', ' @x', '-a,b', '+1', 'a;=1'] };
    expect(`${await write('csv', table)}`).toBe(`'=1+1,' @x,"'-a,b",'+1,"a;'=1"\n-1,0,0,0,0\n`);
  });
});
