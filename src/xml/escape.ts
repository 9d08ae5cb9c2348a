const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Makes a text safe as content or inside double quotes, so that a parser gives it back with its tabs and line ends. */
export function escapeXml(text: string): string {
  // Most texts have nothing to escape, and a test costs less than a replacement.
  if (!/[&<>"\t\n\r]/.test(text)) return text;
  return text.replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
