import { asProgram, type Start } from '../../grader/app.ts';
import { Fault } from '../../grader/fault.ts';
import { ENVIRONMENT } from '../../grader/layout.ts';
import type { Controls } from '../../grader/supervise.ts';
import type { Outcome } from '../../grader/verdict.ts';
import { COMMANDS } from '../../shell/commands.ts';
import { toBytes } from '../../shell/disk.ts';
import { Shell } from '../../shell/shell.ts';
import { CUT_NOTICE } from '../results/headline.ts';
import type { DiskDraft } from './disk-draft.ts';
import { CTRL_C, ESCAPE, keysIn, TAB_KEY } from './keys.ts';
import { Prompt } from './prompt.ts';
import { Screen } from './screen.ts';
import { TypedInput } from './typed-input.ts';

export interface Listener {
  onBusy: (busy: boolean) => void;
  /** What a command line printed and how it ended, for screen readers. */
  onFinish: (summary: string) => void;
  /** Moves the focus to just after the terminal. */
  onLeave: () => void;
}

/** A command line at work. All but `interrupted` is about the program that it has got to. */
interface Running {
  stopper: AbortController;
  controls?: Controls;
  raw?: boolean;
  reads?: boolean;
  gotCtrlC?: boolean;
  interrupted?: boolean;
}

const INTERRUPTED = 130;
const KEYS =
  'Keys are as in bash: Tab completes, Up recalls, Ctrl+R searches. Where the browser keeps Ctrl+W, Ctrl+Backspace erases a word.';
const HELP = `app runs your program. Also: ${COMMANDS.slice(1).join(', ')}, clear.\nQuotes, NAME=value, $NAME, $?, *, < > >> 2> 2>&1 | ; && || work as in sh.\n${KEYS}\n`;
const LONGEST_SUMMARY = 1500;

/** A terminal: a prompt while nothing runs, and a program's keyboard while something does. */
export class TerminalSession {
  readonly #screen: Screen;
  readonly #shell: Shell;
  readonly #disk: DiskDraft;
  readonly #listener: Listener;
  readonly #prompt: Prompt;
  readonly #input: TypedInput;
  /** Keys that came while no one was ready to take them. */
  #typedAhead: string[] = [];
  #running: Running | undefined;

