import type { Runtime } from '../runtime.ts';
import { Inode, KIND } from './inodes.ts';
import { fail } from './system-call.ts';

interface Driver {
  read?: (into: Uint8Array) => number;
  write?: (bytes: Uint8Array) => void;
  /** Only the standard streams have it. Those that lead to no terminal are pipes. */
  isTerminal?: () => boolean;
}

const { random } = Math;

export class Device extends Inode {
  readonly size = 0;
  readonly driver: Driver;

  constructor(driver: Driver) {
    super(0o666);
    this.driver = driver;
    this.owner = 0;
  }

  get kind(): number {
    return this.driver.isTerminal?.() === false ? KIND.PIPE : KIND.DEVICE;
  }
}

export function fillRandomly(bytes: Uint8Array): Uint8Array {
  for (let i = 0; i < bytes.length; i++) bytes[i] = random() * 256;
  return bytes;
}

type Name = 'stdin' | 'stdout' | 'stderr' | 'null' | 'zero' | 'full' | 'urandom';

/** What /dev holds. */
export function createDevices(runtime: Runtime): Record<Name, Device> {
  const discard = (): void => undefined;
  const zeros = (into: Uint8Array): number => into.fill(0).length;
  const output = (stream: 'stdout' | 'stderr'): Device =>
    new Device({
      write: (bytes) => runtime.output.writeBytes(stream, bytes),
      isTerminal: () => runtime.launch?.terminal?.[stream] ?? false,
    });

  return {
    stdin: new Device({
      read(into): number {
        const bytes = runtime.input.take(into.length) ?? new Uint8Array();
        into.set(bytes);
        return bytes.length;
      },
      isTerminal: () => runtime.launch?.stdin === 'terminal',
    }),
    stdout: output('stdout'),
    stderr: output('stderr'),
    null: new Device({ read: () => 0, write: discard }),
    zero: new Device({ read: zeros, write: discard }),
    full: new Device({ read: zeros, write: () => fail('ENOSPC') }),
    urandom: new Device({ read: (into) => fillRandomly(into).length, write: discard }),
  };
}
