import { valuesOf, type Command } from '../command';
import { outlineOf } from '../outline';
import { commandOf } from '../parse';
import { area, dataGroup } from './area';
import { db, dbDescriptor } from './db';
import { connectClient } from './imscon-client';
import { connectConfiguration } from './imscon-config';
import { connectDataStore } from './imscon-data-store';
import { connectPort } from './imscon-port';
import { imsplex, member } from './imsplex';
import { le } from './le';
import { mslink } from './mslink';
import { msname } from './msname';
import { msplink } from './msplink';
import { olc } from './olc';
import { olreorg } from './olreorg';
import { pgm, pgmDescriptor } from './pgm';
import { rtc, rtcDescriptor } from './rtc';
import { structure } from './structure';
import { tran, tranDescriptor } from './tran';
import type { CommandSpec, ResourceSpec, StatusSpec } from './types';

export const resources: readonly ResourceSpec[] = [
  tran,
  pgm,
  db,
  area,
  dataGroup,
  rtc,
  tranDescriptor,
  pgmDescriptor,
  dbDescriptor,
  rtcDescriptor,
  olc,
  olreorg,
  le,
  structure,
  mslink,
  msplink,
  msname,
  connectConfiguration,
  connectPort,
  connectDataStore,
  connectClient,
  imsplex,
  member,
];

export const commandSpecs: readonly CommandSpec[] = resources.flatMap(({ commands }) => commands);

/** `variant` matters only for a type that has variants. */
export function findResource(type: string, variant?: string): ResourceSpec | undefined {
  return resources.find((resource) => resource.type === type && (!resource.variant || resource.variant === variant));
}

const resourceOf = (command: Command) => findResource(command.resource, valuesOf(command, 'TYPE')[0]);

export function findCommandSpec(command: Command): CommandSpec | undefined {
  return resourceOf(command)?.commands.find(({ verb }) => verb === command.verb);
}

export function commandSpecById(id: string): CommandSpec | undefined {
  return commandSpecs.find((spec) => spec.id === id);
}

/** The resource that a type-2 command is about, even if the rest of the command is wrong. */
export function resourceOfCommand(text: string): ResourceSpec | undefined {
  const outline = outlineOf(text);
  return outline.kind === 'type-2' ? resourceOf(commandOf(outline)) : undefined;
}

/** Also finds a status that comes with a reason, such as `NOTINIT-26-NOPSB`. */
export function findStatus(resource: ResourceSpec, word: string): StatusSpec | undefined {
  return resource.statuses.find(({ value }) => word === value || word.startsWith(`${value}-`));
}
