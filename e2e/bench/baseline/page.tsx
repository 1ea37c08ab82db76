import {
  ClientSideRowModelModule,
  ColumnApiModule,
  NumberFilterModule,
  RowApiModule,
  TextFilterModule,
} from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';

const modules = [ClientSideRowModelModule, ColumnApiModule, NumberFilterModule, RowApiModule, TextFilterModule];
const { width, height, widths, commonClass } = JSON.parse(document.body.dataset.settings);
const socket = new WebSocket(`ws://${location.host}/`);

const twoLevels = [
  { colId: 'LCLS', sort: 'asc', sortIndex: 0 },
  { colId: 'TMAC', sort: 'desc', sortIndex: 1 },
];

function Console() {
  const grid = useRef(null);
  const [reply, setReply] = useState();
  const [shown, setShown] = useState(0);
  useEffect(() => socket.addEventListener('message', ({ data }) => setReply(JSON.parse(data))), []);
  const columnDefs = useMemo(
    () =>
      reply?.headers.map(({ slbl, llbl, dtype, scroll }) => ({
        field: slbl,
        headerName: llbl,
        width: widths[slbl] ?? 80,
        minWidth: 32,
        pinned: scroll === 'no',
        cellDataType: false,
        filter: dtype === 'INT' ? 'agNumberColumnFilter' : 'agTextColumnFilter',
        suppressHeaderFilterButton: true,
      })),
    [reply],
  );
  const sortBy = (state) => grid.current.api.applyColumnState({ state, defaultState: { sort: null } });
  const filter = () =>
    grid.current.api.setFilterModel({ LCLS: { filterType: 'number', type: 'equals', filter: commonClass } });
  return (
    <>
      <button onClick={() => socket.send('run')}>Run</button>
      <button onClick={() => sortBy(twoLevels)}>Sort</button>
      <button onClick={() => sortBy([])}>Clear</button>
      <button onClick={filter}>Filter</button>
      <output>{shown.toLocaleString('en-US')} rows</output>
      <div style={{ width, height }}>
        {reply && (
          <AgGridReact
            ref={grid}
            modules={modules}
            columnDefs={columnDefs}
            rowData={reply.rows}
            rowHeight={24}
            headerHeight={28}
            rowBuffer={4}
            animateRows={false}
            onModelUpdated={({ api }) => setShown(api.getDisplayedRowCount())}
          />
        )}
      </div>
    </>
  );
}

createRoot(document.getElementById('root')).render(<Console />);
