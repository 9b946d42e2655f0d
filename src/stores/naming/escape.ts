import { shortDigest } from '../../base/digest.ts';
import { bytesFromName, nameFromBytes } from '../../base/raw-names.ts';

/**
 * Names have to survive every store: file systems that ignore case, S3's keys, GitHub's ban on commas. Escaped text uses only
 * `a-z 0-9 . _ -`, with `!x` for an upper-case letter and `=hh` for any other byte. Escaping a prefix gives a prefix.
 * A whole name also has `@`.
 */
export function escapeText(text: string): string {
  return text.replace(/[^a-z0-9._-]/gu, (character) =>
    /[A-Z]/.test(character)
      ? `!${character.toLowerCase()}`
      : bytesFromName(character).toString('hex').replace(/../g, '=$&'),
  );
}

export function unescapeText(escaped: string): string {
  const bytes = escaped.replace(/!([a-z])|=([0-9a-f]{2})/g, (_, letter: string | undefined, hex: string) =>
    letter ? letter.toUpperCase() : String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return nameFromBytes(Buffer.from(bytes, 'latin1'));
}

const maxFolderLength = 200;

/** Shortens text whose escaped form is too long for a folder name. A second call changes nothing more. */
export function fitForFolder(text: string): string {
  if (escapeText(text).length <= maxFolderLength) return text;
  const head = Array.from(text).slice(0, maxFolderLength);
  while (escapeText(head.join('')).length > maxFolderLength - 35) head.pop();
  return `${head.join('')}~${shortDigest(text, 32)}`;
}

/** A dot at either end is escaped too, as it would make `..`, a hidden folder, or a name that Windows changes. */
export function folderNameFor(text: string): string {
  return escapeText(fitForFolder(text)).replace(/^\.|\.$/g, '=2e');
}
