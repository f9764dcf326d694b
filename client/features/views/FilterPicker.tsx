import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { matching } from '../../domain/lists/search';
import { PRIORITIES } from '../../domain/rows';
import { quote } from '../../domain/values/text';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { overlayClosed } from '../../store/screen/overlay';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { Panel } from '../../ui/picker/Panel';
import { usePickerText } from '../forms/usePickerText';
import { hrefOf, type Options } from './address';
import styles from './Toolbar.module.css';
import { useFilters, type Filter, type FilterProps } from './useFilters';

/** Lists the filters with their values. Typing finds a value of any of them, or filters by words. */
export function FilterPicker({
  children,
  ...props
}: FilterProps & { children: ReactNode }): ReactNode {
  const [dispatch, navigate] = [useAppDispatch(), useNavigate()];
  const at = useAppSelector((state) => state.overlay?.at);
  const [text, setText] = usePickerText();
  const [openName, setOpenName] = useState<Filter['name']>();
  const filters = useFilters(props);
  const open = filters.find(({ name }) => name === openName);

  const close = () => dispatch(overlayClosed());
  const apply = (changes: Options) => {
    close();
    void navigate(hrefOf(props.address, changes), { replace: true, preventScrollReset: true });
  };
  const valuesOf = ({ name, label, icon, choices, value }: Filter) =>
    choices.map(([each, shown]): Choice => ({
      icon,
      text: shown,
      hint: open ? undefined : label,
      priority: name === 'priority' ? each : undefined,
      isCurrent: each === value,
      pick: () => apply({ [name]: each }),
    }));
  const headings = filters.map(({ name, label, icon, choices, value }): Choice => ({
    icon,
    text: label,
    hint: choices.find(([each]) => each === value)?.[1],
    pick() {
      setOpenName(name);
      setText('');
    },
  }));
  const typed = text.trim();
  const byWords: Choice[] = props.fixed.includes('q')
    ? []
    : [{ icon: 'search', text: `With the words ${quote(typed)}`, pick: () => apply({ q: typed }) }];
  const found = () => [
    ...matching(
      [...headings, ...filters.flatMap(valuesOf)],
      PRIORITIES[Number(/^p(\d)$/i.exec(typed)?.[1]) - 1] ?? typed,
    ),
    ...byWords,
  ];

  return (
    <Panel label={open?.label ?? 'Filter'} heading={open?.label} at={at} onClose={close}>
      {!open && (
        <div className={styles.switches} onClick={close}>
          {children}
        </div>
      )}
      <ChoiceList
        key={openName}
        icon={open?.icon ?? 'filter'}
        prompt={open?.label ?? 'Type words, or a filter'}
        text={text}
        onText={setText}
        choices={open ? matching(valuesOf(open), typed) : typed ? found() : headings}
      />
    </Panel>
  );
}
