const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];

/** Three significant digits in decimal units: `950 B`, `1.25 MB`, `412 MB`. */
export function formatBytes(bytes: number): string {
  let value = Math.round(bytes);
  let unit = 0;
  for (; value >= 999.5 && unit < BYTE_UNITS.length - 1; unit++) value /= 1000;
  return `${Number(value.toPrecision(3))} ${BYTE_UNITS[unit]}`;
}

/** `85 ms`, `2.4 s`, `3 min 5 s`, `2 h 10 min`, `14 d 3 h`. */
export function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.round(milliseconds)} ms`;
  if (milliseconds < 59_950) return `${(milliseconds / 1000).toFixed(1)} s`;
  const seconds = Math.round(milliseconds / 1000);
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  if (hours === 0) return pair(minutes, 'min', seconds % 60, 's');
  return hours < 24 ? pair(hours, 'h', minutes % 60, 'min') : pair(Math.floor(hours / 24), 'd', hours % 24, 'h');
}

function pair(large: number, largeUnit: string, small: number, smallUnit: string): string {
  return small === 0 ? `${large} ${largeUnit}` : `${large} ${largeUnit} ${small} ${smallUnit}`;
}

/** `61,204`, or with a noun `1 file` and `61,204 files`. */
export function formatCount(count: number, noun?: string, plural = `${noun}s`): string {
  // Not toLocaleString: its first call loads locale data, which a small restore would notice.
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return noun === undefined ? digits : `${digits} ${count === 1 ? noun : plural}`;
}

/** `2026-03-01 14:05`, from ISO 8601. */
export function formatMinute(time: string): string {
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? time : date.toISOString().slice(0, 16).replace('T', ' ');
}
