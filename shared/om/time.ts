const DAY = 86_400_000;

const pad = (value: number, digits: number) => String(value).padStart(digits, '0');

/** `yyyy.ddd hh:mm:ss.ffffff` in UTC, from milliseconds since 1970. Time columns in rows have two fraction digits. */
export function formatOmTime(time: number, fractionDigits: 2 | 6 = 6): string {
  const date = new Date(Math.floor(time));
  const year = date.getUTCFullYear();
  const day = Math.floor((time - Date.UTC(year, 0, 1)) / DAY) + 1;
  const microseconds = Math.min(999_999, Math.round((time % 1000) * 1000));
  return `${year}.${pad(day, 3)} ${date.toISOString().slice(11, 19)}.${pad(microseconds, 6).slice(0, fractionDigits)}`;
}

/** Milliseconds since 1970, with their fraction; undefined for text that is no OM time stamp. */
export function parseOmTime(text: string): number | undefined {
  const match = /^(\d{4})\.(\d{3}) +([01]\d|2[0-3]):([0-5]\d):([0-5]\d(?:\.\d+)?)$/.exec(text.trim());
  if (!match) return undefined;
  const [year = 0, day = 0, hours = 0, minutes = 0, seconds = 0] = match.slice(1).map(Number);
  const minute = Date.UTC(year, 0, day, hours, minutes);
  return new Date(minute).getUTCFullYear() === year ? minute + seconds * 1000 : undefined;
}

/** The z/Architecture clock value of `staseq` and `stoseq`: microseconds since 1900, shifted left by 12 bits. */
export function todClock(time: number): string {
  const microseconds = BigInt(Math.round(time * 1000)) - BigInt(Date.UTC(1900, 0, 1)) * 1000n;
  return BigInt.asUintN(64, microseconds << 12n)
    .toString(16)
    .toUpperCase()
    .padStart(16, '0');
}
