/** What is done to a kernel's source on its way to the compiler. */
import ts from 'typescript';

/**
 * V8 computes a loop-invariant value in the loop, on every turn, unless the loop's body is sure to run. So a loop that
 * tests first becomes one that tests last, inside an `if`.
 */
function withLoopsRotated(node: ts.Node, source: ts.SourceFile): string {
  const textOf = (part: ts.Node): string => withLoopsRotated(part, source);
  if (ts.isForStatement(node) && node.condition) {
    const [start, test] = [node.initializer ? textOf(node.initializer) : '', textOf(node.condition)];
    const next = node.incrementor ? `(${textOf(node.incrementor)}, ${test})` : test;
    return `{ ${start}; if (${test}) do { ${textOf(node.statement)} } while (${next}); }`;
  }
  if (ts.isWhileStatement(node) && node.expression.kind !== ts.SyntaxKind.TrueKeyword) {
    const test = textOf(node.expression);
    return `{ if (${test}) do { ${textOf(node.statement)} } while (${test}); }`;
  }
  let [text, copied] = ['', node === source ? 0 : node.getStart(source)];
  node.forEachChild((child) => {
    text += source.text.slice(copied, child.getStart(source)) + textOf(child);
    copied = child.end;
  });
  return text + source.text.slice(copied, node.end);
}

export function prepareSource(text: string): string {
  const source = ts.createSourceFile('kernel.ts', text, ts.ScriptTarget.Latest);
  // A decorator on a function is not TypeScript, so the sources keep it in a comment, where the linters accept it.
  return withLoopsRotated(source, source).replaceAll(/^\/\/ @inline$/gm, '@inline');
}
