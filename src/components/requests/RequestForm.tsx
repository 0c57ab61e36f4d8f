import type { JSX, TargetedEvent } from 'preact';
import { useState } from 'preact/hooks';
import { labelOf, showLabel, withoutName } from '../../requests/names.ts';
import {
  checkRequest,
  type DraftRequest,
  parseHeaders,
  parseRequest,
  RequestError,
} from '../../requests/request.ts';
import { copyText } from '../copy-text.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';

interface Props {
  /** Ready-made requests, as written in an .http file. */
  presets: string[];
  disabled: boolean;
  onSend: (request: DraftRequest, name?: string) => void;
  asCurl: (request: DraftRequest) => string;
}

type Fields = Record<keyof DraftRequest, string>;

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const LITERAL = {
  spellcheck: false,
  autocapitalize: 'off',
  autocomplete: 'off',
  translate: AS_WRITTEN,
} as const;

function fieldsOf(preset: string): Fields {
  const request = parseRequest(preset);
  return { ...request, headers: request.headers.map((header) => header.join(': ')).join('\n') };
}

export function RequestForm({ presets, disabled, onSend, asCurl }: Props): JSX.Element {
  const [fields, setFields] = useState(() => fieldsOf(presets[0] ?? 'GET /'));
  const [note, setNote] = useState<{ text: string; command?: string }>();

  function use(from: Fields, action: (request: DraftRequest) => void): void {
    setNote(undefined);
    try {
      action(checkRequest({ ...from, path: from.path.trim(), headers: parseHeaders(from.headers) }));
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      setNote({ text: error.message });
    }
  }

  async function copy(command: string): Promise<void> {
    if (await copyText(command)) {
      setNote({ text: 'Copied. Use it on your own machine, where the server is running.', command });
    } else {
      setNote({ text: 'The browser would not copy it, so here it is.', command });
    }
  }

  const bind = (name: keyof Fields): object => ({
    ...LITERAL,
    disabled,
    value: fields[name],
    onInput: (event: TargetedEvent<HTMLInputElement>) =>
      setFields({ ...fields, [name]: event.currentTarget.value }),
  });
  const labels = presets.map((preset) => showLabel(labelOf(preset)));

  return (
    <form
      class="request-form"
      onSubmit={(event) => {
        event.preventDefault();
        use(fields, onSend);
      }}
    >
      <div class="presets">
        {presets.map((preset, i) => {
          const nth = labels.slice(0, i + 1).filter((label) => label === labels[i]).length;
          const count = nth > 1 ? ` (${nth})` : '';
          const { line, name } = labelOf(preset);
          const choose = (): void => {
            setFields(fieldsOf(preset));
            use(fieldsOf(preset), (request) => onSend(request, name));
          };
          return (
            <button
              type="button"
              class="command"
              aria-label={`Try ${labels[i]}${count}`}
              title={withoutName(preset)}
              disabled={disabled}
              onClick={choose}
            >
              <span translate={AS_WRITTEN}>{line}</span> {name && <span class="request-name">{name}</span>}
              {count}
            </button>
          );
        })}
      </div>
      <div class="request-line">
        <select aria-label="Method" {...bind('method')}>
          {[...new Set([...METHODS, fields.method])].map((method) => (
            <option>{method}</option>
          ))}
        </select>
        <input aria-label="Path" {...bind('path')} />
        <button type="submit" class="button" disabled={disabled}>
          Send
        </button>
        <button
          type="button"
          class="button quiet"
          disabled={disabled}
          onClick={() => use(fields, (request) => void copy(asCurl(request)))}
        >
          Copy as curl
        </button>
      </div>
      <div class="request-parts">
        <label>
          <span class="label">Headers</span>
          <textarea rows={2} placeholder="Name: value" {...bind('headers')} />
        </label>
        <label>
          <span class="label">Body</span>
          <textarea rows={2} {...bind('body')} />
        </label>
      </div>
      <div role="status">
        {note && <p class={note.command ? 'aside' : 'stderr'}>{note.text}</p>}
        {note?.command && (
          <pre class="output" translate={AS_WRITTEN}>
            {note.command}
          </pre>
        )}
      </div>
    </form>
  );
}
