- id: without-the-key
  kind: multiple
  section: signed-not-secret
  prompt: Someone finds an unexpired `HS256` token in a log. They do not have the secret, and your service verifies tokens correctly. What can they do?
  options:
    - text: Read the claims.
      correct: true
      why: The payload is only encoded. Signing hides nothing.
    - text: Make requests as the token's subject.
      correct: true
      why: A bearer token works for whoever presents it, until it expires. That is why it must stay out of logs.
    - text: Move `exp` forward, and use the token next year.
      why: The signature covers the whole payload, `exp` included, and they cannot make a new one.
    - text: Test guesses at the secret without contacting you.
      correct: true
      why: They have both the signed text and its signature, so they can try secrets until one fits. Against 32 random bytes that is hopeless; against a phrase it is not.

- id: one-second-ago
  kind: predict
  section: verify-the-claims-too
  prompt: The first token is meant to have expired a second ago. The second has no `exp` at all. What does this print?
  code: |
    import { randomBytes } from 'node:crypto';
    import { jwtVerify, SignJWT } from 'jose';

    const secret = randomBytes(32);

    for (const claims of [{ exp: Date.now() - 1000 }, {}]) {
      const token = await new SignJWT(claims)
        .setProtectedHeader({ alg: 'HS256' })
        .sign(secret);
      try {
        await jwtVerify(token, secret, { algorithms: ['HS256'] });
        console.log('accepted');
      } catch {
        console.log('refused');
      }
    }
  options:
    - text: |-
        refused
        accepted
      why: The first `exp` is in milliseconds. Read as seconds, it is tens of thousands of years away.
    - text: |-
        accepted
        accepted
      correct: true
      why: '`exp` is read as seconds, so the first token expires in the far future. The second never does, because nothing required it to have an `exp`.'
    - text: |-
        accepted
        refused
      why: The first is right. But `exp` is optional, and jose insists on it only when it is in `requiredClaims`.
    - text: |-
        refused
        refused
      why: jose cannot tell that a number was meant as milliseconds, and does not require an `exp` unless you ask.

- id: a-partner-verifies
  kind: single
  section: one-key-to-sign-another-to-verify
  prompt: A partner company needs to verify your tokens, and must not be able to issue any. What do you give it?
  options:
    - text: The `HS256` secret, and an audience of its own.
      why: An audience limits where a token is accepted. With the secret, the partner can sign a token with any audience that it likes.
    - text: 'The PKCS #8 PEM from your `ES256` key pair.'
      formerly: ['45bsno']
      why: That is the private half, which is the one that signs.
    - text: The SPKI PEM from your `ES256` key pair.
      correct: true
      why: That is the public half. It can check a signature and cannot make one, so it does no harm if the partner leaks it.
    - text: An `HS256` secret that only it and you share.
      why: Whoever can verify with a shared secret can also sign with it. Sharing it with fewer people does not change that.

- id: algorithm-from-the-header
  kind: single
  section: pin-the-algorithm
  prompt: A reviewer asked for the algorithm to be pinned, and this was the change. Which algorithm does the `algorithms` option now allow?
  code: |
    import { decodeProtectedHeader, jwtVerify } from 'jose';

    async function verify(token: string, key: Uint8Array) {
      const { alg = 'HS256' } = decodeProtectedHeader(token);
      return await jwtVerify(token, key, { algorithms: [alg] });
    }
  options:
    - text: The one that your login service signed with.
      formerly: ['1uw3exn']
      why: A header is called protected because the signature covers it, but that has not been checked yet. At this point it is just text from a stranger.
    - text: The one that the token's sender has chosen.
      formerly: ['frk9p8']
      correct: true
      why: The token's algorithm is compared with itself. The list has to come from your own code or configuration.
    - text: "`HS256`, whatever the token's header says."
      formerly: ['62i5ps']
      why: The default applies only when the header has no `alg`. Any token that names an algorithm overrides it.
