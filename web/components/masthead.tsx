import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { apiKey } from '../service/key.js';
import { keyFailure } from '../state/failures.js';

export function Masthead(): VNode {
  const isRefused = keyFailure() !== undefined;
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (isRefused) field.current?.focus();
  }, [isRefused]);
  return (
    <header class="masthead">
      <h1>
        <img src="playground/icon.svg" alt="" />
        Graticule <span>playground</span>
      </h1>
      <a href="docs">Reference</a>
      <form class="key" data-field="key" onSubmit={(event) => event.preventDefault()}>
        <label for="key">API key</label>
        <input
          ref={field}
          id="key"
          type="password"
          autocomplete="off"
          placeholder={isRefused ? 'required' : 'if one is needed'}
          defaultValue={apiKey.peek()}
          aria-invalid={isRefused}
          aria-describedby="error-key"
          onChange={(event) => (apiKey.value = event.currentTarget.value.trim())}
        />
        {isRefused && (
          <p id="error-key" class="error" role="alert">
            {apiKey.value ? 'The service does not know this key.' : 'This service needs a key. Type it, then Enter.'}
          </p>
        )}
      </form>
    </header>
  );
}
