import { cc, type Completion } from '../om/completions';
import type { Member } from '../state/member';
import type { Fields, Resource } from '../state/resource';
import { definitionConflictOf } from './definition-rules';

/** `given`, with the language that follows from it. */
export function withImpliedProgramFields(program: Resource, given: Fields): Fields {
  const changed = program.with(given);
  if (changed.get('GPSB') === 'Y') return { LANG: changed.get('LANG') || 'ASSEM', ...given };
  return isDynamicJava(changed) ? given : { LANG: '', ...given };
}

function isDynamicJava(program: Resource): boolean {
  return program.get('DOPT') === 'Y' && program.get('LANG') === 'JAVA';
}

export function programAttributeConflictOf(program: Resource): Completion | undefined {
  return definitionConflictOf('PGM', program);
}

export function routingCodeConflictOf(member: Member, routingCode: Resource): Completion | undefined {
  if (routingCode.get('PGM') === '') return cc.programMissing;
  const program = member.table('PGM').find(routingCode.get('PGM'));
  if (!program) return cc.unknownProgram;
  return program.get('FP') === 'E' ? undefined : cc.routingCodeProgram;
}

export function regionTypeOf(program: Resource): string {
  if (program.get('FP') === 'E') return 'IFP';
  const java = program.get('LANG') === 'JAVA';
  if (program.get('BMPTYPE') === 'Y') return java ? 'JBP' : 'BMP';
  return java ? 'JMP' : 'MPP';
}
