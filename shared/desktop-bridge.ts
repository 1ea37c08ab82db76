import { z } from 'zod';

const menuItem = z.object({
  id: z.string(),
  label: z.string(),
  keys: z.string().optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});

export const nativeMenusSchema = z.array(
  z.object({
    id: z.string(),
    label: z.string(),
    sections: z.array(z.array(z.union([menuItem, z.object({ label: z.string(), items: z.array(menuItem) })]))),
  }),
);
export type NativeMenus = z.infer<typeof nativeMenusSchema>;

/** What the preload script gives a desktop window. */
export interface DesktopBridge {
  readonly send: (message: Uint8Array) => void;
  readonly onMessage: (listener: (message: Uint8Array) => void) => void;
  readonly setMenus: (menus: NativeMenus) => Promise<void>;
  readonly onMenuChosen: (listener: (id: string) => void) => void;
  readonly openWindow: (fragment: string) => Promise<void>;
  readonly saveFile: (name: string, bytes: Uint8Array) => Promise<boolean>;
  readonly savePdf: (name: string, html: string) => Promise<boolean>;
  readonly print: (html: string) => Promise<void>;
  readonly copyText: (text: string) => Promise<void>;
}
