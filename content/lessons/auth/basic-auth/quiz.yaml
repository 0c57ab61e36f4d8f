- id: split-with-a-limit
  kind: predict
  section: read-the-header
  prompt: Someone has tried to repair the colon bug by giving `split` a limit. What does this print?
  code: |
    const [name, password] = 'producer:news:at:ten'.split(':', 2);
    console.log(name, password);
  options:
    - text: producer news:at:ten
      why: That is what a limit does in some other languages. In JavaScript it only shortens the list, and the rest of the text is dropped.
    - text: producer:news:at ten
      why: '`split` works from the left, and never leaves a separator inside a piece.'
    - text: producer news:at
      why: The limit counts pieces, not colons, and no piece contains a colon.
    - text: producer news
      correct: true
      why: The text is cut at every colon, and the first two pieces are kept. Find the first colon with `indexOf`, and slice on either side of it.

- id: which-get-401
  kind: multiple
  section: 401-or-403
  prompt: Only editors may clear the playlist. Which of these attempts to clear it should get 401?
  options:
    - text: One with no `Authorization` header.
      correct: true
      why: The server does not know who is asking. The 401's challenge tells the client how to say so.
    - text: One from a presenter, with the right password.
      why: Authentication succeeded, so asking for the password again cannot help. This is a 403.
    - text: One from a presenter, with the wrong password.
      correct: true
      why: Until the password is right, you do not know that this is the presenter. A 403 would also reveal something about the account.
    - text: One with a name that has no account.
      correct: true
      why: It gets exactly what a wrong password gets. A 404, or a different message, would let anyone test which names exist.

- id: raising-the-cost
  kind: single
  section: do-not-keep-the-password
  prompt: Your table holds scrypt hashes made with `N` at 2¹⁴ and `r` at 8, each stored with its salt and cost. The only options that your code gives `scrypt` are `N`, `r` and `p`. You change the setting for `N` to 2¹⁷. What happens?
  options:
    - text: Old passwords are still accepted, and new ones get the stronger hash.
      why: That is the aim, but the new cost needs over 128 MiB. Node refuses to go beyond 32 MiB unless you raise `maxmem`.
    - text: Old passwords are still accepted, but hashing a new one is an error.
      correct: true
      why: An old hash is checked at its stored cost, which needs 16 MiB. The new cost is over Node's limit of 32 MiB, so raise `maxmem` as well.
    - text: Old passwords are all refused, and new ones get the stronger hash.
      why: A check repeats the original computation, at the cost stored with the hash, so nobody is locked out. It is the new cost that fails, for lack of `maxmem`.
    - text: Old passwords are all refused, and hashing a new one is an error.
      why: The new cost does go over `maxmem`. But a check uses the cost that is stored with the hash, and never looks at the setting.

- id: same-words
  kind: single
  section: give-nothing-away
  prompt: Whenever this returns `false`, the server sends the same 401. What, if anything, can a stranger learn by trying it many times?
  code: |
    declare const hashes: Map<string, string>;
    // Uses scrypt and timingSafeEqual.
    declare function verify(password: string, hash: string): Promise<boolean>;

    async function check(name: string, password: string) {
      const hash = hashes.get(name);
      return hash !== undefined && (await verify(password, hash));
    }
  options:
    - text: Which of some names have an account.
      formerly: ['1msdk1i']
      correct: true
      why: '`&&` skips `verify` when there is no hash, so unknown names are refused far sooner than known ones. Do the work of one hash either way.'
    - text: How much of a guess is right.
      formerly: ['1wqewol']
      why: A nearly right password gives a completely different hash, and `timingSafeEqual` hides where the hashes differ.
    - text: How long a password is.
      formerly: ['mm922s']
      why: The real password is not stored, and its hash has the same length whatever it was.
    - text: Nothing beyond that each guess failed.
      formerly: ['k2tggj']
      why: The bytes of the responses are equal. The time that they take to arrive is not, and `timingSafeEqual` cannot help on a path that never reaches it.
