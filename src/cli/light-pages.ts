/** Vite plugins that keep what a reader does not need, or not yet, out of a page. */
import type { Plugin } from 'vite';

const LAZY = '\0lazy-style:';

/**
 * Astro links every stylesheet that a page might import. This makes Monaco's arrive with Monaco, and a
 * `*.late.css`, which must style nothing that is in the page as served, with the code that imports it.
 */
const lazyStyles: Plugin = {
  name: 'lazy-styles',
  apply: 'build',
  enforce: 'pre',
  async resolveId(source, importer) {
    const isMonacos = source.endsWith('.css') && importer?.includes('/monaco-editor/');
    if (!isMonacos && !source.endsWith('.late.css')) return undefined;
    const resolved = await this.resolve(source, importer);
    return resolved ? `${LAZY}${resolved.id}.js` : undefined;
  },
  load(id, options) {
    if (!id.startsWith(LAZY)) return undefined;
    if (options?.ssr) return '';
    return `import textContent from ${JSON.stringify(`${id.slice(LAZY.length, -'.js'.length)}?inline`)};
      document.head.append(Object.assign(document.createElement('style'), { textContent }));`;
  },
};

/** Starlight fetches its search interface at the first idle moment, which can come before the fonts have. */
const searchAfterLoad: Plugin = {
  name: 'search-after-load',
  transform: (code, id) =>
    /starlight\/.*Search\.astro\?.*type=script/.test(id)
      ? code.replace('onIdle(', "addEventListener('load', ")
      : undefined,
};

/**
 * Drops Starlight's rule for the space after a list item that holds paragraphs. With it, Chromium restyles the
 * whole page whenever an element is added anywhere, which an editor does on every keystroke.
 */
const noPageWideRestyle: Plugin = {
  name: 'no-page-wide-restyle',
  enforce: 'pre',
  transform: (code, id) =>
    /starlight\/.*\/markdown\.css$/.test(id)
      ? code.replace(/\.sl-markdown-content\s+:is\(ol, ul\):has\([^{]*\{[^}]*\}/, '')
      : undefined,
};

export const LIGHT_PAGES = [lazyStyles, searchAfterLoad, noPageWideRestyle];
