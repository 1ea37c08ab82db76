export const baselineCalls = {};

export type BaselineEvents = object;
