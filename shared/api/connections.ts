export const connectionCalls = {};

export type ConnectionEvents = object;
