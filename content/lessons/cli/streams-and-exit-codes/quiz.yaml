- id: what-goes-on-stdout
  kind: multiple
  section: two-ways-out
  prompt: A tool finds the broken links on a site, and people pipe its output to other tools. Which of these belong on stdout?
  options:
    - text: A closing summary of the pages that were checked
      why: A summary is a remark about the work, however useful. In a pipe it would be taken for one more broken link.
    - text: A line for a link that answered 404
      formerly: ['1brdh25']
      correct: true
      why: It is bad news, but it is what the tool was run to find, and what the next program wants.
    - text: A line to say that no link is broken
      formerly: ['1yfty5s']
      why: Piped to `wc -l`, this counts as one broken link. An empty result is an empty stdout, and the reassurance goes to stderr.
    - text: A line for a link whose server failed with an error
      formerly: ['15kqoj']
      correct: true
      why: The server had an error, but the tool did not. This is one more finding.
    - text: A line to say that the sitemap cannot be read
      formerly: ['10kw0ok']
      why: This is the tool's own failure. On stdout it would disappear down the pipe, and nobody would see it.

- id: caught-and-printed
  kind: single
  section: say-how-it-went
  prompt: A script runs `app > site.html && echo published`, and `render` throws. What appears on the terminal?
  code: |
    declare function render(): string;

    try {
      console.log(render());
    } catch (error) {
      console.error('cannot render:', error);
    }
  options:
    - text: The error, and nothing after it.
      why: '`console.error` chooses a stream and does no more. The exception was caught and nothing set the exit code, so it is 0.'
    - text: The error, and then `published`.
      correct: true
      why: The program ends normally with code 0, so the script publishes an empty page. The `catch` block needs `process.exitCode = 1`.
    - text: Only `published`, with the error in the file.
      why: '`>` redirects stdout alone. The error was written to stderr, which is still the terminal.'
    - text: Nothing, with the error in the file.
      why: '`>` leaves stderr on the terminal, and `&&` looks only at the exit code, which nothing here has changed.'

- id: the-short-export
  kind: single
  section: let-the-output-finish
  prompt: An export prints a million rows with `console.log`, and then calls `process.exit(0)`. On Linux, it is piped to a program that is slow to start reading. What happens?
  options:
    - text: Every row arrives, because `console.log` waits while the pipe is full.
      why: It does not wait. When the pipe is full, Node queues the rest in memory and carries on to the next line.
    - text: Every row arrives, because `process.exit` first sends what is queued.
      why: '`process.exit` ends the process where it stands. Node empties the queue only if it is left to end by itself.'
    - text: The later rows are lost, and the export fails with a write error.
      why: A full pipe is not an error, only a reason to queue. Nothing fails, which is what makes the loss so hard to notice.
    - text: The later rows are lost, and the export still exits with a code of 0.
      correct: true
      why: The queue is dropped with no error, so nothing warns the script. Set `process.exitCode` and return, and every row arrives.

- id: an-error-in-json
  kind: predict
  section: logs-that-a-machine-can-read
  prompt: What does this print?
  code: |
    class HttpError extends Error {
      status = 503;
    }

    console.log(JSON.stringify({ error: new HttpError('try later') }));
  options:
    - text: '{"error":{"status":503}}'
      correct: true
      why: A field of your own is an ordinary, enumerable property. The `message` that `Error` sets is not, so it is left out.
    - text: '{"error":{"message":"try later","status":503}}'
      why: You can read `message`, but it is not enumerable, so `JSON.stringify` passes over it.
    - text: '{"error":{}}'
      why: A plain `Error` gives that, because it has no enumerable properties. This one has been given one.
    - text: '{"error":"Error: try later"}'
      why: That is what `String(error)` gives. `JSON.stringify` looks for a `toJSON` method, and never calls `toString`.
