import { useLingui } from '@lingui/react/macro';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { matching } from '../../domain/lists/search';
import { PRIORITIES } from '../../domain/rows';
import { shorten } from '../../domain/values/text';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { overlayClosed } from '../../store/screen/overlay';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { Panel } from '../../ui/picker/Panel';
import { usePickerText } from '../forms/usePickerText';
import { hrefOf, type Options } from './address';
import { FilterFaults, FilterNote } from './FilterFaults';
import { FILTER_EXAMPLE } from './filterWording';
import { useFilterEditor } from './useFilterEditor';
import styles from './Toolbar.module.css';
import { useFilters, type Filter, type FilterProps } from './useFilters';

const READY = '!blocked & !deferred';

/** Text with one of these signs is taken for the filter language. */
const LANGUAGE = /[&|()]|^\s*[!#@%/]|^[a-z ]+:/i;

/** Lists the filters with their values. Typing finds a value, writes a filter, or filters by words. */
export function FilterPicker({
  children,
  ...props
}: FilterProps & { children: ReactNode }): ReactNode {
  const { t } = useLingui();
  const [dispatch, navigate] = [useAppDispatch(), useNavigate()];
  const at = useAppSelector((state) => state.overlay?.at);
  const isNew = props.address.options.edit === 'filter';
  const [text, setText] = usePickerText();
  const [openName, setOpenName] = useState<Filter['name'] | 'filter' | undefined>(
    isNew || (text && text === props.address.options.filter) ? 'filter' : undefined,
  );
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
  const written = props.address.options.filter;
  const writing: Choice = {
    icon: 'filter',
    text: written ? t`Edit the filter…` : t`Write a filter…`,
    hint: written ? undefined : t(FILTER_EXAMPLE),
    pick() {
      setOpenName('filter');
      setText(written ?? '');
    },
  };
  const ready: Choice = {
    icon: 'unlock',
    text: t`Ready to work on`,
    pick: () => apply({ filter: written ? `(${written}) & ${READY}` : READY }),
  };
  const editor = useFilterEditor({ text, onText: setText, onApply: (filter) => apply({ filter }) });
  const isWriting = openName === 'filter' || (!open && LANGUAGE.test(text));

  const typed = text.trim();
  const removing: Choice[] =
    written && !typed
      ? [{ icon: 'close', text: t`Remove the filter`, pick: () => apply({ filter: undefined }) }]
      : [];
  const byWords: Choice[] = props.fixed.includes('q')
    ? []
    : [
        {
          icon: 'search',
          text: t`With the words “${{ words: shorten(typed) }}”`,
          pick: () => apply({ q: typed }),
        },
      ];
  const found = () => [
    ...matching(
      [...headings, ...filters.flatMap(valuesOf), ready],
      PRIORITIES[Number(/^p(\d)$/i.exec(typed)?.[1]) - 1] ?? typed,
    ),
    ...editor.readings,
    ...byWords,
    ...(editor.readings.length > 0 ? [] : editor.completions),
  ];
  const listed = open
    ? matching(valuesOf(open), typed)
    : typed
      ? found()
      : [...headings, ready, writing];

  return (
    <Panel
      label={open?.label ?? (openName ? t`Write a filter` : t`Filter`)}
      heading={open?.label}
      at={at}
      isWide
      isForWriting={openName === 'filter'}
      onClose={isNew ? () => apply({}) : close}
    >
      {!openName && !isWriting && (
        <div className={styles.switches} onClick={close}>
          {children}
        </div>
      )}
      <ChoiceList
        key={openName}
        icon={open?.icon ?? 'filter'}
        prompt={open?.label ?? (openName ? t`Type a filter` : t`Type words, or a filter`)}
        text={text}
        onText={setText}
        choices={isWriting ? [...removing, ...editor.choices] : listed}
        empty={isWriting ? t`Join terms with &, |, ! and brackets.` : undefined}
      />
      {isWriting && typed && <FilterFaults filter={text} />}
      {!open && editor.note && <FilterNote>{editor.note}</FilterNote>}
    </Panel>
  );
}
