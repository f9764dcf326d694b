import { Combobox, ComboboxItem, ComboboxList, ComboboxProvider } from '@ariakit/react';
import { useLingui } from '@lingui/react/macro';
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { withIcon, type IconName } from '../Icon';
import { ChoiceFace, faceProps, type Choice } from './Choice';
import styles from './Choices.module.css';

interface Props {
  prompt: string;
  /** Without an icon the text box is out of sight, though it still takes the keys. */
  icon?: IconName;
  text: string;
  onText: (text: string) => void;
  choices: Choice[];
  /** This is shown when there is no choice. */
  empty?: string;
}

const CHOICES_SHOWN = 100;

/** A text box over a list of choices, which takes the arrows and Enter. */
export function ChoiceList({ prompt, icon, text, onText, choices: all, empty }: Props): ReactNode {
  const { t } = useLingui();
  const id = useId();
  const choices = all.slice(0, CHOICES_SHOWN);
  const ids = choices.map((_, index) => `${id}-${index}`);
  // A place in one list means nothing in the list of another prompt.
  const asked = `${prompt} ${text}`;
  // The active choice follows from the text in the same render, so that a fast Enter takes the right one.
  const [moved, setMoved] = useState({ asked, index: -1 });
  const first = text
    ? 0
    : Math.max(
        0,
        choices.findIndex(({ isCurrent }) => isCurrent),
      );
  const active = Math.min(
    moved.asked === asked && moved.index >= 0 ? moved.index : first,
    choices.length - 1,
  );

  function pickOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    choices[active]?.pick();
  }

  return (
    <ComboboxProvider
      open
      inputValue={text}
      setInputValue={onText}
      activeId={ids[active] ?? null}
      setActiveId={(next) => next && setMoved({ asked, index: ids.indexOf(next) })}
      compositeElementInFocusOrder={false}
      focusLoop
    >
      <label
        className={icon ? withIcon(icon, styles.box) : styles.hiddenBox}
        onKeyDownCapture={pickOnEnter}
      >
        <Combobox
          aria-label={prompt}
          placeholder={prompt}
          dir="auto"
          enterKeyHint="done"
          inputMode={icon ? 'text' : 'none'}
        />
      </label>
      <ComboboxList className={styles.list} aria-label={t`Choices`} hidden={choices.length === 0}>
        {choices.map((choice, index) => (
          <ComboboxItem
            key={index}
            id={ids[index]}
            ref={index !== active ? undefined : moved.index < 0 ? scrollToMiddle : scrollIntoView}
            {...faceProps(choice)}
            aria-selected={index === active}
            aria-checked={choice.isCurrent}
            focusOnHover
            blurOnHoverEnd={false}
            hideOnClick={false}
            setValueOnClick={false}
            selectValueOnClick={false}
            resetValueOnSelect={false}
            onClick={choice.pick}
          >
            <ChoiceFace choice={choice} typed={text} />
          </ComboboxItem>
        ))}
      </ComboboxList>
      {choices.length === 0 && (
        <p className={styles.empty} role="status">
          {empty ?? t`Nothing matches.`}
        </p>
      )}
    </ComboboxProvider>
  );
}

function scrollToMiddle(option: HTMLElement | null): void {
  // The list has no size until its dialog has opened, which is later in the same render.
  queueMicrotask(() => {
    const list = option?.parentElement;
    if (list) list.scrollTop = option.offsetTop - list.offsetTop - list.clientHeight / 3;
  });
}

function scrollIntoView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}
