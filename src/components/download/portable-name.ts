/** What a file may be called on Windows, macOS and Linux alike. */

/** In bytes. It leaves room, within the 260 characters of Windows, for the folder that the zip is unpacked in. */
const LONGEST_PATH = 160;
const LONGEST_CUT_NAME = 100;

/** Refused by Windows, invisible, or not expressible in UTF-8. */
const UNSAFE = /[<>:"/\\|?*\p{Cc}\p{Cs}\p{Cn}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu;
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;
/** Windows gives every file a second name of this form. */
const SHORT_NAME = /^([^.]{1,6})~(?=\d+(\.[^.]{0,3})?$)/;
/** macOS takes these for another file's attributes, and does not unpack them. */
const ATTRIBUTES = /^(\._|__MACOSX$)/;

/** macOS may store a name decomposed, which is longer. */
const sizeOf = (text: string): number => new TextEncoder().encode(text.normalize('NFD')).length;

/** Names with the same key are one file on some system. */
export function keyOf(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .toUpperCase()
    .normalize('NFD')
    .replace(/\p{Cf}/gu, '');
}

/** Puts `mark` before the name's extension. */
export function marked(name: string, mark: string): string {
  return name.replace(/(?<=.)(\.\w{1,10})?$/su, (extension) => mark + extension);
}

function portable(name: string): string {
  const safe = name
    .replace(UNSAFE, '_')
    .replace(/[. ]+$/, (end) => '_'.repeat(end.length))
    .replace(SHORT_NAME, '$1_');
  return keyOf(safe) === '' || DEVICE.test(safe) || ATTRIBUTES.test(safe) ? `_${safe}` : safe;
}

/** The names along a path, changed as little as will do. A path that is too long becomes one short name. */
export function portableNames(path: string): string[] {
  const names = path.split('/').map(portable);
  if (sizeOf(names.join('/')) <= LONGEST_PATH) return names;

  const [, stem = '', extension = ''] = /^(.+?)(\.\w{1,10})?$/su.exec(names.at(-1) ?? '') ?? [];
  const kept = Array.from(stem).slice(0, LONGEST_CUT_NAME);
  while (sizeOf(kept.join('')) > LONGEST_CUT_NAME) kept.pop();
  return [portable(kept.join('') + extension)];
}
