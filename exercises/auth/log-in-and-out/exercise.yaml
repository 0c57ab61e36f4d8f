title: Log in and out
minutes: 20
requests:
  - GET /me
  - |-
    POST /login
    Content-Type: application/json

    {"name": "editor", "password": "blue pencil 47"}
  - |-
    ### After logging in
    GET /me
  - |-
    POST /logout
    Content-Type: application/json

    {}
  - |-
    ### Wrong password
    POST /login
    Content-Type: application/json

    {"name": "editor", "password": "no idea"}
hints:
  - Read the login from the top, and ask what has already happened by the time that the password is refused, and who chose the ID. Then ask what the server forgets at logout.
  - A session needs two times, its start and its last use. `now()` counts milliseconds, but `maxAge` counts seconds. Deleting a `__Host-` cookie needs `secure`, just as setting it does.
  - At login, check the password, delete the session named by the old cookie, then store a new one under a fresh ID. In `/me`, test both limits before you update the time of last use. At logout, delete from the map as well as from the browser.
mistakes:
  - why: A promise is truthy, so a session is issued whatever the password.
    file: app.ts
    replace: '!(await checkPassword(login.name, login.password))'
    with: '!checkPassword(login.name, login.password)'
    caughtBy: gives no session for a wrong password
  - why: Without HttpOnly, any script that gets into a page can copy the ID.
    file: app.ts
    replace: |-
      httpOnly: true,
        secure: true,
    with: 'secure: true,'
    caughtBy: guards the cookie with its name and attributes
  - why: Hex takes two characters for each byte, so this ID looks long enough. It holds 12 bytes, and there are four billion times fewer to guess from than with 16.
    file: app.ts
    replace: randomBytes(32).toString('base64url')
    with: randomBytes(12).toString('hex')
    caughtBy: makes each ID from at least 16 bytes
  - why: "`Math.random` is not made to keep secrets. Someone who has seen a few of their own IDs can work out the next, which is somebody else's."
    file: app.ts
    replace: const id = randomBytes(32).toString('base64url');
    with: |-
      const bytes = Array.from({ length: 32 }, () => Math.random() * 256);
          const id = Buffer.from(bytes).toString('base64url');
    caughtBy: makes an ID that cannot be predicted
  - why: Whoever planted the ID in the browser is now logged in too.
    file: app.ts
    replace: const id = randomBytes(32)
    with: const id = idOf(c) || randomBytes(32)
    caughtBy: never adopts an ID that the browser came with
  - why: The browser forgets the cookie, but a copy of it still works.
    file: app.ts
    replace: sessions.delete(idOf(c)); // This is the logout.
    with: //
    caughtBy: ends that session, and no other, at logout
  - why: With only an idle limit, a stolen session lasts for as long as the thief keeps using it.
    file: app.ts
    replace: ' && now() - startedAt < LIFETIME_MS'
    with: ''
    caughtBy: ends even a busy session after eight hours
