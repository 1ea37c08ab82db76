/** One line of a list of terms. `term` is also what a link or a search result scrolls to. */
export interface Entry {
  readonly term: string;
  readonly label?: string;
  readonly text: string;
  readonly unconfirmed?: boolean;
}

export type Block = { readonly heading?: string } & (
  | { readonly text: string }
  | { readonly steps: readonly string[] }
  | { readonly points: readonly string[] }
  | { readonly entries: readonly Entry[] }
  /** Each can be opened in the editor. */
  | { readonly commands: readonly string[] }
  /** Ids of other topics. */
  | { readonly links: readonly string[] }
  /** A button that runs the action with this id. */
  | { readonly action: string; readonly label: string }
);

export interface Topic {
  readonly id: string;
  readonly title: string;
  /** The command itself, beside the title. */
  readonly code?: string;
  readonly summary: string;
  readonly blocks: readonly Block[];
}

export interface Task extends Topic {
  /** F1 leads here from the parts with these ids. */
  readonly parts?: readonly string[];
}

declare module '../workbench/registry' {
  interface Feature {
    /** Task overviews for Help. */
    readonly help?: readonly Task[];
  }
}
