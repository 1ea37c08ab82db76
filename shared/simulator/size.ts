/** How many rows `QRY TRAN` gives on PLEX8, over all its members. */
export const plex8Rows = { least: 4000, usual: 20_000, most: 1_000_000 } as const;
