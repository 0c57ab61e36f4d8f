- id: checked-too-early
  kind: predict
  section: a-path-is-input
  prompt: This check is meant to keep requests inside `/site/public`. What does it print?
  code: |
    import { join } from 'node:path';

    const { pathname } = new URL('http://localhost/%2e%2e%2fnotes.txt');

    if (pathname.includes('..')) console.log('refused');
    else console.log(join('/site/public', decodeURIComponent(pathname)));
  options:
    - text: refused
      why: The check runs before the decoding. At that point the path has `%2e%2e` in it, and no two dots together.
    - text: /site/public/notes.txt
      why: The URL parser removes `..` only when it is a whole segment. With its slash encoded, this is all one name to the parser.
    - text: /site/public/../notes.txt
      why: '`join` does more than put strings together. It applies each `..`, even when that leaves the first folder.'
    - text: /site/notes.txt
      correct: true
      why: One string was checked and a different one was used. Check the path that comes out of `join`.

- id: prefix-stays
  kind: single
  section: folders-prefixes-and-single-files
  prompt: What does `serveStatic` do with `GET /static/site.css`?
  code: |
    import { serveStatic } from '@hono/node-server/serve-static';
    import { Hono } from 'hono';

    const app = new Hono();
    app.use('/static/*', serveStatic({ root: './public' }));
  options:
    - text: It looks for `public/site.css`.
      formerly: ['gqq9s9']
      why: The pattern decides whether the middleware runs. It still sees the whole path.
    - text: It looks for `public/static/site.css`.
      formerly: ['1u42x2f']
      correct: true
      why: The whole path is joined to the root. Remove the prefix with `rewriteRequestPath`.
    - text: It looks for `static/site.css`, beside `public`.
      why: Whatever the path is, it is looked up inside `root`. The pattern does not name a folder.
    - text: It looks in `public/static`, and then in `public`.
      why: It tries one place. If the file is not there it calls `next`, and the request ends in a 404.

- id: rolled-back
  kind: single
  section: do-not-send-it-twice
  prompt: 'You release a stylesheet and then roll it back, so the file has Monday''s bytes and the tag `"a1"` again, but today''s date. A browser that last came on Monday sends `If-None-Match: W/"a1"`, and an `If-Modified-Since` of Monday. What should the server answer?'
  options:
    - text: 200, because the file is newer than the date.
      why: That would be right if the date were all that the browser sent. When there is a tag as well, the date is ignored.
    - text: 304, with the file's `ETag` and `Cache-Control`.
      correct: true
      why: The tag decides, and a weak one counts as a match. The browser uses the repeated headers to update the copy that it has.
    - text: 200, because a weak tag does not count as a match.
      why: For `If-None-Match` it does. A proxy that compresses a file often marks its tag as weak.
    - text: 304, with none of the headers that a 200 has.
      why: The status is right, but only the body is left out. A 304 repeats the `ETag` and `Cache-Control` that a 200 would have carried.

- id: what-to-cache
  kind: single
  section: do-not-be-asked-at-all
  prompt: '`index.html` links to `app.5d41402a.js`. Visitors must see each release at once, and should download as little as possible. Which `Cache-Control` values do you choose?'
  options:
    - text: A year for both, with an `ETag` to announce changes.
      why: A tag is compared only when the client asks, and for a year it has no reason to. It keeps the old page, and so the old script.
    - text: '`no-cache` for the page, and a year for the script.'
      correct: true
      why: The page is kept and checked each time. When it changes, it names a new script, which no cache has yet.
    - text: '`no-store` for the page, and a year for the script.'
      why: Releases would show at once, but the page is downloaded in full on every visit, where a 304 would have done.
    - text: A year for the page, and `no-cache` for the script.
      why: That checks the file that can never change, and trusts the one that does.
