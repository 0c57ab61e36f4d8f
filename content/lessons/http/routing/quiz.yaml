- id: decoded-twice
  kind: predict
  section: let-hono-hold-the-table
  prompt: A file really is called `a%20b`, and the client encodes its name correctly. What does this print?
  code: |
    import { Hono } from 'hono';

    const app = new Hono();
    app.get('/files/:name', (c) =>
      c.text(decodeURIComponent(c.req.param('name'))),
    );

    const response = await app.request(`/files/${encodeURIComponent('a%20b')}`);
    console.log(await response.text());
  options:
    - text: a%20b
      why: That is what `c.req.param` returned. Hono had already decoded the segment, and the handler then did it again.
    - text: a%2520b
      why: That is how the name travelled, with its `%` written as `%25`. Hono decodes a parameter before you see it.
    - text: a b
      correct: true
      why: One encoding met two decodings, so the handler has the name of a different file.
    - text: Internal Server Error
      why: A second decoding throws only when it meets a broken escape. `%20` is a valid one, so this name is changed without any error.

- id: which-miss
  kind: single
  section: the-right-path-and-the-wrong-method
  prompt: A server has routes for `GET /tickets` and `POST /tickets`, and one for `DELETE /tickets/:id`. What should it answer to `DELETE /tickets`?
  options:
    - text: '405, with `Allow: GET, HEAD, POST`.'
      correct: true
      why: The path is known and the method is not supported there. `Allow` lists what would work on this path.
    - text: 404, with no `Allow` header.
      formerly: ['1rpdw03']
      why: 404 would say that there is nothing at `/tickets`, and the client can see that there is. Only the method is wrong.
    - text: 400, with a message about the `:id`.
      formerly: ['1vbwsje']
      why: A parameter has to match a segment. `/tickets` is a different path from `/tickets/7`, with routes of its own.
    - text: '405, with `Allow: GET, HEAD, POST, DELETE`.'
      why: '`Allow` describes one resource, not the whole server. This list would invite the client to repeat the request that has just been refused.'

- id: vanishing-tickets
  kind: single
  section: a-route-is-a-method-and-a-path
  prompt: Each confirmation email has a link to `/tickets/:id/refund`, whose only route is a Hono `app.get` that refunds the ticket. A mail scanner checks the link with a `HEAD` request. What happens?
  options:
    - text: It gets a 404, and the ticket is left alone.
      why: That is Hono's answer to a method with no route, but `HEAD` needs none of its own. It is answered from the `GET` route.
    - text: It gets a 405, and the ticket is left alone.
      why: Wherever `GET` is accepted, so is `HEAD`. Hono does not refuse it, even with `methodNotAllowed`.
    - text: It gets a 200, and the ticket is left alone.
      why: Hono cannot know the status or the headers without running the handler. Only the body is left out.
    - text: It gets a 200, and the ticket is refunded.
      correct: true
      why: The handler runs as it would for a `GET`. Scanners are entitled to send either, so have the link show a page whose button sends a `POST`.
