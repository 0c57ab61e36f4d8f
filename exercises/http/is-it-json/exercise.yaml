title: Is it JSON?
minutes: 7
hints:
  - Do not search the whole header. Cut out the part that matters, tidy it, and then compare.
  - The media type is whatever comes before the first `;`. It may have a space after it, and capitals in it.
  - Return `false` for `null`. Take the first piece of `split(';')`, then `trim` it and put it in lower case. Compare that with `===`, and for the second rule use `startsWith` and `endsWith` together.
requirements:
  1:
    - accepts application/json
  2:
    - accepts formats that are built on JSON
  3:
    - refuses other formats
    - refuses a missing or empty header
    - refuses a type that only resembles JSON
  4:
    - ignores capitals
  5:
    - ignores parameters
    - is not fooled by a parameter
  6:
    - allows spaces around the semicolon
mistakes:
  - why: Plain `application/json` does not end with `+json`, so it needs a rule of its own. Without one, nearly every client is refused.
    breaks: 1
    file: media-type.ts
    replace: |-
      const type = beforeParameters.trim().toLowerCase();

        if (type === 'application/json') return true;
        return type.startsWith('application/') && type.endsWith('+json');
    with: |-
      const type = beforeParameters.trim().toLowerCase();

        return type.startsWith('application/') && type.endsWith('+json');
    caughtBy: accepts application/json
  - why: '`\w` leaves out dots and hyphens, which are common in these names. `application/merge-patch+json` is refused.'
    breaks: 2
    file: media-type.ts
    replace: return type.startsWith('application/') && type.endsWith('+json');
    with: return /^application\/\w+\+json$/.test(type);
    caughtBy: accepts formats that are built on JSON
  - why: Other formats have names that begin in the same way. `application/json-seq` is a series of values, which `JSON.parse` cannot read.
    breaks: 3
    file: media-type.ts
    replace: if (type === 'application/json') return true;
    with: if (type.startsWith('application/json')) return true;
    caughtBy: refuses a type that only resembles JSON
  - why: Capitals make no difference to a media type, so a client that writes `Application/JSON` is within its rights.
    breaks: 4
    file: media-type.ts
    replace: const type = beforeParameters.trim().toLowerCase();
    with: const type = beforeParameters.trim();
    caughtBy: ignores capitals
  - why: A charset is the commonest parameter, but not the only one. A client that adds a version is refused.
    breaks: 5
    file: media-type.ts
    replace: |-
      // Everything from the first semicolon onwards is parameters.
        const [beforeParameters = ''] = contentType.split(';');
    with: const [beforeParameters = ''] = contentType.split(/; *charset=/);
    caughtBy: ignores parameters
  - why: A parameter can say anything, so searching the whole header lets plain text through.
    breaks: 5
    file: media-type.ts
    replace: if (type === 'application/json') return true;
    with: if (/application\/json *(;|$)/i.test(contentType)) return true;
    caughtBy: is not fooled by a parameter
  - why: There may be a space before the semicolon, and it stays on the end of the media type.
    breaks: 6
    file: media-type.ts
    replace: const type = beforeParameters.trim().toLowerCase();
    with: const type = beforeParameters.toLowerCase();
    caughtBy: allows spaces around the semicolon
