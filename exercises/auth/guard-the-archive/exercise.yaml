title: Guard the archive
minutes: 20
requests:
  - |-
    ### No password
    DELETE /tapes/12
  - |-
    ### Wrong password
    DELETE /tapes/12
    Authorization: Basic Y3VyYXRvcjpndWVzcw==
  - |-
    ### As a listener
    DELETE /tapes/12
    Authorization: Basic bGlzdGVuZXI6bG9uZyB3YXZl
  - |-
    ### As the curator
    DELETE /tapes/12
    Authorization: Basic Y3VyYXRvcjp3YXg6Y3lsaW5kZXI=
hints:
  - Settle who the caller is before you look at roles. A helper that resolves to the account or to `undefined` leaves you with one place that sends a 401.
  - When there is no usable account, await `hasher.hash(password)` and ignore the result. The `N` of a stored hash is its second field, between `$` signs, and it is text until you convert it.
  - In the helper, find the account; if it is missing or disabled, hash and give up; if `await hasher.verify` is false, give up; if the stored `N` is lower, await `saveHash`. The middleware then sends 401, sends 403, or sets the name and calls `next`.
mistakes:
  - why: Without a challenge, a client is not told how to authenticate, and a browser never asks for the password.
    file: guard.ts
    replace: c.header('WWW-Authenticate', 'Basic realm="archive"');
    with: ''
    caughtBy: challenges a request with missing or malformed credentials
  - why: A promise is truthy, so without the await every password is right.
    file: guard.ts
    replace: '!(await hasher.verify(password, account.hash))'
    with: '!hasher.verify(password, account.hash)'
    caughtBy: answers 401 to a wrong password, whatever the roles
  - why: A 401 asks for other credentials, but these were right. They are only not enough.
    file: guard.ts
    replace: '}, 403);'
    with: '}, 401);'
    caughtBy: answers 403 to a right password without the role
  - why: An unknown name is refused sooner than a known one, which reveals who has an account.
    file: guard.ts
    replace: "await hasher.hash(password);\n    return undefined;"
    with: return undefined;
    caughtBy: spends one hash on every refused name and password
  - why: A hash that nobody waits for does not delay the answer, so an unknown name is still refused sooner.
    file: guard.ts
    replace: "await hasher.hash(password);\n    return undefined;"
    with: "void hasher.hash(password);\n    return undefined;"
    caughtBy: spends one hash on every refused name and password
  - why: Replacing every hash whose cost differs also weakens the stronger ones.
    file: guard.ts
    replace: storedN < hasher.cost.N
    with: storedN !== hasher.cost.N
    caughtBy: leaves alone a hash of the same or a higher cost
