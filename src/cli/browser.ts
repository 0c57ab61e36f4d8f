import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { unpackChromium } from './bundled-chromium.ts';

export interface BrowserSettings {
  executablePath: string;
  args: string[];
  env?: Record<string, string | undefined>;
}

const ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

// As in a desktop browser, the sandbox gets a process of its own, so that it can run out of memory alone.
const ARGS = [
  '--site-per-process',
  '--enable-features=IsolateSandboxedIframes',
  '--disable-gpu',
  '--disable-quic',
];

/** Finds a Chromium to launch: the one named, else one that is installed, else the one that npm installed. */
export async function findBrowser(): Promise<BrowserSettings> {
  const named = process.env.CHROMIUM_PATH;
  if (named === 'bundled') return unpackBundled();
  if (named && !existsSync(named)) throw new Error(`CHROMIUM_PATH is "${named}", and there is no such file.`);

  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = ON_PATH.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = named || [...candidates, ...INSTALLED, chromium.executablePath()].find(existsSync);
  return executablePath ? { executablePath, args: ARGS } : unpackBundled();
}

async function unpackBundled(): Promise<BrowserSettings> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROMIUM_PATH.');
  }
  const folder = await unpackChromium();
  const env = { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder };
  return { executablePath: join(folder, 'chromium'), args: ARGS, env };
}
