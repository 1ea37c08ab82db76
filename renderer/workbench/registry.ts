import type { Extension } from '@codemirror/state';
import type { LucideIcon } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { create } from 'zustand';
import type { RunRequest } from '@shared/api/commands';
import type { Plex } from '@shared/plex';
import type { Result } from '@shared/results/result';
import type { Route } from '@shared/route';
import type { Context, Target } from './context';
import type { AnyPart } from './parts';

export const barMenus = ['file', 'view', 'imsplex', 'wizards', 'tools', 'help'] as const;
export type MenuId = (typeof barMenus)[number] | 'toolbar' | 'navigator' | 'rows' | 'tab' | 'editor' | 'history';

interface Placement {
  readonly menu: MenuId;
  /** Sorts the items; each ten is a section, so a line parts 19 from 20. */
  readonly order: number;
  readonly submenu?: string;
  /** Replaces the action's title here. */
  readonly title?: string;
}

/** Something that the user can do. Menus, keys, the toolbar and the palette are all made from these. */
export interface Action {
  readonly id: string;
  readonly title: string;
  /** Shown and searched in the palette. */
  readonly detail?: string;
  readonly icon?: LucideIcon;
  /** Such as `Ctrl+Shift+F` or `F1`. Ctrl is Cmd on macOS. */
  readonly keys?: string;
  readonly placements?: readonly Placement[];
  /** When false, it is greyed in the menu bar and left out elsewhere. */
  readonly when?: (context: Context) => boolean;
  readonly checked?: (context: Context) => boolean;
  /** Among the likeliest things to do with rows, so Properties gives it a button. */
  readonly prominent?: boolean;
  /** Keeps an action that only makes sense in a context menu out of the palette. */
  readonly palette?: false;
  readonly run: (context: Context) => unknown;
}

export interface NavigatorNode {
  /** Unique among its siblings, and stable. */
  readonly key: string;
  /** The navigator's own are `plex`, `members`, `all-members`, `member`, `groups` and `group`. */
  readonly kind: string;
  readonly label: string;
  readonly icon?: LucideIcon;
  /** Replaces the icon with a mark of state. */
  readonly state?: 'up' | 'down' | 'idle';
  readonly detail?: string;
  readonly comment?: string;
  readonly badges?: ReactNode;
  /** Inherited from the parent where absent, like `route`. */
  readonly plex?: Plex;
  readonly route?: Route;
  /** For the feature that made the node, such as a resource type or an id. */
  readonly value?: string;
  readonly children?: readonly NavigatorNode[];
  /** A click, or Enter. A node without it lists its contents. */
  readonly open?: (context: Context) => unknown;
}

export interface NavigatorBranch {
  /** `route` is under All_Members, each member and each group. */
  readonly under: 'root' | 'plex' | 'route';
  /** Under an IMSplex, Members is 10 and Groups is 20. */
  readonly order: number;
  readonly nodes: (parent: NavigatorNode | undefined) => readonly NavigatorNode[];
}

/** What a folder of renderer/ adds to the workbench, exported as `feature` from its feature.ts or feature.tsx. */
export interface Feature {
  readonly parts?: readonly AnyPart[];
  /** A function is called afresh each time, for actions made from data. */
  readonly actions?: readonly Action[] | (() => readonly Action[]);
  /** Further palette entries for what was typed, such as resource names. */
  readonly search?: (text: string, context: Context) => readonly Action[];
  readonly navigator?: readonly NavigatorBranch[];
  readonly statusItems?: readonly ComponentType[];
  /** In an editor that has a result: beside IMSplex and route, and above the result. */
  readonly editorTools?: readonly ComponentType<{ readonly result: Result }>[];
  readonly resultNotices?: readonly ComponentType<{ readonly result: Result }>[];
  /** For every CodeMirror that holds one command. */
  readonly commandExtension?: (target: () => Target) => Extension;
  /** Awaited before a command that the user asked for is sent. False withdraws it. */
  readonly beforeRun?: (request: RunRequest) => Promise<boolean>;
  /** Runs once in each window, before it is drawn, with preferences and IMSplexes loaded. */
  readonly start?: () => unknown;
}

let registered: readonly Feature[] = [];

export function registerFeatures(all: readonly Feature[]): void {
  registered = all;
}

export function features(): readonly Feature[] {
  return registered;
}

export const useContributionsVersion = create(() => 0);

/** Call when the data behind a feature's actions or navigator nodes has changed. */
export function contributionsChanged(): void {
  useContributionsVersion.setState((version) => version + 1);
}
