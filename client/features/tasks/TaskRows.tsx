import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import type { TaskQuery } from '../../domain/taskQuery';
import { dropZone } from '../drag/dropZones';
import { hrefOf, idsIn } from '../views/address';
import { useAddress } from '../views/useAddress';
import { keepFocusInList } from './keepFocusInList';
import type { ListItem } from './listItems';
import { TaskRow, type Look } from './TaskRow';
import { useVisibleItems } from './useVisibleItems';

interface Props {
  label: string;
  items: ListItem[];
  query: Pick<TaskQuery, 'pid' | 'sort' | 'topLevel'>;
  look?: Look;
  hidesDay?: boolean;
}

export function TaskRows({ label, items, query, look = 'row', hidesDay }: Props): ReactNode {
  const address = useAddress();
  const { tid: openTid } = useParams();
  const { list, visible, measure } = useVisibleItems(items, look);
  const { rename, fold, unfold } = address.options;
  const toggled = idsIn(look === 'subtask' ? fold : unfold);
  const canFold = look === 'subtask' || (look === 'row' && query.topLevel);

  return (
    <ul
      ref={list}
      aria-label={label}
      data-look={look}
      data-ordered={query.sort === 'manual' ? query.pid : undefined}
      onSubmit={keepFocusInList}
    >
      {visible.map(([item, index]) => {
        const place = { ref: measure, 'data-index': measure && index, ...dropZone(item.drop) };
        if (item.kind === 'heading') {
          return (
            <li key={item.key} {...place}>
              {item.content}
            </li>
          );
        }
        const { pid, tid } = item.task;
        return (
          <TaskRow
            key={tid}
            {...place}
            pid={pid}
            tid={tid}
            depth={item.depth}
            address={address}
            look={look}
            isOpen={tid === openTid}
            isUnfolded={canFold ? toggled.includes(tid) !== (look === 'subtask') : undefined}
            paneTid={item.task.subtasks > 0 ? openTid : undefined}
            showsProject={!query.pid}
            hidesDay={hidesDay}
            returnPath={tid === rename && look === 'row' ? hrefOf(address, {}, openTid) : undefined}
          />
        );
      })}
    </ul>
  );
}
