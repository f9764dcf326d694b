import type { MouseEvent, SubmitEvent } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { readData } from '../../dom/dataAttributes';
import { readSubmission } from '../../domain/forms/submission';
import { newId } from '../../domain/ids';
import { submitForm } from '../../store/changes/commands';
import { useAppDispatch } from '../../store/hooks';
import { useBasePath } from '../../ui/Link';
import { closePopoverAround } from './closePopoverAround';
import { withoutBase } from './loaders';

interface Handlers {
  onClick: (event: MouseEvent) => void;
  onSubmit: (event: SubmitEvent<HTMLElement>) => void;
}

/**
 * Pages use plain links and forms, which work as they are. These two handlers, set once on the
 * shell, take over all of them. One with a `target` is left to the browser.
 */
export function usePlainElements(): Handlers {
  const dispatch = useAppDispatch();
  const navigate = useNavigate();
  const { pathname, search } = useLocation();

  const base = useBasePath();
  const pathOf = (href: string) => withoutBase(new URL(href), base).pathname;

  const go = (path: string, element: HTMLElement) => {
    const inPlace = readData(element, 'data-in-place');
    void navigate(path, {
      preventScrollReset: inPlace !== undefined,
      replace: inPlace === 'replace' || path === pathname + search,
    });
  };

  return {
    onClick(event) {
      const link = event.target instanceof Element && event.target.closest('a');
      if (!link || !isOurs(link) || !isPlainClick(event)) return;
      event.preventDefault();
      closePopoverAround(link);
      go(pathOf(link.href) + link.search, link);
    },

    onSubmit(event) {
      const form = event.target;
      if (event.defaultPrevented || form.target) return;
      event.preventDefault();
      const fields = [...new FormData(form, event.nativeEvent.submitter)] as [string, string][];
      if (form.method === 'get') {
        const query = new URLSearchParams(fields.filter(([, value]) => value)).toString();
        go(pathOf(form.action) + (query && `?${query}`), form);
        return;
      }

      const submission = readSubmission(fields, newId());
      dispatch(
        submitForm(submission, () => {
          closePopoverAround(form);
          // A form that is saved as the user goes back must not lead them forward again.
          if (withoutBase(new URL(location.href), base).pathname !== pathname) return;
          if (submission.next && submission.next !== pathname + search) go(submission.next, form);
        }),
      );
    },
  };
}

function isOurs(link: HTMLAnchorElement): boolean {
  return link.origin === location.origin && !link.target && !link.hash;
}

function isPlainClick({
  defaultPrevented,
  button,
  metaKey,
  ctrlKey,
  shiftKey,
  altKey,
}: MouseEvent) {
  return !defaultPrevented && button === 0 && !(metaKey || ctrlKey || shiftKey || altKey);
}
