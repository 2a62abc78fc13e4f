/** Small controls that several parts of the page use. */
import type { ComponentChildren, VNode } from 'preact';
import { useId, useRef } from 'preact/hooks';
import type { Failure } from '../service/http.js';

interface ChoiceProps<T> {
  readonly label: string;
  readonly options: readonly (readonly [value: T, text: string])[];
  readonly value: T;
  readonly onChange: (value: T) => void;
}

/** Radio buttons, drawn as one strip. */
export function Choice<T extends string>({ label, options, value, onChange }: ChoiceProps<T>): VNode {
  const name = useId();
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}

interface FileButtonProps {
  readonly multiple?: boolean;
  readonly onFiles: (files: File[]) => void;
  readonly children: ComponentChildren;
}

export function FileButton({ multiple, onFiles, children }: FileButtonProps): VNode {
  const picker = useRef<HTMLInputElement>(null);
  function take({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const files = [...(currentTarget.files ?? [])];
    // Otherwise picking the same file again would be no change.
    currentTarget.value = '';
    if (files.length > 0) onFiles(files);
  }
  return (
    <>
      <button onClick={() => picker.current?.click()}>{children}</button>
      <input ref={picker} type="file" multiple={multiple} hidden onChange={take} />
    </>
  );
}

/** The service's descriptions put names and formulas between backticks. */
export function Prose({ text }: { text: string }): VNode {
  const pieces = text.split(/```\w*\n?([^]*?)```|`([^`]*)`/);
  return <>{pieces.map((piece, index) => (index % 3 === 0 ? piece : piece && <code key={index}>{piece}</code>))}</>;
}

export function ErrorText({ id, failure }: { id?: string; failure?: Failure }): VNode | null {
  if (!failure) return null;
  return (
    <p id={id} class="error" role="alert">
      {failure.detail}
    </p>
  );
}

export const linesIn = (text: string, least: number): number => Math.min(Math.max(text.split('\n').length, least), 12);
