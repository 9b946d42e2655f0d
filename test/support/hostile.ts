/** Text that would act on a log, a summary or an annotation if it arrived there as it is. */
export const hostileLine = '::error::a ##[error]b <h1>c</h1> [d](e) **f** `g`';
export const hostileText = `x\n${hostileLine}\r::add-mask::h\n--- i\n+++ j\n\n# k\n\x1b[2J`;

/** What is left of a summary or an annotation that a renderer would act on, apart from pitlane's own tags. */
export function markupIn(document: string): string[] {
  const rest = document.replace(/<\/?(h4|p|b|table|tr|th|td|code|br|details|summary)( align="left")?>/g, '');
  return [...(rest.match(/[<>[\]*`]/g) ?? []), ...document.split('\n').filter((line) => /^[^<]/.test(line))];
}

/** The secrets of which some stretch is in what was shown, escaped for HTML or not. */
export function leaks(secrets: string[], shown: unknown): string[] {
  const text = JSON.stringify(shown).replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  return secrets.filter((secret) => [secret.slice(0, 30), secret.slice(-30)].some((part) => text.includes(part)));
}
