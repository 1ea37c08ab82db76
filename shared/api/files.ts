export const fileCalls = {};

export type FileEvents = object;
