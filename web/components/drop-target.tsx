/** Takes a source that is dropped or pasted anywhere on the page. */
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { chooseSource } from '../state/source.js';

const carriesFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const file = event.clipboardData?.files[0];
  const isInField = event.target instanceof Element && event.target.matches('textarea, [type=text], [type=password]');
  if (isInField && text) return;
  // A spreadsheet offers its cells both as text and as a picture. A file manager offers a file and its name.
  const isTable = /\d/.test(text) && (!file || text.includes('\t'));
  const pasted = isTable ? text : file;
  if (!pasted) return;
  event.preventDefault();
  chooseSource(pasted);
}

export function DropTarget(): VNode | null {
  const [isOver, setOver] = useState(false);
  useLayoutEffect(() => {
    function hover(event: DragEvent): void {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setOver(true);
    }
    function drop(event: DragEvent): void {
      setOver(false);
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      chooseSource(file);
    }
    const listening = new AbortController();
    const options = { signal: listening.signal };
    document.addEventListener('dragover', hover, options);
    document.addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || setOver(false), options);
    document.addEventListener('drop', drop, options);
    document.addEventListener('paste', paste, options);
    return () => listening.abort();
  }, []);
  return isOver ? <div class="drop">Drop a picture, stack, table or npy file</div> : null;
}
