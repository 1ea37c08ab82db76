export const simulatorCalls = {};

export type SimulatorEvents = object;
