import { useEffect } from 'react';
import { create } from 'zustand';
import type { HistoryEntry } from '@shared/api/history';
import type { Result } from '@shared/results/result';
import type { RowIndex } from '@shared/results/table';
import { allMembers, type Route } from '@shared/route';
import { usePartInstance } from './part-instance';
import type { NavigatorNode } from './registry';

/** Where a command goes. */
export interface Target {
  readonly plexId: string;
  readonly route: Route;
}

export interface RowSelection {
  readonly result: Result;
  /** Indexes into the result's table, never empty. */
  readonly rows: readonly RowIndex[];
  /** The column of the focused cell. */
  readonly columnId?: string;
}

/** A command that is being typed. */
interface CommandDraft {
  readonly text: () => string;
  readonly setText: (text: string) => void;
}

/** What the user is looking at, which is what actions act on. A feature may add to it by `declare module`. */
export interface Context {
  readonly target: Target;
  /** The instance of the part in front. */
  readonly part?: string;
  readonly node?: NavigatorNode;
  readonly result?: Result;
  readonly rows?: RowSelection;
  readonly draft?: CommandDraft;
  /** Only in the history's context menu. */
  readonly history?: readonly HistoryEntry[];
}

const published = new Map<string, Partial<Context>>();
let frontPart: string | undefined;
let selectedNode: NavigatorNode | undefined;

export const useWorkbenchContext = create<Context>(() => ({ target: { plexId: 'PLEX1', route: allMembers } }));

export const currentContext = useWorkbenchContext.getState;

export function nodeContext(node: NavigatorNode): Context {
  const target = node.plex ? { plexId: node.plex.id, route: node.route ?? allMembers } : currentContext().target;
  return { target, node };
}

/** Rows of one IMSplex are never offered together with the node of another. */
function recompute(): void {
  const ofPart = published.get(frontPart ?? '');
  const ofNode = selectedNode && { ...nodeContext(selectedNode), rows: undefined };
  const target = ofNode?.target ?? ofPart?.target ?? currentContext().target;
  useWorkbenchContext.setState({ ...ofPart, ...ofNode, part: frontPart, target }, true);
}

/** What a part offers, whether or not it is in front. */
export function publishedBy(instance: string): Partial<Context> | undefined {
  return published.get(instance);
}

export function focusOnNode(node: NavigatorNode | undefined): void {
  selectedNode = node;
  recompute();
}

export function focusOnPart(instance: string | undefined): void {
  if (frontPart === instance && !selectedNode) return;
  frontPart = instance;
  focusOnNode(undefined);
}

/** Makes a value part of the context while the calling part is in front. Keep the value stable between renders. */
export function usePublish<Key extends keyof Context>(key: Key, value: Context[Key] | undefined): void {
  const instance = usePartInstance();
  useEffect(() => {
    const publish = (next: typeof value) => {
      const values = { ...published.get(instance), [key]: next };
      if (Object.values<unknown>(values).every((each) => each === undefined)) published.delete(instance);
      else published.set(instance, values);
      if (instance === frontPart) recompute();
    };
    publish(value);
    return () => publish(undefined);
  }, [instance, key, value]);
}
