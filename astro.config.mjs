import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { groundwork } from './src/cli/integration.ts';
import { codeTheme, paletteCss } from './src/components/markup/palette.ts';
import { codeBlocksAsWritten } from './src/components/markup/untranslated-markdown.ts';
import { loadContents } from './src/course/course.ts';
import { basePath, ROOT } from './src/engine/paths.ts';

const base = basePath();

// Where storage is denied, reading `localStorage` throws, which Starlight's theme scripts do not expect.
const TOLERATE_DENIED_STORAGE = `try { localStorage } catch { Object.defineProperty(window, 'localStorage', { value: undefined }) }`;

// Before the first paint, so that nothing moves. The footer's script follows later changes.
const APPLY_TEXT_SIZE = `try { document.documentElement.style.fontSize = JSON.parse(localStorage['groundwork:setting:text-size']).value + '%' } catch {}`;

export default defineConfig({
  base,
  trailingSlash: 'always',
  prefetch: false,
  devToolbar: { enabled: false },
  integrations: [
    preact(),
    starlight({
      title: 'Groundwork',
      description: 'An interactive course on back-end TypeScript, graded in your browser.',
      logo: { src: './public/favicon.svg', alt: '' },
      markdown: { processedDirs: ['./content'] },
      tableOfContents: { maxHeadingLevel: 2 },
      sidebar: [
        ...loadContents(ROOT).map(({ id, title, lessons }) => ({
          label: title,
          items: [...lessons, { label: 'Checkpoint', link: `/${id}/checkpoint/` }],
        })),
        {
          label: 'Reference',
          items: [
            { label: 'Glossary', link: '/glossary/' },
            { label: 'Go to TypeScript', link: '/go-to-typescript/' },
          ],
        },
      ],
      head: [
        { tag: 'style', content: paletteCss() },
        { tag: 'script', content: TOLERATE_DENIED_STORAGE },
        { tag: 'script', content: APPLY_TEXT_SIZE },
      ],
      customCss: [
        'theme',
        'lesson',
        'controls',
        'code',
        'workbench',
        'results',
        'terminal',
        'requests',
        'databases',
        'quiz',
        'print',
      ].map((name) => `./src/styles/${name}.css`),
      components: {
        Footer: './src/components/site/Footer.astro',
        Head: './src/components/site/Head.astro',
        Hero: './src/components/site/Hero.astro',
        PageTitle: './src/components/site/PageTitle.astro',
        SocialIcons: './src/components/site/SiteLinks.astro',
      },
      expressiveCode: {
        themes: [codeTheme('dark'), codeTheme('light')],
        plugins: [codeBlocksAsWritten],
        useStarlightUiThemeColors: false,
        styleOverrides: {
          borderRadius: '0.5rem',
          borderColor: 'var(--line)',
          borderWidth: '1px',
          codeFontSize: 'var(--code-size)',
          codeLineHeight: 'var(--code-line)',
          frames: { frameBoxShadowCssValue: 'none' },
          textMarkers: { markBackground: 'var(--marked)', markBorderColor: 'var(--accent)' },
        },
      },
    }),
    // Last, so that the search index is there to be listed for offline use.
    groundwork(base),
  ],
  // Monaco is one large chunk, loaded only when an editor is needed.
  vite: { build: { chunkSizeWarningLimit: 4000 } },
});
