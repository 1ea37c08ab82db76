import { resources } from '@shared/commands/catalogue';
import type { ResourceSpec } from '@shared/commands/catalogue/types';
import { t } from './messages';

/** Resources that share a navigator folder and a submenu of Wizards. */
export interface Folder {
  readonly label: string;
  readonly resources: readonly ResourceSpec[];
  /** Answered by OM, RM or IMS Connect, so a route to an IMS would find nobody. */
  readonly wholePlex: boolean;
}

const labels: Readonly<Record<string, string>> = {
  TRAN: t('transactions'),
  PGM: t('programs'),
  DB: t('databases'),
  AREA: t('areas'),
  DATAGRP: t('databases'),
  RTC: t('routingCodes'),
  OLC: t('onlineChange'),
  OLREORG: t('reorganization'),
  LE: t('le'),
  STRUCTURE: t('structure'),
  MSLINK: t('msc'),
  MSPLINK: t('msc'),
  MSNAME: t('msc'),
  IMSCON: t('connect'),
  IMSPLEX: t('members'),
  MEMBER: t('members'),
};

export const titleCase = (text: string): string => text.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());

/** A resource that is new to the catalogue gets a folder of its own. */
const labelOf = ({ type, plural, describes }: ResourceSpec) =>
  describes ? t('descriptors') : (labels[type] ?? titleCase(plural));

export const folders: readonly Folder[] = [...new Set(resources.map(labelOf))].map((label) => {
  const own = resources.filter((resource) => labelOf(resource) === label);
  return { label, resources: own, wholePlex: own.every(({ type }) => type === 'STRUCTURE' || type === 'IMSCON') };
});
