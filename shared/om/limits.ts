/** Far above real use: QRY TRAN SHOW(ALL) has about 50 columns and 600 bytes a row. */
export const replyLimits = {
  columns: 1000,
  rows: 10_000_000,
  cells: 400_000_000,
  elementBytes: 1024 * 1024,
  /** How much may precede the `imsout` tag. */
  preambleBytes: 64 * 1024,
} as const;

export class ReplyLimitError extends Error {
  constructor(limit: number, unit: string) {
    super(`The reply has more than ${limit.toLocaleString('en-US')} ${unit}, which is the limit.`);
  }
}
