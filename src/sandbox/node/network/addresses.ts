export interface Address {
  address: string;
  family: 'IPv4' | 'IPv6';
  port: number;
}

const FIRST_EPHEMERAL_PORT = 40_000;
const EPHEMERAL_PORTS = 20_000;

export const isWildcard = (address: string): boolean => address === '::' || address === '0.0.0.0';

export function at(address: string, port: number): Address {
  return { address, family: address.includes(':') ? 'IPv6' : 'IPv4', port };
}

interface Listener {
  local?: Address;
  /** Whether, bound to `::`, it leaves IPv4 to others. */
  ipv6Only: boolean;
}

function accepts({ local, ipv6Only }: Listener, { address, family, port }: Address): boolean {
  if (local?.port !== port) return false;
  if (local.address === '::') return family === 'IPv6' || !ipv6Only;
  return local.address === address || (local.address === '0.0.0.0' && family === 'IPv4');
}

/** Who listens where. */
export class Ports<L extends Listener> {
  readonly listeners = new Set<L>();
  #taken = 0;

  free(): number {
    for (;;) {
      const port = FIRST_EPHEMERAL_PORT + (++this.#taken % EPHEMERAL_PORTS);
      if (![...this.listeners].some(({ local }) => local?.port === port)) return port;
    }
  }

  find(target: Address): L | undefined {
    return [...this.listeners].find((listener) => accepts(listener, target));
  }

  /** False if the address is in use. */
  claim(wanting: L, local: Address): boolean {
    const clashes = (other: L): boolean =>
      other !== wanting &&
      (accepts(other, local) || (other.local !== undefined && accepts(wanting, other.local)));
    if ([...this.listeners].some(clashes)) return false;
    this.listeners.add(wanting);
    return true;
  }
}
