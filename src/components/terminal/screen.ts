import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';
import { PALETTE } from '../markup/palette.ts';
import { codeMetrics } from '../settings/preferences.ts';
import { WIDTHS } from './characters.ts';
import { Display } from './display.ts';
import { grey } from './layout.ts';
import { listen, type Typist } from './listen.ts';

const ROWS = 12;
const SOFT_RESET = '\x1b[!p';
const red = (text: string): string => `\x1b[31m${text}\x1b[39m`;

/** An xterm in the page's colours, which tells stderr from stdout by a mark as well as by colour. */
export class Screen {
  readonly #terminal = new Terminal({
    rows: ROWS,
    convertEol: true,
    // For a table of widths.
    allowProposedApi: true,
    fontFamily: '"JetBrains Mono", monospace',
    fontSize: codeMetrics().fontSize,
    lineHeight: 1.2,
    minimumContrastRatio: 4.5,
    cursorInactiveStyle: 'outline',
    // A program's output is text, never a link.
    linkHandler: { activate: () => undefined },
  });
  readonly #observers: { disconnect: () => void }[];
  readonly display = new Display(this.#terminal);

  constructor(element: HTMLElement, typist: Typist) {
    const terminal = this.#terminal;
    const fit = new FitAddon();
    terminal.loadAddon(fit);
    terminal.open(element);
    terminal.unicode.register(WIDTHS);
    terminal.unicode.activeVersion = WIDTHS.version;
    const listening = new AbortController();
    listen(terminal, typist, listening.signal);

    const resize = new ResizeObserver(() =>
      this.display.resize(fit.proposeDimensions()?.cols || this.display.columns),
    );
    resize.observe(element);
    const theme = new MutationObserver(() => this.#followPageTheme());
    theme.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    this.#followPageTheme();
    this.#observers = [resize, theme, { disconnect: () => listening.abort() }];
  }

  writeError(text: string): void {
    for (const piece of text.split(/(?<=\n)/))
      this.display.write(red(this.display.atLineStart ? `! ${piece}` : piece));
  }

  /** Something of the shell's own, on a fresh line, with whatever a program left set turned off. */
  writeNote(text: string): void {
    this.display.write(`${SOFT_RESET}${this.display.atLineStart ? '\r' : '\n'}${grey(text)}`);
  }

  focus(): void {
    this.#terminal.focus();
  }

  dispose(): void {
    for (const observer of this.#observers) observer.disconnect();
    this.#terminal.dispose();
  }

  #followPageTheme(): void {
    const light = document.documentElement.dataset.theme === 'light';
    const { background, text, selection, comment, string, type, number } = PALETTE[light ? 'light' : 'dark'];
    this.#terminal.options.theme = {
      background,
      foreground: text,
      cursor: text,
      cursorAccent: background,
      selectionBackground: selection,
      brightBlack: comment,
      red: getComputedStyle(document.documentElement).getPropertyValue('--bad'),
      green: string,
      cyan: type,
      magenta: number,
    };
  }
}
