import type { VNode } from 'preact';
import type { Value } from '../service/call.js';
import type { Input } from '../service/catalogue.js';
import { save } from '../state/download.js';
import { failureAt } from '../state/failures.js';
import { form, setInput } from '../state/form.js';
import { memberName } from '../state/run.js';
import { standIn, standInName } from '../state/stand-ins.js';
import { ErrorText, FileButton, Prose, linesIn } from './controls.js';

function StandIn(): VNode {
  const { answer } = standIn.state.value;
  return (
    <div class="member">
      <span class="file">{standInName.value === 'template' ? 'Cut from the source' : 'The source, blurred 3 × 3'}</span>
      <button title="The copied request reads this file" onClick={() => answer && save(answer, answer.name)}>
        Save
      </button>
    </div>
  );
}

function Member({ input, member, onChange }: { input: Input; member: Value; onChange(next?: Value): void }): VNode {
  const isMap = input.many === 'map';
  return (
    <div class="member">
      {typeof member === 'string' ? (
        <textarea
          aria-label={input.name}
          value={member}
          rows={linesIn(member, 2)}
          placeholder={isMap ? '{"name": [[1, 2], [3, 4]]}' : '1 2\n3 4'}
          spellcheck={false}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      ) : (
        <span class="file">{isMap ? `${memberName(member)}: ${member.name}` : member.name}</span>
      )}
      <button aria-label={`Remove from ${input.name}`} onClick={() => onChange()}>
        ×
      </button>
    </div>
  );
}

export function InputField({ input, followsSource }: { input: Input; followsSource: boolean }): VNode {
  const { name, many, description } = input;
  const members = form.value.inputs[name] ?? [];
  const add = (added: readonly Value[]): void => setInput(name, many ? [...members, ...added] : added);
  const change = (index: number, next?: Value): void =>
    setInput(name, next === undefined ? members.toSpliced(index, 1) : members.with(index, next));
  return (
    <div class="field" data-field={name} role="group" aria-label={name}>
      <span class="label">{name}</span>
      <div class="buttons">
        <FileButton multiple={many !== undefined} onFiles={add}>
          File…
        </FileButton>
        <button onClick={() => add([''])}>Type</button>
      </div>
      {standInName.value === name && <StandIn />}
      {members.map((member, index) => (
        <Member key={index} input={input} member={member} onChange={(next) => change(index, next)} />
      ))}
      <ErrorText failure={failureAt(name)} />
      <p class="help">
        <Prose text={followsSource ? `${description} The source is the first.` : description} />
      </p>
    </div>
  );
}
