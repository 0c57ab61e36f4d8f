import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Option } from '../../course/outline.ts';
import { type Answer, isCorrect, withAnswer } from '../../progress/question.ts';
import { Html } from '../Html.tsx';
import { store } from '../store.ts';
import { useProgress } from '../use-progress.ts';
import { recall, type Recalled } from './recall.ts';

interface Props {
  id: string;
  label: string;
  multiple: boolean;
  options: Option[];
  /** The part of the lesson that teaches this. */
  sectionUrl: string;
  /** Asks afresh, and only once. After the answer, the button moves on. */
  once?: { next: string; onAnswer: (correct: boolean) => void; onNext: () => void };
  /** The prompt and its code. */
  children?: ComponentChildren;
}

export function Question({ id, label, multiple, options, sectionUrl, once, children }: Props): JSX.Element {
  const { progress, ready } = useProgress();
  const form = useRef<HTMLFormElement>(null);
  /** What is ticked while an answer is being chosen, and how many answers there were when that began. */
  const [choice, setChoice] = useState<{ chosen: string[]; after: number }>();

  const [given, setGiven] = useState<Answer>();

  const answers = once ? [given ?? []].flat() : (progress.read('question', id)?.answers ?? []);
  const choosing = choice?.after === answers.length ? choice : undefined;
  const stored = choosing ? undefined : answers.at(-1);
  const answer = stored && recall(stored, options);
  const chosen = (choosing ?? answer)?.chosen ?? [];

  function choose(option: string): void {
    const toggled = chosen.includes(option)
      ? chosen.filter((other) => other !== option)
      : [...chosen, option];
    setChoice({ chosen: multiple ? toggled : [option], after: answers.length });
  }

  function onSubmit(event: Event): void {
    event.preventDefault();
    if (answer && once) once.onNext();
    else if (answer) {
      setChoice({ chosen: [], after: answers.length });
      form.current?.querySelector('input')?.focus();
    } else if (chosen.length > 0) {
      const latest = { at: Date.now(), chosen, correct: isCorrect(options, chosen) };
      store.update('question', id, (record) => withAnswer(record, latest));
      setGiven(latest);
      once?.onAnswer(latest.correct);
    }
  }

  const promptId = `${id.replaceAll('/', '-')}-prompt`;
  return (
    <form
      ref={form}
      class="question panel not-content"
      data-question={id}
      data-correct={answer?.correct}
      onSubmit={onSubmit}
    >
      <p class="eyebrow">
        {label}
        {multiple && ' · choose all that apply'}
      </p>
      <div id={promptId} class="prose">
        {children}
      </div>
      <fieldset aria-labelledby={promptId} disabled={!ready || Boolean(once && answer)}>
        {options.map((option) => {
          // A wrong or outdated answer explains only what was ticked, so that there is something left to retry.
          const explained =
            answer &&
            ((answer.correct && !answer.outdated) || chosen.includes(option.id) || (once && option.correct));
          return (
            <div
              class="option"
              data-mark={
                explained && (chosen.includes(option.id) || option.correct)
                  ? String(option.correct)
                  : undefined
              }
            >
              <label>
                <input
                  type={multiple ? 'checkbox' : 'radio'}
                  name="option"
                  checked={chosen.includes(option.id)}
                  onChange={() => choose(option.id)}
                />
                <span class="prose" dangerouslySetInnerHTML={{ __html: option.text }} />
              </label>
              {explained && <Why option={option} />}
            </div>
          );
        })}
      </fieldset>
      {answer?.outdated && (
        <p class="aside">
          This question has changed since you answered it. The result below is for the earlier version, and it
          still counts.
        </p>
      )}
      <div class="question-foot needs-script">
        <button
          type="submit"
          class={answer && !once ? 'button' : 'button primary'}
          aria-disabled={!answer && chosen.length === 0}
          disabled={!ready}
        >
          {answer ? (once?.next ?? 'Try again') : 'Check answer'}
        </button>
        <p role="status" class="headline" data-tone={answer && (answer.correct ? 'good' : 'bad')}>
          {answer && (
            <span key={answers.length}>
              {once ? verdictOnce(answer) : verdictOn(answer, answers, options)}
            </span>
          )}
        </p>
        {answer && (once || !answer.correct) && <a href={sectionUrl}>Reread the section</a>}
      </div>
    </form>
  );
}

function Why({ option }: { option: Option }): JSX.Element {
  return (
    <Html class="why prose" html={`<strong>${option.correct ? 'Right.' : 'Wrong.'}</strong> ${option.why}`} />
  );
}

function verdictOnce({ correct }: Answer): string {
  return correct ? 'Correct.' : 'Not quite.';
}

function verdictOn(answer: Recalled, answers: Answer[], options: Option[]): string {
  if (answer.correct) return answers[0]?.correct ? 'Correct, first time.' : 'Correct.';
  const onlyMissing = options.every((option) => option.correct || !answer.chosen.includes(option.id));
  return onlyMissing && !answer.outdated ? 'Not quite: there is more to choose.' : 'Not quite.';
}
