import { quoted } from '../words.js';
import { mistake } from './mistake.js';

export interface Token {
  readonly kind: 'number' | 'name' | 'symbol' | 'end';
  readonly text: string;
  readonly at: number;
}

export const NAME = /^[A-Za-z_]\w*$/;

const TOKEN =
  /(?<blank>[^\S\n]+)|(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|(?<name>[A-Za-z_]\w*)|<=|>=|==|!=|&&|\|\||[-+*/%^<>!?:=,;()[\]\n]/y;

/** A new line becomes `;` where a statement can end: outside brackets, and not after an operator. */
export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    if (!match)
      throw mistake(text, at, `${quoted(String.fromCodePoint(text.codePointAt(at) ?? 0))} has no meaning here.`);
    const { blank, number, name } = match.groups ?? {};
    const last = tokens.at(-1);
    if (match[0] === '\n') {
      if (depth === 0 && last && (last.kind !== 'symbol' || ')]'.includes(last.text)))
        tokens.push({ kind: 'symbol', text: ';', at });
    } else if (!blank) {
      depth += Number('(['.includes(match[0])) - Number(')]'.includes(match[0]));
      tokens.push({ kind: number ? 'number' : name ? 'name' : 'symbol', text: match[0], at });
    }
  }
  return [...tokens, { kind: 'end', text: '', at: text.length }];
}
