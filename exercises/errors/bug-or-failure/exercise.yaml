title: Bug or failure?
minutes: 5
hints:
  - '`Math.abs`, `Math.max` and the `default` each cover something up. For each, ask whether it could happen if all the code were right.'
  - Call `assertNever(movement)` in the `default`, and the compiler will name the missing case. `Number.isInteger` is false for fractions, `NaN` and `Infinity`.
  - Before the `switch`, assert that the quantity is an integer and at least 0, and put it in the message. In the `order` case, return the failure if the quantity is greater than the stock. Then add a `recount` case.
requirements:
  1:
    - adds a delivery and subtracts an order
  2:
    - replaces the stock with a recount
  3:
    - returns a failure for an order that is larger than the stock
    - lets an order take the last of the stock
  4:
    - throws on a negative quantity, and names it
    - throws on a quantity that is not a whole number, and names it
  5:
    - accepts a quantity of zero
  6:
    - throws on an unknown kind, and names it
mistakes:
  - why: Only an order can run out of stock. With the check on deliveries too, the one that would refill an empty shelf is refused.
    breaks: 1
    file: stock.ts
    replace: |-
      return { ok: true, value: stock + quantity };
          case 'order':
    with: |-
      if (quantity > stock) return { ok: false, error: 'out-of-stock' };
            return { ok: true, value: stock + quantity };
          case 'order':
    caughtBy: adds a delivery and subtracts an order
  - why: This guesses that a recount can only find less than the books say. When it finds more, the figure stays wrong, and there is no error to say so.
    breaks: 2
    file: stock.ts
    replace: 'value: quantity }'
    with: 'value: Math.min(stock, quantity) }'
    caughtBy: replaces the stock with a recount
  - why: Running out of stock happens in a correct program, but an assertion treats it as a bug. The customer sees a crash, and not "sold out".
    breaks: 3
    file: stock.ts
    replace: "if (quantity > stock) return { ok: false, error: 'out-of-stock' };"
    with: assert(quantity <= stock, 'out-of-stock');
    caughtBy: returns a failure for an order that is larger than the stock
  - why: Checking only the sign lets fractions and `Infinity` into the stock figure, where they are found long after the bug that made them.
    breaks: 4
    file: stock.ts
    replace: Number.isInteger(quantity) && quantity >= 0
    with: quantity >= 0
    caughtBy: throws on a quantity that is not a whole number, and names it
  - why: An assertion that is too strict is a bug of its own. A recount can find an empty shelf.
    breaks: 5
    file: stock.ts
    replace: quantity >= 0
    with: quantity > 0
    caughtBy: accepts a quantity of zero
  - why: A `never` check with no `throw` satisfies the compiler, but types are erased. A movement written by a newer version of the program comes back as if it were a `Result`.
    breaks: 6
    file: stock.ts
    replace: return assertNever(movement);
    with: return movement satisfies never;
    caughtBy: throws on an unknown kind, and names it
