import { filterParser } from '../../domain/filter/parser';
import { completionsFor, unknownNames } from '../../domain/filter/suggestions';
import { withInbox } from '../../domain/projects';
import { useAppSelector } from '../../store/hooks';
import { selectFilterContext, selectProfile, selectProjects } from '../../store/selectors';
import type { Choice } from '../../ui/picker/Choice';

interface Props {
  text: string;
  onText: (text: string) => void;
  onApply: (filter: string) => void;
}

/** Helps to write a filter. Enter applies it once it is sound, and until then completes it. */
export function useFilterEditor({ text, onText, onApply }: Props): {
  choices: Choice[];
  isSound: boolean;
} {
  const context = useAppSelector(selectFilterContext);
  const projects = withInbox(useAppSelector(selectProjects), useAppSelector(selectProfile));
  const filter = text.trim();
  const box = document.activeElement instanceof HTMLInputElement ? document.activeElement : null;
  const caret = (box?.value === text ? box.selectionStart : null) ?? text.length;

  const completions = completionsFor(text, caret, projects, context.folders).map(
    (completion): Choice => ({
      icon: 'plus',
      ...completion,
      pick: () => onText(completion.filter),
    }),
  );
  const isSound = filter !== '' && !filterParser.get().parseFilter(filter, context).mistake;
  if (!isSound) return { choices: completions, isSound };
  const apply: Choice = { icon: 'enter', text: 'Show these tasks', pick: () => onApply(filter) };
  const isHalfTyped = unknownNames(filter, projects, context.folders).length > 0;
  return { choices: isHalfTyped ? [...completions, apply] : [apply, ...completions], isSound };
}
