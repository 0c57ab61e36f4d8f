- id: charged-twice
  kind: multiple
  section: a-spy-remembers-its-calls
  prompt: Because of a bug, `charge('Noor', 9000)` is called twice. `charge` is a spy. Which of these assertions fail?
  options:
    - text: '`expect(charge).toHaveBeenCalled()`'
      why: It asks only for at least one call, with any arguments.
    - text: "`expect(charge).toHaveBeenCalledWith('Noor', 9000)`"
      why: It passes if any call had those arguments, and here both did.
    - text: '`expect(charge).toHaveBeenCalledTimes(1)`'
      correct: true
      why: It counts the calls. It does not look at the amount, so pair it with an assertion that does.
    - text: "`expect(charge.mock.calls).toEqual([['Noor', 9000]])`"
      correct: true
      why: The array has an entry for each call, so a second call makes it too long.

- id: leaky-factory
  kind: predict
  section: a-factory-for-each-case
  prompt: Two tests each call this factory. What does the program print?
  code: |
    const defaults = { names: [] as string[], wheels: 2 };

    function fixture(changes: Partial<typeof defaults> = {}) {
      return { ...defaults, ...changes };
    }

    const first = fixture();
    first.names.push('Noor');
    first.wheels = 1;

    const second = fixture();
    console.log(second.names.length, second.wheels);
  options:
    - text: 0 2
      why: That is what a factory is for, but spread makes a shallow copy. Both objects point to the one array in `defaults`.
    - text: 1 2
      correct: true
      why: The outer object is new and the array is not. Create the defaults inside the factory, so that every call makes all of them afresh.
    - text: 1 1
      why: Each call does return a new object, so assigning to `first.wheels` affects no other. Only the array is shared.
    - text: 0 1
      why: It is the other way round. A number is copied by a spread, and an array is shared.

- id: what-it-proves
  kind: single
  section: test-the-code-not-the-double
  prompt: '`kilnReport` should ask the sensor about the kiln that it is given. Which bug would make this test fail?'
  code: |
    import { expect, test } from 'vitest';

    declare function kilnReport(
      kiln: string,
      sensor: (kiln: string) => Promise<number>,
    ): Promise<string>;

    test('reports the temperature of the kiln', async () => {
      const report = await kilnReport('north', async () => 900);
      expect(report).toBe('north: 900 °C');
    });
  options:
    - text: It always asks the sensor about the south kiln.
      why: The stub ignores its argument, so any kiln is at 900. A double that knew two kilns would catch this.
    - text: It reads the sensor twice, and uses the second.
      why: The stub gives the same answer each time and keeps no count. That may be just as well, since reading twice does no harm.
    - text: It crashes whenever the sensor cannot be read.
      why: This stub never fails. That path needs another test, with a stub that rejects.
    - text: It uses the sensor's answer without awaiting it.
      formerly: ['3hgf5e']
      correct: true
      why: The report would say `[object Promise]`. The test does check how the answer is used, but nothing about the question.

- id: which-double
  kind: single
  section: a-fake-really-works
  prompt: You want to show that a student who cancels can book again, and that the register then lists them once. The test should survive any correct rewrite of the code. What should stand in for the register?
  options:
    - text: A stub from a factory, whose list holds the one name.
      formerly: ['2eniur']
      why: The list would be right because you wrote it. The code could store nothing at all and pass.
    - text: A spy from a factory, whose calls are compared at the end.
      formerly: ['1bw7kfw']
      why: That describes today's implementation. A correct rewrite would fail it, and it still would not show what the register holds.
    - text: A fake that the file's tests share, read at the end.
      formerly: ['1m11t98']
      why: The test would then pass or fail according to what ran before it, and could not be run alone.
    - text: A fake from a factory, whose names are read at the end.
      formerly: ['n96eti']
      correct: true
      why: Each step depends on the one before, which takes state. The test can look at the array afterwards, whichever methods the code chose to call.
