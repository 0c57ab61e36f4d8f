title: Manage the links
minutes: 45
continues: capstone/service
scripts:
  start: node solution/serve.ts
  links: node solution/links.ts
commands:
  - app add https://example.com/talks/slides.pdf --code slides
  - app list
  - app add https://example.com/other.pdf --code slides; echo $?
  - LINKS_TOKEN=a-guess app remove slides; echo $?
  - app remove; echo $?
  - app --help
hints:
  - Finish the client first. Its three operations differ only in their method, path, body, expected status and schema, so one helper can do everything else.
  - Make an `AbortSignal.timeout` for each request, and put both `fetch` and `response.text()` in the `try` block. In the `catch` block, `signal.aborted` tells a timeout from a broken connection. Parse the text afterwards, and expect that it may not be JSON.
  - In `run`, check the arguments, then the variables, and return 2 if either is wrong. Only then create the client. Have each command produce a `Result` of lines, so that one function can print them and return 0, or print the error and return 1. With commander, remember `exitOverride`, `configureOutput` and `parseAsync`.
mistakes:
  - why: A signal that is made but never given to `fetch` limits nothing, and a stalled service hangs the script that called the tool.
    file: client.ts
    replace: "redirect: 'manual',\n        signal,"
    with: "redirect: 'manual',"
    caughtBy: times out when the reply stalls, before or after its headers
  - why: Any 2xx is taken for success, so a web server that answers 200 to everything appears to have removed the link.
    file: client.ts
    replace: response.status !== call.status
    with: '!response.ok'
    caughtBy: does not take another server's reply for a success
  - why: The error is printed, but the script that called the tool is told that it worked.
    file: cli.ts
    replace: return 1;
    with: return 0;
    caughtBy: resolves to 1 when the service refuses
  - why: Commander's own code for a misuse is 1, which a script cannot tell from a service that is down.
    file: cli.ts
    replace: 'return error.exitCode === 0 ? 0 : 2;'
    with: return error.exitCode;
    caughtBy: resolves to 2 for a misuse, and sends nothing
