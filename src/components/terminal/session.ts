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
import { keysIn, LineEditor } from './line-editor.ts';
import { Screen } from './screen.ts';

export interface Listener {
  onBusy: (busy: boolean) => void;
  /** What a command line printed and how it ended, for screen readers. */
  onFinish: (summary: string) => void;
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
const [CTRL_C, CTRL_D, CTRL_L] = ['\x03', '\x04', '\x0c'];
const HELP = `app runs your program. Also: ${COMMANDS.slice(1).join(', ')}, clear.\nQuotes, NAME=value, $NAME, $?, *, < > >> 2> 2>&1 | ; && || work as in sh.\n`;
const LONGEST_SUMMARY = 1500;

/** A terminal: a prompt while nothing runs, and a program's keyboard while something does. */
export class TerminalSession {
  readonly #screen: Screen;
  readonly #shell: Shell;
  readonly #disk: DiskDraft;
  readonly #listener: Listener;
  readonly #history: string[] = [];
  #line = new LineEditor();
  /** Keys that came while no one was ready to take them. */
  #typedAhead: string[] = [];
  #running: Running | undefined;

  constructor(element: HTMLElement, start: Start, disk: DiskDraft, listener: Listener) {
    this.#screen = new Screen(element, (data) => keysIn(data).forEach((key) => this.#press(key)));
    this.#disk = disk;
    this.#listener = listener;
    const app = asProgram(
      (...args) => this.#startProgram(start, ...args),
      () => this.#screen.columns,
    );
    this.#shell = new Shell(app, {}, ENVIRONMENT);
    this.#screen.writeNote('Your program is called app. Type help for more.\n');
    this.#prompt();
  }

  /** Runs a line as if it had been typed. */
  enter(line: string): void {
    this.#screen.focus();
    if (this.#running) return;
    this.#screen.write(this.#line.replace(line));
    this.#press('\r');
  }

  interrupt(): void {
    const running = this.#running;
    this.#screen.write(`${this.#line.press('\x05')}^C`);
    this.#line = new LineEditor();
    this.#typedAhead = [];
    if (!running) return this.#prompt();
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

  #prompt(): void {
    this.#screen.writeNote('$ ');
    this.#line = new LineEditor(this.#history);
    this.#replayKeys();
  }

  #replayKeys(): void {
    for (const key of this.#typedAhead.splice(0)) this.#press(key);
  }

  #press(key: string): void {
    const running = this.#running;
    if (running?.raw) return running.controls?.write(toBytes(key));
    if (key === CTRL_C) return this.interrupt();
    if (running && !running.reads) return void this.#typedAhead.push(key);

    const { text } = this.#line;
    if (/^[\r\n]/.test(key)) {
      this.#screen.write(`${this.#line.press('\x05')}\n`);
      this.#line = new LineEditor();
      if (running) running.controls?.write(toBytes(`${text}\n`));
      else void this.#run(text);
    } else if (key === CTRL_D && running) {
      // As in a real terminal, it hands over what has been typed, and ends the input only if that is nothing.
      this.#line = new LineEditor();
      running.controls?.write(text === '' ? null : toBytes(text));
    } else if (key === CTRL_L && !running) {
      this.#screen.clear();
      this.#prompt();
      this.#screen.write(this.#line.replace(text));
    } else this.#screen.write(this.#line.press(key));
  }

  async #run(line: string): Promise<void> {
    const command = line.trim();
    if (command !== '' && command !== this.#history.at(-1)) this.#history.push(command);
    if (command === 'clear') this.#screen.clear();
    else if (command === 'help') this.#screen.write(HELP);
    else if (command !== '') await this.#runInShell(line);
    this.#prompt();
  }

  async #runInShell(line: string): Promise<void> {
    const running: Running = (this.#running = { stopper: new AbortController() });
    const wasInterrupted = (): boolean => running.interrupted === true;
    this.#listener.onBusy(true);
    let printed = '';
    const write = (stream: string, text: string): void => {
      printed = (printed + text).slice(0, LONGEST_SUMMARY);
      if (stream === 'stderr') this.#screen.writeError(text);
      else this.#screen.write(text);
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
      onRawMode: (raw) => (running.raw = raw),
    });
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
