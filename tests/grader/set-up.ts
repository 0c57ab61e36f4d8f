import { findBrowser } from '../../src/cli/browser.ts';
import { buildEngine } from '../../src/engine/build.ts';

/** Fills the cache once, or the first test files would each do so. */
export default async function setUp() {
  await Promise.all([buildEngine(), findBrowser()]);
}
