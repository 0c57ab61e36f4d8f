- id: refused-too-late
  kind: predict
  section: earn-the-session
  prompt: This time the check is awaited, and the password is wrong. What does this print?
  code: |
    import { Hono } from 'hono';
    import { setCookie } from 'hono/cookie';

    const checkPassword = async () => false;
    const sessions = new Map<string, string>();

    const app = new Hono().post('/login', async (c) => {
      const id = crypto.randomUUID();
      sessions.set(id, 'editor');
      setCookie(c, 'session', id);
      if (!(await checkPassword())) return c.text('refused', 401);
      return c.text('welcome');
    });

    const { status, headers } = await app.request('/login', { method: 'POST' });
    console.log(status, headers.has('Set-Cookie') ? 'cookie' : 'no cookie');
  options:
    - text: 401 no cookie
      why: An error status does not take back the headers that were already set.
    - text: 401 cookie
      correct: true
      why: The refusal carries the ID of a working session, and browsers keep cookies from a 401 too. Create nothing until the check has passed.
    - text: 200 cookie
      why: That would be the result without the `await`. Here the check does refuse, but too late.

- id: what-httponly-stops
  kind: single
  section: tell-the-browser-how-to-guard-it
  prompt: A bug lets a stranger's script run inside a page of the wiki. The session cookie is `HttpOnly`, `Secure` and `SameSite=Strict`. What can the script do?
  options:
    - text: It can read the ID, and can act as the user.
      formerly: ['cgg3v9']
      why: Reading the ID is the one thing that `HttpOnly` prevents. The cookie does not appear in `document.cookie`.
    - text: It cannot read the ID, or act as the user.
      formerly: ['dyy450']
      why: '`HttpOnly` hides the value from the script. The browser still attaches it to requests that the script makes.'
    - text: It cannot read the ID, and can only view pages.
      formerly: ['nvkh67']
      why: '`SameSite` does not hold back its POSTs. It looks at the page that makes the request, not at who wrote the script, and this page is your own.'
    - text: It cannot read the ID, but can act as the user.
      formerly: ['11skxug']
      correct: true
      why: Its requests come from the wiki's own origin, so they carry the cookie. The attributes limit the damage, and the injection still has to be fixed.

- id: what-lax-lets-through
  kind: multiple
  section: requests-from-other-sites
  prompt: The cookie for `https://wiki.example.com` is `SameSite=Lax`. With which of these requests to the wiki does the browser send it?
  options:
    - text: A link on `https://other.example` that is followed to `/pages/rota/delete`.
      formerly: ['3o7fro']
      correct: true
      why: '`Lax` allows a navigation by GET from anywhere. If that GET deletes the page, any link can delete it.'
    - text: A form on `https://other.example` that POSTs to `/pages/rota/delete`.
      why: This is the case that `Lax` is for. A POST from another site goes without the cookie.
    - text: A form on `https://blog.example.com` that POSTs to `/pages/rota/delete`.
      correct: true
      why: It is another origin but the same site, so `SameSite` does not apply. Only a check on the server stops it.
    - text: An image on `https://other.example` whose address is `/logout`.
      why: It is a GET, but not a navigation. `Lax` leaves the cookie off whatever another site's page loads for itself.

- id: a-copy-next-week
  kind: single
  section: log-out-on-the-server
  prompt: A server sets `Max-Age=3600` on its cookie, and ends any session that has been idle for 30 minutes. A thief copies an ID, and has a script send it every ten minutes. The owner closes their browser without logging out. For how long does the copy work?
  options:
    - text: Until an hour after the owner logged in.
      formerly: ['12buh8q']
      why: '`Max-Age` told one browser when to forget the ID. A `Cookie` header holds only names and values, so the server has nothing to check.'
    - text: Until 30 minutes after the owner's last request.
      why: The server cannot tell the thief's requests from the owner's. Each of them starts the 30 minutes again.
    - text: Until the owner's browser discards the cookie.
      formerly: ['1gyp62']
      why: A browser discards a cookie silently. The server is never told.
    - text: Until the script or the server is stopped.
      formerly: ['10pkn4p']
      correct: true
      why: Using a session keeps it from being idle. It also needs an absolute limit, counted from the login and checked on the server.
