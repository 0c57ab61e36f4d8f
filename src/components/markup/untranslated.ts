/**
 * The value for `translate` that keeps a browser's translator off an element. Preact sets the DOM property,
 * which wants false, but leaves an attribute that is false out of the HTML that it builds.
 */
export const AS_WRITTEN = (import.meta.env.SSR ? 'no' : false) as false;