  constructor(element: HTMLElement, start: Start, disk: DiskDraft, listener: Listener) {
    this.#screen = new Screen(element, {
      press: (key) => this.#press(key),
      wants: (key) => this.#wants(key),
      leave: listener.onLeave,
    });
    const { display } = this.#screen;
    this.#disk = disk;
    this.#listener = listener;
    const app = asProgram(
      (...args) => this.#startProgram(start, ...args),
      () => display.columns,
    );
    this.#shell = new Shell(app, {}, ENVIRONMENT);
    this.#input = new TypedInput(display);
    this.#prompt = new Prompt(display, () => ({
      commands: [...COMMANDS, 'clear', 'help'],
      paths: Object.keys(disk.read()),
      variables: this.#shell.variableNames,
    }));
    this.#screen.writeNote('Your program is called app. Type help for more.\n');
    this.#prompt.open();
  }

  /** Runs a line as if it had been typed. */
  enter(line: string): void {
    this.#screen.focus();
    if (this.#running) return;
    if (this.#prompt.isContinuing) this.interrupt();
    this.#prompt.open(line);
    this.#press('\r');
  }

  interrupt(): void {
    const running = this.#running;
    this.#screen.display.keepLine();
    this.#screen.display.write('^C');
    this.#input.withdraw();
    this.#typedAhead = [];
    if (!running) return this.#openPrompt();
    running.gotCtrlC = true;
    if (running.controls) running.controls.signal('SIGINT');
    else running.stopper.abort();
  }

  kill(): void {
    this.#running?.stopper.abort();
  }

  dispose(): void {
    if (this.#running) this.#running.interrupted = true;
    this.kill();
    this.#screen.dispose();
  }

  #openPrompt(): void {
    this.#screen.writeNote('');
    this.#prompt.open();
    this.#replayKeys();
  }

  #replayKeys(): void {
    for (const key of this.#typedAhead.splice(0)) this.#press(key);
  }

  /** What was typed for a program that will not now read it goes to whoever reads next. */
  #takeBackInput(): void {
    this.#typedAhead.unshift(...keysIn(this.#input.withdraw()));
  }

  /** With nothing typed, Tab moves on, so that someone who is only passing through is not held up. */
  #wants(key: string): boolean {
    const running = this.#running;
    if (running?.raw) return true;
    if (key === ESCAPE) return this.#prompt.isSearching;
    return running ? running.reads === true || this.#typedAhead.length > 0 : !this.#prompt.isEmpty;
  }

  #press(key: string): void {
    const running = this.#running;
    if (running?.raw) return running.controls?.write(toBytes(key === TAB_KEY ? '\t' : key));
    if (key === CTRL_C) return this.interrupt();
    if (!running) {
      const command = this.#prompt.press(key);
      if (command !== undefined) void this.#run(command);
    } else if (running.reads) {
      const text = this.#input.press(key);
      if (text === null) running.reads = false;
      if (text !== undefined) running.controls?.write(text === null ? null : toBytes(text));
    } else this.#typedAhead.push(key);
  }

  async #run(line: string): Promise<void> {
    const command = line.trim();
    if (command === 'clear') this.#screen.display.clear();
    else if (command === 'help') this.#screen.display.write(HELP);
    else if (command !== '') await this.#runInShell(line);
    this.#openPrompt();
  }

  async #runInShell(line: string): Promise<void> {
    const running: Running = (this.#running = { stopper: new AbortController() });
    const wasInterrupted = (): boolean => running.interrupted === true;
    this.#listener.onBusy(true);
    let printed = '';
    const write = (stream: string, text: string): void => {
      printed = (printed + text).slice(0, LONGEST_SUMMARY);
      if (stream === 'stderr') this.#screen.writeError(text);
      else this.#screen.display.write(text);
    };

    const before = (this.#shell.disk = this.#disk.read());
    let ending: string;
    try {
      ending = `[exit code ${await this.#shell.run(line, { stdin: 'terminal', write, wasInterrupted })}]`;
    } catch (error) {
      ending = error instanceof Fault ? error.message : 'Something went wrong on our side.';
    }
    const unsaved = this.#disk.write(before, this.#shell.disk);
    if (unsaved.length > 0)
      this.#screen.writeNote(`Kept only until you leave the page: ${unsaved.join(', ')}\n`);
    this.#screen.writeNote(`${ending}\n`);

    this.#running = undefined;
    this.#listener.onBusy(false);
    this.#listener.onFinish(`${printed} ${ending}`);
  }

  async #startProgram(start: Start, ...[launch, { onOutput }]: Parameters<Start>): Promise<Outcome> {
    const running: Running = this.#running ?? { stopper: new AbortController() };
    const outcome = await start(launch, {
      onOutput,
      signal: running.stopper.signal,
      onStart: (controls) => (running.controls = controls),
      onRead: () => {
        running.reads = true;
        this.#replayKeys();
      },
      onRawMode: (raw) => {
        running.raw = raw;
        if (!raw) return;
        this.#takeBackInput();
        this.#replayKeys();
      },
    }).finally(() => this.#takeBackInput());
    // A program that handles the signal, and chooses another exit code, lets the line go on.
    const interrupted =
      running.gotCtrlC && outcome.kind === 'ran' && (outcome.exitCode ?? INTERRUPTED) === INTERRUPTED;
    const next = {
      stopper: new AbortController(),
      controls: undefined,
      raw: false,
      reads: false,
      gotCtrlC: false,
    };
    Object.assign(running, next, { interrupted: running.interrupted || interrupted });

    if (outcome.kind === 'compile-error') {
      for (const { file, line, message } of outcome.errors)
        this.#screen.writeError(`${file}:${line}: ${message}\n`);
    } else {
      if (outcome.outputCut) this.#screen.writeNote(`${CUT_NOTICE}\n`);
      for (const { message } of outcome.problems) this.#screen.writeNote(`${message}\n`);
    }
    return interrupted ? { ...outcome, exitCode: INTERRUPTED } : outcome;
  }
}
