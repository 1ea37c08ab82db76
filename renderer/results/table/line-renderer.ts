import type { ICellRendererComp, ICellRendererParams } from 'ag-grid-community';
import { cellContent, groupContent, span } from './cells';
import { drawsAlike, type TableState, type TableStore } from './table-store';

type Params = ICellRendererParams<unknown, unknown, TableStore>;

function contentOf(state: TableState, { node, column }: Params): HTMLElement {
  const line = state.lines[node.rowIndex ?? -1];
  if (line === undefined) return span('');
  if (line < 0) return groupContent(state, ~line);
  const described = state.shown.columns.find(({ id }) => id === column?.getColId());
  return described ? cellContent(state, line, described) : span('');
}

const onlyText = ({ firstChild, lastChild }: Node) =>
  firstChild instanceof Text && firstChild === lastChild ? firstChild : undefined;

/** Touches only what differs, since the browser styles a changed element again, but not a changed text. */
function makeLike(element: HTMLElement, model: HTMLElement): void {
  if (element.isEqualNode(model)) return;
  if (element.className !== model.className) element.className = model.className;
  if (model.title === '') element.removeAttribute('title');
  else element.title = model.title;
  const [text, modelText] = [onlyText(element), onlyText(model)];
  if (text && modelText) text.data = modelText.data;
  else element.replaceChildren(...model.childNodes);
}

/** Draws a cell, or with no column a group's heading, from the line that its row number stands for. */
export class LineRenderer implements ICellRendererComp {
  private element?: HTMLElement;
  private drawnFrom?: TableState;

  init(params: Params): void {
    this.drawnFrom = params.context.getState();
    this.element = contentOf(this.drawnFrom, params);
  }

  getGui(): HTMLElement {
    return (this.element ??= span(''));
  }

  /** The grid also asks when a row's placeholder has loaded, which changes nothing. */
  refresh(params: Params): boolean {
    const state = params.context.getState();
    if (this.drawnFrom && drawsAlike(state, this.drawnFrom)) return true;
    this.drawnFrom = state;
    makeLike(this.getGui(), contentOf(state, params));
    return true;
  }
}
