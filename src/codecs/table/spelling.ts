/** Numbers as people and spreadsheets spell them. */

export type DecimalMark = 'point' | 'comma';

/** What a cell is worth under each decimal mark, where it is a number under that mark. */
export type Readings = Readonly<Partial<Record<DecimalMark, number>>>;

const LONGEST_SPELLING = 80;
const FULL_WIDTH = /[＋-９]/g;
const MISSING = /^(|na|#?n\/a)$/i;

function spelling(mark: string, group: string): RegExp {
  const thousands = String.raw`[1-9]\d{0,2}(?<group>[${group}'’ \u00a0\u2009\u202f])\d{3}(?:\k<group>\d{3})*`;
  const lakhs = mark === '.' ? String.raw`|[1-9]\d?(?:,\d\d)+,\d{3}` : '';
  // Fortran writes its exponents with a D.
  return new RegExp(
    String.raw`^(?<sign>[-+]?)(?<whole>\d*|${thousands}${lakhs})(?:[${mark}](?<fraction>\d${mark === '.' ? '*' : '+'}))?(?:(?:e|d(?=[-+]))(?<exponent>[-+]?\d+))?$`,
    'i',
  );
}

const SPELLINGS = { point: spelling('.', ','), comma: spelling(',', '.') };

function valueOf(text: string, mark: DecimalMark): number | undefined {
  const { sign, whole, fraction = '', exponent = '0' } = SPELLINGS[mark].exec(text)?.groups ?? {};
  if (!whole && !fraction) return undefined;
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${exponent}`);
  return Number.isFinite(value) ? value : undefined;
}

/** What a spreadsheet writes for a formula that failed, such as #DIV/0!. */
export const isErrorValue = (text: string): boolean => /^#(N\/A|[A-Z][A-Z/0]+[!?])/.test(text);

export const isMissing = (text: string): boolean => MISSING.test(text);

export function readingsOf(cell: string): Readings {
  if (cell.length > LONGEST_SPELLING) return {};
  const text = cell.replaceAll('−', '-').replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'));
  if (isMissing(text) || /^[-+]?nan$/i.test(text)) return { point: NaN, comma: NaN };
  if (/^[-+]?(inf|infinity|∞)$/i.test(text)) {
    const value = text.startsWith('-') ? -Infinity : Infinity;
    return { point: value, comma: value };
  }
  return { point: valueOf(text, 'point'), comma: valueOf(text, 'comma') };
}
