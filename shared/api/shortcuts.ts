export const shortcutCalls = {};

export type ShortcutEvents = object;
