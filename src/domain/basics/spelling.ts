/** A field as a file's column spells it: `event_date` for `eventDate`. */
export function snakeCase(field: string): string {
  return field.replace(/[A-Z]/g, '_$&').toLowerCase();
}

/** `A` for the first column, `AA` for the 27th. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}

/** `Currency deal` for `currency deal`. */
export function titled(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
