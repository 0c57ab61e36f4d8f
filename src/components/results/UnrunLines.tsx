import type { ComponentChildren, JSX } from 'preact';
import { useContext, useEffect } from 'preact/hooks';
import { excerptsOf, type FileCoverage, isMissed, type Line, sumUp } from '../../coverage/lines.ts';
import { publishCoverage } from '../editor/unrun.ts';
import { AS_WRITTEN } from '../markup/untranslated.ts';
import { EditorLink } from './links.tsx';
import './unrun-lines.late.css';

// Passed on, so that the two are one download.
export { measureCoverage } from '../../grader/coverage.ts';

const STATE: Partial<Record<Line['state'], string>> = { never: 'never ran', partly: 'partly ran' };

export function UnrunLines({ files }: { files: FileCoverage[] }): JSX.Element {
  useEffect(() => publishCoverage(files), [files]);
  return (
    <div class="coverage" data-coverage>
      {files.map((file) => (
        <>
          <p class="coverage-title">{sumUp(file)}</p>
          {file.lines.some(isMissed) && (
            <div class="excerpts">
              {excerptsOf(file).map((lines) => (
                <ol>
                  {lines.map((line) => (
                    <Row name={file.name} line={line} />
                  ))}
                </ol>
              ))}
            </div>
          )}
        </>
      ))}
      <p class="aside">Running a line is not checking it: a test must also assert what the line did.</p>
    </div>
  );
}

function Row({ name, line }: { name: string; line: Line }): JSX.Element {
  const { goTo } = useContext(EditorLink);
  const { number, text, state, gaps } = line;
  const indent = text.search(/\S|$/);
  const column = (gaps[0]?.[0] ?? indent) + 1;
  return (
    <li data-line={state}>
      {isMissed(line) ? (
        <a
          class="line-number"
          href={`#line-${number}`}
          aria-label={`${name}, line ${number}`}
          onClick={(event) => {
            event.preventDefault();
            goTo({ file: `../given/${name}`, line: number, column });
          }}
        >
          {number}
        </a>
      ) : (
        <span class="line-number">{number}</span>
      )}
      <span class="line-code" translate={AS_WRITTEN} style={{ '--hang': `${indent + 2}ch` }}>
        {withGapsMarked(line)}
      </span>
      {STATE[state] && <small>{STATE[state]}</small>}
    </li>
  );
}

function withGapsMarked({ text, gaps }: Line): ComponentChildren {
  return [
    ...gaps.flatMap(([from, to], i) => [
      text.slice(gaps[i - 1]?.[1] ?? 0, from),
      <mark>{text.slice(from, to)}</mark>,
    ]),
    text.slice(gaps.at(-1)?.[1] ?? 0),
  ];
}
