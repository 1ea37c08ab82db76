import type { Decorations } from '@shared/results/decorations';
import { earlierValue, isNewRow, trendOf, type Movement } from '@shared/watch/movement';
import { t } from './messages';

export function movementDecorations(movement: Movement): Decorations {
  return {
    showsTrends: true,
    row: (row) => (isNewRow(movement, row) ? 'added' : undefined),
    cell(row, column) {
      const was = earlierValue(movement, row, column);
      const tooltip = was === undefined ? undefined : t('was', { value: was || t('blank') });
      const trend = trendOf(movement, row, column);
      if (new Set(trend).size > 1) return { trend, tooltip };
      return tooltip === undefined ? undefined : { mark: 'changed', tooltip };
    },
  };
}
