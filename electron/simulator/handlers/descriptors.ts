import { cc } from '../om/completions';
import { programAttributeConflictOf, withImpliedProgramFields } from '../rules/program-rules';
import { attributeConflictOf, withImpliedTransactionFields } from '../rules/transaction-rules';
import type { ResourceTable } from '../state/resource-table';
import { settingsOf } from './actions';
import { changeColumns } from './columns';
import { create, updateStamp, type Creation, type DefinedType } from './definitions';
import type { Handlers, Request } from './handler';
import { query } from './query';
import { changeEach } from './selection';

function makeDefault(table: ResourceTable, name: string): void {
  for (const previous of table.where('DEFAULT', 'Y')) table.update(previous.name, { DEFAULT: 'N' });
  table.update(name, { DEFAULT: 'Y' });
}

function isSupplied(table: ResourceTable, name: string): boolean {
  return table.library.get(name)?.definitionType === 'IMS';
}

function becomesDefault(request: Request): boolean {
  return settingsOf(request).DEFAULT === 'Y';
}

function descriptorHandlers(type: DefinedType, rules: Pick<Creation, 'implied' | 'conflictOf'> = {}): Handlers {
  const tableName = `${type}DESC` as const;
  return {
    [`QRY ${tableName}`]: query({ table: tableName }),
    [`CRE ${tableName}`]: {
      columns: changeColumns,
      rows(request, member) {
        const isDefault = becomesDefault(request);
        return create(request, member, {
          ...rules,
          type,
          table: tableName,
          facts: () => ({ DEFAULT: 'N' }),
          afterwards: (_, { name }) => {
            if (isDefault) makeDefault(member.table(tableName), name);
          },
        });
      },
    },
    [`UPD ${tableName}`]: {
      columns: changeColumns,
      rows(request, member) {
        const table = member.table(tableName);
        const isDefault = becomesDefault(request);
        const given = Object.fromEntries(Object.entries(settingsOf(request)).filter(([name]) => name !== 'DEFAULT'));
        const setsAttributes = Object.keys(given).length > 0;
        return changeEach(request, table, (descriptor) => {
          if (setsAttributes) {
            if (isSupplied(table, descriptor.name)) return cc.suppliedByIms;
            const fields = rules.implied?.(member, descriptor, given) ?? given;
            const conflict = rules.conflictOf?.(member, descriptor.with(fields));
            if (conflict) return conflict;
            table.update(descriptor.name, { ...fields, ...updateStamp(request) });
          }
          if (isDefault) makeDefault(table, descriptor.name);
          return cc.ok;
        });
      },
    },
    [`DEL ${tableName}`]: {
      columns: changeColumns,
      rows(request, member) {
        const table = member.table(tableName);
        return changeEach(request, table, (descriptor) => {
          if (isSupplied(table, descriptor.name)) return cc.suppliedByIms;
          table.delete(descriptor.name);
          const supplied = [...table.library.keys()].find((name) => isSupplied(table, name));
          if (descriptor.get('DEFAULT') === 'Y' && supplied) makeDefault(table, supplied);
          return cc.ok;
        });
      },
    },
  };
}

export const descriptorsHandlers: Handlers = {
  ...descriptorHandlers('TRAN', {
    implied: (member, _, given) => withImpliedTransactionFields(member, given),
    conflictOf: attributeConflictOf,
  }),
  ...descriptorHandlers('PGM', {
    implied: (_, descriptor, given) => withImpliedProgramFields(descriptor, given),
    conflictOf: (_, descriptor) => programAttributeConflictOf(descriptor),
  }),
  ...descriptorHandlers('DB'),
  ...descriptorHandlers('RTC'),
};
