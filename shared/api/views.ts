export const viewCalls = {};

export type ViewEvents = object;
