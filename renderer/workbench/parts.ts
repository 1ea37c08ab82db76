import { useEffect, type ComponentType } from 'react';
import type { z } from 'zod';
import { create } from 'zustand';
import type { PlexIdentity } from '@shared/plex';
import { usePartInstance } from './part-instance';
import { features } from './registry';

export type Area = 'left' | 'center' | 'right' | 'bottom';

export interface PartProps<Params> {
  readonly params: Params;
  /** Params are JSON, saved with the layout: they bring the part back after a restart. */
  readonly setParams: (changes: Partial<Params>) => void;
}

/** A kind of tab. */
export interface Part<Params extends object> {
  readonly id: string;
  readonly title: string;
  readonly area: Area;
  readonly params: z.ZodType<Params>;
  readonly component: ComponentType<PartProps<Params>>;
  /** Its place among the tabs of its area in the default layout. Absent: closed by default. */
  readonly defaultOrder?: number;
  /** Lists it under View. For parts that need no params. */
  readonly viewMenu?: { readonly order: number; readonly keys?: string };
  /** Whether it can move to a window of its own, given its params alone. */
  readonly detachable?: true;
  /** False keeps it open. */
  readonly beforeClose?: (instance: string, params: Params) => Promise<boolean>;
  /** Frees what the feature holds for this instance. */
  readonly onClosed?: (instance: string) => void;
}

export type AnyPart = Part<Record<string, unknown>>;

/** The second type lets it into a feature's list, where the type of its params no longer matters. */
export function definePart<Params extends object>(part: Part<Params>): Part<Params> & AnyPart {
  return part as Part<Params> & AnyPart;
}

export function findPart(id: string | undefined): AnyPart | undefined {
  return features()
    .flatMap(({ parts = [] }) => parts)
    .find((part) => part.id === id);
}

export interface OpenPart {
  readonly partId: string;
  readonly params: Record<string, unknown>;
  readonly title: string;
  /** Marks the tab as simulated or production. */
  readonly plex?: PlexIdentity;
}

export const useOpenParts = create<Readonly<Record<string, OpenPart | undefined>>>(() => ({}));

function changeOpenPart(instance: string, change: (open: OpenPart) => Partial<OpenPart>): void {
  const open = useOpenParts.getState()[instance];
  if (open) useOpenParts.setState({ [instance]: { ...open, ...change(open) } });
}

export function setPartParams(instance: string, changes: object): void {
  changeOpenPart(instance, ({ params }) => ({ params: { ...params, ...changes } }));
}

/** Names the calling part's tab. */
export function usePartTitle(title: string, plex?: PlexIdentity): void {
  const instance = usePartInstance();
  useEffect(() => changeOpenPart(instance, () => ({ title, plex })), [instance, title, plex]);
}
