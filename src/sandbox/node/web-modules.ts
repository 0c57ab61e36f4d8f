import type * as querystring from 'node:querystring';
import sources from 'node-sources:core';
import { adapted, pick } from './adapted.ts';
import { blobBinding } from './bindings/blob.ts';
import { encodingBinding } from './bindings/encoding.ts';
import { urlBinding } from './bindings/url.ts';
import { lazyGlobals } from './lazy-globals.ts';
import type { NodeLoader } from './loader.ts';
import { refusal, refusals, refusing } from './not-offered.ts';
import { cloningBinding } from './structured-clone.ts';

const randomBytes = crypto.getRandomValues.bind(crypto);
const BrowserPattern: unknown = Reflect.get(globalThis, 'URLPattern');

/** The browser has one only in a secure context, and Node's would bring all of `crypto`. */
function randomUUID(): string {
  const hex = Buffer.from(randomBytes(new Uint8Array(16))).toString('hex');
  return hex.replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');
}

function addUrl(node: NodeLoader): void {
  const percentDecode = (bytes: Buffer): unknown =>
    node
      .require<typeof querystring & { unescapeBuffer: (text: string) => Buffer }>('querystring')
      .unescapeBuffer(bytes.toString('latin1'));
  node.addSources(
    adapted(pick(sources, 'internal/url'), {
      modules: {
        'internal/data_url': () => ({ percentDecode }),
        'internal/crypto/random': () => ({ randomUUID }),
      },
    }),
  );
  node.addBindings({
    url: () => urlBinding(node),
    url_pattern: () => ({ URLPattern: BrowserPattern ?? refusal('In this browser, URLPattern') }),
  });
  node.amend<{ installObjectURLMethods: () => void }>('internal/url', (url) => url.installObjectURLMethods());
  lazyGlobals(['URL', 'URLPattern', 'URLSearchParams'], () => node.require('internal/url'));
}

function addPerformance(node: NodeLoader): void {
  node.addStandIns({
    'internal/histogram': () => ({
      isHistogram: () => false,
      ...refusals('perf_hooks', ['createHistogram']),
    }),
    'internal/perf/event_loop_delay': () => refusal('perf_hooks.monitorEventLoopDelay'),
  });
  node.refuse('perf_hooks', ['eventLoopUtilization']);
  node.amend<{ Performance: { prototype: object } }>('internal/perf/performance', ({ Performance }) =>
    Object.assign(Performance.prototype, refusals('performance', ['eventLoopUtilization'])),
  );
  const classes = ['', 'Entry', 'Mark', 'Measure', 'Observer', 'ObserverEntryList', 'ResourceTiming'];
  lazyGlobals(['performance', ...classes.map((name) => `Performance${name}`)], () =>
    node.require('perf_hooks'),
  );
}

/** Puts Node's own classes in the place of the browser's. Each is loaded when code first uses it. */
export function installWebModules(node: NodeLoader): void {
  addUrl(node);
  addPerformance(node);
  node.addBindings({
    blob: blobBinding,
    encoding_binding: encodingBinding,
    messaging: () => cloningBinding(node),
  });
  node.amend<{ Navigator: { prototype: object } }>('internal/navigator', ({ Navigator: { prototype } }) => {
    Reflect.deleteProperty(prototype, 'locks');
    refusing(prototype, 'navigator', ['locks']);
  });

  lazyGlobals(['TextDecoder', 'TextEncoder'], () => node.require('internal/encoding'));
  lazyGlobals(['atob', 'btoa', 'Blob', 'File'], () => node.require('buffer'));
  lazyGlobals(['structuredClone'], () => node.require('internal/worker/js_transferable'));
  lazyGlobals(['navigator', 'Navigator'], () => node.require('internal/navigator'));
}
