/** A call as a program. The key is read from the environment, so that what is copied can be shared. */
import type { Call, Part } from './call.js';

export interface Recipe {
  readonly call: Call;
  /** The address of the service, with a slash at its end. */
  readonly base: string;
  readonly needsKey: boolean;
  /** The file to write. Without one the reply is JSON, and is printed. */
  readonly saveAs?: string;
}

const KEY_VARIABLE = 'GRATICULE_API_KEY';

const urlOf = ({ base, call }: Recipe): string => `${base}v1/${call.operation}`;
const linesOf = (...lines: (string | false | undefined)[]): string[] =>
  lines.filter((line) => typeof line === 'string');

/** JSON's strings are also Python's and JavaScript's. */
const literal = (text: string): string => JSON.stringify(text);
const shellWord = (text: string): string =>
  /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

function curlPart([name, value]: Part): string {
  if (typeof value === 'string') {
    // In the text of -F, curl gives a meaning to @, <, ; and quotes, and trims spaces.
    return `${/^[\w.,:+-]+$/.test(value) ? '-F' : '--form-string'} ${shellWord(`${name}=${value}`)}`;
  }
  // A lone dash would be standard input.
  const path = value.name === '-' ? './-' : value.name;
  return `-F ${shellWord(`${name}=@${/^[\w./-]+$/.test(path) ? path : `"${path.replace(/["\\]/g, '\\$&')}"`}`)}`;
}

function curl(recipe: Recipe): string {
  const { call, needsKey, saveAs } = recipe;
  return linesOf(
    `curl --fail-with-body ${shellWord(urlOf(recipe))}`,
    needsKey && `-H "Authorization: Bearer $${KEY_VARIABLE}"`,
    ...call.parts.map(curlPart),
    saveAs && `-o ${shellWord(saveAs)}`,
  ).join(' \\\n  ');
}

function python(recipe: Recipe): string {
  const { call, needsKey, saveAs } = recipe;
  const content = (value: Part[1]): string =>
    typeof value === 'string' ? `(None, ${literal(value)})` : `open(${literal(value.name)}, "rb")`;
  return linesOf(
    needsKey && 'import os',
    'import requests',
    '',
    'reply = requests.post(',
    `    ${literal(urlOf(recipe))},`,
    needsKey && `    headers={"Authorization": "Bearer " + os.environ["${KEY_VARIABLE}"]},`,
    '    files=[',
    ...call.parts.map(([name, value]) => `        (${literal(name)}, ${content(value)}),`),
    '    ],',
    ')',
    'if not reply.ok:',
    '    raise RuntimeError(reply.text)',
    saveAs ? `with open(${literal(saveAs)}, "wb") as file:\n    file.write(reply.content)` : 'print(reply.json())',
  ).join('\n');
}

function javaScript(recipe: Recipe): string {
  const { call, needsKey, saveAs } = recipe;
  const hasFiles = call.parts.some(([, value]) => value instanceof File);
  const imports = linesOf(hasFiles && 'openAsBlob', saveAs && 'writeFileSync');
  const content = (value: Part[1]): string =>
    typeof value === 'string' ? literal(value) : `await openAsBlob(${literal(value.name)})`;
  return linesOf(
    imports.length > 0 && `import { ${imports.join(', ')} } from "node:fs";\n`,
    'const form = new FormData();',
    ...call.parts.map(([name, value]) => `form.append(${literal(name)}, ${content(value)});`),
    `const reply = await fetch(${literal(urlOf(recipe))}, {`,
    '  method: "POST",',
    needsKey && `  headers: { Authorization: "Bearer " + process.env.${KEY_VARIABLE} },`,
    '  body: form,',
    '});',
    'if (!reply.ok) throw new Error(await reply.text());',
    saveAs
      ? `writeFileSync(${literal(saveAs)}, Buffer.from(await reply.arrayBuffer()));`
      : 'console.log(await reply.json());',
  ).join('\n');
}

export const SNIPPETS = { curl, Python: python, JavaScript: javaScript };
export type Language = keyof typeof SNIPPETS;
