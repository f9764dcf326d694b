import { createReducer } from '@reduxjs/toolkit';
import type { Reducer } from 'redux';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { commandsQueued, pageLeft } from '../events';

/** The latest tasks added on this page. A long list shows them at its top until they are moved away. */
export const justAddedReducer: Reducer<string[]> = createReducer<string[]>([], (on) =>
  on
    .addCase(commandsQueued, (tids, { payload: { entries } }) => {
      for (const { command } of entries) {
        if (command.type === 'task/create') tids.push(command.args.tid);
        if (command.type !== 'task/move') continue;
        // A task that is put beside another of them would otherwise drop out of sight.
        const { tid, before, after } = command.args;
        if (tids.includes(tid) && !tids.includes(before ?? after ?? ''))
          tids.splice(tids.indexOf(tid), 1);
      }
      if (tids.length > PAGE_ROWS) tids.splice(0, tids.length - PAGE_ROWS);
    })
    .addCase(pageLeft, (tids) => (tids.length > 0 ? [] : tids)),
);
