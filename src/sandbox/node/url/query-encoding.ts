/** Takes the place of @exodus/bytes under whatwg-url, which would bring every legacy encoding. Node uses UTF-8. */
export function percentEncodeAfterEncoding(_encoding: string, text: string, alsoEncoded: string): string {
  return text.toWellFormed().replace(/[^\w=&]/gu, (character) => {
    if (character > '~') return encodeURIComponent(character);
    if (character >= ' ' && !alsoEncoded.includes(character)) return character;
    return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  });
}
