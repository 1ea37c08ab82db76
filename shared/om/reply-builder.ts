import { columnHeader, type ColumnHeader } from '../results/table';
import { noReply, type MemberError, type Reply, type SecurityRefusal } from './reply';
import { RowReader } from './row-reader';
import { unescapeXml } from './xml-text';

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };
type TextField = { [Key in keyof Reply]-?: Reply[Key] extends string ? Key : never }[keyof Reply];

const replyFields = new Map<string, TextField>([
  ['ctl/omname', 'omName'],
  ['ctl/statime', 'hostStart'],
  ['ctl/stotime', 'hostStop'],
  ['ctl/rc', 'rc'],
  ['ctl/rsn', 'rsn'],
  ['ctl/rsnmsg', 'reasonId'],
  ['ctl/rsntxt', 'reasonText'],
  ['cmd/master', 'master'],
  ['cmd/userid', 'userId'],
  ['cmd/verb', 'verb'],
  ['cmd/kwd', 'keyword'],
  ['cmd/input', 'input'],
]);

const refusalFields = new Map<string, keyof SecurityRefusal>([
  ['cmdsecerr/exit/rc', 'exitRc'],
  ['cmdsecerr/exit/userdata', 'exitData'],
  ['cmdsecerr/saf/rc', 'safRc'],
  ['cmdsecerr/saf/racfrc', 'racfRc'],
  ['cmdsecerr/saf/racfrsn', 'racfRsn'],
]);

const errorFields = new Map<string, keyof MemberError>([
  ['cmderr/mbr/rc', 'rc'],
  ['cmderr/mbr/rsn', 'rsn'],
  ['cmderr/mbr/rsntxt', 'text'],
  ['cmderr/mbr/msg', 'text'],
]);

const otherTexts = new Set(['msgdata/msg', 'msgdata/mbr/msg', 'ctl/rqsttkn1', 'ctl/rqsttkn2']);
const sections = new Set(['ctl', 'cmd', 'cmderr', 'cmdsecerr', 'cmdrsphdr', 'cmdrspdata', 'msgdata', 'cmdclients']);
const groups = new Set(['mbr', 'exit', 'saf']);

function attributesOf(tag: string): Map<string, string> {
  const pairs = [...tag.matchAll(/\s(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)];
  return new Map(pairs.map(([, name = '', double, single]) => [name, unescapeXml(double ?? single ?? '').trim()]));
}

function headerOf(attributes: ReadonlyMap<string, string>): ColumnHeader {
  const id = attributes.get('slbl') ?? '';
  const word = (name: string) => attributes.get(name)?.toLowerCase();
  const sorted = word('sort') === 'a' || word('sort') === 'd';
  return columnHeader(id, {
    label: attributes.get('llbl') || id,
    scope: word('scope') === 'gbl' ? 'global' : 'local',
    // OM declares CC as INT, but its digits are hexadecimal.
    type: word('dtype') === 'int' && id !== 'CC' ? 'number' : 'text',
    sortPriority: sorted && /^\d{1,4}$/.test(word('key') ?? '') ? Number(word('key')) : 0,
    sortDirection: word('sort') === 'd' ? 'descending' : 'ascending',
    pinned: word('scroll') === 'no',
    hideWhenBlank: word('skipb') === 'yes',
  });
}

/** Gives meaning to the elements of an `imsout` document. `rc` and `mbr` have several parents, so it goes by path. */
export class ReplyBuilder {
  readonly rows = new RowReader();
  private readonly texts: Partial<Record<TextField, string>> = {};
  private readonly errors: Mutable<MemberError>[] = [];
  private readonly messages = new Map<string, string[]>();
  private refusal: Mutable<SecurityRefusal> | undefined;
  private parents: string[] = [];
  private member = '';

  holdsText(name: string): boolean {
    const path = this.pathOf(name);
    return [replyFields, refusalFields, errorFields, otherTexts].some((paths) => paths.has(path));
  }

  open(name: string, tag: string): void {
    if (sections.has(name)) this.parents = [name];
    else if (groups.has(name)) this.parents = [this.parents[0] ?? '', name];

    if (name === 'hdr') {
      const header = headerOf(attributesOf(tag));
      if (header.id !== '') this.rows.addHeader(header);
    } else if (name === 'cmdsecerr') {
      this.refusal ??= { exitRc: '', exitData: '', safRc: '', racfRc: '', racfRsn: '' };
    } else if (name === 'mbr') {
      this.member = attributesOf(tag).get('name') ?? '';
      if (this.parents[0] === 'cmderr') this.errors.push({ member: this.member, rc: '', rsn: '', text: '' });
    }
  }

  close(name: string): void {
    const depth = this.parents.indexOf(name);
    if (depth >= 0) this.parents.length = depth;
  }

  text(name: string, content: string): void {
    const path = this.pathOf(name);
    const text = content.replaceAll('\u0085', '');
    const replyField = replyFields.get(path);
    const refusalField = refusalFields.get(path);
    const errorField = errorFields.get(path);
    const error = this.errors.at(-1);
    if (replyField) this.texts[replyField] = text.trim();
    else if (refusalField && this.refusal) this.refusal[refusalField] = text.trim();
    else if (errorField && error) error[errorField] = `${error[errorField]} ${text.trim()}`.trim();
    else if (name === 'msg') this.addLine(this.parents.length > 1 ? this.member : '', text.trimEnd());
  }

  finish(whole: boolean): Reply {
    return {
      ...noReply,
      ...this.texts,
      whole,
      errors: this.errors,
      ...(this.refusal && { refusal: this.refusal }),
      messages: [...this.messages].map(([member, lines]) => ({ member, lines })),
      table: this.rows.finish(),
    };
  }

  private pathOf(name: string): string {
    return `${this.parents.join('/')}/${name}`;
  }

  private addLine(member: string, line: string): void {
    const lines = this.messages.get(member);
    if (lines) lines.push(line);
    else this.messages.set(member, [line]);
  }
}
