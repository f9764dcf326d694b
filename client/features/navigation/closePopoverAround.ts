import { hasData } from '../../dom/dataAttributes';

/** Closes the popover that an element is in, unless the element is marked `data-keeps-popover`. */
export function closePopoverAround(element: HTMLElement): void {
  if (!hasData(element, 'data-keeps-popover'))
    element.closest<HTMLElement>('[popover]')?.hidePopover();
}
