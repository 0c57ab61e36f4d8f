- id: which-are-bugs
  kind: multiple
  section: a-bug-is-not-a-failure
  prompt: You are writing a ticket service. Which of these call for an assertion, and not for a failure that the caller handles?
  options:
    - text: A request from your own mobile app, which validates its forms, asks for -2 tickets.
      formerly: ['1k6i7yu']
      why: The app may have a bug, but the service has none. Anyone can send anything, however correct your code is, so refuse the request and say why.
    - text: The seat allocator, asked for two seats together, returns the same one twice.
      formerly: ['112vt4p']
      correct: true
      why: Only a mistake in the allocator can cause this. Stop before two people are sold one seat.
    - text: The payment provider breaks its promise to reply in JSON.
      formerly: ['1bsk6to']
      why: It may well be a bug, but not in your program. Other systems misbehave, and correct code has to expect it.
    - text: A key that went into a private `Map` a line ago cannot be found.
      formerly: ['19t7wx']
      correct: true
      why: If the code is right, this cannot happen. An assertion says so, and removes `undefined` from the type.
    - text: Very rarely, a seat sells while a customer is choosing it.
      formerly: ['v7j6f9']
      why: That is rare, but being rare does not make it a bug. The caller can offer another date.

- id: never-at-run-time
  kind: predict
  section: make-a-missing-case-a-type-error
  prompt: This `switch` covers the whole union, and the program type-checks. What does it print?
  code: |
    type Plan = 'free' | 'team';

    function seats(plan: Plan): number {
      switch (plan) {
        case 'free':
          return 1;
        case 'team':
          return 10;
        default: {
          const unhandled: never = plan;
          return unhandled;
        }
      }
    }

    try {
      console.log(seats(JSON.parse('"school"')));
    } catch {
      console.log('caught');
    }
  options:
    - text: caught
      why: '`never` is only a type, and is erased with the rest. Nothing here throws, which is why `assertNever` contains a real `throw`.'
    - text: undefined
      why: The compiler thinks that the `default` branch cannot run, but it does not remove it. The branch runs and returns what it was given.
    - text: school
      correct: true
      why: '`JSON.parse` returns `any`, so the string gets in, and comes back out where a number was promised. A `never` check needs a `throw` behind it.'
    - text: NaN
      why: A return type converts nothing. The function hands back the string as it is.

- id: where-to-catch
  kind: single
  section: catch-once-at-the-boundary
  prompt: For each image in a queue, a worker calls `resize`, and then `reply` to send back the result. A few images trip an assertion deep inside `resize`. One `catch` is to log the bug and reply that the image failed. What should its `try` block cover?
  options:
    - text: The whole loop, so that there is a single boundary.
      formerly: ['1ldxqrs']
      why: The log is useful, but the first bad image ends the run. The boundary belongs round one independent piece of work.
    - text: Each image's call to `resize`, but not its call to `reply`.
      formerly: ['9uuo0w']
      correct: true
      why: One image can be abandoned without harming the others, and whatever reaches the `catch` block really did come from the work.
    - text: Each image's call to `resize`, and its call to `reply`.
      why: A dropped connection would then be logged as a bug in the resizing, and answered with a second reply. Keep the `try` round the work alone.
    - text: The assertion itself, so that the bug cannot spread.
      formerly: ['1ellajs']
      why: 'That undoes the assertion: the code round it carries on as if all were well. A bug should pass through everything beneath the boundary.'

- id: what-skips-cleanup
  kind: single
  section: exit-without-skipping-cleanup
  prompt: Nothing in this program catches errors. `giveUp` either calls `process.exit(1)` or throws. Which of the two leaves the lock unreleased?
  code: |
    declare function takeLock(): Disposable;
    declare function giveUp(): void;

    function main(): void {
      using lock = takeLock();
      giveUp();
    }

    main();
  options:
    - text: Only `process.exit`
      formerly: ['cngdwi']
      correct: true
      why: '`process.exit` never returns and never unwinds, so the end of the block is not reached. Go draws the same line between `os.Exit` and a panic.'
    - text: Only the `throw`
      formerly: ['f5k7z8']
      why: A throw disposes of the lock as it leaves `main`. The process crashes only after that, when the error has run out of callers.
    - text: Both of them
      formerly: ['1n46v61']
      why: Both end the process with code 1, but the throw unwinds first and runs every cleanup on the way, as a panic does in Go.
    - text: Neither of them
      formerly: ['d3vo4l']
      why: '`using` disposes when its block ends. `process.exit` stops the process in the middle of the block.'
