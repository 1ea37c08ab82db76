import type { Type1Command } from '@shared/commands/parse';
import type { Job } from '../om/job';
import { fromOm, Rejection } from '../om/verdicts';

export function type1Job({ verb, keyword }: Type1Command): Job {
  throw new Rejection(fromOm.notModelled(`/${verb} ${keyword}`));
}
