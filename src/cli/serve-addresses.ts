import type { NetworkInterfaceInfo } from 'node:os';

/** What other machines can type to reach a server that listens on `host`, if that stands for every address. */
export function addressesForOthers(
  host: string | undefined,
  interfaces: () => NodeJS.Dict<Pick<NetworkInterfaceInfo, 'address' | 'family' | 'internal'>[]>,
): string[] {
  if (host !== '0.0.0.0' && host !== '::') return [];
  return Object.values(interfaces())
    .flatMap((addresses = []) => addresses)
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
}
