title: Check the bearer
minutes: 20
requests:
  - |-
    ### As a mechanic
    POST /jobs
    Authorization: Bearer MECHANIC
  - |-
    ### No token
    POST /jobs
  - |-
    ### Expired token
    POST /jobs
    Authorization: Bearer EXPIRED
  - |-
    ### As a rider
    POST /jobs
    Authorization: Bearer RIDER
  - |-
    ### Not a token
    POST /jobs
    Authorization: Bearer not.a.token
hints:
  - Import the key before you return the middleware. Each request then faces three questions in turn, one for each row of the table.
  - '`jwtVerify` can check the algorithm, issuer, audience and times, if you give it the options. The types of `sub` and `scope` are left for you to check.'
  - Match the header with `/^Bearer +(.+)$/i`. Call `jwtVerify` with `algorithms`, `issuer`, `audience`, `requiredClaims` and `currentDate`, and treat a `JOSEError` as `invalid_token`. Check `typeof payload.sub`, then split the scope at spaces and look in the list.
mistakes:
  - why: Decoding reads the claims without checking who wrote them.
    file: bearer.ts
    replace: if (error instanceof errors.JOSEError) return undefined;
    with: if (error instanceof errors.JOSEError) return JSON.parse(Buffer.from(token.split('.')[1] ?? '', 'base64url').toString());
    caughtBy: refuses a token that the login service did not sign
  - why: Unless the algorithm is pinned, an HS256 token reaches the key and causes a TypeError, which becomes a 500.
    file: bearer.ts
    replace: "algorithms: ['ES256'],"
    with: ''
    caughtBy: refuses every algorithm but ES256
  - why: A token that was issued for another service is accepted by this one.
    file: bearer.ts
    replace: 'audience: trust.audience,'
    with: ''
    caughtBy: checks the issuer and the audience
  - why: jose checks exp only when it is there, so a token without one lasts for ever.
    file: bearer.ts
    replace: "requiredClaims: ['exp'],"
    with: ''
    caughtBy: refuses a token that never expires
  - why: On a string, includes finds part of a name, so a narrow scope passes for a wider one.
    file: bearer.ts
    replace: granted.split(' ').includes(scope)
    with: granted.includes(scope)
    caughtBy: answers 403 unless the token has exactly that scope
