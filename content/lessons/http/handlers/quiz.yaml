- id: refused-and-emptied
  kind: single
  section: sending-is-not-stopping
  prompt: A request arrives with no `Staff-Key` header. What happens?
  code: |
    import { createServer, type ServerResponse } from 'node:http';

    declare function releaseEveryBike(): void;

    function requireStaff(key: unknown, response: ServerResponse) {
      if (key === 'spanner') return;
      response.statusCode = 403;
      response.end();
      return;
    }

    createServer((request, response) => {
      requireStaff(request.headers['staff-key'], response);
      releaseEveryBike();
      response.statusCode = 204;
      response.end();
    }).listen(3000);
  options:
    - text: The client gets 403, and the bikes stay locked.
      why: That is the intention, but the `return` leaves only `requireStaff`. The handler is never told what it decided.
    - text: The client gets 204, and the bikes are released.
      why: The last status does not win. The 403 was sent by the first `end`, and cannot be taken back.
    - text: The client gets 403, and the bikes are released.
      correct: true
      why: The first `end` sends the refusal, and the handler then carries on with its next line. The helper should report its decision, so that the handler can return.
    - text: The client gets 403 and then 204, one after the other.
      why: A request has one final response. A second `end` with no body does nothing at all.

- id: status-from-the-body
  kind: predict
  section: say-what-you-are-sending
  prompt: A handler is an ordinary function, so you can call it without a server. What does this print?
  code: |
    function handle(request: Request): Response {
      const station = new URL(request.url).searchParams.get('station');
      if (station === null) {
        return Response.json({ status: 400, message: 'Name a station.' });
      }
      return Response.json({ bikes: 4 });
    }

    const response = handle(new Request('http://localhost/bikes'));
    console.log(response.status, response.headers.get('content-type'));
  options:
    - text: 400 application/json
      why: That `status` is part of the body, which means nothing to HTTP. The real one goes in the second argument.
    - text: 200 application/json
      correct: true
      why: The refusal is sent with the default status, so a client will take it for a success. It needed `{ status }` as a second argument.
    - text: 200 null
      why: '`Response.json` sets `Content-Type` for you, and a header is found whichever capitals you ask with.'

- id: whose-card
  kind: single
  section: read-the-request
  prompt: Card 1001 starts to send a report over a slow connection. Before its body has arrived, card 2002 sends a whole report of its own. How are the two reports filed?
  code: |
    declare function fileReport(card: string | null, text: string): void;

    let card: string | null = null;

    async function handle(request: Request): Promise<Response> {
      card = request.headers.get('Hire-Card');
      const text = await request.text();
      fileReport(card, text);
      return new Response(null, { status: 204 });
    }
  options:
    - text: Each under the card that sent it.
      formerly: ['lf741a']
      why: That needs one request to finish before the next starts. The handler is called as soon as the headers are in, and at an `await` Node turns to whatever else is ready.
    - text: Both under the quick card, 2002.
      formerly: ['15fnc72']
      correct: true
      why: The second call overwrote `card` while the first was waiting for its body. Declared inside the handler, it would belong to one request.
    - text: Both under the slow card, 1001.
      why: The first call has no hold on the variable while it waits. The second call assigns to it like any other code.
    - text: Each under the other one's card.
      why: The quick report is filed straight after its own call set `card`, so that one is right. Nothing ever puts 1001 back.

- id: where-it-travels
  kind: multiple
  section: read-the-request
  prompt: A client sends `GET /bikes?station=north%20quay`, with the header `hire-card` set to `1001`. In the handler, `url` is `new URL(request.url)`. Which of these are true?
  options:
    - text: "`url.searchParams.get('station')` is `'north%20quay'`."
      why: "`searchParams` turns escapes back into the characters that they stand for, so this is `'north quay'`."
    - text: "`url.pathname` is `'/bikes'`."
      formerly: ['jr56jy']
      correct: true
      why: The path stops at the `?`. What follows is the query.
    - text: '`await request.text()` is the text of the query.'
      formerly: ['18gdtpp']
      why: The query is part of the first line. A body comes after the headers, and a request with none gives the empty string.
    - text: "`url.searchParams.get('bike')` is `undefined`."
      why: A name that is not there gives `null`, as a missing header does. A test for `undefined` would never notice it.
    - text: "`request.headers.get('Hire-Card')` is `'1001'`."
      formerly: ['1q45bce']
      correct: true
      why: Capitals make no difference to the name of a header.
