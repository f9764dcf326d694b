import { useLingui } from '@lingui/react/macro';
import { findWidening, withMissingSigns } from '../../domain/filter/hints';
import { filterParser } from '../../domain/filter/parser';
import { completionsFor, unknownNames } from '../../domain/filter/suggestions';
import { tokensOf } from '../../domain/filter/tokens';
import { useAppSelector } from '../../store/hooks';
import { selectFilterContext, selectStoredProjects } from '../../store/selectors';
import type { Choice } from '../../ui/picker/Choice';

interface Props {
  text: string;
  onText: (text: string) => void;
  onApply: (filter: string) => void;
}

interface Editor {
  /** The filters that the text may mean, and the ways to go on with it. */
  readings: Choice[];
  completions: Choice[];
  /** Both of those, with the likeliest first. */
  choices: Choice[];
  note: string | undefined;
}

/** Helps to write a filter. Enter applies it once it is sound, and until then completes it. */
export function useFilterEditor({ text, onText, onApply }: Props): Editor {
  const { t } = useLingui();
  const context = useAppSelector(selectFilterContext);
  const projects = useAppSelector(selectStoredProjects);
  const filter = text.trim();
  const box = document.activeElement instanceof HTMLInputElement ? document.activeElement : null;
  const caret = (box?.value === text ? box.selectionStart : null) ?? text.length;

  const completions = completionsFor(text, caret, projects, context.folders).map(
    ({ hint, ...completion }): Choice => ({
      icon: 'plus',
      ...completion,
      hint: hint && t(hint),
      pick: () => onText(completion.filter),
    }),
  );
  const show = (shown: string, applied: string, hint?: string): Choice => ({
    icon: 'enter',
    text: shown,
    hint,
    pick: () => onApply(applied),
  });
  const isSound = filter !== '' && !filterParser.get().parseFilter(filter, context).mistake;
  const mended = withMissingSigns(filter, context, projects);
  const widening = isSound ? findWidening(filter, context) : null;
  const readings = [
    ...(mended ? [show(mended, mended, t`Show these tasks`)] : []),
    ...(isSound ? [show(t`Show these tasks`, filter)] : []),
    ...(widening ? [show(widening.text, widening.filter, t`All of it`)] : []),
  ];
  const term = tokensOf(text).findLast(({ start }) => start < caret)?.text ?? '';
  const isHalfTyped = !mended && unknownNames(term, projects, context.folders).length > 0;
  const choices = isHalfTyped ? [...completions, ...readings] : [...readings, ...completions];
  return { readings, completions, choices, note: widening?.note };
}
