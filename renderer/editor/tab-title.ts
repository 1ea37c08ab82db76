import { resourceOfCommand } from '@shared/commands/catalogue';
import { valuesOf } from '@shared/commands/command';
import { parseCommand } from '@shared/commands/parse';

/** A few words that tell one tab from the next, such as "Transactions SKS*" or "UPD TRAN SKS1". */
export function commandTitle(text: string): string {
  const parsed = parseCommand(text);
  if (parsed.kind !== 'type-2') return text.trim().slice(0, 40);
  const { verb, resource } = parsed.command;
  const plural = verb === 'QRY' ? resourceOfCommand(text)?.plural : undefined;
  const subject = plural ? plural.charAt(0).toUpperCase() + plural.slice(1) : `${verb} ${resource}`;
  const names = valuesOf(parsed.command, 'NAME').filter((name) => verb !== 'QRY' || name !== '*');
  return `${subject} ${names.slice(0, 2).join(',')}${names.length > 2 ? ',…' : ''}`.trim();
}
