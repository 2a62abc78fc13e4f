import { signal } from '@preact/signals';

const STORED_AS = 'graticule-key';

/** Undefined where the browser is set to keep nothing for this site. */
function tabStorage(): Storage | undefined {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}

/** It lasts as long as the tab. */
export const apiKey = signal(tabStorage()?.getItem(STORED_AS) ?? '');

apiKey.subscribe((key) => tabStorage()?.setItem(STORED_AS, key));
