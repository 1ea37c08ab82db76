export const changeCalls = {};

export type ChangeEvents = object;
