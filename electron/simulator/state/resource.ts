/** Upper-case fields are `SET()` attributes. Lower-case ones are facts that IMS keeps, such as `status`. */
export type Fields = Readonly<Record<string, string>>;

export const noFields: Fields = {};

/** One resource on one member. It reads through to the definition that members share, and never copies it. */
export class Resource {
  constructor(
    readonly name: string,
    private readonly shared: Fields,
    private readonly own: Fields = noFields,
  ) {}

  get fields(): Fields {
    return { ...this.shared, ...this.own };
  }

  get(field: string): string {
    return this.own[field] ?? this.shared[field] ?? '';
  }

  number(field: string): number {
    return Number(this.get(field));
  }

  list(field: string): string[] {
    const value = this.get(field);
    return value === '' ? [] : value.split(',');
  }

  has(...statuses: readonly string[]): boolean {
    return this.list('status').some((status) => statuses.includes(status));
  }

  /** The `status` field after a change. */
  statusWith(added: readonly string[], removed: readonly string[] = []): Fields {
    const kept = this.list('status').filter((status) => !removed.includes(status));
    return { status: [...new Set([...kept, ...added])].sort().join(',') };
  }

  /** How it would be after a change, so that rules can be checked first. */
  with(fields: Fields): Resource {
    return new Resource(this.name, this.shared, { ...this.own, ...fields });
  }
}
