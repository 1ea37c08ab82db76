import './assist.css';
import { onCommandFinished } from '../runs/run-command';
import type { Feature } from '../workbench/registry';
import { colouring } from './colouring';
import { completion } from './completion';
import { hoverHelp } from './hover';
import { problems } from './problems';
import { forgetNamesAfterChange } from './resource-names';
import { searchResources } from './search';

export const feature: Feature = {
  commandExtension: (target) => [colouring, completion(target), hoverHelp(), problems],
  search: searchResources,
  start: () => onCommandFinished(forgetNamesAfterChange),
};
