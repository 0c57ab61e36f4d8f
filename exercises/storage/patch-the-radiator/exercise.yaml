title: Patch the radiator
minutes: 6
requests:
  - GET /radiators/1
  - |-
    ### Only the name
    PATCH /radiators/1
    Content-Type: application/json

    {"name": "Nursery"}
  - |-
    ### Zero, false and null
    PATCH /radiators/1
    Content-Type: application/json

    {"degrees": 0, "childLock": false, "note": null}
  - |-
    ### Null degrees
    PATCH /radiators/1
    Content-Type: application/json

    {"degrees": null}
  - |-
    ### Misspelt field
    PATCH /radiators/1
    Content-Type: application/json

    {"degress": 25}
hints:
  - Log `patch` for a body that has only a name. Some of the damage is done before the merge begins.
  - Write a schema for patches with `z.strictObject` and `.partial()`. It has no defaults, and two of its fields are `.nullable()`. In the merge, only `undefined` means that a field stays as it is.
  - 'Merge with `{ ...radiator, ...patch }`. If `degrees` is `null` after that, replace it with `USUAL`.'
mistakes:
  - why: A default still applies inside partial(), so every patch that leaves the field out resets it.
    file: patch.ts
    replace: z.boolean()
    with: z.boolean().default(false)
    caughtBy: changes only the fields that are present
  - why: Zero is a temperature, and || takes it for nothing.
    file: patch.ts
    replace: merged.degrees ?? USUAL
    with: merged.degrees || USUAL
    caughtBy: treats 0, false and empty text as values
  - why: ?? treats null as absent, so the note can never be removed.
    file: patch.ts
    replace: '...parsed.data }'
    with: '...parsed.data, note: parsed.data.note ?? radiator.note }'
    caughtBy: removes the note for null
  - why: A misspelt field is dropped, and the client is told that its patch worked.
    file: patch.ts
    replace: .strictObject(
    with: .object(
    caughtBy: refuses fields that it does not know
